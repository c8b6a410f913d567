"""Reads a line's text into a statement in which every word is accounted for."""
