"""Suffixes, thesaurus, phrases, criterion trees and hierarchy; the library tape."""
