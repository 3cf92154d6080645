# `shared` is no part of the catalogue: it only holds YAML anchors.
shared:
  - &dollars [gas-algeria-spain, gas-nwe-oil-indexed, gas-japan-import]
  - &german [gas-russia-germany, gas-norway-germany, gas-netherlands-germany]
  - &curve {layout: prices, arrange: down, show: [change]}

reports:
  gas-contracts:
    name: Gas Contracts
    description: Long-term contract prices for gas and LNG, for this month and 24 more.
    schedule: {calendar: england, every: month}
    due: {time: "17:00:00", zone: Europe/London}
    series: [gas-*-germany*, gas-algeria-spain*, gas-nwe-oil-indexed, gas-japan-import]
    assumptions:
      - An issue is late at 17:00 London.
    headlines: [gas-russia-germany, gas-norway-germany, gas-netherlands-germany, gas-algeria-spain, gas-nwe-oil-indexed, gas-japan-import]
    tables:
      - layout: curves
        title: Forward curves in dollars
        steps: true
        series: *dollars

      - <<: *curve
        section: Forward curves
        title: In dollars
        series:
          - gas-russia-germany-usd
          - gas-norway-germany-usd
          - gas-netherlands-germany-usd
          - gas-nwe-oil-indexed
          - gas-algeria-spain
          - gas-japan-import
        note: Each price is a model of a typical contract. Changes are against the previous issue.
      - <<: *curve
        title: In euros
        series: [gas-russia-germany, gas-norway-germany, gas-netherlands-germany, gas-algeria-spain-eur]
        note: >-
          The front month converts at the one-month forward rate, and later months on the currency
          curve. So a price that is fixed for a quarter can still move each month.
      - layout: curves
        title: German border prices in euros
        steps: true
        series: *german
      - layout: history
        title: Front month in dollars, up to two years back
        days: 731
        steps: true
        series: *dollars
