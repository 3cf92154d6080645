"""Who is to have a letter. It is asked when deliveries are listed, and again at sending."""

from datetime import date

from accounts.models import User
from publishing.entitlements import Reader
from publishing.mailing.choices import choice_of, wants
from publishing.models import Letter


class Readers:
    """Colleagues read the same, so each organisation is asked about once."""

    def __init__(self, today: date) -> None:
        self._today = today
        self._known: dict[object, Reader] = {}

    def of(self, user: User) -> Reader:
        key = user.organisation_id, user.is_active, *user.roles
        if key not in self._known:
            self._known[key] = Reader(user, self._today)
        return self._known[key]


def may_read(reader: Reader, letter: Letter) -> bool:
    if letter.price:
        return reader.covers(letter.price.series, letter.price.date)
    if letter.notice_id:
        return reader.notices().filter(pk=letter.notice_id).exists()
    return reader.editions().filter(pk=letter.edition_id).exists()


def why_not(user: User, letter: Letter, reader: Reader) -> str:
    if not may_read(reader, letter):
        return "They are no longer entitled to it."
    if not wants(choice_of(user), letter.kind, letter.edition.report):
        return "They have unsubscribed."
    if letter.alert and letter.alert.removed_at:
        return "They have removed the alert."
    return "" if user.email else "They have no email address."
