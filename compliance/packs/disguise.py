"""How sources appear in a pack: by name, or under pseudonyms."""

import secrets
from collections import defaultdict
from functools import cached_property

from msgspec.structs import replace

from assessments.models import Signature
from assessments.signatures import inputs_of
from common.canonical import canonical
from methodology.inputs import Row
from methodology.rules import Rules
from methodology.screening.normalise import port_differential
from sources.mentions import hints_in
from sources.models import Company

WITHHELD = "(withheld)"


class Named:
    hides = False

    @cached_property
    def _names(self) -> dict[str, str]:
        return {str(pk): name for pk, name in Company.objects.values_list("pk", "name")}

    def company(self, key: str | None) -> str:
        return self._names.get(key or "", "")

    def port(self, port: str | None, rules: Rules) -> str | None:
        return port

    def private(self, text: str) -> str:
        """Words that were written for the desk alone."""
        return text

    def public(self, text: str) -> str:
        """Words that subscribers have read."""
        return text

    def inputs(self, signature: Signature) -> str:
        return signature.inputs


class Disguised(Named):
    """Pseudonyms are drawn at random and stored nowhere, so no two packs share one."""

    hides = True

    def __init__(self) -> None:
        self._tokens: dict[str, str] = defaultdict(lambda: secrets.token_hex(5).upper())
        self._public: dict[str, str] = {}

    def company(self, key: str | None) -> str:
        return f"Company {self._tokens[key]}" if key else ""

    def port(self, port: str | None, rules: Rules) -> str | None:
        """One that the series lists is kept, as replay needs it. Any other was typed freely."""
        lists_ports = bool(rules.basis_port or rules.ports)
        if not port or (lists_ports and port_differential(port, rules) is not None):
            return port
        if rules.tariffs and port.casefold() in map(str.casefold, rules.tariffs.by_port):
            return port
        return f"Port {self._tokens[f'port {port}']}"

    def private(self, text: str) -> str:
        # No search finds a nickname or a slip of the keys, so none of it goes in.
        return WITHHELD if text.strip() else ""

    def public(self, text: str) -> str:
        """It was free of names when it went out, but a company may have become known since."""
        if text not in self._public:
            self._public[text] = WITHHELD if text and hints_in(text) else text
        return self._public[text]

    def inputs(self, signature: Signature) -> str:
        inputs = inputs_of(signature)
        rows = tuple(self._row(row, inputs.rules) for row in inputs.rows)
        decisions = {p: replace(each, reason=WITHHELD) for p, each in inputs.decisions.items()}
        return canonical(replace(inputs, rows=rows, decisions=decisions))

    def _row(self, row: Row, rules: Rules) -> Row:
        return replace(
            row,
            source=self.company(row.source),
            buyer=self.company(row.buyer) or None,
            seller=self.company(row.seller) or None,
            source_group=self.company(row.source_group) or None,
            port=self.port(row.port, rules),
        )
