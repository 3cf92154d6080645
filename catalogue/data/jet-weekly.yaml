# The jet report's assessed markets. `shared` only holds YAML anchors.
shared:
  - &market
    kind: assessed
    large_move_percent: 5
    assumptions:
      - Three deals or more set the range without the bids and offers.
      - A range wider than 2% of its midpoint is a judgement.
  - &jet
    method: range
    fuel: {tonnes_per_m3: 0.800}
    whole_delivery_first: true
  - &europe
    <<: *market
    unit: $/t
    region: jet-europe
    description: >-
      Jet to DEF STAN 91-091, of density 0.800 at 15 °C, freezing at −47 °C or lower. It trades at
      a premium to gasoil futures: French or German heating grade or Russian export grade, of
      density 0.845 and up to 0.20% sulphur. Payment falls 30 to 60 days after the bill of lading,
      with up to 90 as usual credit. VAT is left out.
  - &against-gasoil
    <<: *jet
    premium_to: gasoil-futures
    value_from_deals: true
    area: {name: NWE, covers: "Benelux, northern France and northern Germany"}
  - &america {<<: *market, unit: USc/gal, region: jet-us}
  - &against-heating-oil
    <<: *jet
    premium_to: heating-oil-futures
    periods: {kind: window, first: 2, last: 12}
    sizes: [{unit: bbl, minimum: 25000}]
  - &asia
    <<: *market
    unit: $/bbl
    region: jet-asia
  - &asian-cargoes
    <<: *jet
    sizes: [{unit: bbl, minimum: 100000, maximum: 250000}, {unit: t, minimum: 12500}]

regions:
  jet-europe:
    name: Jet, Europe
    schedule: {calendar: england}
    close: {time: "17:00:00", zone: Europe/London}
  jet-asia:
    name: Jet, Asia
    schedule: {calendar: singapore}
    close: {time: "17:00:00", zone: Asia/Singapore}
  jet-us:
    name: Jet, United States
    schedule: {calendar: us-exchanges}
    close: {time: "17:00:00", zone: America/Chicago}

series:
  jet-cif-nwe:
    <<: *europe
    name: Jet cargoes CIF northwest Europe
    aliases: [NWE, NW Europe]
    short_name: CIF NWE cargoes
    rules:
      <<: *against-gasoil
      incoterm: CIF
      periods: {kind: window, first: 5, last: 15}
      sizes: [{unit: t, minimum: 10000, maximum: 30000}]
  jet-fob-ara:
    <<: *europe
    name: Jet barges FOB ARA
    short_name: FOB ARA barges
    rules:
      <<: *against-gasoil
      incoterm: FOB
      periods: {kind: window, first: 2, last: 12}
      sizes: [{unit: t, minimum: 1000, maximum: 5000}]
  jet-fob-nyh:
    <<: *america
    name: Jet FOB New York Harbor
    aliases: [NYH, New York, New York Harbour]
    short_name: FOB New York Harbor
    description: Colonial Pipeline grade 54, at a differential to heating oil futures.
    rules: {<<: *against-heating-oil, incoterm: FOB}
  jet-us-gulf:
    <<: *america
    name: Jet US Gulf pipeline
    aliases: [USG, USGC, US Gulf coast]
    short_name: US Gulf pipeline
    description: >-
      Colonial Pipeline grade 54 for the next of the month's three cycles, at a differential to
      heating oil futures.
    assumptions:
      - Three deals or more set the range without the bids and offers.
      - A range wider than 2% of its midpoint is a judgement.
      - A cycle is recorded by its dates, and tested against the window like any other loading.
    rules: {<<: *against-heating-oil, area: {name: USG, covers: The US Gulf}}
  jet-fob-singapore:
    <<: *asia
    name: Jet cargoes FOB Singapore
    aliases: [Sing, Spore]
    short_name: FOB Singapore
    description: >-
      Jet to DEF STAN 91-091 or ASTM D1655, of density 0.800 at 15 °C, freezing at −47 °C or lower.
      It trades outright, or for cargoes two to three weeks ahead at a premium to Singapore spot.
    rules:
      <<: *asian-cargoes
      incoterm: FOB
      premium_to: jet-singapore-spot
      periods: {kind: window, first: 15, last: 30}
  jet-cfr-japan:
    <<: *asia
    name: Jet cargoes CFR Japan
    short_name: CFR Japan
    description: >-
      Jet of the Singapore quality. Without deals or quotes of its own, it is Singapore plus
      medium-range freight to Chiba.
    rules:
      <<: *asian-cargoes
      incoterm: CFR
      periods: {kind: window, first: 28, last: 42}
      related: jet-fob-singapore
      related_freight: freight-singapore-chiba
