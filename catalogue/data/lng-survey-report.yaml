# `shared` is no part of the catalogue: it only holds YAML anchors.
shared:
  - &long-term {layout: prices, arrange: down, show: [change]}
  - &oil-linked
    layout: prices
    arrange: down
    show: []
    select: {months: 6, quarters: 4, seasons: 2, years: 5}
    headings: [10%, 10.5%, 11%, 11.5%, 12%, 12.5%, 13%, 13.5%, 14%, 14.5%]
  - &spreads
    layout: prices
    show: [change]
    note: >-
      The mean of a month's assessed halves, or its lone half, less the month's gas price. Neither is
      rounded first, so the printed prices can give a last digit that differs by one.
  - &hub {unit: $/MMBtu, calendar: england}

reports:
  lng-survey:
    name: LNG Survey
    description: Surveyed LNG prices, freight and long-term curves, on each English working day.
    schedule: {calendar: england}
    due: {time: "19:00:00", zone: Europe/London}
    series: [survey-*, longterm-*, oil-linked-*, lng-truck-*, gas-victoria, gas-wallumbilla]
    assumptions:
      - An issue is late at 19:00 London.
    headlines:
      - survey-des-northeast-asia
      - survey-des-china
      - survey-des-india
      - survey-des-northwest-europe
      - survey-des-iberia
      - survey-fob-us-gulf
    tables:
      - layout: curves
        title: Delivered prices by half-month
        series: [survey-des-northeast-asia, survey-des-india, survey-des-northwest-europe, survey-des-iberia]
      - layout: history
        title: Front half-month, up to 90 days back
        days: 90
        series: [survey-des-northeast-asia, survey-des-india, survey-des-northwest-europe]

      - section: Delivered prices
        layout: prices
        title: Asia and the Middle East, delivered
        series:
          - survey-des-northeast-asia
          - survey-des-japan-korea-taiwan
          - survey-des-china
          - survey-des-india
          - survey-des-middle-east
          - survey-middle-east-india
      - layout: prices
        title: Europe, delivered
        series: [survey-des-northwest-europe, survey-des-iberia, survey-des-italy, survey-des-greece, survey-des-turkey]
      - layout: prices
        title: Swaps
        arrange: down
        headings: [Northeast Asia]
        series: [survey-swap-northeast-asia]

      - section: Loading and charter
        layout: prices
        title: Atlantic loading prices, FOB
        series: [survey-fob-northwest-europe, survey-fob-iberia, survey-fob-west-africa, survey-fob-trinidad, survey-fob-atlantic]
      - layout: prices
        title: Monthly loading prices, FOB
        arrange: down
        beside: [{heading: vs NBP, suffix: -nbp}]
        series: [survey-fob-us-gulf]
      - layout: prices
        title: Spot charter rates
        headings: ["Steam, east of Suez", "DFDE, east of Suez", "Steam, west of Suez", "DFDE, west of Suez"]
        series: [survey-charter-east-steam, survey-charter-east-dfde, survey-charter-west-steam, survey-charter-west-dfde]

      - section: Derived prices and spreads
        layout: prices
        title: Derived loading prices, FOB
        show: [change]
        note: The mean of the delivered prices that each draws on, less freight.
        series: [survey-fob-australia, survey-fob-middle-east-asia, survey-fob-middle-east-europe]
      - layout: prices
        title: Derived delivered prices
        show: [change]
        note: The mean of the loading prices that each draws on, plus freight.
        series: [survey-des-southeast-asia, survey-des-argentina, survey-des-brazil, survey-des-chile, survey-des-mexico-*]
      - <<: *spreads
        title: Spreads to NBP
        headings: &asia [Northeast Asia, China, India, Middle East, Middle East-India]
        series: [survey-des-northeast-asia-nbp, survey-des-china-nbp, survey-des-india-nbp, survey-des-middle-east-nbp, survey-middle-east-india-nbp]
      - <<: *spreads
        title: Spreads to TTF
        headings: *asia
        series: [survey-des-northeast-asia-ttf, survey-des-china-ttf, survey-des-india-ttf, survey-des-middle-east-ttf, survey-middle-east-india-ttf]

      - section: Deals
        layout: deals
        title: The deals behind the prices
        note: Prices are as reported, before normalising. A company is named only with clearance.
        series: [survey-des-*, survey-fob-*, survey-swap-*, survey-charter-*, lng-truck-*, gas-victoria, gas-wallumbilla]

      - section: Freight
        layout: matrix
        title: Freight from each exporter, DFDE vessel
        pattern: survey-freight-COLUMN-ROW
        without: [survey-freight-northwest-europe-milford-haven, survey-freight-singapore-singapore]
        note: A name that joins two ports takes the mean of their distances. A dash marks no route.
        columns:
          - {code: angola, name: Angola}
          - {code: bintulu-tangguh, name: Bintulu / Tangguh}
          - {code: bonny, name: Bonny}
          - {code: bontang, name: Bontang}
          - {code: dampier, name: Dampier}
          - {code: gladstone, name: Gladstone}
          - {code: northwest-europe, name: Northwest Europe}
          - {code: papua-new-guinea, name: Papua New Guinea}
          - {code: ras-laffan-das-island, name: Ras Laffan / Das Island}
          - {code: sakhalin, name: Sakhalin}
          - {code: singapore, name: Singapore}
          - {code: spain, name: Spain}
          - {code: trinidad, name: Trinidad}
          - {code: us-gulf, name: US Gulf}
        rows:
          - {code: ain-sukhna-aqaba, name: Ain Sukhna / Aqaba}
          - {code: aliaga, name: Aliaga}
          - {code: altamira, name: Altamira}
          - {code: dahej-qasim, name: Dahej / Qasim}
          - {code: escobar, name: Escobar}
          - {code: incheon, name: Incheon}
          - {code: jebel-ali-mina-al-ahmadi, name: Jebel Ali / Mina Al Ahmadi}
          - {code: manzanillo, name: Manzanillo}
          - {code: map-ta-phut, name: Map Ta Phut}
          - {code: milford-haven, name: Milford Haven}
          - {code: pecem, name: Pecem}
          - {code: quintero, name: Quintero}
          - {code: shenzhen-taipei, name: Shenzhen / Taipei}
          - {code: singapore, name: Singapore}
          - {code: tokyo, name: Tokyo}

      - section: Long-term prices
        layout: curves
        title: Long-term contract prices by month
        periods: months
        series: &contracts [longterm-fob-us-gulf, longterm-des-japan]
        note: From the futures settlements of the previous publication day.
      - layout: curves
        title: Oil-linked prices at a 12% slope
        periods: months
        first: 24
        series: [oil-linked-601-12, oil-linked-301-12, oil-linked-311-12, oil-linked-101-12]
        note: A structure xyz averages x Brent contract months, leaves a gap of y, and holds for z.
      - <<: *long-term
        title: Long-term prices by month
        select: {months: 12}
        series: *contracts
      - <<: *long-term
        title: By quarter, season and year
        select: {quarters: 4, seasons: 3, years: 5}
        series: *contracts

      - <<: *oil-linked
        section: Oil-linked prices
        title: Brent 601, by slope
        note: A selection of periods is printed. The data file has them all.
        series:
          - oil-linked-601-10
          - oil-linked-601-10.5
          - oil-linked-601-11
          - oil-linked-601-11.5
          - oil-linked-601-12
          - oil-linked-601-12.5
          - oil-linked-601-13
          - oil-linked-601-13.5
          - oil-linked-601-14
          - oil-linked-601-14.5
      - <<: *oil-linked
        title: Brent 301, by slope
        series:
          - oil-linked-301-10
          - oil-linked-301-10.5
          - oil-linked-301-11
          - oil-linked-301-11.5
          - oil-linked-301-12
          - oil-linked-301-12.5
          - oil-linked-301-13
          - oil-linked-301-13.5
          - oil-linked-301-14
          - oil-linked-301-14.5
      - <<: *oil-linked
        title: Brent 311, by slope
        series:
          - oil-linked-311-10
          - oil-linked-311-10.5
          - oil-linked-311-11
          - oil-linked-311-11.5
          - oil-linked-311-12
          - oil-linked-311-12.5
          - oil-linked-311-13
          - oil-linked-311-13.5
          - oil-linked-311-14
          - oil-linked-311-14.5
      - <<: *oil-linked
        title: Brent 101, by slope
        series:
          - oil-linked-101-10
          - oil-linked-101-10.5
          - oil-linked-101-11
          - oil-linked-101-11.5
          - oil-linked-101-12
          - oil-linked-101-12.5
          - oil-linked-101-13
          - oil-linked-101-13.5
          - oil-linked-101-14
          - oil-linked-101-14.5

      - section: Weekly prices
        layout: prices
        title: Trucked LNG
        arrange: list
        series: [lng-truck-northwest-europe]
      - layout: prices
        title: Australian gas
        arrange: list
        series: [gas-victoria, gas-wallumbilla]
      - layout: matrix
        title: Fuels that compete with trucked LNG
        pattern: survey-fuel-ROW-COLUMN
        rows:
          - {code: zeebrugge, name: Zeebrugge}
          - {code: ttf, name: TTF}
          - {code: bunker-gasoil, name: Rotterdam bunker gasoil}
          - {code: fuel-oil, name: Rotterdam 380 cst fuel oil}
          - {code: diesel, name: Diesel barges}
        columns:
          - {code: mwh, name: €/MWh}
          - {code: mgo, name: $/t of marine gasoil equivalent}

      - section: Competing fuels
        layout: references
        title: NBP
        rows:
          - {<<: *hub, code: nbp, count: 3}
          - {<<: *hub, code: nbp, count: 3, periods: quarters}
          - {<<: *hub, code: nbp, count: 3, periods: seasons}
          - {<<: *hub, code: nbp, count: 3, periods: years}
      - layout: references
        title: Other hubs' front months, and crude
        rows:
          - {<<: *hub, code: zeebrugge, count: 1}
          - {<<: *hub, code: ttf, count: 1}
          - {<<: *hub, code: peg-nord, count: 1}
          - {<<: *hub, code: psv, count: 1}
          - {<<: *hub, code: aoc, count: 1}
          - {code: henry-hub-futures, name: Henry Hub, count: 1, calendar: us-exchanges, day_before: true}
          - {code: jcc, name: JCC}
