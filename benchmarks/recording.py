"""Recording on a busy day at ten years, until the screening and the new proposal show."""

import re
from collections.abc import Iterator
from statistics import median
from uuid import uuid4

from benchmarks.aged import Quote, aged_desk, served
from benchmarks.desks import Failed
from benchmarks.harness import Bench, Result, ms, p95
from benchmarks.web import Client, Reply

RECORDINGS, WARM_UP = 60, 2
LONGEST = 0.1
SCREENED = re.compile(r"is recorded\s+and <span[^>]*>(counted|held|excluded)<")


def run(bench: Bench) -> Iterator[Result]:
    with aged_desk(bench, years=10) as desk:
        scene = desk.call("benchmarks.scenes:open_markets")
        quotes = desk.call("benchmarks.scenes:quotes", 2 * (WARM_UP + RECORDINGS), scene.clock)
        with served(desk, scene) as scene:
            reporter = scene.client("reporter")
            reporter.get("/record/")
            for number, (way, record) in enumerate({"form": by_form, "heard line": by_ear}.items()):
                timings = [record(reporter, each).seconds for each in quotes[number::2]][WARM_UP:]
                yield Result(
                    work=f"Recording by the {way}, until the screening and proposal show",
                    goal=f"{ms(LONGEST)} at p95",
                    figure=f"{ms(p95(timings))} at p95 (median {ms(median(timings))})",
                    met=p95(timings) <= LONGEST,
                )


def by_form(reporter: Client, quote: Quote) -> Reply:
    """The post, and the page that it leads to."""
    fields = {"series": quote.series, "kind": quote.kind, "period": quote.period}
    fields |= {"price": quote.price, "source": quote.source, "firm": "true"}
    return _screened(reporter.post("/record/", fields | {"origin": "call", "key": uuid4()}))


def by_ear(reporter: Client, quote: Quote) -> Reply:
    text = f"{quote.name} {quote.period} firm {quote.kind} {quote.price}"
    fields = {"text": text, "who": f"company:{quote.source_id}", "key": uuid4()}
    return _screened(reporter.post("/heard/record/", fields))


def _screened(reply: Reply) -> Reply:
    if not SCREENED.search(reply.text):
        raise Failed(f"{reply.path} did not show a screening.")
    return reply
