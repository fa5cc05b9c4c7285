"""Rankings to measures, and comparisons of methods."""
