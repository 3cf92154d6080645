class ProofError(Exception):
    """Evidence is malformed, or does not hold. The message says which, for the user."""
