"""What a shop sells: its articles, and the couplings and parts that they are."""
