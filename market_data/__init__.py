"""Observations and the price store."""
