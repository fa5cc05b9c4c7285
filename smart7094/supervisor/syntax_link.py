"""The link that searches for syntactic phrases (ISR-11 II-11)."""

from smart7094.supervisor.common import Common


def find_syntactic_phrases(common: Common) -> str:
    trees = common.library.trees if common.library else ()
    if not len(common.english):
        return "No English text to search."
    if not trees:
        cause = "SYNTAX finds nothing, since no criterion trees are mounted"
        common.warn("SYNTAX", cause, "Mount a library that has trees, with --library.")
        return "No trees to search for."
    # Imported here, so that a job without SYNTAX pays nothing for it.
    from smart7094.supervisor.syntax_search import search_for

    return search_for(trees, common)
