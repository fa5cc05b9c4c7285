"""Concept vectors to rankings."""
