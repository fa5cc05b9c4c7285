"""The chain of links, in the order of ISR-11 II-4 to II-6. The names are ours: Table 8 is lost."""

from collections.abc import Callable
from dataclasses import dataclass

from smart7094.deck.specification import Specification
from smart7094.supervisor import (
    boolean_link,
    cluster_link,
    discriminator_link,
    feedback_link,
    input_links,
    judgment_link,
    performance_links,
    search_links,
    syntax_link,
    vector_links,
    weighting_links,
)
from smart7094.supervisor.common import Common


@dataclass(frozen=True)
class Link:
    """One stage of a run. `work` changes COMMON, and returns a line that says what it did."""

    name: str
    work: Callable[[Common], str]
    called_by: tuple[str, ...] = ()
    """The keywords of which one must be on; with none, the link always runs."""
    unless: tuple[str, ...] = ()
    """Keywords that call another link in its place."""
    needs: tuple[str, ...] = ()
    """Keywords that must all be on as well."""


_SETS_OF_ANSWERS = ("MATCH BOOLE", "QUOTA", "ALLANS")

LOOKUP_LINKS = (
    Link("TAPES", input_links.mount_tapes),
    Link("TEXT", input_links.read_text),
    Link("DISCRM", discriminator_link.make_dictionary, ("DISCRM",)),
    Link("LOOKUP", input_links.look_up),
    Link("STATPR", input_links.find_statistical_phrases, ("STATPR",)),
    Link("SYNTAX", syntax_link.find_syntactic_phrases, ("SYNTAX",)),
    Link("PUNCH", input_links.punch, ("PUNCH",)),
    Link("COLLATE", input_links.collate),
)

CHAIN = (
    *LOOKUP_LINKS,
    Link("RELS", judgment_link.match_judgments, ("SCORES", "FEEDBK", "LEARN")),
    Link("WEIGHT", vector_links.weight),
    Link("CONCON", vector_links.associate, ("CONCON",)),
    Link("HIER", vector_links.follow_hierarchy, ("HIER",)),
    Link("LOGVEC", vector_links.make_logical, ("LOGVEC",)),
    Link("SEARCH", weighting_links.choose_documents, ("SEARCH", "LEARN")),
    Link("LEARN", weighting_links.learn, ("LEARN",)),
    Link("MSTREE", weighting_links.enlarge, ("MSTREE",)),
    Link("TERMWT", weighting_links.weight_terms, ("TERMWT",)),
    Link("FEEDBK", feedback_link.feed_back, ("FEEDBK",)),
    Link("PRNVEC", vector_links.print_vectors, ("PRNVEC",)),
    Link("CORREL", search_links.correlate, unless=("MATCH BOOLE",)),
    Link("BOOLE", boolean_link.search, ("MATCH BOOLE",)),
    Link("GROUPS", cluster_link.search_in_two_levels, ("GROUPS",)),
    Link("ANSWER", search_links.choose_answers, unless=("QUOTA",)),
    Link("QUOTA", boolean_link.give_quotas, ("QUOTA",)),
    Link("DOCDOC", search_links.expand_answers, ("DOCDOC",)),
    Link("SCORES", search_links.evaluate, ("SCORES",)),
    Link("RECALL", performance_links.count_answers, _SETS_OF_ANSWERS, needs=("SCORES",)),
    Link("PERFRM", performance_links.present_performance, ("PERFRM",), needs=("SCORES",)),
)


def arrange(specification: Specification, chain: tuple[Link, ...] = CHAIN) -> list[Link]:
    return [
        link
        for link in chain
        if (not link.called_by or any(asks(specification, each) for each in link.called_by))
        and not any(asks(specification, each) for each in link.unless)
        and all(map(specification.on, link.needs))
    ]


def asks(specification: Specification, wanted: str) -> bool:
    """Whether a keyword is on, or with values after it, as in MATCH BOOLE, has one of them."""
    name, *values = wanted.split()
    return specification[name] in values if values else specification.on(name)
