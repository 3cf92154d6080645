"""Finding entries in the communications log."""

import re

from django.db.models import Q, QuerySet
from django.db.models.functions import Left

from sources.models import Attachment, Communication, Company, Contact, Note
from sources.names import fold
from sources.selectors import merged_ids


def communications(
    *, words: str = "", company: Company | None = None, channel: str = ""
) -> QuerySet[Communication]:
    """For a list, so each has an `excerpt` in place of its text. Every word must be found."""
    entries = Communication.objects.select_related("company__merged_into", "contact", "logged_by")
    if company:
        entries = entries.filter(company__in=merged_ids(company))
    if channel:
        entries = entries.filter(channel=channel)
    for phrase, word in re.findall(r'"([^"]+)"|(\S+)', fold(words)):
        entries = entries.filter(_mentions(phrase or word))
    return entries.defer("text", "folded").annotate(excerpt=Left("text", 200))


def _mentions(term: str) -> Q:
    named = Company.objects.filter(Q(folded__contains=term) | Q(merged__folded__contains=term))
    people = [pk for pk, name in Contact.objects.values_list("pk", "name") if term in fold(name)]
    return (
        Q(folded__contains=term)
        | Q(pk__in=Note.objects.filter(folded__contains=term).values("communication"))
        | Q(pk__in=Attachment.objects.filter(folded__contains=term).values("communication"))
        | Q(company__in=named)
        | Q(company__merged_into__in=named)
        | Q(contact__in=people)
    )
