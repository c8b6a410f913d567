"""What the catalogues hold: families, rules, errata and drives."""
