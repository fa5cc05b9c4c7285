"""Syntactic phrases: dependency trees, their sources, and the matching of criterion trees."""
