"""Finds what an order says of its date, its parties and its prices. `orders/sales/` decides what is sure."""
