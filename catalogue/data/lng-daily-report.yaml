reports:
  lng-daily:
    name: LNG Daily
    description: Spot LNG prices around the world, on each Singapore working day.
    schedule: {calendar: singapore}
    due: {time: "18:30:00", zone: Asia/Singapore}
    series: [lng-des-*, lng-eax, lng-sax, lng-mdx, lng-menax, lng-nex, lng-ibx]
    headlines: [lng-eax, lng-menax, lng-mdx, lng-ibx, lng-nex, lng-sax]
    assumptions:
      - A cubic metre of LNG holds 23 MMBtu and weighs 0.45 t.
      - Every screening threshold is a starting value, as is the 5% move that editors are shown.
      - >-
        With no evidence of their own, Asian markets follow Japan, European markets and Argentina
        follow Spain, the other American markets follow Argentina, and Spain follows NBP.
      - No port has a differential to its market's basis port.
      - An issue is late two hours after the cut-off.
    tables:
      - layout: prices
        title: East Asia by half-month
        periods: half-months
        series: [lng-eax, lng-des-japan, lng-des-south-korea, lng-des-china, lng-des-taiwan]
      - layout: prices
        title: Asia and the Middle East, delivered
        periods: months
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
      - layout: prices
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
      - layout: prices
        title: Americas, delivered
        series:
          - lng-des-mexico-east
          - lng-des-brazil
          - lng-des-argentina
          - lng-des-chile
      - layout: prices
        title: Regional indices
        periods: months
        note: Each index is the unweighted mean of its markets' published prices.
        series: [lng-eax, lng-menax, lng-mdx, lng-ibx, lng-nex, lng-sax]
