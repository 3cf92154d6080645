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
  - &delivered
    layout: prices
    periods: months
    beside: [{heading: vs EAX, suffix: -eax}, {heading: vs NBP, suffix: -nbp}]
  - &east-asia [lng-des-japan, lng-des-south-korea, lng-des-china, lng-des-taiwan]
  - &indices [lng-eax, lng-menax, lng-mdx, lng-ibx, lng-nex, lng-sax]
  - &hub {unit: $/MMBtu, count: 2, calendar: england}
  - &settlements {count: 2, calendar: us-exchanges, day_before: true}

reports:
  lng-daily:
    name: LNG Daily
    description: Spot LNG prices around the world, on each Singapore working day.
    schedule: {calendar: singapore}
    due: {time: "18:30:00", zone: Asia/Singapore}
    series:
      - lng-des-*
      - lng-eax
      - lng-sax
      - lng-mdx
      - lng-menax
      - lng-nex
      - lng-ibx
      - lng-fob-*
      - lng-reload-*
      - charter-prompt-*
      - charter-mid-term-*
      - netback-*
      - shipping-*
      - lng-japan-import
    headlines: *indices
    assumptions:
      - A cubic metre of LNG holds 23 MMBtu and weighs 0.45 t.
      - Every screening threshold is a starting value, as is the 5% move that editors are shown.
      - >-
        With no evidence of their own, Asian markets follow Japan, European markets and Argentina
        follow Spain, the other American markets follow Argentina, and Spain follows NBP.
      - No port has a differential to its market's basis port.
      - An issue is late two hours after the cut-off.
      - A tender that is no longer open stays in the issue for 7 days after its last news.
    tables:
      - layout: history
        title: Front-month indices, up to 90 days back
        days: 90
        series: [lng-eax, lng-nex, lng-sax]

      - section: Forward curves
        layout: curves
        title: East Asia
        periods: half-months
        series: *east-asia
      - layout: prices
        title: Regional indices
        periods: months
        show: [change]
        note: Each index is the unweighted mean of its markets' published prices.
        series: *indices
      - layout: prices
        title: East Asia by half-month
        periods: half-months
        series: [lng-eax, lng-des-japan, lng-des-south-korea, lng-des-china, lng-des-taiwan]

      - <<: *delivered
        section: Delivered prices
        title: Asia and the Middle East, delivered
        series:
          - lng-des-japan
          - lng-des-south-korea
          - lng-des-china
          - lng-des-taiwan
          - lng-des-singapore
          - lng-des-thailand
          - lng-des-india
          - lng-des-dubai
          - lng-des-kuwait
          - lng-des-egypt
      - <<: *delivered
        title: Europe, delivered
        series:
          - lng-des-turkey
          - lng-des-greece
          - lng-des-italy
          - lng-des-spain
          - lng-des-portugal
          - lng-des-netherlands
          - lng-des-belgium
          - lng-des-france
          - lng-des-britain
      - <<: *delivered
        title: Americas, delivered
        series: [lng-des-mexico-east, lng-des-brazil, lng-des-argentina, lng-des-chile]

      - section: Loading and charter
        layout: prices
        title: Loading prices, FOB
        remarks: Best destination
        note: A calculated price is the highest TFDE netback from that port.
        series:
          - lng-fob-middle-east
          - lng-fob-australia
          - lng-fob-far-east
          - lng-fob-northeast-asia
          - lng-fob-north-africa
          - lng-fob-west-africa
          - lng-fob-northern-europe
          - lng-fob-trinidad
          - lng-fob-us-gulf
      - layout: prices
        title: Charter rates
        series: [charter-prompt-*, charter-mid-term-*]
      - layout: prices
        title: Reloads
        arrange: list
        series: [lng-reload-*]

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

      - section: Bids, offers and deals
        layout: quotes
        title: East Asia's firm bids and offers
        series: *east-asia
      - layout: deals
        title: Latest spot deals
        latest: 5
        series: [lng-des-*, lng-fob-*, lng-reload-*]

      - section: Tenders and vessels
        layout: tenders
        title: Tenders
        days: 7
      - layout: vessels
        title: Vessels open for charter

      - section: Oil, gas and bunkers
        layout: references
        title: Key oil and gas prices
        rows:
          - {<<: *hub, code: nbp}
          - {<<: *hub, code: zeebrugge}
          - <<: *settlements
            code: henry-hub-futures
            name: Henry Hub
          - <<: *settlements
            code: wti-futures
            name: WTI
          - {code: lng-japan-import, name: Japan import, count: 2, calendar: england}
          - {code: jcc, name: JCC}
          - {code: brent-dated}
      - layout: reference-grid
        title: Bunkers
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
