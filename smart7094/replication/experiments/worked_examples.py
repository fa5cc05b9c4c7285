"""The worked examples of the ISR reports, recomputed by the system's own routines."""

from collections.abc import Iterator

from smart7094.evaluation import measures
from smart7094.replication.experiment import Experiment
from smart7094.replication.laboratory import Laboratory
from smart7094.replication.rows import Printed, Row, exact


def _rows(_: Laboratory) -> Iterator[Row]:
    ranks = 1, 2, 4, 6, 13
    page = "ISR-13 II-8"
    yield exact(Printed(page, "Normalized recall", ".9887"), measures.normalized_recall(ranks, 200))
    yield exact(
        Printed(page, "Normalized precision", ".9238"), measures.normalized_precision(ranks, 200)
    )


EXPERIMENTS = (Experiment("worked-examples", "Worked examples of the ISR reports", _rows),)
