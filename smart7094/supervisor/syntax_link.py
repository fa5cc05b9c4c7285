"""The link that searches for syntactic phrases (ISR-11 II-11)."""

from smart7094.supervisor.common import Common
from smart7094.support.faults import InputError


def find_syntactic_phrases(common: Common) -> str:
    raise InputError(common.specification.fault("SYNTAX", "SYNTAX is not built", "Use STATPR."))
