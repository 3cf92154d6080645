series:
  jet-fob-med:
    kind: calculated
    name: Jet FOB Mediterranean
    short_name: FOB Med cargoes
    unit: $/t
    description: >-
      Cargoes of 20,000 to 30,000 t. It is the CIF northwest Europe range, less the freight on a
      clean 30,000 t cargo from Augusta to Rotterdam.
    schedule: {calendar: england}
    periods: &cargoes [{kind: window, first: 5, last: 15}]
    formula:
      type: linear
      terms: [{series: jet-cif-nwe}, {series: freight-augusta-rotterdam, weight: -1}]

  "{jet[code]}-week":
    for_each:
      jet:
        - {code: jet-cif-nwe, name: CIF NWE cargoes, unit: $/t, periods: *cargoes}
        - {code: jet-fob-ara, name: FOB ARA barges, unit: $/t, periods: &prompt [{kind: window, first: 2, last: 12}]}
        - {code: jet-fob-med, name: FOB Med cargoes, unit: $/t, periods: *cargoes}
        - {code: jet-fob-nyh, name: FOB New York Harbor, unit: USc/gal, periods: *prompt}
        - {code: jet-us-gulf, name: US Gulf pipeline, unit: USc/gal, periods: *prompt}
        - {code: jet-fob-singapore, name: FOB Singapore, unit: $/bbl, periods: [{kind: window, first: 15, last: 30}]}
        - {code: jet-cfr-japan, name: CFR Japan, unit: $/bbl, periods: [{kind: window, first: 28, last: 42}]}
    kind: calculated
    name: "Jet {jet[name]}, the week's range"
    short_name: "{jet[name]}"
    unit: "{jet[unit]}"
    periods: "{jet[periods]}"
    formula: {type: week-range, of: "{jet[code]}", report: jet-weekly}
