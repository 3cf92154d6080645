"""Reads back what a signature froze."""

import msgspec

from assessments.models import Signature
from methodology.inputs import Inputs
from methodology.outcome import Outcome


def inputs_of(signature: Signature) -> Inputs:
    return msgspec.json.decode(signature.inputs, type=Inputs)


def outcome_of(signature: Signature) -> Outcome:
    return msgspec.json.decode(signature.outcome, type=Outcome)
