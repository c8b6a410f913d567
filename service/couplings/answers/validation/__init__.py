"""The verdict on one coupling, with its findings, repairs and checks."""
