"""The page, which is served as it stands."""
