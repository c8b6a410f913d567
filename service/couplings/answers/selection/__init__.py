"""Offers across families for one drive."""
