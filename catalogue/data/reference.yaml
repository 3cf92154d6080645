# Prices that others publish and the desk imports. None reaches subscribers by itself until the
# desk has the right to pass it on and sets `redistribute`.
series:
  brent-dated:
    kind: reference
    name: Dated Brent
    aliases: [Dated, Dtd, Dtd Brent]
    unit: $/bbl
    description: The cheapest Brent grade for loading in 10 to 25 days, at its 19:30 London midpoint.
  wti-spot: {kind: reference, name: WTI spot, unit: $/bbl}
  henry-hub-spot: {kind: reference, name: Henry Hub spot, unit: $/MMBtu}

  brent-futures:
    <<: &contracts {kind: reference, periods: [months]}
    name: Brent futures
    unit: $/bbl
    aliases: [Brent]
    futures:
      calendar: england
      expiry:
        kind: changed
        from_month: 2016-03
        before: {kind: before-month, days: 15, business_days: 1, step_back: true}
        after: {kind: month-end, months_before: 2, not_eve_of: [[12, 25], [1, 1]]}
  wti-futures:
    <<: *contracts
    name: WTI futures
    unit: $/bbl
    aliases: [WTI]
    futures:
      calendar: us-exchanges
      expiry: {kind: before-day, day: 25, business_days: 3, months_before: 1, step_back: true}
  henry-hub-futures:
    <<: *contracts
    name: Henry Hub futures
    unit: $/MMBtu
    aliases: [Henry Hub, HH]
    futures: {calendar: us-exchanges, expiry: {kind: month-end, months_before: 1, nth_last: 3}}
  gasoil-futures:
    <<: *contracts
    name: Gasoil futures
    aliases: [ICE gasoil]
    unit: $/t
    futures: {calendar: england, expiry: {kind: before-day, day: 14, business_days: 2}}
  heating-oil-futures:
    <<: *contracts
    name: Heating oil futures
    aliases: [Heating oil, HO, ULSD]
    unit: $/gal
    futures: {calendar: us-exchanges, expiry: {kind: month-end, months_before: 1}}

  nbp: &sterling-hub
    kind: reference
    name: NBP
    unit: p/th
    periods: [forward]
    description: As of 16:30 London, or noon on the eves of Christmas and the New Year.
  zeebrugge: {<<: *sterling-hub, name: Zeebrugge}
  ttf: &euro-hub {kind: reference, name: TTF, unit: €/MWh, periods: [forward]}
  peg-nord: {<<: *euro-hub, name: PEG Nord}
  psv: {<<: *euro-hub, name: PSV}
  aoc: {<<: *euro-hub, name: AOC}

  nbp-futures: {kind: reference, name: NBP futures, unit: p/th, periods: [months]}
  nbp-month-index: {kind: reference, name: NBP monthly index, unit: p/th, monthly: true}
  ttf-month-index: {kind: reference, name: TTF monthly index, unit: €/MWh, monthly: true}

  jet-singapore-spot: {kind: reference, name: Singapore jet spot, unit: $/bbl, aliases: [MOPS]}
  freight-augusta-rotterdam: {kind: reference, name: "Freight, Augusta to Rotterdam", unit: $/t}
  freight-singapore-chiba: {kind: reference, name: "Freight, Singapore to Chiba", unit: $/t}

  jcc: {kind: reference, name: Japan customs-cleared crude (JCC), unit: $/bbl, monthly: true, aliases: [JCC]}
  japan-lng-import: {kind: reference, name: Japan LNG import price, unit: $/MMBtu, monthly: true}
  us-lng-import: {kind: reference, name: US LNG import price, unit: $/MMBtu, monthly: true}

  fuel-oil-low-sulphur: &oil-product {kind: reference, name: Low-sulphur fuel oil, unit: $/t, periods: [none, months]}
  gasoil: {<<: *oil-product, name: Gasoil}
  diesel-barge-nwe: {<<: *oil-product, name: "Diesel barges, northwest Europe"}

  "bunker-{port[code]}-{grade[code]}":
    for_each:
      port:
        - {code: singapore, name: Singapore}
        - {code: houston, name: Houston}
        - {code: rotterdam, name: Rotterdam}
        - {code: fujairah, name: Fujairah}
      grade:
        - {code: ifo380, name: IFO 380}
        - {code: ifo180, name: IFO 180}
        - {code: mdo, name: MDO}
        - {code: mgo, name: MGO}
    kind: reference
    name: "Bunkers, {port[name]} {grade[name]}"
    unit: $/t

  fx-eurusd: {kind: reference, name: Euro, unit: $/EUR, currency: EUR, periods: [points]}
  fx-gbpusd: {kind: reference, name: Pound sterling, unit: $/GBP, currency: GBP, periods: [points]}
  fx-audusd: {kind: reference, name: Australian dollar, unit: $/AUD, currency: AUD, periods: [points]}
