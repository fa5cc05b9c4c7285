"""A result as a listing, a table or a file for other programs."""
