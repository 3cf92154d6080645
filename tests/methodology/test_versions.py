import json
from typing import get_args

import pytest

from methodology import graph, versions
from methodology.assess import METHOD_VERSION
from methodology.errors import MethodologyError
from methodology.rules import Method
from tests.methodology import vectors

VERSIONS = [
    *(("assessing", version) for version in versions.ASSESSING),
    *(("calculating", version) for version in versions.CALCULATING),
]


@pytest.mark.parametrize(("kind", "version"), VERSIONS)
def test_a_version_still_gives_what_was_recorded(kind, version):
    recorded = vectors.results_file(kind, version).read_text().splitlines()
    assert recorded
    # Inputs that were added for a later version come last.
    for data, expected in zip(vectors.inputs_of(kind)[: len(recorded)], recorded, strict=True):
        cure = "Published prices would no longer replay. See docs/extending.md, Changing a result."
        assert vectors.KINDS[kind](data, version) == json.loads(expected), cure


def test_the_vectors_cover_every_method():
    methods = {json.loads(data)["rules"]["method"] for data in vectors.inputs_of("assessing")}
    assert methods == set(get_args(Method))


def test_new_prices_use_the_newest_versions():
    assert list(versions.ASSESSING) == list(range(1, METHOD_VERSION + 1))
    assert list(versions.CALCULATING) == list(range(1, graph.VERSION + 1))


@pytest.mark.parametrize("kind", vectors.KINDS)
def test_an_unknown_version_is_refused(kind):
    with pytest.raises(MethodologyError, match="needs version 99"):
        vectors.KINDS[kind](vectors.inputs_of(kind)[0], 99)
