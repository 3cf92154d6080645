"""Short ways to start a case."""

from compliance.services import complaints, escalations
from compliance.services.intake import receive_complaint
from tests.desk import utc

NOW = utc("2017-04-13 10:00")  # the day before Good Friday


def complain(now=NOW, **more):
    given = {"address": "", "name": "Mx Marker", "email": "marker@example.org", "text": "Too high"}
    return receive_complaint(now=now, **given | more)


def assign(complaint, officer, handler, now=NOW, **more):
    price = {"series": complaint.series, "date": complaint.date} | more
    return complaints.assign(
        actor=officer,
        now=now,
        complaint=complaint,
        version=complaint.version,
        handler=handler,
        **price,
    )


def escalate(actor, **more):
    given = {"concern": "inducement", "summary": "Marker tickets", "details": "Marker details"}
    return escalations.raise_escalation(actor=actor, now=NOW, **given | more)


def send(client, url, do, **fields):
    """Sends one of a page's forms."""
    return client.post(url, {"do": do} | {f"{do}-{name}": value for name, value in fields.items()})


def waiting(user):
    return sorted(user.reminders.filter(dismissed_at=None).values_list("text", flat=True))
