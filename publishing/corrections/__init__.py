"""Corrections to what has been published. docs/methodology/corrections.md describes them."""
