"""Oversight of the desk."""
