"""One folder for each capability, with its shapes. The modules here serve them all."""
