"""Each module here that has EXPERIMENTS is in the ledger."""
