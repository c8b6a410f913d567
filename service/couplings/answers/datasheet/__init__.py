"""All that is known of one coupling."""
