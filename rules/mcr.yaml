# yaml-language-server: $schema=schema/family.json
format: 1
family: MCR
name: MULTI CROSS RILLO
edition: MULTI CROSS RILLO 2003
description:
  en: Highly flexible tyre coupling with taper bushes, also with a spacer
  de: Hochelastische Reifenkupplung mit Spannbuchsen, auch mit Zwischenstück

sides:
  a: {en: Driver side, de: Antriebsseite}
  b: {en: Driven side, de: Abtriebsseite}
  z: {en: Flange hub of the spacer, de: Flanschnabe des Zwischenstücks}

options:
  size:
    label: {en: Size, de: Größe}
    values: [40, 50, 60, 70, 80, 90, 100, 110, 120, 140, 160, 180, 200, 220, 250]
  type:
    label: {en: Type, de: Bauform}
    values: [shaft, spacer]
    default: shaft
    aliases: {spacer: [Z]}
    labels:
      shaft: {en: Shaft coupling, de: Wellenkupplung}
      spacer: {en: With spacer, de: Mit Zwischenstück}
  element:
    label: {en: Tyre, de: Reifen}
    values: [natural, chloroprene]
    default: natural
    aliases: {natural: [NR], chloroprene: [CR]}
    labels:
      natural: {en: Natural rubber, de: Naturkautschuk}
      chloroprene: {en: Chloroprene, de: Chloropren}
  hub:
    sides: [a, b]
    label: {en: Hub, de: Nabe}
    values: [B, F, H]
    labels:
      B: {en: "B, plain", de: "B, zylindrisch"}
      F: {en: "F, bush from inside", de: "F, Buchse von innen"}
      H: {en: "H, bush from outside", de: "H, Buchse von außen"}
  bush:
    sides: [a, b]
    label: {en: Taper bush, de: Spannbuchse}
    values: [none, 1008, 1210, 1610, 2012, 2517, 3020, 3525, 4030, 4535, 5040]
  bore:
    sides: [a, b]
    label: {en: Bore, de: Bohrung}
    unit: mm
    words: [unbored]
  bush_z:
    label: {en: Taper bush, de: Spannbuchse}
    values: [none, 1210, 1610, 2517, 3020, 3525]
    default: only(spacer_builds.flange_bush) if type == "spacer" else "none"
  bore_z:
    label: {en: Bore, de: Bohrung}
    unit: mm
    words: [unbored, none]
  spacer:
    label: {en: Spacer length L, de: Länge L des Zwischenstücks}
    unit: mm
    words: [none]
    default: only(spacers.l_mm) if type == "spacer" else blank

tables:
  ratings: {key: [size]}
  hubs: {key: [size, hub]}
  hubs_of_size: {file: hubs, key: [size], many: true}
  hubs_of_bush: {file: hubs, key: [bush], many: true}
  dimensions: {key: [size]}
  spacers: {key: [size, flange_bush], many: true}
  spacer_builds: {file: spacers, key: [size], many: true}
  all_spacers: {file: spacers, many: true}
  spacer_hubs: {key: [size]}
  bushes: {key: [bush], lists: [bores_mm]}
  clamp_rings: {key: [size]}
  bush_screws: {key: [bush]}
  tyre_gaps: {key: [size]}
  spacer_screws: {key: [size, flange_bush]}
  load_factors: {key: [prime_mover, load]}
  start_factors: {many: true}
  motors: {many: true}
  motor_sizes: {many: true}
  driven_machines: {many: true}

let:
  largest_bush_bore: max(hubs_of_bush.bore_max_mm)
  stocked: up_to(bushes.bores_mm, largest_bush_bore)
  inch_bore: near(bore, inch_sizes(min(stocked), max(stocked)), 0.01)
  # A flange hub without a bush follows the size's last build, which matters in size 40 alone.
  flange_bush: last(spacer_builds.flange_bush) if bush_z == "none" else bush_z
  has_spacer: type == "spacer" and printed(spacers)
  prime_mover: >-
    "electric" if duty.driver == "electric" else "engine_up_to_3" if duty.cylinders <= 3 else "engine_from_4"

rules:
  - id: hub-exists
    sides: [a, b]
    when: not printed(hubs)
    severity: invalid
    message:
      en: MCR {size} has no hub {hub}. Take {hubs_of_size.hub}.
      de: Für die MCR {size} gibt es keine Nabe {hub}. Möglich ist {hubs_of_size.hub}.
    source: p. 8

  - id: bush-fits-hub
    sides: [a, b]
    when: hub != "B" and printed(hubs) and bush != hubs.bush
    severity: invalid
    message:
      en: Hub {hub} of MCR {size} takes taper bush {hubs.bush}.
      de: Zur Nabe {hub} der MCR {size} gehört die Spannbuchse {hubs.bush}.
    source: p. 8

  - id: plain-hub-takes-no-bush
    sides: [a, b]
    when: hub == "B" and bush != "none"
    severity: invalid
    message:
      en: Hub B has a plain bore and takes no taper bush. Leave out bush {bush}, or take hub F or H.
      de: Nabe B hat eine zylindrische Bohrung und keine Spannbuchse. Lassen Sie die Buchse {bush} weg oder wählen Sie Nabe F oder H.
    source: p. 8

  - id: bore-is-stocked
    sides: [a, b, z]
    when: printed(bushes) and is_number(bore) and bore not in bushes.bores_mm and not inch_bore
    severity: invalid
    message:
      en: Taper bush {bush} is not made with a {bore} mm bore. The nearest is {nearest(stocked, bore)} mm.
      de: Die Spannbuchse {bush} gibt es nicht mit {bore} mm Bohrung. Am nächsten liegt {nearest(stocked, bore)} mm.
    source: p. 10

  - id: bush-bore-fits-hub
    sides: [a, b, z]
    when: bore in bushes.bores_mm and bore > largest_bush_bore
    severity: invalid
    message:
      en: Taper bush {bush} is listed with {bore} mm, but every hub that takes it ends at {largest_bush_bore} mm.
      de: Die Spannbuchse {bush} ist mit {bore} mm gelistet, doch jede Nabe dafür endet bei {largest_bush_bore} mm.
    source: pp. 8, 10

  - id: inch-bore
    sides: [a, b, z]
    when: inch_bore and bore not in stocked
    severity: on_request
    message:
      en: Inch bores are offered without a list, so the maker must confirm {bore} mm in taper bush {bush}. From stock there is {nearest(stocked, bore)} mm.
      de: Zollbohrungen werden ohne Liste angeboten; {bore} mm in der Spannbuchse {bush} muss der Hersteller bestätigen. Ab Lager gibt es {nearest(stocked, bore)} mm.
    source: p. 10

  - id: bush-needs-bore
    sides: [a, b, z]
    when: printed(bushes) and bore == "unbored"
    severity: invalid
    message:
      en: Taper bush {bush} does not come unbored. Name one of its bores, {min(stocked)} to {max(stocked)} mm.
      de: Die Spannbuchse {bush} gibt es nicht ungebohrt. Nennen Sie eine ihrer Bohrungen, {min(stocked)} bis {max(stocked)} mm.
    source: p. 10

  - id: bore-fits-hub
    sides: [a, b]
    when: hub == "B" and (bore < 6 or bore > hubs.bore_max_mm)
    severity: invalid
    message:
      en: Hub B of MCR {size} takes bores from 6 to {hubs.bore_max_mm} mm, not {bore} mm.
      de: Nabe B der MCR {size} erlaubt Bohrungen von 6 bis {hubs.bore_max_mm} mm, nicht {bore} mm.
    source: p. 8

  - id: small-bore
    sides: [a, b]
    when: hub == "B" and 6 <= bore < hubs.bore_max_mm / 4
    severity: on_request
    message:
      en: No smallest bore is printed for hub B of MCR {size}. Below {hubs.bore_max_mm / 4} mm the maker must confirm it.
      de: Für Nabe B der MCR {size} ist keine kleinste Bohrung angegeben. Unter {hubs.bore_max_mm / 4} mm muss der Hersteller sie bestätigen.
    source: p. 8

  - id: spacer-exists
    when: type == "spacer" and not printed(spacer_builds)
    severity: invalid
    message:
      en: MCR {size} is not made with a spacer. Spacer couplings end at size {last(all_spacers.size)}.
      de: Die MCR {size} gibt es nicht mit Zwischenstück. Diese Bauform endet bei Größe {last(all_spacers.size)}.
    source: p. 9

  - id: spacer-needs-hub
    when: type == "spacer" and printed(spacer_hubs) and hub_a != spacer_hubs.hub_a
    severity: invalid
    message:
      en: The half on the spacer shaft of MCR {size} must be {spacer_hubs.hub_a}, not {hub_a}.
      de: Die Hälfte auf der Zwischenwelle der MCR {size} muss {spacer_hubs.hub_a} sein, nicht {hub_a}.
    source: p. 9

  - id: hub-takes-spacer-shaft
    when: type == "spacer" and not printed(spacer_hubs) and min(spacer_builds.d_mm) > hubs_a.bore_max_mm
    severity: invalid
    message:
      en: Hub {hub_a} of MCR {size} ends at {hubs_a.bore_max_mm} mm and cannot sit on the {min(spacer_builds.d_mm)} mm spacer shaft. Take F or B.
      de: Nabe {hub_a} der MCR {size} endet bei {hubs_a.bore_max_mm} mm und passt nicht auf die Zwischenwelle von {min(spacer_builds.d_mm)} mm. Wählen Sie F oder B.
    source: p. 9

  - id: bore-fits-spacer-shaft
    when: has_spacer and bore_a != only(spacers.d_mm)
    severity: invalid
    message:
      en: Half a sits on the spacer shaft, so its bore is {only(spacers.d_mm)} mm. The motor shaft goes into the flange hub.
      de: Hälfte a sitzt auf der Zwischenwelle, ihre Bohrung ist daher {only(spacers.d_mm)} mm. Die Motorwelle sitzt in der Flanschnabe.
    source: pp. 9, 10

  - id: bush-fits-flange-hub
    when: type == "spacer" and printed(spacer_builds) and not printed(spacers)
    severity: invalid
    message:
      en: The flange hub of MCR {size} takes taper bush {spacer_builds.flange_bush}, not {bush_z}.
      de: Zur Flanschnabe der MCR {size} gehört die Spannbuchse {spacer_builds.flange_bush}, nicht {bush_z}.
    source: p. 9

  - id: plain-flange-hub
    when: type == "spacer" and bush_z == "none"
    severity: on_request
    message:
      en: A flange hub without a taper bush is on request. With its bush it is a catalogue product.
      de: Eine Flanschnabe ohne Spannbuchse gibt es auf Anfrage. Mit Buchse ist sie ein Katalogprodukt.
    source: pp. 4, 10

  - id: bore-fits-flange-hub
    when: has_spacer and bush_z == "none" and (bore_z < 6 or bore_z > max(spacers.bore_max_mm))
    severity: invalid
    message:
      en: The flange hub of MCR {size} takes bores from 6 to {max(spacers.bore_max_mm)} mm, not {bore_z} mm.
      de: Die Flanschnabe der MCR {size} erlaubt Bohrungen von 6 bis {max(spacers.bore_max_mm)} mm, nicht {bore_z} mm.
    source: p. 9

  - id: flange-hub-needs-bore
    when: type == "spacer" and bore_z == "none"
    severity: invalid
    message:
      en: A spacer coupling has a flange hub for the motor shaft. Name its bore.
      de: Eine Kupplung mit Zwischenstück hat eine Flanschnabe für die Motorwelle. Nennen Sie deren Bohrung.
    source: p. 10

  - id: spacer-needs-length
    when: type == "spacer" and spacer == "none"
    severity: invalid
    message:
      en: A spacer coupling is ordered with the length L of its spacer. Name it.
      de: Eine Kupplung mit Zwischenstück wird mit dessen Länge L bestellt. Nennen Sie sie.
    source: p. 10

  - id: spacer-length-in-range
    when: spacer < 20 or spacer > 1000
    severity: invalid
    message:
      en: A spacer of {spacer} mm is outside the 20 to 1000 mm that can be asked for.
      de: Ein Zwischenstück von {spacer} mm liegt außerhalb der 20 bis 1000 mm, die sich anfragen lassen.
    source: p. 9

  - id: spacer-length-is-printed
    when: has_spacer and 20 <= spacer <= 1000 and spacer not in spacers.l_mm
    severity: on_request
    message:
      en: The spacer of MCR {size} is listed with L = {spacers.l_mm} mm. A length of {spacer} mm is on request.
      de: Das Zwischenstück der MCR {size} ist mit L = {spacers.l_mm} mm gelistet. {spacer} mm gibt es auf Anfrage.
    source: p. 9

  - id: shaft-type-has-no-flange-bush
    when: type == "shaft" and bush_z != "none"
    severity: invalid
    message:
      en: Only a spacer coupling has a flange hub. Leave out bush {bush_z}, or take the spacer type.
      de: Nur die Bauform mit Zwischenstück hat eine Flanschnabe. Lassen Sie die Buchse {bush_z} weg oder wählen Sie diese Bauform.
    source: p. 10

  - id: shaft-type-has-no-flange-bore
    when: type == "shaft" and bore_z != "none"
    severity: invalid
    message:
      en: Only a spacer coupling has a flange hub. Leave out its bore, or take the spacer type.
      de: Nur die Bauform mit Zwischenstück hat eine Flanschnabe. Lassen Sie deren Bohrung weg oder wählen Sie diese Bauform.
    source: p. 10

  - id: shaft-type-has-no-spacer
    when: type == "shaft" and spacer != "none"
    severity: invalid
    message:
      en: A shaft coupling has no spacer. Leave out the length, or take the spacer type.
      de: Eine Wellenkupplung hat kein Zwischenstück. Lassen Sie die Länge weg oder wählen Sie die Bauform mit Zwischenstück.
    source: p. 10

codes:
  forms:
    - {choices: {type: shaft}, designation: "MCR {size} {hub_a}{hub_b}"}
    - {choices: {type: spacer}, designation: "MCR {size} {hub_a}{hub_b} Z"}
  tags: {spacer: L}
  words:
    element:
      chloroprene: [CR, chloroprene, Chloropren, Chloroprenreifen, neoprene, Neopren, FRAS, antistatic, antistatisch, flame-resistant]
      natural: [NR, natural rubber, Naturkautschuk]
    type:
      spacer: [spacer, Zwischenstück, Zwischenwelle]

figures:
  nominal_torque_nm: ratings.nominal_torque_nm
  peak_torque_nm: ratings.peak_torque_nm
  vibratory_torque_nm: ratings.vibratory_torque_nm
  speed_rpm: ratings.speed_rpm
  stiffness_nm_rad: ratings.stiffness_nm_rad
  damping_ratio: ratings.damping_ratio
  outside_diameter_mm: max(dimensions.a_mm, spacers.c_mm) if type == "spacer" else dimensions.a_mm
  length_mm: hubs_a.lh_mm + hubs_b.lh_mm if type == "shaft" else blank
  # Each row is one half, and the spacers' inertias cannot be right: see the errata.
  mass_kg: hubs_a.mass_kg + hubs_b.mass_kg + (lookup(spacer, spacers.l_mm, spacers.mass_kg) if type == "spacer" else 0)
  inertia_a_kgm2: hubs_a.inertia_kgm2 if type == "shaft" else blank
  inertia_b_kgm2: hubs_b.inertia_kgm2

sizing:
  factors:
    S_A: load_factors.service_factor + step(duty.starts_per_hour, start_factors.up_to_count, start_factors.added_factor)
    S_f: max(1, sqrt(duty.vibration_hz / 10))
    axial: duty.axial_mm / ratings.axial_mm
    radial: duty.radial_mm / ratings.radial_mm
    angular: duty.angular_deg / 4
  checks:
    nominal_torque: {demand: duty.torque_nm * S_A, capacity: nominal_torque_nm, source: p. 6}
    peak_torque: {demand: duty.peak_torque_nm, capacity: peak_torque_nm, source: p. 6}
    fault_torque: {demand: duty.fault_torque_nm, capacity: peak_torque_nm, source: p. 6}
    vibratory_torque: {demand: duty.vibratory_torque_nm * S_f, capacity: vibratory_torque_nm, source: p. 5}
    speed: {demand: duty.speed_rpm, capacity: speed_rpm, source: p. 5}
    temperature: {demand: duty.temperature_c, minimum: -50, capacity: 70, severity: on_request, source: p. 6}
    misalignment: {demand: "angular + max(axial, radial)", capacity: 1, source: "pp. 5, 10"}
  rules:
    - id: starts-beyond-table
      when: duty.starts_per_hour > max(start_factors.up_to_count)
      severity: on_request
      message:
        en: The service factor covers up to {max(start_factors.up_to_count)} starts an hour. The maker must confirm more.
        de: Der Betriebsfaktor gilt bis {max(start_factors.up_to_count)} Anläufe je Stunde. Mehr muss der Hersteller bestätigen.
      source: p. 6
    - id: extreme-load
      when: duty.load == "extreme"
      severity: on_request
      message:
        en: The service factors end at a heavy load. An extreme load is sized as heavy, and the maker must confirm it.
        de: Die Betriebsfaktoren enden bei schwerer Last. Extreme Last wird als schwer ausgelegt und muss vom Hersteller bestätigt werden.
      source: p. 6
    - id: engine-drive
      when: duty.driver == "engine"
      severity: on_request
      message:
        en: The maker asks to be consulted for every engine drive with this coupling.
        de: Für Antriebe mit Verbrennungsmotor bittet der Hersteller bei dieser Kupplung um Rücksprache.
      source: p. 6
    - id: piston-machine
      when: duty.piston_machine
      severity: on_request
      message:
        en: The maker asks to be consulted for piston pumps and compressors with this coupling.
        de: Für Kolbenpumpen und Kolbenverdichter bittet der Hersteller bei dieser Kupplung um Rücksprache.
      source: p. 6
    - id: vibration-analysis
      when: duty.driver == "engine"
      severity: note
      message:
        en: Have an engine drive checked by a torsional vibration analysis.
        de: Lassen Sie einen Antrieb mit Verbrennungsmotor durch eine Drehschwingungsrechnung prüfen.
      source: p. 6

selection:
  shafts: {when: type == "shaft"}
  spacer:
    when: type == "spacer"
    shaft_a: bore_z
    option: spacer
    length: band(duty.shaft_gap_mm, spacers.n_min_mm, spacers.n_max_mm, spacers.l_mm)
  prefer:
    element: [natural]
    hub_a: [F, H, B]
    hub_b: [F, H, B]
    bush_z: [1210, 1610, 2517, 3020, 3525]
  motors: motors
  motor_powers: motor_sizes
  driven_machines: driven_machines

measurements:
  body_diameter_mm: dimensions.a_mm
  element_count: 1
  hub_diameter_mm: (only(spacers.b_mm) if type == "spacer" else blank) if side == "z" else hubs.d_mm
  hub_length_mm: (only(spacers.e_mm) if type == "spacer" else blank) if side == "z" else hubs.e_mm

parts:
  - noun: {en: coupling half, de: Kupplungshälfte}
    also: [half, hub, coupling hub, half coupling, flange, Nabe, Kupplungsnabe, Hälfte, Flansch]
    sides: [a, b]
    when: hub != "B"
    code: MCR {size} {hub}
  - noun: {en: coupling half, de: Kupplungshälfte}
    also: [half, hub, coupling hub, half coupling, flange, Nabe, Kupplungsnabe, Hälfte, Flansch]
    sides: [a, b]
    when: hub == "B"
    code: MCR {size} {hub} D{bore}
  - noun: {en: rubber tyre, de: Gummireifen}
    also: [tyre, tire, rubber tire, element, Reifen]
    choices: {element: natural}
    code: MCR {size}
  - noun: {en: rubber tyre, de: Gummireifen}
    also: [tyre, tire, rubber tire, element, Reifen]
    choices: {element: chloroprene}
    code: MCR {size} CR
  - noun: {en: taper bush, de: Spannbuchse}
    also: [bush, bushing, taper bushing, taper lock bush, taper lock, TB, Taper-Buchse, Klemmbuchse, Buchse]
    sides: [a, b, z]
    when: bush != "none"
    code: "{bush}.{bore}"
  - noun: {en: spacer shaft, de: Zwischenwelle}
    also: [spacer, Zwischenstück]
    choices: {type: spacer}
    code: MCR {size} L{spacer}
  - noun: {en: flange hub, de: Flanschnabe}
    choices: {type: spacer}
    when: bush_z == only(spacer_builds.flange_bush)
    code: MCR {size} Z
  - noun: {en: flange hub, de: Flanschnabe}
    choices: {type: spacer}
    when: bush_z != "none" and not printed(only(spacer_builds.flange_bush))
    code: MCR {size} Z {bush_z}
  - noun: {en: flange hub, de: Flanschnabe}
    choices: {type: spacer, bush_z: none}
    code: MCR {size} Z D{bore_z}

orders:
  names: [Rillo]
  nouns: [tyre coupling, tire coupling, Reifenkupplung, Gummireifenkupplung, Wulstkupplung]
  values:
    - {option: type, values: [spacer], words: [spacer coupling, Zwischenwellenkupplung, Zwischenstückkupplung, Ausbaukupplung]}
    - {option: element, values: [natural], words: [nat rubber, Naturgummi, Naturkautschuk]}
    - {option: element, values: [chloroprene], words: [Chloroprenkautschuk, flame-retardant, flammwidrig, schwer entflammbar]}
    - {option: hub, values: [F, H], words: [taper, taper bore, taper bored, Konus]}
    - {option: hub, values: [F], words: [from inside, from the inside, von innen]}
    - {option: hub, values: [H], words: [from outside, from the outside, von außen]}
  keywords:
    spacer: [spacer, spacer shaft, Zwischenwelle, Zw.-Welle, Zwischenstück]
  standard:
    - words: [keyway, H7, rubber, nodular cast iron, slit, geschlitzt]
    - words: [backlash-free, spielfrei, maintenance-free, wartungsfrei, wear resistant, verschleißfest]
    - {words: [fabric reinforced, gewebeverstärkt], items: [coupling, rubber tyre]}
    - {words: [clamp ring, bolts], items: [coupling, coupling half]}
    - {words: [bolts, set screws, grey cast iron], items: [taper bush]}

datasheet:
  dimensions:
    - {table: dimensions}
    - {table: hubs, sides: [a, b], without: [lh_mm]}
    - {label: "LH ({side})", sides: [a, b], value: hubs.lh_mm, unit: mm}
    - {label: B (z), when: type == "spacer", value: only(spacers.b_mm), unit: mm}
    - {label: C (z), when: type == "spacer", value: only(spacers.c_mm), unit: mm}
    - {label: F (z), when: type == "spacer", value: only(spacers.e_mm), unit: mm}
    - {label: K, when: type == "spacer", value: only(spacers.k_mm), unit: mm}
    - {label: L, when: type == "spacer", value: spacer, unit: mm}
    - {label: d, when: type == "spacer", value: only(spacers.d_mm), unit: mm}
    - {label: N min, when: type == "spacer", value: "lookup(spacer, spacers.l_mm, spacers.n_min_mm)", unit: mm}
    - {label: N max, when: type == "spacer", value: "lookup(spacer, spacers.l_mm, spacers.n_max_mm)", unit: mm}
  materials:
    - {label: {en: Hubs, de: Naben}, text: GGG 40}
    - {label: {en: Tyre, de: Reifen}, when: element == "natural", text: {en: Natural rubber, de: Naturkautschuk}}
    - label: {en: Tyre, de: Reifen}
      when: element == "chloroprene"
      text: {en: "Chloroprene, flame-resistant and antistatic", de: "Chloropren, schwer entflammbar und antistatisch"}
    - {label: {en: Clamp rings, de: Klemmringe}, text: {en: Steel or GGG 40, de: Stahl oder GGG 40}}
    - {label: {en: Taper bushes, de: Spannbuchsen}, text: GG 25}
    - {label: {en: Bolts, de: Schrauben}, text: {en: Grade 8.8, de: Festigkeitsklasse 8.8}}
  tightening:
    - label: {en: "Clamp rings, {clamp_rings.screws_count} × {clamp_rings.screw}", de: "Klemmringe, {clamp_rings.screws_count} × {clamp_rings.screw}"}
      value: clamp_rings.tightening_torque_nm
      unit: Nm
    - label: {en: "Taper bush {bush}, {bush_screws.screw} B.S.W., wrench {bush_screws.wrench_mm} mm", de: "Spannbuchse {bush}, {bush_screws.screw} B.S.W., SW {bush_screws.wrench_mm} mm"}
      sides: [a, b, z]
      value: bush_screws.tightening_torque_nm
      unit: Nm
    - label: {en: "Spacer, {spacer_screws.screws_count} × {spacer_screws.screw}", de: "Zwischenstück, {spacer_screws.screws_count} × {spacer_screws.screw}"}
      when: type == "spacer"
      value: spacer_screws.tightening_torque_nm
      unit: Nm
  alignment:
    - {label: {en: Axial, de: Axial}, value: ratings.axial_mm, unit: mm}
    - {label: {en: Radial, de: Radial}, value: ratings.radial_mm, unit: mm}
    - {label: {en: Angular, de: Winklig}, value: 4, unit: °}
    - {label: {en: Clearance between the hubs, de: Abstand der Naben}, value: clamp_rings.clearance_mm, unit: mm}
    - {label: {en: Gap between the tyre's ends, de: Spalt zwischen den Reifenenden}, value: tyre_gaps.gap_mm, unit: mm}
  notes:
    - en: This coupling is not fail-safe. If the tyre tears, no torque is transmitted.
      de: Diese Kupplung ist nicht durchschlagsicher. Reißt der Reifen, wird kein Drehmoment mehr übertragen.
    - en: The full angle holds with no axial or radial misalignment, and half of it with half of those.
      de: Der volle Winkel gilt ohne axiale und radiale Verlagerung, der halbe bei deren Hälfte.
  safety:
    - en: Fit a guard so that nobody can touch the turning coupling. Keeping to the safety rules that apply is up to you.
      de: Bringen Sie einen Berührschutz an. Für die Einhaltung der geltenden Sicherheitsvorschriften sind Sie verantwortlich.
    - en: After a test run, check every bolt for its torque and seat.
      de: Prüfen Sie nach einem Probelauf Anziehdrehmoment und Sitz aller Schrauben.
  mounting:
    - en: Clean all grease and preservative off the bush's cone and the hub's bore.
      de: Entfernen Sie Fett und Konservierung vom Kegel der Spannbuchse und aus der Nabenbohrung.
      when: bush_a != "none" or bush_b != "none" or bush_z != "none"
    - en: Put the bush in so that each threaded half hole faces a plain one. Oil the screws, and turn them in loosely.
      de: Setzen Sie die Buchse so ein, dass jede Gewindehälfte einer glatten Hälfte gegenüberliegt. Ölen Sie die Schrauben und drehen Sie sie lose ein.
      when: bush_a != "none" or bush_b != "none" or bush_z != "none"
    - en: Hang each clamp ring loosely in place. Slide the hubs onto the clean, keyed shafts until they are {clamp_rings.clearance_mm} mm apart.
      de: Hängen Sie die Klemmringe lose ein. Schieben Sie die Naben auf die sauberen Wellen mit Passfeder, bis sie {clamp_rings.clearance_mm} mm Abstand haben.
    - en: Tighten the bush screws evenly to half their torque. Tap the bush home through wood or brass, tighten fully, and repeat if needed.
      de: Ziehen Sie die Buchsenschrauben gleichmäßig mit halbem Drehmoment an. Klopfen Sie die Buchse über Holz oder Messing nach, ziehen Sie voll an und wiederholen Sie das bei Bedarf.
      when: bush_a != "none" or bush_b != "none" or bush_z != "none"
    - en: Keep the hubs flush with the shaft ends, and do not let the flange hub stand proud, or the spacer cannot come out. Bolt the spacer, with its half on it, to the flange hub.
      de: Setzen Sie die Naben bündig mit den Wellenenden und lassen Sie die Flanschnabe nicht überstehen, sonst lässt sich das Zwischenstück nicht ausbauen. Schrauben Sie es mit aufgesetzter Hälfte an die Flanschnabe.
      when: type == "spacer"
    - en: Align the hubs axially, radially and in angle, the more closely the higher the speed.
      de: Richten Sie die Naben axial, radial und winklig aus, umso genauer, je höher die Drehzahl ist.
    - en: Open the slit tyre, lay it round the hubs, and seat it with light taps. Its ends must stay {tyre_gaps.gap_mm} mm apart.
      de: Öffnen Sie den geschlitzten Reifen, legen Sie ihn um die Naben und klopfen Sie ihn leicht an. Zwischen seinen Enden müssen {tyre_gaps.gap_mm} mm bleiben.
    - en: Tighten the clamp rings by hand, then in turn by half a turn at a time, to {clamp_rings.tightening_torque_nm} Nm.
      de: Ziehen Sie die Klemmringe handfest an, dann abwechselnd um je eine halbe Umdrehung bis {clamp_rings.tightening_torque_nm} Nm.
    - en: To take a bush off, remove its screws, and tighten one or two of them evenly in the jacking holes until it comes free.
      de: Zum Ausbau entfernen Sie die Schrauben der Buchse und ziehen eine oder zwei davon in den Abdrückgewinden gleichmäßig an, bis sie sich löst.
      when: bush_a != "none" or bush_b != "none" or bush_z != "none"
