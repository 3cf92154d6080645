import secrets

# No character that is easily taken for another when read out or copied by hand.
ALPHABET = "23456789ABCDEFGHJKMNPQRSTVWXYZ"


def new_reference(letter: str) -> str:
    """Random, since a gap in a run of numbers would give away a case that one may not see."""
    halves = ("".join(secrets.choice(ALPHABET) for _ in range(5)) for _ in range(2))
    return "-".join([letter, *halves])
