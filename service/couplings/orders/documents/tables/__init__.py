"""Orders in rows and columns."""
