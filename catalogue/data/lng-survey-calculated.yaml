# `shared` is no part of the catalogue: it only holds YAML anchors.
shared:
  - &gas {kind: calculated, unit: $/MMBtu, schedule: {calendar: england}}
  - &asian-gas {<<: *gas, schedule: {calendar: singapore}}
  - &thursdays {calendar: england, every: week, weekday: thursday, on_holiday: before}
  - &asian-halves [{kind: half-months, first: 2, last: 5, february_split: 14}]
  - &second-half
    <<: *gas
    periods: [{kind: half-months, first: 2, last: 2, february_split: 14}]
    schedule: {calendar: england, or_calendars: [singapore]}
    carries_on_holidays: [england, singapore]

  - &exporters
    - {code: angola, name: Angola, ports: [Soyo], side: west}
    - {code: bintulu-tangguh, name: Bintulu and Tangguh, ports: [Bintulu, Tangguh], side: east}
    - &bonny {code: bonny, name: Bonny, ports: [Bonny Island], side: west}
    - {code: bontang, name: Bontang, ports: [Bontang], side: east}
    - &dampier {code: dampier, name: Dampier, ports: [North West Shelf], side: east}
    - {code: gladstone, name: Gladstone, ports: [Gladstone], side: east}
    - &europe {code: northwest-europe, name: Northwest Europe, ports: [Zeebrugge], side: west}
    - {code: papua-new-guinea, name: Papua New Guinea, ports: [Port Moresby], side: east}
    - {code: ras-laffan-das-island, name: Ras Laffan and Das Island, ports: [Ras Laffan, Das Island], side: east}
    - {code: sakhalin, name: Sakhalin, ports: [Sakhalin], side: east}
    - {code: singapore, name: Singapore, ports: [Jurong Island], side: east}
    - &spain {code: spain, name: Spain, ports: [Sagunto], side: west}
    - &trinidad {code: trinidad, name: Trinidad, ports: [Point Fortin], side: west}
    - {code: us-gulf, name: US Gulf, ports: [Sabine Pass], side: west}
  - &importers
    - {code: ain-sukhna-aqaba, name: Ain Sukhna and Aqaba, ports: [Ain Sukhna, Aqaba]}
    - &aliaga {code: aliaga, name: Aliaga, ports: [Aliaga]}
    - {code: altamira, name: Altamira, ports: [Altamira]}
    - &india {code: dahej-qasim, name: Dahej and Qasim, ports: [Dahej, Qasim]}
    - {code: escobar, name: Escobar, ports: [Escobar]}
    - {code: incheon, name: Incheon, ports: [Incheon]}
    - {code: jebel-ali-mina-al-ahmadi, name: Jebel Ali and Mina Al Ahmadi, ports: [Jebel Ali, Mina Al Ahmadi]}
    - {code: manzanillo, name: Manzanillo, ports: [Manzanillo]}
    - &map-ta-phut {code: map-ta-phut, name: Map Ta Phut, ports: [Map Ta Phut]}
    - &milford-haven {code: milford-haven, name: Milford Haven, ports: [Milford Haven]}
    - {code: pecem, name: Pecem, ports: [Pecem]}
    - {code: quintero, name: Quintero, ports: [Quintero]}
    - &china {code: shenzhen-taipei, name: Shenzhen and Taipei, ports: [Guangdong, Taipei]}
    - &singapore {code: singapore, name: Singapore, ports: [Jurong Island]}
    - &tokyo {code: tokyo, name: Tokyo, ports: [Tokyo Bay]}
  - &southeast-asia
    - &nusantara {code: nusantara, name: Nusantara, ports: [Nusantara]}
    - &arun {code: arun, name: Arun, ports: [Arun]}
    - &lampung {code: lampung, name: Lampung, ports: [Lampung]}
    - &malacca {code: malacca, name: Malacca, ports: [Malacca]}
  - &route
    <<: *second-half
    name: "Freight, {from[name]} to {to[name]}"
    short_name: "{from[name]} to {to[name]}"
    assumptions: [Boil-off is valued at the northeast Asia price for half 2.]
    formula:
      type: freight
      origins: "{from[ports]}"
      destinations: "{to[ports]}"
      vessel: dfde
      hire: "survey-charter-{from[side]}-dfde"
      gas: survey-des-northeast-asia

  - &derived
    <<: *second-half
    assumptions: ["Its markets, their ports and the plain mean of them are starting values."]
  - &asia [survey-des-japan-korea-taiwan, survey-des-china, survey-des-india]
  - &from-the-atlantic
    type: after-freight
    of: [survey-fob-west-africa, survey-fob-trinidad, survey-fob-iberia, survey-fob-northwest-europe]

  - &long-term
    <<: *gas
    assumptions: [The slope and the constant are starting values.]
    periods:
      - {kind: months, first: 1, last: 70}
      - {kind: quarters, first: 1, last: 22}
      - &seasons {kind: seasons, first: 1, last: 10}
      - &years {kind: years, first: 1, last: 5}
  - &settlements {type: futures-linked, calendar: england}

  - &hubs [{code: zeebrugge, name: Zeebrugge}, {code: ttf, name: TTF}]
  - &oils
    - {code: bunker-gasoil, name: Rotterdam bunker gasoil, series: bunker-rotterdam-mgo}
    - {code: fuel-oil, name: Rotterdam 380 cst fuel oil, series: bunker-rotterdam-ifo380}
    - {code: diesel, name: Diesel barges, series: diesel-barge-nwe}
  - &gasoil-mwh 11.86
  - &hub-fuel
    kind: calculated
    schedule: *thursdays
    for_each: {hub: *hubs}
    short_name: "{hub[name]}"
    periods: [{kind: months, first: 1, last: 1}]
  - &oil-fuel
    kind: calculated
    schedule: *thursdays
    for_each: {fuel: *oils}
    short_name: "{fuel[name]}"
    periods: [{kind: window, first: 0, last: 0}]
    assumptions: ["A tonne is taken to hold 11.86 MWh, as marine gasoil does. Set this fuel's own figure."]

series:
  survey-middle-east-india:
    <<: *asian-gas
    name: Middle East-India DES
    short_name: Middle East-India
    periods: *asian-halves
    formula: {type: mean, of: [survey-des-middle-east, survey-des-india]}
  survey-fob-atlantic:
    <<: *gas
    name: Atlantic FOB
    short_name: Atlantic
    periods: [{kind: half-months, first: 2, last: 4, february_split: 14}]
    formula: {type: mean, of: [survey-fob-west-africa, survey-fob-iberia, survey-fob-northwest-europe]}

  "survey-freight-{from[code]}-{to[code]}":
    <<: *route
    for_each: {from: *exporters, to: *importers}
    except: [survey-freight-northwest-europe-milford-haven, survey-freight-singapore-singapore]

  # The further routes that derived prices need. No report publishes them.
  "route-dampier-{to[code]}":
    <<: *route
    for_each: {from: [*dampier], to: *southeast-asia}
  "route-ras-laffan-{to[code]}":
    <<: *route
    for_each:
      from: [{name: Ras Laffan, ports: [Ras Laffan], side: east}]
      to:
        [
          *tokyo, *china, *india, *milford-haven, *aliaga,
          *map-ta-phut, *nusantara, *arun, *lampung, *malacca, *singapore,
          {code: sagunto, name: Sagunto, ports: [Sagunto]},
          {code: rovigo, name: Rovigo, ports: [Rovigo]},
          {code: revithoussa, name: Revithoussa, ports: [Revithoussa]},
        ]
  "route-{from[code]}-{to[code]}":
    <<: *route
    for_each:
      from: [*bonny, *trinidad, *spain, *europe]
      to:
        - {code: bahia-blanca, name: Bahia Blanca, ports: [Bahia Blanca]}
        - {code: rio-de-janeiro, name: Rio de Janeiro, ports: [Guanabara]}
        - {code: salvador, name: Salvador, ports: [Salvador]}
        - {code: mejillones, name: Mejillones, ports: [Mejillones]}
        - {code: costa-azul, name: Costa Azul, ports: [Costa Azul]}

  survey-fob-australia:
    <<: *derived
    name: Australia FOB
    short_name: Australia
    formula:
      type: after-freight
      of: *asia
      less: [survey-freight-dampier-tokyo, survey-freight-dampier-shenzhen-taipei, survey-freight-dampier-dahej-qasim]
  survey-fob-middle-east-asia:
    <<: *derived
    name: Middle East FOB, bound for Asia
    short_name: Middle East (to Asia)
    formula:
      type: after-freight
      of: *asia
      less: [route-ras-laffan-tokyo, route-ras-laffan-shenzhen-taipei, route-ras-laffan-dahej-qasim]
  survey-fob-middle-east-europe:
    <<: *derived
    name: Middle East FOB, bound for Europe
    short_name: Middle East (to Europe)
    formula:
      type: after-freight
      of: [survey-des-northwest-europe, survey-des-iberia, survey-des-italy, survey-des-greece, survey-des-turkey]
      less:
        - route-ras-laffan-milford-haven
        - route-ras-laffan-sagunto
        - route-ras-laffan-rovigo
        - route-ras-laffan-revithoussa
        - route-ras-laffan-aliaga
  survey-des-southeast-asia:
    <<: *derived
    name: Southeast Asia DES
    short_name: Southeast Asia
    formula:
      type: after-freight
      of: [survey-fob-australia, survey-fob-middle-east-asia]
      plus:
        - survey-freight-dampier-map-ta-phut
        - survey-freight-dampier-singapore
        - route-dampier-nusantara
        - route-dampier-arun
        - route-dampier-lampung
        - route-dampier-malacca
        - route-ras-laffan-map-ta-phut
        - route-ras-laffan-singapore
        - route-ras-laffan-nusantara
        - route-ras-laffan-arun
        - route-ras-laffan-lampung
        - route-ras-laffan-malacca
  survey-des-argentina:
    <<: *derived
    name: Argentina DES
    short_name: Argentina
    formula:
      <<: *from-the-atlantic
      plus:
        - route-bonny-bahia-blanca
        - route-trinidad-bahia-blanca
        - route-spain-bahia-blanca
        - route-northwest-europe-bahia-blanca
        - survey-freight-bonny-escobar
        - survey-freight-trinidad-escobar
        - survey-freight-spain-escobar
        - survey-freight-northwest-europe-escobar
  survey-des-brazil:
    <<: *derived
    name: Brazil DES
    short_name: Brazil
    formula:
      <<: *from-the-atlantic
      plus:
        - survey-freight-bonny-pecem
        - survey-freight-trinidad-pecem
        - survey-freight-spain-pecem
        - survey-freight-northwest-europe-pecem
        - route-bonny-rio-de-janeiro
        - route-trinidad-rio-de-janeiro
        - route-spain-rio-de-janeiro
        - route-northwest-europe-rio-de-janeiro
        - route-bonny-salvador
        - route-trinidad-salvador
        - route-spain-salvador
        - route-northwest-europe-salvador
  survey-des-chile:
    <<: *derived
    name: Chile DES
    short_name: Chile
    formula:
      <<: *from-the-atlantic
      plus:
        - route-bonny-mejillones
        - route-trinidad-mejillones
        - route-spain-mejillones
        - route-northwest-europe-mejillones
        - survey-freight-bonny-quintero
        - survey-freight-trinidad-quintero
        - survey-freight-spain-quintero
        - survey-freight-northwest-europe-quintero
  survey-des-mexico-gulf:
    <<: *derived
    name: Mexico Gulf coast DES
    short_name: Mexico Gulf coast
    formula:
      <<: *from-the-atlantic
      plus:
        - survey-freight-bonny-altamira
        - survey-freight-trinidad-altamira
        - survey-freight-spain-altamira
        - survey-freight-northwest-europe-altamira
  survey-des-mexico-pacific:
    <<: *derived
    name: Mexico Pacific coast DES
    short_name: Mexico Pacific coast
    formula:
      <<: *from-the-atlantic
      plus:
        - route-bonny-costa-azul
        - route-trinidad-costa-azul
        - route-spain-costa-azul
        - route-northwest-europe-costa-azul
        - survey-freight-bonny-manzanillo
        - survey-freight-trinidad-manzanillo
        - survey-freight-spain-manzanillo
        - survey-freight-northwest-europe-manzanillo

  "survey-{market[code]}-{hub[code]}":
    <<: *asian-gas
    for_each:
      hub: [{code: nbp, name: NBP}, {code: ttf, name: TTF}]
      market:
        - {code: des-northeast-asia, name: Northeast Asia}
        - {code: des-china, name: China}
        - {code: des-india, name: India}
        - {code: des-middle-east, name: Middle East}
        - {code: middle-east-india, name: Middle East-India}
    name: "{market[name]} less {hub[name]}"
    short_name: "{market[name]}"
    periods: *asian-halves
    formula: {type: monthly-spread, of: "survey-{market[code]}", less: "{hub[code]}"}
  survey-fob-us-gulf-nbp:
    <<: *gas
    name: US Gulf FOB less NBP
    short_name: US Gulf
    periods: [{kind: months, first: 1, last: 6}]
    formula: {type: difference, of: survey-fob-us-gulf, less: nbp}

  longterm-fob-us-gulf:
    <<: *long-term
    name: Long-term US Gulf FOB
    short_name: US Gulf FOB
    formula: {<<: *settlements, futures: henry-hub-futures, percent: 115, constant: 3.00}
  longterm-des-japan:
    <<: *long-term
    name: Long-term Japan DES
    short_name: Japan DES
    formula: {<<: *settlements, futures: brent-futures, percent: 13.5, constant: 0.50}
  "oil-linked-{structure}-{slope}":
    <<: *gas
    for_each:
      structure: [601, 301, 311, 101]
      slope: [10, 10.5, 11, 11.5, 12, 12.5, 13, 13.5, 14, 14.5]
    name: "Oil-linked LNG, {structure} at {slope}% of Brent"
    short_name: "{structure} at {slope}%"
    periods:
      - {kind: months, first: 1, last: 71}
      - {kind: quarters, first: 1, last: 21}
      - *seasons
      - *years
    formula: {<<: *settlements, futures: brent-futures, percent: "{slope}", structure: "{structure}"}

  "survey-fuel-{hub[code]}-mwh":
    <<: *hub-fuel
    name: "{hub[name]} front month, in €/MWh"
    unit: €/MWh
    formula: {type: converted, of: "{hub[code]}"}
  "survey-fuel-{hub[code]}-mgo":
    <<: *hub-fuel
    name: "{hub[name]} front month, as marine gasoil"
    unit: $/t
    assumptions: [A tonne of marine gasoil is taken to hold 11.86 MWh.]
    formula: {type: converted, of: "{hub[code]}", equivalent_mwh_per_tonne: *gasoil-mwh}
  "survey-fuel-{fuel[code]}-mwh":
    <<: *oil-fuel
    name: "{fuel[name]}, in €/MWh"
    unit: €/MWh
    formula: &by-energy {type: converted, of: "{fuel[series]}", spot: true, mwh_per_tonne: *gasoil-mwh}
  "survey-fuel-{fuel[code]}-mgo":
    <<: *oil-fuel
    name: "{fuel[name]}, as marine gasoil"
    unit: $/t
    formula: {<<: *by-energy, equivalent_mwh_per_tonne: *gasoil-mwh}
