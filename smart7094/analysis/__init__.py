"""Text to concept vectors: look-up, phrases, weights, expansions; the document tape."""
