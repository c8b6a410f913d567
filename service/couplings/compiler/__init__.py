"""Evaluates the rules with durable-rules, and stores where each one fires."""
