"""Whole orders: one reader per file format, one check for all."""
