"""Email to subscribers: issues, correction notices and price alerts."""
