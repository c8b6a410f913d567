"""Puts the answers together, in the reader's language."""
