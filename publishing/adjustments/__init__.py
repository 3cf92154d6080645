"""Resetting a price level that has become unrealistic, with four weeks of notice."""
