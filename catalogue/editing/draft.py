"""The proposal that an editor is putting together. It lasts as long as their sign-in."""

from datetime import date
from functools import cached_property

from django.http import HttpRequest

from catalogue.book import Catalogue
from catalogue.changing.guards import tidied
from catalogue.differences import differences_from
from catalogue.layers import Changes, with_changes
from catalogue.selectors import catalogue_on
from common.refusals import Conflict

KEY = "catalogue-draft"


class DraftProposal:
    def __init__(self, request: HttpRequest) -> None:
        self._session = request.session
        self._seen, self.changes = request.session.get(KEY, (None, {}))

    @cached_property
    def base(self) -> Catalogue:
        """With every change that was approved when the draft was begun, whatever its date."""
        return catalogue_on(date.max, version=self._seen)

    @cached_property
    def catalogue(self) -> Catalogue:
        return with_changes(self.base, self.changes)

    def __len__(self) -> int:
        return sum(map(len, self.changes.values()))

    def add(self, changes: Changes, *, seen: int) -> None:
        """`seen` is the version that the form showed."""
        if self._seen not in (None, seen):
            raise Conflict("Your draft has moved on since this page was opened. Open it again.")
        base = catalogue_on(date.max, version=seen)
        for kind, entries in tidied(changes).items():
            for code, entry in entries.items():
                self.changes.setdefault(kind, {})[code] = entry
                if not differences_from(base, {kind: {code: entry}}):
                    del self.changes[kind][code]
        self._seen = seen
        self._keep()

    def drop(self, kind: str, code: str) -> None:
        self.changes.get(kind, {}).pop(code, None)
        self._keep()

    def clear(self) -> None:
        self._session.pop(KEY, None)

    def _keep(self) -> None:
        self.changes = {kind: entries for kind, entries in self.changes.items() if entries}
        if self.changes:
            self._session[KEY] = (self._seen, self.changes)
        else:
            self.clear()
