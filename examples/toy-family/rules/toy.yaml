# yaml-language-server: $schema=schema/family.json
# A fictional family. No such coupling exists, and its figures are made up.
format: 1
family: TOY
name: TOYLAND
edition: TOYLAND 1 (fictional)
description:
  en: A fictional sleeve coupling, for learning the rule files
  de: Eine erfundene Hülsenkupplung, zum Erlernen der Regeldateien

sides:
  a: {en: Driver side, de: Antriebsseite}
  b: {en: Driven side, de: Abtriebsseite}

options:
  size:
    label: {en: Size, de: Größe}
    values: [10, 20, 30]
  sleeve:
    label: {en: Sleeve, de: Hülse}
    values: [SOFT, HARD]
  bore:
    sides: [a, b]
    label: {en: Bore, de: Bohrung}
    unit: mm

tables:
  sizes: {key: [size]}
  ratings: {key: [size, sleeve]}
  ratings_of_size: {file: ratings, key: [size], many: true}
  load_factors: {key: [load]}

rules:
  - id: sleeve-exists
    when: not printed(ratings)
    severity: invalid
    message:
      en: TOY {size} has no {sleeve} sleeve. Take {ratings_of_size.sleeve}.
      de: Die TOY {size} gibt es nicht mit Hülse {sleeve}. Möglich ist {ratings_of_size.sleeve}.
    source: p. 1

  - id: bore-fits-hub
    sides: [a, b]
    when: bore < 8 or bore > sizes.bore_max_mm
    severity: invalid
    message:
      en: TOY {size} takes bores from 8 to {sizes.bore_max_mm} mm.
      de: Die TOY {size} erlaubt Bohrungen von 8 bis {sizes.bore_max_mm} mm.
    source: p. 2

codes:
  forms:
    - designation: TOY {size} {sleeve}

figures:
  nominal_torque_nm: ratings.nominal_torque_nm
  speed_rpm: sizes.speed_rpm
  outside_diameter_mm: sizes.outside_mm
  length_mm: sizes.length_mm
  mass_kg: sizes.mass_kg

sizing:
  factors:
    S: load_factors.service_factor
  checks:
    nominal_torque: {demand: duty.torque_nm * S, capacity: nominal_torque_nm, source: p. 3}
    speed: {demand: duty.speed_rpm, capacity: speed_rpm, source: p. 2}
    temperature: {demand: duty.temperature_c, minimum: -20, capacity: 60, source: p. 3}

selection:
  shafts: {}
  prefer:
    sleeve: [SOFT, HARD]

measurements:
  hub_diameter_mm: sizes.hub_mm
  hub_length_mm: sizes.length_mm / 3
  colours:
    - {en: green, de: grün, when: sleeve == "SOFT"}
    - {en: black, de: schwarz, when: sleeve == "HARD"}

parts:
  - noun: {en: hub, de: Nabe}
    sides: [a, b]
    code: TOY {size} D{bore}
  - noun: {en: sleeve, de: Hülse}
    code: TOY {size} {sleeve}

orders:
  values:
    - {option: sleeve, values: [SOFT], words: [weich, green, grün]}
    - {option: sleeve, values: [HARD], words: [hart, black, schwarz]}
  standard:
    - words: [keyway]

datasheet:
  dimensions:
    - {table: sizes}
