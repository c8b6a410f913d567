"""What can still be chosen, and the pages of variants."""
