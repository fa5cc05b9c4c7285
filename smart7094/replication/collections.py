"""The public test collections: where they are kept, and how each is read."""

import json
import os
from dataclasses import dataclass
from pathlib import Path

from smart7094.formats.collection import Collection, read_collection
from smart7094.support.faults import Report, refusal
from smart7094.support.files import PathName
from smart7094.support.shipped import CARDS

FILES = {
    "adi": ("ADI.ALL", "ADI.QRY", "ADI.REL"),
    "cran": ("cran.all.1400", "cran.qry", "cranqrel"),
    "med": ("MED.ALL", "MED.QRY", "MED.REL"),
    "npl": ("doc-text", "query-text", "rlv-ass"),
    "time": ("TIME.ALL", "TIME.QUE", "TIME.REL"),
}
"""The documents, requests and judgments in each collection's folder."""

CRAN1_CAVEAT = (
    "Cran-1 is approximate, since its printed list was not found. Of the 42 requests, 16 are "
    "attested in print; 26 are model-recalled, and checked only in aggregate. Of the 200 "
    "documents, 155 are known and 45 are seeded random stand-ins. Document 1289 is left out, "
    "which gives the printed 198 judgments. The papers write document 1076 as 07F."
)


@dataclass
class AbsentError(Exception):
    """Something that an experiment needs is not at hand. The ledger leaves it out, and says so."""

    what: str
    mend: str


def data_folder(given: PathName | None = None) -> Path:
    """The folder given, or else SMART7094_DATA, or else the user's cache."""
    if chosen := given or os.environ.get("SMART7094_DATA"):
        return Path(chosen).expanduser()
    import pooch

    return Path(pooch.os_cache("smart7094"))


def find_file(data: Path, collection: str, name: str) -> Path:
    path = data / collection / name
    if not os.path.isfile(path):  # noqa: PTH113 - never raises
        raise AbsentError(
            f"{path} is missing",
            f"Run `smart7094 fetch {collection}`, or name the collections' folder with --data.",
        )
    return path


def read_public(data: Path, name: str) -> Collection:
    files = [find_file(data, name, file) for file in FILES[name]]
    # The readers' warnings tell of quirks that are known: docs/collections.md has them.
    return read_collection(*files, by_position=name == "time", report=Report())


def cran1_of(cranfield: Collection) -> Collection:
    """Our lists of requests and documents, with Cranfield's own judgments of them."""
    lists = json.loads((CARDS / "experiments" / "cran1.json").read_text(encoding="ascii"))
    asked = set(map(str, lists["requests_attested_in_print"] + lists["requests_model_recalled"]))
    held = set(map(str, lists["documents_known"] + lists["documents_stand_in"]))
    requests = [entry for entry in cranfield.requests if entry.name in asked]
    documents = [entry for entry in cranfield.documents if entry.name in held]
    if len(requests) < len(asked) or len(documents) < len(held):
        cause = "the files in cran/ lack some of Cran-1's requests or documents"
        raise refusal(cause, "Replace them: `smart7094 fetch cran`.")
    relevant = cranfield.judgments or {}
    judgments = {
        entry.name: [name for name in relevant[entry.name] if name in held] for entry in requests
    }
    return Collection(documents, requests, judgments)
