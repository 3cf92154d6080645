series:
  weekly-nbp: &forward
    kind: calculated
    name: NBP forward prices
    short_name: NBP
    unit: $/MMBtu
    description: The midpoint of the English working day before, on that day's currency curve.
    periods: [{kind: months, first: 1, last: 6}]
    formula: {type: day-before, of: nbp, calendar: england}
  weekly-henry-hub:
    <<: *forward
    name: Henry Hub forward prices
    short_name: Henry Hub
    description: The settlement of the exchange's business day before.
    formula: {type: day-before, of: henry-hub-futures, calendar: us-exchanges}
  weekly-nbp-henry-hub:
    <<: *forward
    name: NBP less Henry Hub
    short_name: Difference
    description: Each hub's own front month.
    periods: [{kind: months, first: 1, last: 1}]
    formula: {type: front-difference, of: weekly-nbp, less: weekly-henry-hub}
