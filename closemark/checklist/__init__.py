"""Leads a new desk to its first issue."""
