# Models of typical long-term contracts. Each is n/a until the desk fits and signs its formula:
# `fuels` only says what a fit starts from.
series:
  gas-algeria-spain:
    kind: calculated
    name: Algeria to Spain contract gas
    short_name: Algeria-Spain
    unit: $/MMBtu
    description: A model of a typical long-term contract, fitted in dollars to Dated Brent.
    periods: &curve [{kind: months, first: 0, last: 24}]
    assumptions: &assumed
      - It is published for the current month and 24 months forward.
      - Hubs are averaged as 101, and JCC as 121.
      - A fuel with no forward market takes a proxy's, plus their mean difference over 12 months.
      - >-
        A fit takes at least 12 months, and is refused where the other fuels explain over 99.9% of
        one fuel's movement.
    formula:
      type: contract
      fuels: [{series: brent-dated, structure: "603", forward: brent-futures, proxy: true}]

  gas-russia-germany: &german
    kind: calculated
    name: Russia to Germany contract gas
    short_name: Russia-Germany
    unit: €/MWh
    description: A model of a typical long-term contract, fitted in euros to oil products and a hub.
    periods: *curve
    assumptions: *assumed
    formula:
      type: contract
      fuels:
        - &fuel-oil {series: fuel-oil-low-sulphur, structure: "603"}
        - &gasoil {series: gasoil, structure: "603"}
        - {series: ttf-month-index, structure: "101", forward: ttf}
  gas-norway-germany:
    <<: *german
    name: Norway to Germany contract gas
    short_name: Norway-Germany
    formula:
      type: contract
      fuels: [*fuel-oil, *gasoil, {series: nbp-month-index, structure: "101", forward: nbp}]
  gas-netherlands-germany:
    <<: *german
    name: Netherlands to Germany contract gas
    short_name: Netherlands-Germany
    formula:
      type: contract
      fuels: [*fuel-oil, *gasoil, {series: ttf, structure: "101"}]

  gas-nwe-oil-indexed:
    kind: calculated
    name: Northwest Europe oil-indexed gas
    short_name: NWE oil-indexed
    unit: $/MMBtu
    description: The mean of the three German contract prices, as published in $/MMBtu.
    periods: *curve
    formula:
      type: mean
      of: [gas-russia-germany-usd, gas-norway-germany-usd, gas-netherlands-germany-usd]

  gas-japan-import:
    kind: calculated
    name: Japan import contract gas
    short_name: Japan import
    unit: $/MMBtu
    description: >-
      A model of the weighted average price that Japan pays its long-term suppliers in the Middle
      East and Asia-Pacific, from its customs-cleared crude.
    periods: *curve
    assumptions: *assumed
    formula:
      type: contract
      history: japan-lng-import
      fuels: [{series: jcc, structure: "121", forward: brent-futures, proxy: true}]

  gas-algeria-spain-eur:
    kind: calculated
    name: Algeria to Spain contract gas, in euros
    short_name: Algeria-Spain
    unit: €/MWh
    periods: *curve
    formula: {type: contract-conversion, of: gas-algeria-spain}

  "gas-{from[code]}-germany-usd":
    for_each:
      from:
        - {code: russia, name: Russia}
        - {code: norway, name: Norway}
        - {code: netherlands, name: Netherlands}
    kind: calculated
    name: "{from[name]} to Germany contract gas, in dollars"
    short_name: "{from[name]}-Germany"
    unit: $/MMBtu
    periods: *curve
    formula: {type: contract-conversion, of: "gas-{from[code]}-germany"}
