"""Reads a line of desk shorthand. Each module takes its own words, and none may be left over."""
