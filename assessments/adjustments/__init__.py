"""Non-market adjustments, as far as assessing needs them. Publishing announces them."""
