"""Corrections to what has been published. docs/corrections.md describes them."""
