"""The history of prices that are settled for a month or a quarter."""
