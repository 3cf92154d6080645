"""A desk to act on, through the real services: the `desk` fixture.

Its usual date is Monday 16 January 2017. Asia closes then at 08:30 UTC. Europe and the Americas
closed on Friday the 13th, at 16:30 and 19:30 UTC.
"""

from datetime import UTC, date, datetime, timedelta

import msgspec

from accounts.services.training import record_training
from assessments.day import Day
from assessments.market import AWAITING_REPORTER, FINISHED
from assessments.selectors import market_of
from assessments.services import rulings, signing, submissions
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from jobs import outbox
from market_data.details import from_fields
from market_data.services import observations
from market_data.services.price_imports import import_prices, read_price_file
from publishing.draft import Draft
from publishing.services import commentary
from publishing.services.requests import request_publication
from sources.services import companies, verification

MONDAY = date(2017, 1, 16)
JAPAN, KOREA, INDIA = "lng-des-japan", "lng-des-south-korea", "lng-des-india"
COMPANIES = {
    "Alpha": "buyer",
    "Bravo": "producer",
    "Charlie": "trader",
    "Delta": "trader",
    "Echo": "trader",
    "Broker": "broker",
}


def utc(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC)


class Desk:
    def __init__(self, person):
        self.reporter = person("reporter", "reporter")
        self.reporter2 = person("reporter2", "reporter")
        self.editor = person("editor", "editor")
        self.editor2 = person("editor2", "editor")
        self.now = utc("2016-12-01 00:00")
        self.train(self.reporter)
        self.train(self.reporter2)
        self.companies = {name: self.verified(name, type) for name, type in COMPANIES.items()}
        self.go_to(MONDAY)

    def go_to(self, on):
        """Half an hour after that date's Asian close."""
        self.date = on
        self.now = utc(f"{on} 09:00")

    def train(self, user):
        return record_training(
            actor=self.editor2,
            now=self.now,
            user=user,
            markets=list(catalogue_on(date.max).assessed),
            start_date=date(2016, 1, 1),
            end_date=date(2035, 1, 1),
        )

    def verified(self, name, type="trader", **more):
        """For a year from the desk's present time."""
        company = companies.add_company(
            actor=self.editor2, now=self.now, name=name, type=type, **more
        )
        request = verification.request_verification(
            actor=self.reporter,
            now=self.now,
            company=company,
            vouched_by="Two others",
            viability_check="Accounts",
            activities=["physical-trading"],
            start_date=self.now.date(),
        )
        verification.approve_verification(actor=self.editor2, now=self.now, verification=request)
        return company

    def record(self, kind, price, *, by=None, **fields):
        """By default a firm quote or confirmed deal for Japan, received as it happened at noon."""
        stated = {
            "series": JAPAN,
            "kind": kind,
            "price": price,
            "period": "2017-02-H2",
            "source": {"bid": "Alpha", "offer": "Bravo"}.get(kind, "Charlie"),
            "confirmed" if kind == "deal" else "firm": "yes",
            "time": f"{self.date} 12:00",
        } | fields
        stated.setdefault("received", stated["time"])
        details = from_fields(stated)
        return observations.record(actor=by or self.reporter, now=self.now, details=details)

    def market(self, code=JAPAN):
        return Day(self.date, self.now).market(code)

    def values(self, code=JAPAN):
        """{period: "9.550 B"}"""
        values = self.market(code).outcome.values
        return {v.period: "n/a" if v.value is None else f"{v.value} {v.key}" for v in values}

    def screened(self, observation):
        """("held", "jump")"""
        result = market_of(observation, self.now).screened(observation)
        return (result.status, *result.reasons)

    def rule(self, observation, *, admit, by=None, **more):
        observation.refresh_from_db()
        market = self.market(observation.series)
        return rulings.rule(
            actor=by or self.editor,
            now=self.now,
            observation=observation,
            version=observation.version,
            series=market.code,
            on=self.date,
            seen=rulings.seen_by_ruler(market.screened(observation)),
            admit=admit,
            **{"reason": "Checked with both sides"} | more,
        )

    def submit(self, code=JAPAN, decisions=None, *, by=None):
        return submissions.submit(
            actor=by or self.reporter,
            now=self.now,
            series=code,
            on=self.date,
            seen=self.market(code).seen_by_reporter,
            decisions=decisions or {},
        )

    def sign(self, *codes, by=None, reliance_review="Reviewed"):
        day = Day(self.date, self.now)
        signing.sign(
            actor=by or self.editor,
            now=self.now,
            on=self.date,
            seen={code: day.market(code).seen_by_editor for code in codes or [JAPAN]},
            reliance_review=reliance_review,
        )

    def draft(self, report="lng-daily"):
        return Draft(report, self.date, self.now)

    def write(self, headline="Quiet day", body="Little traded.", *, report="lng-daily", by=None):
        return commentary.write_article(
            actor=by or self.reporter,
            now=self.now,
            report=report,
            on=self.date,
            headline=headline,
            body=body,
        )

    def make_ready(self, report="lng-daily"):
        """Accepts, signs and approves whatever has not been."""
        markets = self.draft(report).markets
        if seen := {m.code: m.seen_by_reporter for m in markets if m.state in AWAITING_REPORTER}:
            submissions.accept_proposals(actor=self.reporter, now=self.now, on=self.date, seen=seen)
        if unsigned := [market.code for market in markets if market.state not in FINISHED]:
            self.sign(*unsigned)
        draft = self.draft(report)
        if draft.data_only:
            return
        for article in draft.articles or [self.write(report=report)]:
            commentary.approve_article(
                actor=self.editor, now=self.now, article=article, version=article.version
            )

    def request(self, report="lng-daily", *, by=None, **more):
        return request_publication(
            actor=by or self.editor,
            now=self.now,
            report=report,
            on=self.date,
            seen=self.draft(report).seal,
            **more,
        )

    def publish(self, report="lng-daily"):
        self.make_ready(report)
        issue = self.request(report)
        outbox.drain(self.now)
        issue.refresh_from_db()
        assert issue.published_at, issue.held_back
        self.now += timedelta(minutes=1)
        return issue

    def import_prices(self, *rows):
        """Each row is "series,date,period,value"."""
        text = "\n".join(["series,date,period,value", *rows, ""])
        file = read_price_file(text.encode(), series=None)
        return import_prices(actor=None, now=self.now, file=file, origin="a test")

    def change_catalogue(self, kind, code, *, effective_date=None, **changes):
        entry = getattr(catalogue_on(date.max), kind)[code]
        return add_version(
            actor=None,
            now=self.now,
            changes={kind: {code: msgspec.structs.replace(entry, **changes)}},
            effective_date=effective_date,
            reason="A test",
        )
