"""The printed figures as data, the experiments as decks, and the verdicts."""
