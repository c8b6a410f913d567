"""Orders in XML. Each standard has a module."""
