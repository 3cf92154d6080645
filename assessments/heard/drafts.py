"""A line together with who said it and when: all that recording needs."""

import re
from dataclasses import dataclass, replace
from datetime import datetime
from zoneinfo import ZoneInfo

from common.refusals import REFUSALS, Refusal
from market_data.cleaning import clean, instant, last_at
from market_data.details import Details
from market_data.heard.chat import Message
from market_data.heard.listener import Listener
from market_data.heard.reader import Reading
from sources.models import Company, Contact, Handle
from sources.names import fold
from sources.selectors import verified_handles
from tabular import cells


@dataclass(frozen=True)
class Draft:
    message: Message
    reading: Reading
    handle: Handle | None = None


class Conversation:
    """`zone` is the reporter's own, in which their messenger stamps its lines."""

    def __init__(self, who: Company | Contact | None, now: datetime, zone: str = "UTC") -> None:
        self.who, self.now, self.zone = who, now, zone
        self.listener = Listener(now.astimezone(ZoneInfo(zone)).date())
        self.handles = list(verified_handles().select_related("contact__company__merged_into"))

    def draft(self, message: Message) -> Draft:
        reading = self.listener.read(message.text)
        if reading.is_talk:
            return Draft(message, reading)
        try:
            at = self._stamped(message.stamp) if message.stamp else None
            if at:
                reading = self.listener.read(
                    message.text, at.astimezone(ZoneInfo(self.zone)).date()
                )
            handle = self._handle(message.speaker) if message.original else None
            who = handle.contact if handle else self.who
            heard = reading.observations
            if reading.day_assumed:
                heard = [self._on_its_day(each, at or self.now) for each in heard]
            told = [self._told(each, who, at) for each in heard]
        except REFUSALS as error:
            known = reading.observations
            return Draft(message, Reading(known, [*reading.questions, str(error)]))
        return Draft(message, replace(reading, observations=told), handle)

    def _on_its_day(self, details: Details, said_at: datetime) -> Details:
        """As on the form. The market's day need not be the reporter's."""
        assert details.time
        catalogue, stated = self.listener.vocabulary.catalogue, details.time.tzinfo
        own = catalogue.regions[catalogue.assessed[details.series].region].close.zone
        local = last_at(details.time.time(), str(stated or own), said_at)
        return replace(details, time=local.replace(tzinfo=stated))

    def _told(
        self, details: Details, who: Company | Contact | None, at: datetime | None
    ) -> Details:
        company = (who.company if isinstance(who, Contact) else who) if who else None
        source = company.current.name if company else details.source
        if not source:
            raise Refusal("Who told you? Choose whom you are talking to.")
        if details.source not in ("", source):
            raise Refusal(f"Who told you: {details.source}, or {source}, whom you are talking to?")
        contact = who.name if isinstance(who, Contact) else ""
        details = replace(details, source=source, contact=contact, time=details.time or at)
        clean(
            replace(details, time=details.time or self.now), self.listener.catalogues, now=self.now
        )
        return details

    def _handle(self, speaker: str) -> Handle:
        if speaker:
            found = [each for each in self.handles if fold(each.name) == fold(speaker)]
        else:
            found = [each for each in self.handles if each.contact == self.who]
        if not found:
            whose = f"“{speaker}” is not a" if speaker else "A chat needs a contact with a"
            raise Refusal(f"{whose} verified handle. Verify it on the contact's page first.")
        if len({each.contact_id for each in found}) > 1:
            found = [each for each in found if each.contact == self.who]
        if not found:
            raise Refusal(f"Which “{speaker}” is it? Choose whom you are talking to.")
        return found[0]

    def _stamped(self, stamp: str) -> datetime:
        dated = not re.match(r"\d+:", stamp)
        text = stamp.replace(",", "") if dated else f"{self.listener.on} {stamp}"
        return instant(cells.parse_datetime(text), self.zone)
