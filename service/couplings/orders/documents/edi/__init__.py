"""Orders in segments."""
