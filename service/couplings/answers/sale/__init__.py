"""Prices and stock from a shop's articles."""
