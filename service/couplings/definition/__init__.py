"""Reads and checks the files of a catalogue folder."""
