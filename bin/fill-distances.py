"""Writes catalogue/data/distances.yaml: from each load port to every other port with a position.

A pair that is already listed is kept, so delete its row to work it out again.

    pip install searoute pyyaml && python bin/fill-distances.py

It uses searoute, by Gent Halili (Apache 2.0), which Closemark does not need at run time.
"""

import warnings
from functools import cache
from pathlib import Path

import searoute
import yaml

DATA = Path(__file__).parent.parent / "catalogue" / "data"
CANALS = ("suez", "panama")
CANAL_SOUTH_END = 29.9  # degrees north
ICE = ["northwest"]
HEADING = """\
# Nautical miles, one way. Written by bin/fill-distances.py with searoute (Gent Halili, Apache 2.0).
# A canal is listed only where it shortens the voyage. Editors correct these under Freight.
distances:
"""


@cache
def sea_lanes() -> searoute.Marnet:
    """searoute counts the Gulf of Suez as canal, which would cut Ain Sukhna off from the south."""
    lanes = searoute.setup_M()
    for one, neighbours in lanes.adjacency():  # each direction has its own copy of an edge
        for other, edge in neighbours.items():
            if edge.get("passage") == "suez" and max(one[1], other[1]) < CANAL_SOUTH_END:
                del edge["passage"]
    return lanes


def way(start: list[float], end: list[float], canal: str | None) -> int | None:
    """The length with only this canal allowed, provided that the route goes through it."""
    route = searoute.searoute(
        start[::-1],
        end[::-1],
        units="naut",
        append_orig_dest=True,
        restrictions=ICE + [each for each in CANALS if each != canal],
        return_passages=True,
        M=sea_lanes(),
    ).properties
    if canal and canal not in route["traversed_passages"]:
        return None
    return round(route["length"])


def main() -> None:
    # A blocked route only warns, and comes back as a straight line over land.
    warnings.filterwarnings("error", "No path found")
    ports = yaml.safe_load((DATA / "ports.yaml").read_text(encoding="utf-8"))["ports"]
    positions = {name: port["position"] for name, port in ports.items() if "position" in port}
    loading = [name for name, port in ports.items() if "bunkers" in port]
    pairs = {tuple(sorted((one, other))) for one in loading for other in positions if one != other}
    known = yaml.safe_load((DATA / "distances.yaml").read_text(encoding="utf-8"))["distances"]
    lines = []
    for one, other in sorted(pairs):
        ends = positions[one], positions[other]
        ways = known.get(f"{one} | {other}") or {
            canal or "open-sea": way(*ends, canal) for canal in (None, *CANALS)
        }
        listed = ", ".join(f"{name}: {miles}" for name, miles in ways.items() if miles)
        lines.append(f"  {one} | {other}: {{{listed}}}\n")
    (DATA / "distances.yaml").write_text(HEADING + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
