# The daily LNG report's markets. `shared` is no part of the catalogue: it only holds YAML anchors.
shared:
  - &front-months {kind: months, first: 1, last: 2, roll_day: 16}
  - &half-months {kind: half-months, first: 2, last: 6}
  - &cargoes
    method: value
    periods: *front-months
    fuel: {mmbtu_per_m3: 23, tonnes_per_m3: 0.45}
    wide_spread: 0.10
    sizes: [{unit: m3, minimum: 30000, maximum: 266000}]
    admits_late: true
  - &east-asian-cargoes
    <<: *cargoes
    periods: *half-months
    months: *front-months
  - &delivered
    kind: assessed
    unit: $/MMBtu
    large_move_percent: 5
    description: >-
      Delivered ex ship, in whole or part cargoes, of lean or rich gas. The price leaves out
      regasification and onward transport.
  - &index {kind: calculated, unit: $/MMBtu, periods: [*front-months]}
  - &loading-window {kind: window, first: 20, last: 40}
  - &loading-cargoes {<<: *cargoes, periods: *loading-window}
  - &loading
    <<: *delivered
    description: Free on board, for loading 20 to 40 days after the issue's date.
    assumptions: [Cargoes are of the same sizes as for the delivered prices.]
  - &reloaded-cargoes
    <<: *cargoes
    sizes: [{unit: m3, minimum: 80000}]
    small_part_cargoes: true
  - &reload
    <<: *delivered
    region: europe
    description: The cargo's price as agreed, before any cost of reloading, slot, port or flaring.
  - &fixtures
    <<: *cargoes
    periods: {kind: window, first: 0, last: 40}
    by_first_day: true
    wide_spread: 2000
    sizes: [{unit: m3, minimum: 125000, maximum: 177000}]
  - &charter
    kind: assessed
    unit: $/day
    region: asia
    large_move_percent: 5
    assumptions: ["The wide spread of $2,000 a day is a starting value."]
  - &vessels [{code: tfde, name: TFDE}, {code: steam, name: steam}]
  - &destinations
    - {code: japan, name: Japan, port: Tokyo Bay}
    - {code: south-korea, name: South Korea, port: Pyeongtaek}
    - {code: china, name: China, port: Guangdong}
    - {code: taiwan, name: Taiwan, port: Yung An}
    - {code: singapore, name: Singapore, port: Jurong Island}
    - {code: thailand, name: Thailand, port: Map Ta Phut}
    - {code: india, name: India, port: Dahej}
    - {code: dubai, name: Dubai, port: Jebel Ali}
    - {code: kuwait, name: Kuwait, port: Mina Al Ahmadi}
    - {code: egypt, name: Egypt, port: Ain Sukhna}
    - {code: turkey, name: Turkey, port: Aliaga}
    - {code: greece, name: Greece, port: Revithoussa}
    - {code: italy, name: Italy, port: Rovigo}
    - {code: spain, name: Spain, port: Huelva}
    - {code: portugal, name: Portugal, port: Sines}
    - {code: netherlands, name: Netherlands, port: Rotterdam}
    - {code: belgium, name: Belgium, port: Zeebrugge}
    - {code: france, name: France, port: Montoir}
    - {code: britain, name: Britain, port: Isle of Grain}
    - {code: mexico-east, name: Mexico East, port: Altamira}
    - {code: brazil, name: Brazil, port: Guanabara}
    - {code: argentina, name: Argentina, port: Bahia Blanca}
    - {code: chile, name: Chile, port: Quintero}
  - &calculated-origins
    - &middle-east {code: middle-east, name: Middle East, port: Ras Laffan}
    - &north-africa {code: north-africa, name: North Africa, port: Arzew}
    - &far-east {code: far-east, name: Far East, port: Bintulu}
    - &northeast-asia {code: northeast-asia, name: Northeast Asia, port: Sakhalin}
    - &northern-europe {code: northern-europe, name: Northern Europe, port: Snøhvit}
  - &route
    kind: calculated
    unit: $/MMBtu
    periods: [*loading-window]
    short_name: "{to[name]}"
    for_each:
      from:
        - *middle-east
        - *north-africa
        - *far-east
        - *northeast-asia
        - *northern-europe
        - {code: australia, name: Australia, port: North West Shelf}
        - {code: west-africa, name: West Africa, port: Bonny Island}
        - {code: trinidad, name: Trinidad, port: Point Fortin}
        - {code: us-gulf, name: US Gulf, port: Sabine Pass}
      to: *destinations
      vessel: *vessels
  - &singapore-close {time: "16:30:00", zone: Asia/Singapore}
  - &singapore-days {calendar: singapore}

regions:
  asia:
    name: Asia
    schedule: *singapore-days
    close: *singapore-close
    cut_off: *singapore-close
  europe:
    name: Europe
    schedule: *singapore-days
    close: {time: "16:30:00", zone: Europe/London, day_before_in: england}
    cut_off: *singapore-close
  americas:
    name: Americas
    schedule: *singapore-days
    close: {time: "14:30:00", zone: America/New_York, day_before_in: us-exchanges}
    cut_off: *singapore-close

series:
  lng-des-japan:
    <<: *delivered
    name: Japan DES
    short_name: Japan
    region: asia
    rules:
      <<: *east-asian-cargoes
      basis_port: Tokyo Bay
      ports: [Chita, Himeji, Joetsu, Kawagoe, Mizushima, Naoetsu, Niigata, Oita, Sakai, Sodeshi, Tobata, Tomakomai, Yanai, Yokkaichi,
        Futtsu, Higashi-Ogishima, Negishi, Ogishima, Sodegaura]  # this line's are in Tokyo Bay
  lng-des-south-korea:
    <<: *delivered
    name: South Korea DES
    short_name: South Korea
    aliases: [Korea, S Korea]
    region: asia
    rules:
      <<: *east-asian-cargoes
      basis_port: Pyeongtaek
      ports: [Gwangyang, Incheon, Samcheok, Tongyeong]
      related: lng-des-japan
  lng-des-china:
    <<: *delivered
    name: China DES
    short_name: China
    region: asia
    rules:
      <<: *east-asian-cargoes
      basis_port: Guangdong
      ports: [Dalian, Dongguan, Fujian, Hainan, Ningbo, Qingdao, Rudong, Shanghai, Tangshan, Zhuhai]
      related: lng-des-japan
  lng-des-taiwan:
    <<: *delivered
    name: Taiwan DES
    short_name: Taiwan
    region: asia
    rules:
      <<: *east-asian-cargoes
      basis_port: Yung An
      ports: [Taichung]
      related: lng-des-japan
  lng-des-singapore:
    <<: *delivered
    name: Singapore DES
    short_name: Singapore
    region: asia
    rules:
      <<: *cargoes
      basis_port: Jurong Island
      related: lng-des-japan
  lng-des-thailand:
    <<: *delivered
    name: Thailand DES
    short_name: Thailand
    region: asia
    rules:
      <<: *cargoes
      basis_port: Map Ta Phut
      related: lng-des-japan
  lng-des-india:
    <<: *delivered
    name: India DES
    short_name: India
    region: asia
    rules:
      <<: *cargoes
      basis_port: Dahej
      ports: [Dabhol, Hazira, Kochi]
      related: lng-des-japan
  lng-des-dubai:
    <<: *delivered
    name: Dubai DES
    short_name: Dubai
    region: asia
    rules:
      <<: *cargoes
      basis_port: Jebel Ali
      related: lng-des-japan
  lng-des-kuwait:
    <<: *delivered
    name: Kuwait DES
    short_name: Kuwait
    region: asia
    rules:
      <<: *cargoes
      basis_port: Mina Al Ahmadi
      related: lng-des-japan
  lng-des-egypt:
    <<: *delivered
    name: Egypt DES
    short_name: Egypt
    region: asia
    rules:
      <<: *cargoes
      basis_port: Ain Sukhna
      related: lng-des-japan
  lng-des-turkey:
    <<: *delivered
    name: Turkey DES
    aliases: [Türkiye]
    short_name: Turkey
    region: europe
    rules:
      <<: *cargoes
      basis_port: Aliaga
      ports: [Marmara]
      related: lng-des-spain
  lng-des-greece:
    <<: *delivered
    name: Greece DES
    short_name: Greece
    region: europe
    rules:
      <<: *cargoes
      basis_port: Revithoussa
      related: lng-des-spain
  lng-des-italy:
    <<: *delivered
    name: Italy DES
    short_name: Italy
    region: europe
    rules:
      <<: *cargoes
      basis_port: Rovigo
      ports: [OLT Toscana, Panigaglia]
      related: lng-des-spain
  lng-des-spain:
    <<: *delivered
    name: Spain DES
    short_name: Spain
    region: europe
    rules:
      <<: *cargoes
      basis_port: Huelva
      ports: [Barcelona, Bilbao, Cartagena, Ferrol, Sagunto]
      related: nbp
  lng-des-portugal:
    <<: *delivered
    name: Portugal DES
    short_name: Portugal
    region: europe
    rules:
      <<: *cargoes
      basis_port: Sines
      related: lng-des-spain
  lng-des-netherlands:
    <<: *delivered
    name: Netherlands DES
    short_name: Netherlands
    aliases: [Holland]
    region: europe
    rules:
      <<: *cargoes
      basis_port: Rotterdam
      related: lng-des-spain
  lng-des-belgium:
    <<: *delivered
    name: Belgium DES
    short_name: Belgium
    region: europe
    rules:
      <<: *cargoes
      basis_port: Zeebrugge
      related: lng-des-spain
  lng-des-france:
    <<: *delivered
    name: France DES
    short_name: France
    region: europe
    rules:
      <<: *cargoes
      basis_port: Montoir
      ports: [Fos Cavaou, Fos Tonkin]
      related: lng-des-spain
  lng-des-britain:
    <<: *delivered
    name: Britain DES
    short_name: Britain
    aliases: [UK, GB, Great Britain, United Kingdom]
    region: europe
    rules:
      <<: *cargoes
      basis_port: Isle of Grain
      ports: [Dragon, South Hook, Milford Haven, Teesside]  # Milford Haven holds the first two
      related: lng-des-spain
  lng-des-mexico-east:
    <<: *delivered
    name: Mexico East DES
    short_name: Mexico East
    aliases: [Mexico]
    region: americas
    rules:
      <<: *cargoes
      basis_port: Altamira
      related: lng-des-argentina
  lng-des-brazil:
    <<: *delivered
    name: Brazil DES
    short_name: Brazil
    region: americas
    rules:
      <<: *cargoes
      basis_port: Guanabara
      ports: [Pecem]
      related: lng-des-argentina
  lng-des-argentina:
    <<: *delivered
    name: Argentina DES
    short_name: Argentina
    region: americas
    rules:
      <<: *cargoes
      basis_port: Bahia Blanca
      ports: [Escobar]
      related: lng-des-spain
  lng-des-chile:
    <<: *delivered
    name: Chile DES
    short_name: Chile
    region: americas
    rules:
      <<: *cargoes
      basis_port: Quintero
      ports: [Mejillones]
      related: lng-des-argentina

  lng-eax:
    <<: *index
    name: East Asia (EAX)
    aliases: [EAX]
    periods: [*half-months, *front-months]
    formula: {type: mean, of: [lng-des-japan, lng-des-south-korea, lng-des-china, lng-des-taiwan]}
  lng-sax:
    <<: *index
    name: South America (SAX)
    aliases: [SAX]
    formula: {type: mean, of: [lng-des-argentina, lng-des-brazil, lng-des-chile]}
  lng-mdx:
    <<: *index
    name: Mediterranean (MDX)
    aliases: [MDX]
    formula: {type: mean, of: [lng-des-greece, lng-des-italy, lng-des-turkey]}
  lng-menax:
    <<: *index
    name: Middle East and North Africa (MENAX)
    aliases: [MENAX]
    formula: {type: mean, of: [lng-des-dubai, lng-des-egypt, lng-des-kuwait]}
  lng-nex:
    <<: *index
    name: Northwest Europe (NEX)
    aliases: [NEX]
    assumptions: [The index is also published for the second front month.]
    formula: {type: mean, of: [lng-des-belgium, lng-des-britain, lng-des-france, lng-des-netherlands]}
  lng-ibx:
    <<: *index
    name: Iberia (IBX)
    aliases: [IBX]
    formula: {type: mean, of: [lng-des-portugal, lng-des-spain]}

  "lng-des-{market[code]}-eax":
    <<: *index
    for_each: {market: *destinations}
    name: "{market[name]} DES less EAX"
    short_name: "{market[name]}"
    formula: {type: difference, of: "lng-des-{market[code]}", less: lng-eax}
  "lng-des-{market[code]}-nbp":
    <<: *index
    for_each: {market: *destinations}
    name: "{market[name]} DES less NBP"
    short_name: "{market[name]}"
    formula: {type: difference, of: "lng-des-{market[code]}", less: nbp}

  "lng-fob-{from[code]}":
    for_each: {from: *calculated-origins}
    kind: calculated
    name: "{from[name]} FOB"
    short_name: "{from[name]}"
    unit: $/MMBtu
    description: "The highest TFDE netback to {from[port]}, for loading 20 to 40 days ahead."
    periods: [*loading-window]
    formula: {type: best-netback, of: ["netback-{from[code]}-*-tfde"]}
  lng-fob-australia:
    <<: *loading
    name: Australia FOB
    short_name: Australia
    region: asia
    rules: {<<: *loading-cargoes, basis_port: North West Shelf}
    netback: {type: best-netback, of: [netback-australia-*-tfde]}
  lng-fob-west-africa:
    <<: *loading
    name: West Africa FOB
    aliases: [WAF, Nigeria]
    short_name: West Africa
    region: europe
    assumptions: ["It closes with Europe, and takes cargoes of the delivered prices' sizes."]
    rules: {<<: *loading-cargoes, basis_port: Bonny Island, ports: [Soyo]}
    netback: {type: best-netback, of: [netback-west-africa-*-tfde]}
  lng-fob-trinidad:
    <<: *loading
    name: Trinidad FOB
    short_name: Trinidad
    region: americas
    rules: {<<: *loading-cargoes, basis_port: Point Fortin}
    netback: {type: best-netback, of: [netback-trinidad-*-tfde]}
  lng-fob-us-gulf:
    <<: *loading
    name: US Gulf FOB
    aliases: [USG, USGC, US Gulf coast]
    short_name: US Gulf
    region: americas
    rules: {<<: *loading-cargoes, basis_port: Sabine Pass}
    netback: {type: best-netback, of: [netback-us-gulf-*-tfde]}

  lng-reload-spain:
    <<: *reload
    name: Spain reload
    short_name: Spain
    rules:
      <<: *reloaded-cargoes
      periods: {kind: window, first: 15, last: 45}
      basis_port: Sagunto
      ports: [Barcelona, Bilbao, Cartagena, Ferrol, Huelva, Sines]
  lng-reload-northwest-europe:
    <<: *reload
    name: Northwest Europe reload
    aliases: [NWE, NW Europe]
    short_name: Northwest Europe
    rules:
      <<: *reloaded-cargoes
      periods: {kind: months, first: 1, last: 1}
      basis_port: Zeebrugge
      ports: [Rotterdam, Isle of Grain]

  "charter-prompt-{basin[code]}-{vessel[code]}":
    <<: *charter
    for_each:
      basin: [{code: atlantic, name: Atlantic, side: west}, {code: pacific, name: Pacific, side: east}]
      vessel: *vessels
    name: "Prompt charter, {basin[name]} {vessel[name]}"
    short_name: "Prompt {basin[name]} {vessel[name]}"
    description: "Fixtures {basin[side]} of Suez, of up to 90 days, that start within 40 days."
    rules:
      <<: *fixtures
      specification: {charter_days: {maximum: 90}, built: {minimum: 1990}}
  "charter-mid-term-{vessel[code]}":
    <<: *charter
    for_each: {vessel: *vessels}
    name: "Mid-term charter, {vessel[name]}"
    short_name: "Mid-term {vessel[name]}"
    description: Fixtures anywhere, of 91 to 365 days, that start within 40 days.
    rules:
      <<: *fixtures
      specification: {charter_days: {minimum: 91, maximum: 365}, built: {minimum: 1990}}

  "netback-{from[code]}-{to[code]}-{vessel[code]}":
    <<: *route
    name: "Netback to {from[name]} from {to[name]}, {vessel[name]}"
    formula:
      type: netback
      origin: "{from[port]}"
      destination: "{to[port]}"
      market: "lng-des-{to[code]}"
      vessel: "{vessel[code]}"
      hire: ["charter-prompt-atlantic-{vessel[code]}", "charter-prompt-pacific-{vessel[code]}"]
  "shipping-{from[code]}-{to[code]}-{vessel[code]}":
    <<: *route
    name: "Shipping from {from[name]} to {to[name]}, {vessel[name]}"
    formula: {type: shipping, netback: "netback-{from[code]}-{to[code]}-{vessel[code]}"}

  lng-japan-import:
    kind: calculated
    name: Japan import price
    unit: $/MMBtu
    description: A model of Japan's long-term contract price, from its customs-cleared crude.
    periods: [{kind: months, first: 1, last: 2}]
    formula: {type: contract, follows: gas-japan-import}
