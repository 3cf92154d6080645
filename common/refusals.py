"""How a service says no. Every route shows the message to the user as it stands."""

from methodology.errors import MethodologyError
from tabular.errors import TableError


class Refusal(Exception):
    """Names the cause and the cure. `field` is the input at fault, if one is."""

    status = 400

    def __init__(self, message: str, *, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class Forbidden(Refusal):
    status = 403


class NotFound(Refusal):
    status = 404


class Conflict(Refusal):
    """Someone else changed the record first. `version` is the one that now stands."""

    status = 409

    def __init__(self, message: str, *, version: int | None = None) -> None:
        super().__init__(message)
        self.version = version


# The pure packages have errors of their own, as they may not import this one.
REFUSALS = (Refusal, MethodologyError, TableError)


def required_text(text: str, message: str, *, field: str = "reason") -> str:
    if not text.strip():
        raise Refusal(message, field=field)
    return text.strip()
