"""A coupling's drawing and its CAD files."""
