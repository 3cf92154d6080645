# The one market that the weekly LNG report assesses for itself.
regions:
  weekly-charter:
    name: Long-term charter
    schedule:
      calendar: england
      every: week
      weekday: friday
      on_holiday: before
      weeks_of_month: {8: [1, 3]}
      gaps: [{first: "12-28", last: "01-03"}]
    close: {time: "16:30:00", zone: Asia/Singapore}

series:
  "charter-long-term-{basin[code]}":
    for_each:
      basin: [{code: atlantic, name: Atlantic, side: west}, {code: pacific, name: Pacific, side: east}]
    kind: assessed
    name: "Long-term charter, {basin[name]}"
    short_name: "Long-term {basin[name]}"
    unit: $/day
    region: weekly-charter
    large_move_percent: 5
    description: "Fixtures {basin[side]} of Suez, of 1 to 7 years, that start within 2 years."
    assumptions:
      - The wide spread of $2,000 a day is a starting value.
      - Two years are taken as 730 days, and seven as 2,557.
    rules:
      method: value
      weekly: true
      periods: {kind: window, first: 0, last: 730}
      by_first_day: true
      fuel: {mmbtu_per_m3: 23, tonnes_per_m3: 0.45}
      wide_spread: 2000
      sizes: [{unit: m3, minimum: 125000, maximum: 177000}]
      specification: {charter_days: {minimum: 365, maximum: 2557}, built: {minimum: 1990}}
