import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from smart7094.supervisor.samples import sample_deck
from smart7094.workbench.app import create_app

ENTRY = ["-c", "import typer, smart7094.cli.workbench as cli; typer.run(cli.workbench)"]
OFFLINE = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]


@pytest.fixture
def client(tmp_path):
    """Flask's test client, speaking as the page does. It has no collections."""
    made = create_app(tmp_path).test_client()
    made.environ_base["HTTP_ORIGIN"] = "http://localhost"
    return made


@pytest.fixture
def sample():
    return {"deck": sample_deck("sample").text, "library": ""}


@pytest.fixture(scope="session")
def serving():
    """Start a workbench in another process, on a free port, and give its address."""

    @contextmanager
    def start(*arguments, entry=ENTRY):
        line = [sys.executable, *entry, "--port", "0", *map(str, arguments)]
        root = Path(__file__).parents[2]
        with subprocess.Popen(line, stdout=subprocess.PIPE, text=True, cwd=root) as server:
            try:
                address = server.stdout.readline().strip()
                assert address.startswith("http://127.0.0.1:"), "the workbench did not start"
                yield address
            finally:
                server.terminate()

    return start


@pytest.fixture(scope="session")
def address(serving, tmp_path_factory):
    folder = os.environ.get("SMART7094_DATA") or tmp_path_factory.mktemp("no-collections")
    with serving("--data", Path(folder).resolve()) as served:
        yield served


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("needs chromium on PATH")
    playwright = pytest.importorskip("playwright.sync_api")
    playwright.expect.set_options(timeout=30_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium, args=OFFLINE)


@pytest.fixture
def page(browser, address):
    """The workbench with the sample loaded. It may log no error, and ask no other server."""
    context = browser.new_context(viewport={"width": 1400, "height": 900}, reduced_motion="reduce")
    opened, complaints = context.new_page(), []
    opened.on("console", lambda said: said.type == "error" and complaints.append(said.text))
    opened.on("pageerror", lambda error: complaints.append(str(error)))
    own = address, "data:", "blob:"
    opened.on("request", lambda sent: sent.url.startswith(own) or complaints.append(sent.url))
    opened.goto(address)
    opened.get_by_text("cards in the hopper").wait_for()
    yield opened
    context.close()
    assert complaints == []
