"""Turns a line's statement into its result, with the engine, as for any other request."""
