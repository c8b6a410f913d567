"""Makes a sales order of what a file says. What is unsure is left null, with a note."""
