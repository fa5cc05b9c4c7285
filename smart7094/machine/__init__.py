"""The IBM 7094 and its card and print equipment. Knows nothing of retrieval."""
