"""Verdicts, open values, conflicts and repairs, from the compiled tables. No I/O."""
