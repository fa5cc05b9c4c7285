"""The command line: a thin front on the other packages."""
