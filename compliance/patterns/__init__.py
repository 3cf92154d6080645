"""Patterns in what sources report and reporters decide, and each source's track record."""
