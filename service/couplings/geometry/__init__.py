"""A coupling's half section, and what is made from it: the drawing, STEP and DXF."""
