from collections.abc import Collection
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Step:
    """Admins read these, so none names a source or gives a price."""

    title: str
    why: str
    done: bool
    state: str  # how it stands
    roles: Collection[str]
    action: str
    url: str
    but: int | None = None  # the person who may not, as it takes two
    can_wait: bool = False  # an issue can go out without it
