"""Tells a person what needs them, in the product and by email."""
