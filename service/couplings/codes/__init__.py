"""Writes and reads designations and order codes."""
