from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from datetime import date, datetime

from accounts.models import User
from common.transactions import writing
from compliance.models import Policy
from reminders.services import remind, settle_others


@dataclass(frozen=True)
class Due:
    key: str
    text: str  # it is emailed, so it names no source and no complainant
    path: str
    date: date | None
    owners: Collection[User]
    hidden_from: Collection[User] = ()
    about: str = ""  # for the home page alone, so it may name anyone
    names_source: bool = False  # in `about`, so that seeing it is recorded
    reminds: bool = True  # otherwise it is only listed

    @property
    def recipients(self) -> list[User]:
        return [user for user in self.owners if user not in self.hidden_from]


Topic = Callable[[Policy, datetime], Iterator[Due]]


@writing()
def refresh(topic: Topic, now: datetime) -> None:
    """Reminds owners once, and again when a thing is overdue. Settles what is no longer due."""
    policy = Policy.current()
    prefix = f"due:{topic.__name__}:"
    standing = set()
    for item in (each for each in topic(policy, now) if each.reminds):
        overdue = item.date is not None and item.date < policy.day_of(now)
        key = f"{prefix}{item.key}:{item.date}:{'overdue' if overdue else 'due'}"
        text = item.text
        if item.date:
            text += f" {'Overdue: it was due' if overdue else 'Due'} on {item.date}."
        remind(item.recipients, now=now, key=key, text=text, path=item.path)
        standing |= {(key, user.pk) for user in item.recipients}
    settle_others(now=now, prefix=prefix, standing=standing)
