# `shared` is no part of the catalogue: it only holds YAML anchors.
shared:
  - &europe [jet-cif-nwe, jet-fob-ara, jet-fob-med]
  - &all [jet-cif-nwe, jet-fob-ara, jet-fob-med, jet-fob-nyh, jet-us-gulf, jet-fob-singapore, jet-cfr-japan]

reports:
  jet-weekly:
    name: Jet Weekly
    description: Jet kerosene in Europe, the United States and Asia, assessed daily.
    schedule:
      calendar: england
      every: week
      weekday: tuesday
      on_holiday: stay
      gaps: [{first: "12-24", last: "01-06"}]
      at_least_a_year: 50
    due: {time: "19:00:00", zone: America/Chicago}
    early_days: 2
    series: [jet-cif-*, jet-fob-*, jet-us-gulf*, jet-cfr-*]
    assumptions:
      - There is no issue from 24 December to 6 January.
      - An issue is late two hours after the Houston close.
    headlines: [jet-cif-nwe, jet-fob-ara, jet-fob-med, jet-us-gulf, jet-fob-singapore, jet-cfr-japan]
    tables:
      - layout: history
        title: Europe, up to 90 days back
        days: 90
        series: *europe

      - section: Prices
        layout: week
        title: Jet kerosene
        series: *all
        note: >-
          The week runs from the lowest daily low to the highest daily high since the previous issue.
          A day's value is its midpoint, but in northwest Europe the mean of any deals. FOB Med is
          CIF NWE less freight. Prices exclude VAT. The changes at the top of the issue are against
          the previous issue.
      - layout: conversions
        title: The last day's ranges in other units
        units: [$/t, €/t, $/bbl, USc/gal, USc/lb]
        point: close
        series: *all
      - layout: exchange-rates
        title: Exchange rates, mid-market
        rates: [fx-eurusd, fx-gbpusd]
        point: close
        time: About 17:15 London
      - layout: references
        title: Futures and freight
        rows:
          - {code: gasoil-futures, name: Gasoil, count: 1}
          - {code: heating-oil-futures, name: Heating oil, count: 1}
          - {code: freight-augusta-rotterdam, name: Augusta to Rotterdam}
          - {code: freight-singapore-chiba, name: Singapore to Chiba}

      - section: The United States and Asia
        layout: history
        title: United States, up to 90 days back
        days: 90
        series: [jet-fob-nyh, jet-us-gulf]
      - layout: history
        title: Asia, up to 90 days back
        days: 90
        series: [jet-fob-singapore, jet-cfr-japan]

      - section: Evidence
        layout: evidence
        title: Evidence used this week
        series: [jet-cif-nwe, jet-fob-ara, jet-fob-nyh, jet-us-gulf, jet-fob-singapore, jet-cfr-japan]
