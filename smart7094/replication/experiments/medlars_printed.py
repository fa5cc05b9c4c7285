"""The figures of Salton's 1971 comparison with MEDLARS, Tables 2 to 10, and the runs they need."""

from dataclasses import replace

from smart7094.replication.laboratory import Laboratory, Run, item_cards

# fmt: off
RETRIEVED_BY_MEDLARS = (
    13, 1, 7, 0, 2, 1, 1, 0, 12, 6, 9, 0, 9, 6, 0, 0, 12, 8, 3, 5, 6, 0, 6, 3, 0, 9, 0, 4, 1, 3,
)
"""Table 2, for requests 1 to 30."""

STEPS = (("", "13,471"), ("7,245", "6,226"), ("30", "6,196"), ("255", "5,941"))
"""Table 5: the entries removed, and those remaining."""

# Table 6: each entry's documents and occurrences.
LEADING_NONDISCRIMINATORS = {
    "CELL": (208, 785), "CASE": (253, 521), "HAVE": (256, 332), "EFFECT": (207, 346),
    "MAY": (222, 327), "NORMAL": (203, 369), "TREATMENT": (181, 300), "HAS": (225, 305),
    "RESULT": (227, 285), "OTHER": (234, 304),
}
LAST_NONDISCRIMINATORS = {
    "PATTERN": (52, 72), "ORDER": (34, 36), "DO": (37, 43), "INVOLVED": (39, 41), "AMONG": (42, 47),
}
DISCRIMINATORS = {
    "DNA": (43, 201), "ANTIGEN": (34, 128), "NICKEL": (21, 78), "HGH": (11, 46),
    "AMYLOIDOSI": (18, 73), "TUMOUR": (24, 66), "HEPATITI": (13, 49), "OXYGEN": (31, 104),
}

# fmt: on

TOTAL = sum(RETRIEVED_BY_MEDLARS)
DICTIONARIES = {"suffix s": "LOOKUP SUFFS", "stem": "", "discriminator": "DISCRM"}
SHOWN = 3
"""The paper shows the user "two or three" documents."""


def with_quotas(laboratory: Laboratory) -> str:
    medlars = laboratory.collection("med")
    requests = [
        replace(request, citation=(f"QUOTA {count}",))
        for request, count in zip(medlars.requests, RETRIEVED_BY_MEDLARS, strict=False)
    ]
    return item_cards(replace(medlars, requests=requests))


def by_counts(dictionary: str) -> Run:
    specification = f"{DICTIONARIES[dictionary]} QUOTA"
    return Run(f"{dictionary}, counts", "med", specification, items=with_quotas)


def by_correlation(dictionary: str, rounds: int = 0, more: str = "") -> Run:
    feedback = f"FEEDBK {rounds} SHOWN {SHOWN} {more}" if rounds else ""
    label = f"{dictionary}, round {rounds}" if rounds else dictionary
    specification = f"{DICTIONARIES[dictionary]} ALLANS {TOTAL} {feedback}"
    return Run(f"{label} {more}".strip().lower(), "med", specification)
