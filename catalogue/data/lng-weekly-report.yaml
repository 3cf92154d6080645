# `shared` is no part of the catalogue: it only holds YAML anchors.
shared:
  - &origins
    - {code: middle-east, name: Middle East}
    - {code: australia, name: Australia}
    - {code: far-east, name: Far East}
    - {code: northeast-asia, name: Northeast Asia}
    - {code: north-africa, name: North Africa}
    - {code: west-africa, name: West Africa}
    - {code: northern-europe, name: Northern Europe}
    - {code: trinidad, name: Trinidad}
    - {code: us-gulf, name: US Gulf}
  - &destinations
    - {code: japan, name: Japan}
    - {code: south-korea, name: South Korea}
    - {code: china, name: China}
    - {code: taiwan, name: Taiwan}
    - {code: singapore, name: Singapore}
    - {code: thailand, name: Thailand}
    - {code: india, name: India}
    - {code: dubai, name: Dubai}
    - {code: kuwait, name: Kuwait}
    - {code: egypt, name: Egypt}
    - {code: turkey, name: Turkey}
    - {code: greece, name: Greece}
    - {code: italy, name: Italy}
    - {code: spain, name: Spain}
    - {code: portugal, name: Portugal}
    - {code: netherlands, name: Netherlands}
    - {code: belgium, name: Belgium}
    - {code: france, name: France}
    - {code: britain, name: Britain}
    - {code: mexico-east, name: Mexico East}
    - {code: brazil, name: Brazil}
    - {code: argentina, name: Argentina}
    - {code: chile, name: Chile}
  - &routes {layout: matrix, rows: *destinations, columns: *origins}
  - &delivered [lng-eax, lng-des-japan, lng-des-india, lng-des-spain, lng-des-britain, lng-des-argentina]
  - &henry-hub {code: henry-hub-futures, name: Henry Hub, calendar: us-exchanges, day_before: true}
  - &contracts [gas-nwe-oil-indexed, gas-japan-import]

reports:
  lng-weekly:
    name: LNG Weekly
    description: The week in LNG, with forward gas, the arbitrage outlook, trades and tenders.
    schedule:
      calendar: england
      every: week
      weekday: friday
      on_holiday: before
      weeks_of_month: {8: [1, 3]}
      gaps: [{first: "12-28", last: "01-03"}]
    due: {time: "17:00:00", zone: Europe/London}
    series: [charter-long-term-*, weekly-*]
    shows:
      - lng-eax
      - lng-des-japan
      - lng-des-india
      - lng-des-spain
      - lng-des-britain
      - lng-des-argentina
      - charter-prompt-*
      - charter-mid-term-*
      - netback-*
      - shipping-*
      - gas-nwe-oil-indexed
      - gas-japan-import
    shows_later: *contracts
    assumptions:
      - August's two issues are on its first and third Fridays.
      - There is no issue on the Friday from 28 December to 3 January.
      - An issue is late at 17:00 London.
      - A tender that is no longer open is printed for 92 days after its last news.
    headlines: *delivered
    tables:
      - layout: history
        title: Front-month prices, up to six months back
        days: 183
        series: [lng-eax, lng-des-india, lng-des-spain, lng-des-argentina]
      - layout: curves
        title: Forward gas, six months
        series: [weekly-nbp, weekly-henry-hub]

      - section: Spot prices and charter rates
        layout: prices
        title: Delivered prices
        periods: months
        first: 2
        note: From LNG Daily. Changes are against the previous weekly issue.
        series: *delivered
      - layout: prices
        title: Charter rates
        series: [charter-prompt-*, charter-mid-term-*]
      - layout: prices
        title: Long-term charter rates
        note: Fixtures of 1 to 7 years that start within the period shown.
        series: [charter-long-term-*]

      - section: Contract and forward gas
        layout: prices
        title: Contract gas
        arrange: down
        show: [change]
        note: Models of typical contracts, from the latest monthly report.
        series: *contracts
      - layout: curves
        title: Contract gas curves
        steps: true
        series: *contracts
      - layout: prices
        title: Forward gas
        arrange: down
        show: [change]
        headings: [NBP, Henry Hub]
        note: NBP is the previous day's midpoint, and Henry Hub the previous settlement.
        series: [weekly-nbp, weekly-henry-hub]
      - layout: prices
        title: NBP against Henry Hub, front months
        arrange: list
        first: 1
        show: [change]
        headings: [NBP, Henry Hub, NBP less Henry Hub]
        series: [weekly-nbp, weekly-henry-hub, weekly-nbp-henry-hub]

      - section: Arbitrage outlook
        layout: outlook
        title: NBP and Henry Hub
        settled: 18
        forward: 18
        note: A settled month shows its last price, at the exchange rates of that time.
        rows:
          - {code: nbp, name: NBP assessed, unit: $/MMBtu, calendar: england, day_before: true}
          - {code: nbp-futures, name: NBP futures, unit: $/MMBtu, calendar: england, day_before: true}
          - *henry-hub
      - layout: outlook
        title: Henry Hub against LNG
        settled: 18
        note: Import prices are those realised, and are published some months later.
        rows: [*henry-hub, {code: us-lng-import, name: US LNG imports}]

      - <<: *routes
        section: Netbacks
        title: Netbacks by origin, TFDE vessel
        pattern: netback-COLUMN-ROW-tfde
        best_by: netback-COLUMN-ROW-tfde
        note: &netback-note >-
          ★ marks each origin's best destination. None is marked while one of its netbacks is n/a.
      - <<: *routes
        title: Netbacks by origin, steam vessel
        pattern: netback-COLUMN-ROW-steam
        best_by: netback-COLUMN-ROW-steam
        note: *netback-note

      - <<: *routes
        section: Shipping costs
        title: Shipping costs by origin, TFDE vessel
        pattern: shipping-COLUMN-ROW-tfde
        best_by: netback-COLUMN-ROW-tfde
        note: &shipping-note >-
          The delivered price on arrival less the netback. ★ marks the destination with the
          highest netback, which need not be the cheapest to reach.
      - <<: *routes
        title: Shipping costs by origin, steam vessel
        pattern: shipping-COLUMN-ROW-steam
        best_by: netback-COLUMN-ROW-steam
        note: *shipping-note

      - section: Trades and tenders
        layout: trades
        title: Verified trades
        markets: [lng-des-*, lng-fob-*, lng-reload-*]
        months_after_delivery: 3
        file: trades
        note: >-
          Each stays until three months after its delivery or loading. Prices are as reported, and
          "Updated" dates the last change to its details.
      - layout: tenders
        title: Tenders
        days: 92
        history: true
        file: tenders
        note: Those that are open, or have had news in three months. The data file has them all.

      - section: Bunkers
        layout: reference-grid
        title: Bunkers by port and grade
        pattern: bunker-ROW-COLUMN
        rows:
          - {code: singapore, name: Singapore}
          - {code: fujairah, name: Fujairah}
          - {code: rotterdam, name: Rotterdam}
          - {code: houston, name: Houston}
        columns:
          - {code: ifo380, name: IFO 380}
          - {code: ifo180, name: IFO 180}
          - {code: mdo, name: MDO}
          - {code: mgo, name: MGO}
