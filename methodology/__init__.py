"""The methodology as pure functions: no Django, no clock and no database.

There are two ways in, and `versions` keeps every released version of each for replay.

- `assess.assess` turns one market's `inputs` into its `outcome`, by `screening` and `methods`.
- `graph.calculate` works out every calculated series of a date, by `formulas`.

The other modules hold what both need: periods, calendars, units, currencies and freight.
"""
