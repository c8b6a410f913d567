"""Holds a coupling against a drive: checks, selection and vibration."""
