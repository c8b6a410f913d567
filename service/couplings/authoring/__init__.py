"""Tools for those who write rules: compile, lint, test, diff and init."""
