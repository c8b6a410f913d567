"""Judges the text that says nothing of which item a line orders. docs/passages.md describes the steps."""
