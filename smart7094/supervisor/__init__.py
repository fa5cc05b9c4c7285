"""Decodes a job into an ordered list of links, runs them, and returns one result."""
