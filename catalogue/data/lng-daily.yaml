# The daily LNG report's markets. `shared` is no part of the catalogue: it only holds YAML anchors.
shared:
  - &thresholds
    quote_hours: 8
    large_multiple: 3
    lone_minimum_multiple: 4
    jump_percent: 15
    outside_range_percent: 2
    outlier_percent: 5
    outlier_minimum: 3
    far_quote_percent: 5
    normalised_weight: 0.5
    survey_spread_percent: 5
    range_deals: 3
    range_width_percent: 2
  - &front-months {kind: months, first: 1, last: 2, roll_day: 16}
  - &half-months {kind: half-months, first: 2, last: 6}
  - &cargoes
    method: value
    periods: *front-months
    thresholds: *thresholds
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

# The ports that go by other names. Every other port is listed with its market.
ports:
  Rotterdam: {aliases: [Gate]}
  Ferrol: {aliases: [Reganosa, Mugardos]}
  Incheon: {aliases: [Inchon]}
  Isle of Grain: {aliases: [Grain]}
  Tokyo Bay: {aliases: [Tokyo]}

series:
  lng-des-japan:
    <<: *delivered
    name: Japan DES
    short_name: Japan
    region: asia
    rules:
      <<: *east-asian-cargoes
      basis_port: Tokyo Bay
      ports: [Chita, Himeji, Joetsu, Kawagoe, Mizushima, Naoetsu, Niigata, Oita, Sakai, Sodeshi, Tobata, Tomakomai, Yanai, Yokkaichi]
  lng-des-south-korea:
    <<: *delivered
    name: South Korea DES
    short_name: South Korea
    aliases: [Korea]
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
    aliases: [UK]
    region: europe
    rules:
      <<: *cargoes
      basis_port: Isle of Grain
      ports: [Dragon, South Hook, Teesside]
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
