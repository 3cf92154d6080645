"""Every page of a desk that has only had `init`, and each list as every role that sees it."""

import html
import re

import pytest
from django.test import Client

from tests.whole_desk import routes

# What each list says to do while it is empty.
GUIDANCE = {
    "account": "Make one to let a script",
    "adjustments": "starts with a recorded poll",
    "alerts": "Choose a series and a level",
    "catalogue-changes": "Editors start from an entry",
    "catalogue-draft": "Find an entry and choose Change",
    "communications": "Log a call",
    "complaints": "They come from the public form",
    "consultations": "contact the desk",
    "contacts": "Add a contact",
    "contract-formulas": "then fit a formula",
    "contract-prices": "An editor can add one|are under Issues",
    "corrections": "An editor starts here",
    "declarations": "Start with your yearly declaration",
    "entitlements": "Add an organisation, then grant it a report",
    "escalations": "Raise one if",
    "feeds": "Make one for each system",
    "flags": "open an observation and flag it",
    "fleet": "Import a fleet list",
    "issues": "publishes each from the board|ask the desk's admin",
    "mailings": "Publish an issue",
    "named-deals": "Each appears here once",
    "named-quotes": "Each appears here once",
    "notices": "will appear here",
    "observations": "adds bids, offers and deals under Record",
    "openings": "Find one in the fleet",
    "pattern-reviews": "then record one",
    "patterns": "Try a longer",
    "portal": "See the schedule|Ask the desk's admin",
    "reference": "type a price, or import a file",
    "reminders": "on the board",
    "sources": "Add one, then ask for it to be verified",
    "spot-checks": "Compliance draws them",
    "tenders": "a reporter or editor adds",
    "track-records": "Add one under Companies",
    "training": "An editor or compliance records it",
    "your-deals": "Use the form, a file or the API",
}
NO_WORKER = {"health": 503}


@pytest.mark.parametrize("role", routes.ANYONE.split())
def test_every_page_opens_and_an_empty_list_says_what_to_do(role, person, signed_in):
    client = Client() if role == "anyone" else signed_in(person(role, role))
    faults = []
    for name, roles in routes.ROLES.items():
        if role not in (roles if name in GUIDANCE else roles[:1]):
            continue
        reply = client.get(routes.address(name))
        if reply.status_code >= 500 and reply.status_code != NO_WORKER.get(name):
            faults.append(f"{name} answers {reply.status_code}")
        page = reply.text if "html" in reply.get("Content-Type", "") else ""
        if re.search(r"</thead>\s*<tbody>\s*</tbody>", page):
            faults.append(f"{name} has headings over no rows and no guidance")
        if name in GUIDANCE and not re.search(GUIDANCE[name], said_when_empty(page)):
            faults.append(f"{name} does not say “{GUIDANCE[name]}”")
    assert faults == []


def said_when_empty(page):
    found = re.findall(r'class="empty">(.*?)</(?:p|td)>', page, re.DOTALL)
    return html.unescape(re.sub(r"<[^>]+>", "", " ".join(found)))
