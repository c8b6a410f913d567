"""The preliminary two-mass check, for one coupling and for a selection."""
