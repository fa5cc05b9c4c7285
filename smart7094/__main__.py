"""`python -m smart7094` is the `smart7094` command."""

from smart7094.cli.main import main

main()
