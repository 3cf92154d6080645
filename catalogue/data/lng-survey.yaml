# The survey report's assessed markets. `shared` only holds YAML anchors.
#
# A port has one name in the catalogue, and its other names are aliases: Dubai is Jebel Ali, and
# Mugardos is Ferrol. A place that holds several terminals is listed along with them.
shared:
  - &survey
    method: survey
    fuel: {mmbtu_per_m3: 23, tonnes_per_m3: 0.45}
  - &standard-size [{unit: m3, minimum: 138000, maximum: 155000}]
  - &cargoes {<<: *survey, wide_spread: 0.10, sizes: *standard-size}
  - &asian-cargoes
    <<: *cargoes
    periods: {kind: half-months, first: 2, last: 5, february_split: 14}
  - &european-cargoes
    <<: *cargoes
    periods: {kind: half-months, first: 2, last: 3, february_split: 14}
  - &loading-cargoes
    <<: *cargoes
    periods: {kind: half-months, first: 2, last: 4, february_split: 14}
  - &half-weight A normalised row has half the weight of another.
  - &scattered Votes and deals spread over more than 5% of the value make it a judgement.
  - &market
    kind: assessed
    unit: $/MMBtu
    large_move_percent: 5
    assumptions: [*half-weight, *scattered]
  - &asia {<<: *market, region: survey-asia, description: "Delivered ex ship, in standard cargoes."}
  - &europe {<<: *asia, region: survey-europe}
  - &loading {<<: *europe, description: "Free on board, in standard cargoes."}
  - &iberian-ports [Barcelona, Bilbao, Cartagena, Huelva, Ferrol, Sagunto, Sines]
  - &next-month {kind: months, first: 1, last: 1}
  - &pipeline-gas
    <<: *survey
    fuel: {}
    periods: *next-month
    weekly: true
    volume_weighted: true
    firm_supply_only: true
    specification: {wobbe: {minimum: 46, maximum: 52}}

regions:
  survey-asia:
    name: Asia and the Middle East
    schedule: {calendar: singapore}
    close: {time: "16:30:00", zone: Asia/Singapore}
  survey-europe:
    name: Europe and the Atlantic
    schedule: {calendar: england}
    close: {time: "16:30:00", zone: Europe/London}
  survey-trucks:
    name: Trucked LNG
    schedule: {calendar: england, every: week, weekday: thursday, on_holiday: before}
    close: {time: "16:30:00", zone: Europe/London}
  survey-australia:
    name: Australian gas
    schedule: {calendar: england, also_calendars: [singapore], every: week, weekday: friday, on_holiday: before}
    close: {time: "15:00:00", zone: Asia/Singapore}
    opens_on: monday

ports:
  US Gulf: {aliases: [US Gulf coast, USG, USGC]}
  BassGas: {aliases: [Pakenham, BassGas (Pakenham)]}
  Dandenong: {aliases: [Dandenong storage]}
  Roma-Brisbane: {aliases: [Roma-Brisbane pipeline, RBP]}
  Queensland Gas: {aliases: [Queensland Gas pipeline, QGP]}
  South West Queensland: {aliases: [South West Queensland pipeline, SWQP]}

series:
  survey-des-northeast-asia:
    <<: *asia
    name: Northeast Asia DES (survey)
    aliases: [NEA, NE Asia]
    short_name: Northeast Asia
    rules:
      <<: *asian-cargoes
      also_counts: [survey-des-japan-korea-taiwan, survey-des-china]
      settles_derivatives: true
      why_no_minimum: >-
        Cargoes do not trade every day, so the survey's votes carry the price on a day without
        deals. Each value's key shows which evidence it rests on.
      ports: [Chita, Chita-Midorihama, Futtsu, Hibiki, Niigata, Higashi-Ogishima, Himeji, Hitachi,
        Kawagoe, Mizushima, Negishi, Ogishima, Oita, Sakai, Sakaide, Senboku, Sodeshi, Sodegaura,
        Tobata, Tokyo Bay, Yanai, Yokkaichi, Gwangyang, Incheon, Pyeongtaek, Tongyeong, Taichung,
        Yung An, Beihai, Dalian, Fujian, Guangdong, Rudong, Qingdao, Shanghai, Tangshan, Tianjin,
        Ningbo, Zhuhai]
  survey-des-japan-korea-taiwan:
    <<: *asia
    name: Japan, Korea and Taiwan DES (survey)
    aliases: [JKT, South Korea]
    short_name: Japan, Korea, Taiwan
    rules:
      <<: *asian-cargoes
      ports: [Chita, Chita-Midorihama, Futtsu, Hibiki, Niigata, Higashi-Ogishima, Himeji, Hitachi,
        Kawagoe, Mizushima, Negishi, Ogishima, Oita, Sakai, Sakaide, Senboku, Sodeshi, Sodegaura,
        Tobata, Tokyo Bay, Yanai, Yokkaichi, Gwangyang, Incheon, Pyeongtaek, Tongyeong, Taichung,
        Yung An]
  survey-des-china:
    <<: *asia
    name: China DES (survey)
    short_name: China
    rules:
      <<: *asian-cargoes
      ports: [Beihai, Dalian, Fujian, Guangdong, Rudong, Qingdao, Shanghai, Tangshan, Tianjin,
        Ningbo, Zhuhai]
  survey-des-india:
    <<: *asia
    name: India DES (survey)
    short_name: India
    rules: {<<: *asian-cargoes, ports: [Dabhol, Dahej, Hazira, Kochi]}
  survey-des-middle-east:
    <<: *asia
    name: Middle East DES (survey)
    short_name: Middle East
    rules: {<<: *asian-cargoes, ports: [Ain Sukhna, Aqaba, Jebel Ali, Mina Al Ahmadi]}
  survey-swap-northeast-asia:
    <<: *asia
    name: Northeast Asia swaps (survey)
    aliases: [NEA, NE Asia]
    short_name: Northeast Asia swaps
    description: Swaps that settle on the northeast Asia price.
    assumptions: [*half-weight, *scattered, A swap of any size counts.]
    rules: {<<: *survey, wide_spread: 0.10, periods: {kind: months, first: 3, last: 5}}

  survey-des-northwest-europe:
    <<: *europe
    name: Northwest Europe DES (survey)
    aliases: [NWE, NW Europe]
    short_name: Northwest Europe
    rules:
      <<: *european-cargoes
      ports: [Isle of Grain, Milford Haven, Dragon, South Hook, Montoir, Rotterdam, Zeebrugge]
  survey-des-iberia:
    <<: *europe
    name: Iberia DES (survey)
    short_name: Iberia
    rules: {<<: *european-cargoes, ports: *iberian-ports}
  survey-des-italy:
    <<: *europe
    name: Italy DES (survey)
    short_name: Italy
    rules: {<<: *european-cargoes, ports: [Rovigo, OLT Toscana]}
  survey-des-greece:
    <<: *europe
    name: Greece DES (survey)
    short_name: Greece
    rules: {<<: *european-cargoes, ports: [Revithoussa]}
  survey-des-turkey:
    <<: *europe
    name: Turkey DES (survey)
    short_name: Turkey
    rules: {<<: *european-cargoes, ports: [Aliaga, Marmara]}

  survey-fob-northwest-europe:
    <<: *loading
    name: Northwest Europe FOB (survey)
    aliases: [NWE, NW Europe]
    short_name: Northwest Europe
    rules: {<<: *loading-cargoes, ports: [Isle of Grain, Rotterdam, Zeebrugge]}
  survey-fob-iberia:
    <<: *loading
    name: Iberia FOB (survey)
    short_name: Iberia
    rules: {<<: *loading-cargoes, ports: *iberian-ports}
  survey-fob-west-africa:
    <<: *loading
    name: West Africa FOB (survey)
    aliases: [WAF]
    short_name: West Africa
    rules: {<<: *loading-cargoes, ports: [Bonny Island, Punta Europa, Soyo]}
  survey-fob-trinidad:
    <<: *loading
    name: Trinidad FOB (survey)
    short_name: Trinidad
    rules: {<<: *loading-cargoes, ports: [Point Fortin]}
  survey-fob-us-gulf:
    <<: *loading
    name: US Gulf FOB (survey)
    short_name: US Gulf
    assumptions: [*half-weight, *scattered, Add each Gulf coast export plant as it opens.]
    rules:
      <<: *cargoes
      periods: {kind: months, first: 1, last: 6}
      ports: [US Gulf, Sabine Pass, Corpus Christi, Cameron, Freeport, Calcasieu Pass, Plaquemines,
        Golden Pass]

  "survey-charter-{side}-{vessel[code]}":
    <<: *europe
    for_each:
      side: [east, west]
      vessel: [{code: steam, name: steam}, {code: dfde, name: DFDE}]
    name: "Spot charter {side} of Suez, {vessel[name]} (survey)"
    short_name: "{vessel[name]}, {side} of Suez"
    unit: $/day
    description: "Spot fixtures {side} of Suez, on vessels of the standard size."
    assumptions:
      - *half-weight
      - *scattered
      - A spot fixture lasts up to 90 days and starts within 40.
      - The wide spread of $2,000 a day is a starting value.
    rules:
      <<: *cargoes
      periods: {kind: window, first: 0, last: 40}
      wide_spread: 2000
      by_first_day: true
      specification: {charter_days: {maximum: 90}}

  lng-truck-northwest-europe:
    <<: *market
    name: Northwest Europe truck loading
    aliases: [NWE, NW Europe]
    short_name: Northwest Europe trucks
    unit: €/MWh
    region: survey-trucks
    description: LNG loaded on to trucks in the month ahead, assessed weekly.
    rules:
      <<: *survey
      periods: *next-month
      weekly: true
      sizes: [{unit: t, minimum: 18, maximum: 20}]
      ports: [Isle of Grain, Rotterdam, Zeebrugge]
  gas-victoria:
    <<: *market
    name: Victoria gas
    short_name: Victoria
    unit: A$/GJ
    region: survey-australia
    description: >-
      Firm pipeline gas for the month ahead, assessed weekly. A deal's price includes 6% of its
      location's injection tariff.
    assumptions: [*half-weight, *scattered, "Dandenong storage lists no tariff, so none is added."]
    rules:
      <<: *pipeline-gas
      sizes: [{unit: GJ, minimum: 100}]
      ports: [Longford, Vic Hub, Iona, Otway, SEA Gas, Culcairn, BassGas, Dandenong]
      tariffs:
        percent: 6
        places: 4
        by_port: {Longford: 2.1473, Vic Hub: 2.1473, Iona: 2.1273, Otway: 2.1273, SEA Gas: 2.1273,
          Culcairn: 1.7425, BassGas: 0.3466, Dandenong: 0}
  gas-wallumbilla:
    <<: *market
    name: Wallumbilla gas
    short_name: Wallumbilla
    unit: A$/GJ
    region: survey-australia
    description: Firm pipeline gas for the month ahead, assessed weekly.
    rules:
      <<: *pipeline-gas
      sizes: [{unit: TJ, minimum: 1}]
      basis_port: Wallumbilla
      ports: [Roma-Brisbane, Queensland Gas, South West Queensland]
