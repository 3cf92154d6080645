"""The box in which a reporter types what they hear."""
