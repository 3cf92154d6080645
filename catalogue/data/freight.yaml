shared:
  - &round-trip
    port_days: 2
    spare_days: 0
    heel: 0
    port_charges: 300000
    mmbtu_per_m3: 23
    bunker_grade: ifo380
  - &usual Two port days, no spare days or heel, $300,000 of port charges, and IFO 380 bunkers.
  - &canal [The charges and the two days are starting values.]

vessels:
  tfde:
    <<: *round-trip
    name: TFDE
    size: 160000
    speed: 20
    boil_off: 0.10
    fuel: 123
    fill: 98.5
    bunker_share: 1
    gas_share: 1
    assumptions: [The fill and both shares are starting values., *usual]
  steam:
    <<: *round-trip
    name: Steam
    size: 145000
    speed: 19
    boil_off: 0.15
    fuel: 165
    fill: 98.5
    bunker_share: 1
    gas_share: 1
    assumptions: [Every figure of the vessel is a starting value., *usual]
  dfde:
    <<: *round-trip
    name: DFDE
    size: 155000
    speed: 19.5
    boil_off: 0.10
    fuel: 122
    fill: 98
    bunker_share: 0.5
    gas_share: 0.5
    assumptions: [The size is a starting value., *usual]

canals:
  suez: {name: Suez, days: 2, charges: 600000, assumptions: *canal}
  panama: {name: Panama, days: 2, charges: 700000, assumptions: *canal}
