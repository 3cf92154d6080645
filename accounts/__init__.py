"""People, their roles, tokens and training."""
