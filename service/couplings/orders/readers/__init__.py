"""Each reader gives the same plain order lines."""
