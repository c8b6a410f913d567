"""From the measurements of an unmarked coupling to its size and spare parts."""
