class MethodologyError(ValueError):
    """Something the methodology cannot accept. The message is written for the user."""
