"""Turns a draft into the document that is printed."""
