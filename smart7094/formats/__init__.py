"""Other people's files in, and the keypunch that turns them into cards."""
