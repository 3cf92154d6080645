"""A published day with something confidential in every place that can hold it."""

from jobs import outbox
from publishing.corrections import services
from publishing.corrections.plan import Plan
from publishing.corrections.values import Figures
from tests.desk import JAPAN

FEB2, EAX = "2017-02-H2", "lng-eax"
SECRETS = ("Alpha", "Bravo", "Charlie", "Delta", "Chaz", "Hush")


def publish_a_day(desk):
    """Japan's front half-month is 9.550, and the other components of the index 9.450."""
    desk.record("deal", "9.55", buyer="Alpha", seller="Bravo", note="Hush, from Chaz")
    doubted = desk.record("deal", "9.90", source="Delta", flags="disputed")
    desk.rule(doubted, admit=False, reason='Hush: Chaz #panic("denies") it')
    for code in set(desk.draft().catalogue.series[EAX].formula.of) - {JAPAN}:
        desk.record("deal", "9.45", series=code)
    desk.submit()
    desk.sign(reliance_review="Hush: rang Chaz")
    desk.publish()


def correct_japan(desk, value):
    correction = services.propose_price(
        actor=desk.editor,
        now=desk.now,
        series=JAPAN,
        on=desk.date,
        cause="clerical",
        wording="A digit was mistyped.",
        values={FEB2: Figures(value, "T")},
    )
    services.approve(
        actor=desk.editor2,
        now=desk.now,
        correction=correction,
        version=correction.version,
        seen=Plan(correction).preview().seal,
    )
    outbox.drain(desk.now)
    correction.refresh_from_db()
    assert correction.state == "published", correction.remark
