"""One reader for each format. A reader knows its format and nothing of couplings."""
