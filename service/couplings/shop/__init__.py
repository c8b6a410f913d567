"""A shop's article file: reading it, following its changes, and writing one to start from."""
