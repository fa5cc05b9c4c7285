"""The Flask application. Its routes are internal, and may change in any release."""

from pathlib import Path

from flask import Flask, Response, abort, request
from werkzeug.exceptions import HTTPException

from smart7094.dictionaries.library import Library
from smart7094.output.render import Format
from smart7094.replication.collections import data_folder
from smart7094.replication.ledger_output import render_ledger
from smart7094.support.faults import Fault, InputError
from smart7094.support.files import PathName
from smart7094.workbench import deck_routes, guards, job_routes
from smart7094.workbench.bench import Bench, bench, each_given
from smart7094.workbench.ledger import LedgerWork
from smart7094.workbench.records import Record, fault_records
from smart7094.workbench.uploads import MOST_BYTES

_STATIC = Path(__file__).with_name("static")
_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_FILES = {
    path.relative_to(_STATIC).as_posix(): path
    for path in _STATIC.rglob("*")
    if path.suffix in _TYPES
}


def create_app(
    data: PathName | None = None, opening: Record | None = None, library: Library | None = None
) -> Flask:
    app, folder = Flask(__name__, static_folder=None), data_folder(data)
    app.extensions["bench"] = Bench(folder, LedgerWork(folder), opening, library)
    # A deck grows a little as JSON.
    app.config["MAX_CONTENT_LENGTH"] = MOST_BYTES + MOST_BYTES // 4
    app.before_request(guards.refuse_strangers)
    app.after_request(guards.confine)
    app.register_error_handler(InputError, _refused)
    app.register_error_handler(HTTPException, _failed)
    for routes in deck_routes.routes, job_routes.routes:
        app.register_blueprint(routes, url_prefix="/api")
    app.add_url_rule("/", view_func=_file)
    app.add_url_rule("/static/<path:name>", view_func=_file)
    app.add_url_rule("/api/ledger", view_func=_ledger, methods=["GET", "POST"])
    app.add_url_rule("/api/ledger/html", view_func=_ledger_page)
    return app


def _file(name: str = "index.html") -> Response:
    if name not in _FILES:
        abort(404)
    return Response(_FILES[name].read_bytes(), mimetype=_TYPES[_FILES[name].suffix])


def _ledger() -> Record:
    if request.method == "POST":
        bench().ledger.start(each_given(request.get_json(), "names", str))
    return bench().ledger.record()


def _ledger_page() -> Record:
    return {"text": render_ledger(bench().ledger.so_far(), Format.HTML)}


def _refused(error: InputError) -> Record:
    """A fault in the user's cards is an ordinary answer, and no failure of the call."""
    return {"refused": fault_records(error.faults)}


def _failed(error: HTTPException) -> tuple[Record, int]:
    fault = Fault(error.description or error.name)
    if error.code == 413:
        cause = f"the workbench takes at most {MOST_BYTES:,} bytes at once"
        fault = Fault(cause, "Give larger files to `smart7094 keypunch` and `smart7094 run`.")
    return {"refused": fault_records([fault])}, error.code or 500
