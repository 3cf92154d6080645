"""Reads the tables that people bring. Start at `prices`, `records` and `cells`."""
