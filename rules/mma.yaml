# yaml-language-server: $schema=schema/family.json
format: 1
family: MMA
name: MULTI MONT ASTRA
edition: MULTI MONT ASTRA 2013
description:
  en: Fail-safe claw coupling, with or without taper bushes
  de: Durchschlagsichere Klauenkupplung, mit oder ohne Spannbuchsen

sides:
  a: {en: Driver side, de: Antriebsseite}
  b: {en: Driven side, de: Abtriebsseite}

options:
  size:
    label: {en: Size, de: Größe}
    values: [19, 24, 28, 38, 42, 48, 55, 65, 75, 90]
  element:
    label: {en: Element, de: Element}
    values: [N, S]
    labels:
      N: {en: "N, 92 Shore A", de: "N, 92 Shore A"}
      S: {en: "S, 98 Shore A", de: "S, 98 Shore A"}
  hub:
    sides: [a, b]
    label: {en: Hub, de: Nabe}
    values: [W1, W2, T3, T4]
    aliases: {T3: [W3], T4: [W4]}
    labels:
      W1: {en: "W1, plain", de: "W1, zylindrisch"}
      W2: {en: "W2, plain, large", de: "W2, zylindrisch, groß"}
      T3: {en: "T3, taper bush", de: "T3, Spannbuchse"}
      T4: {en: "T4, taper bush", de: "T4, Spannbuchse"}
  bush:
    sides: [a, b]
    label: {en: Taper bush, de: Spannbuchse}
    values: [none, 1008, 1108, 1610, 1615, 2012, 2517, 3020, 3535]
  bore:
    sides: [a, b]
    label: {en: Bore, de: Bohrung}
    unit: mm
    words: [unbored]

tables:
  ratings: {key: [size, element]}
  limits: {key: [size]}
  hubs: {key: [size, hub]}
  hubs_of_size: {file: hubs, key: [size], many: true}
  dimensions: {key: [size]}
  masses: {key: [size, hub]}
  bushes: {key: [bush], lists: [bores_mm]}
  load_factors: {key: [driver, load]}
  temperature_factors: {many: true}
  start_factors: {many: true}

let:
  plain: hubs.bush == "none"
  part: 1 if hub == "W1" else 2 if hub == "W2" else 3 if hub == "T3" else 4
  smallest_bore: max(hubs.bore_min_mm, 6)

rules:
  - id: hub-exists
    sides: [a, b]
    when: not printed(hubs)
    severity: invalid
    message:
      en: MMA {size} has no part {hub}. Take {hubs_of_size.hub}.
      de: Für die MMA {size} gibt es kein Teil {hub}. Möglich ist {hubs_of_size.hub}.
    source: p. 5

  - id: bush-fits-hub
    sides: [a, b]
    when: printed(hubs) and not plain and bush != hubs.bush
    severity: invalid
    message:
      en: Part {hub} of MMA {size} takes taper bush {hubs.bush}.
      de: Zum Teil {hub} der MMA {size} gehört die Spannbuchse {hubs.bush}.
    source: p. 5

  - id: plain-hub-takes-no-bush
    sides: [a, b]
    when: hub in ["W1", "W2"] and bush != "none"
    severity: invalid
    message:
      en: Part {hub} has a plain bore and takes no taper bush. Leave out bush {bush}, or take T3 or T4.
      de: Teil {hub} hat eine zylindrische Bohrung und keine Spannbuchse. Lassen Sie die Buchse {bush} weg oder wählen Sie T3 oder T4.
    source: p. 5

  - id: bore-is-stocked
    sides: [a, b]
    when: printed(bushes) and is_number(bore) and bore not in bushes.bores_mm
    severity: invalid
    message:
      en: Taper bush {bush} is not made with a {bore} mm bore. The nearest is {nearest(bushes.bores_mm, bore)} mm.
      de: Die Spannbuchse {bush} gibt es nicht mit {bore} mm Bohrung. Am nächsten liegt {nearest(bushes.bores_mm, bore)} mm.
    source: p. 7

  - id: bush-needs-bore
    sides: [a, b]
    when: printed(bushes) and bore == "unbored"
    severity: invalid
    message:
      en: Taper bush {bush} does not come unbored. Name one of its bores, {min(bushes.bores_mm)} to {max(bushes.bores_mm)} mm.
      de: Die Spannbuchse {bush} gibt es nicht ungebohrt. Nennen Sie eine ihrer Bohrungen, {min(bushes.bores_mm)} bis {max(bushes.bores_mm)} mm.
    source: p. 7

  - id: bore-fits-hub
    sides: [a, b]
    when: plain and (bore < smallest_bore or bore > hubs.bore_max_mm)
    severity: invalid
    message:
      en: Part {hub} of MMA {size} takes bores from {smallest_bore} to {hubs.bore_max_mm} mm, not {bore} mm.
      de: Teil {hub} der MMA {size} erlaubt Bohrungen von {smallest_bore} bis {hubs.bore_max_mm} mm, nicht {bore} mm.
    source: p. 5

  - id: small-bore
    sides: [a, b]
    when: plain and not printed(hubs.bore_min_mm) and smallest_bore <= bore < hubs.bore_max_mm / 4
    severity: on_request
    message:
      en: No smallest bore is printed for part {hub} of MMA {size}. Below {hubs.bore_max_mm / 4} mm the maker must confirm it.
      de: Für Teil {hub} der MMA {size} ist keine kleinste Bohrung angegeben. Unter {hubs.bore_max_mm / 4} mm muss der Hersteller sie bestätigen.
    source: p. 5

  - id: unbored-hub
    sides: [a, b]
    when: plain and printed(hubs.bore_min_mm) and bore == "unbored"
    severity: on_request
    message:
      en: Part {hub} of MMA {size} is listed with bores from {hubs.bore_min_mm} to {hubs.bore_max_mm} mm. Unbored, it is on request.
      de: Teil {hub} der MMA {size} ist mit Bohrungen von {hubs.bore_min_mm} bis {hubs.bore_max_mm} mm gelistet. Ungebohrt gibt es das Teil auf Anfrage.
    source: p. 5

codes:
  forms:
    - designation: MMA {size} {element}. {hub_a}. {bore_a}. {hub_b}. {bore_b}
  words:
    element:
      N: [92 Shore A, 92 Shore, 92° Shore, 92 ShA, element N, Zahnkranz N]
      S: [98 Shore A, 98 Shore, 98° Shore, 98 ShA, element S, Zahnkranz S]

figures:
  nominal_torque_nm: ratings.nominal_torque_nm
  peak_torque_nm: ratings.peak_torque_nm
  vibratory_torque_nm: ratings.vibratory_torque_nm
  speed_rpm: limits.speed_rpm
  outside_diameter_mm: dimensions.d_a_mm
  length_mm: hubs_a.l_mm + dimensions.s_mm + hubs_b.l_mm
  mass_kg: masses_a.mass_kg + masses_b.mass_kg
  inertia_a_kgm2: masses_a.inertia_kgm2
  inertia_b_kgm2: masses_b.inertia_kgm2

sizing:
  factors:
    S_m: load_factors.service_factor
    S_t: step(duty.temperature_c, temperature_factors.up_to_c, temperature_factors.service_factor)
    S_z: step(duty.starts_per_hour, start_factors.up_to_count, start_factors.service_factor)
    S_f: max(1, sqrt(duty.vibration_hz / 10))
    axial: duty.axial_mm / limits.axial_mm
    radial: duty.radial_mm / limits.radial_mm
    angular: duty.angular_deg / limits.angular_deg
  checks:
    nominal_torque: {demand: duty.torque_nm * S_m * S_t * S_z, capacity: nominal_torque_nm, source: p. 4}
    peak_torque: {demand: duty.peak_torque_nm * S_t, capacity: peak_torque_nm, source: p. 4}
    fault_torque: {demand: duty.fault_torque_nm * S_t, capacity: peak_torque_nm, source: p. 4}
    vibratory_torque: {demand: duty.vibratory_torque_nm * S_t * S_f, capacity: vibratory_torque_nm, source: p. 4}
    speed: {demand: duty.speed_rpm, capacity: speed_rpm, source: p. 4}
    temperature:
      demand: duty.temperature_c
      minimum: -40
      capacity: max(temperature_factors.up_to_c)
      on_request_up_to: 90
      source: pp. 3, 4
    misalignment: {demand: axial + radial + angular, capacity: 1, source: "pp. 4, 6"}
  rules:
    - id: starts-beyond-table
      when: duty.starts_per_hour > max(start_factors.up_to_count)
      severity: on_request
      message:
        en: More than {max(start_factors.up_to_count)} starts an hour are on request.
        de: Mehr als {max(start_factors.up_to_count)} Anläufe je Stunde muss der Hersteller bestätigen.
      source: p. 4
    - id: extreme-load
      when: duty.load == "extreme"
      severity: on_request
      message:
        en: The load factors end at a heavy load. An extreme load is sized as heavy, and the maker must confirm it.
        de: Die Belastungskennwerte enden bei schwerer Last. Extreme Last wird als schwer ausgelegt und muss vom Hersteller bestätigt werden.
      source: p. 4
    - id: few-cylinders
      when: duty.driver == "engine" and duty.cylinders < 4
      severity: on_request
      message:
        en: The load factors cover engines with 4 cylinders or more. The maker must confirm one with {duty.cylinders}.
        de: Die Belastungskennwerte gelten für Motoren ab 4 Zylindern. Einen mit {duty.cylinders} muss der Hersteller bestätigen.
      source: p. 4
    - id: misalignment-beyond-table
      when: >-
        axial + radial + angular > 0 and (axial + radial + angular > max(axial, radial, angular)
        or duty.speed_rpm > 1500 or duty.temperature_c > 30)
      severity: on_request
      message:
        en: The printed misalignments hold for one kind alone, up to 1500 rpm and 30 °C. The maker must confirm any other case.
        de: Die angegebenen Verlagerungen gelten einzeln, bis 1500 1/min und 30 °C. Jeden anderen Fall muss der Hersteller bestätigen.
      source: pp. 4, 6
    - id: piston-machine
      when: duty.piston_machine
      severity: note
      message:
        en: A piston machine's torque pulsates. Have the drive checked by a torsional vibration analysis.
        de: Das Drehmoment einer Kolbenmaschine schwankt periodisch. Lassen Sie den Antrieb durch eine Drehschwingungsrechnung prüfen.
      source: p. 4
    - id: vibration-analysis
      when: duty.driver == "engine"
      severity: note
      message:
        en: Have an engine drive checked by a torsional vibration analysis.
        de: Lassen Sie einen Antrieb mit Verbrennungsmotor durch eine Drehschwingungsrechnung prüfen.
      source: p. 4

selection:
  shafts: {}
  prefer:
    element: [N, S]
    hub_a: [T3, T4, W1, W2]
    hub_b: [T3, T4, W1, W2]

measurements:
  body_diameter_mm: dimensions.d_a_mm
  element_count: 1
  hub_diameter_mm: hubs.d_mm
  hub_length_mm: hubs.l_mm
  colours:
    - {en: white, de: weiß, when: element == "N"}
    - {en: blue, de: blau, when: element == "S"}

parts:
  - noun: {en: hub, de: Nabe}
    also: [coupling half, coupling hub, half coupling, half, Kupplungshälfte, Kupplungsnabe, Hälfte]
    sides: [a, b]
    when: plain
    code: MMA {size} {hub} D{bore}
  - noun: {en: hub, de: Nabe}
    also: [coupling half, coupling hub, half coupling, half, Kupplungshälfte, Kupplungsnabe, Hälfte]
    sides: [a, b]
    when: not plain
    code: MMA {size} {hub}
  - noun: {en: flexible element, de: Zahnkranz}
    also: [element, spider, insert, elastomer, star, Kupplungselement, Kupplungsstern, Stern, Elastikelement, Elastomerstern,
           Elastomerkranz, Einsatz, ZK, Zahnstern, Kranz, elem]
    code: MMA {size} {element}
  - noun: {en: taper bush, de: Spannbuchse}
    also: [bush, bushing, taper bushing, taper lock bush, taper lock, TB, Taper-Buchse, Klemmbuchse, Buchse]
    sides: [a, b]
    when: bush != "none"
    code: "{bush}.{bore}"

orders:
  names: [Astra]
  nouns: [claw coupling, jaw coupling, spider coupling, Klauenkupplung, Sternkupplung, Steckkupplung]
  values:
    - {option: element, values: [N], words: [white, weiß]}
    - {option: element, values: [S], words: [blue, blau]}
    - {option: hub, values: [W1, W2], words: [W, parallel bore, cylindrical, zylindrisch, zyl]}
    - {option: hub, values: [T3, T4], words: [T, taper, taper bore, taper bored, Konus]}
  keywords:
    element: [hardness, Härte, Shorehärte]
  standard:
    - words: [keyway, H7, JS9, grey cast iron, Hytrel, fail-safe, durchschlagsicher, jaw, claw, Klaue, plug-in, steckbar]
    - {words: [bolts, set screws], items: [taper bush]}
    - words: [maintenance-free, wartungsfrei, machined all over, all over machined, allseitig bearbeitet]
    - words: [oil resistant, resistant to oil, ozone resistant, wear resistant, ölbeständig, ozonbeständig, verschleißfest]
      items: [coupling, flexible element]
    # Balancing without this grade, or to another, stays a wish.
    - words:
        [G 16, balanced G 16, balanced to G 16, balancing G 16, balancing to G 16, balancing quality G 16,
        balance quality G 16, balance grade G 16, balanced to ISO 1940 G 16, balanced to DIN ISO 1940 G 16,
        balanced to G 16 ISO 1940, ISO 1940 G 16, DIN ISO 1940 G 16, gewuchtet G 16, gewuchtet nach G 16,
        gewuchtet auf G 16, ausgewuchtet G 16, ausgewuchtet nach G 16, ausgewuchtet auf G 16, G 16 gewuchtet,
        Wuchtgüte G 16, Auswuchtgüte G 16, gewuchtet nach DIN ISO 1940 G 16, gewuchtet nach ISO 1940 G 16,
        Wuchtgüte G 16 nach DIN ISO 1940]
      items: [coupling]

datasheet:
  dimensions:
    - {label: d_a, value: dimensions.d_a_mm, unit: mm}
    - {label: u, value: dimensions.u_mm, unit: mm}
    - {label: s, value: dimensions.s_mm, unit: mm}
    - {label: "D_{part} min ({side})", sides: [a, b], value: hubs.bore_min_mm, unit: mm}
    - {label: "D_{part} max ({side})", sides: [a, b], value: hubs.bore_max_mm, unit: mm}
    - {label: "d_{part} ({side})", sides: [a, b], value: hubs.d_mm, unit: mm}
    - {label: "l_{part} ({side})", sides: [a, b], value: hubs.l_mm, unit: mm}
  materials:
    - {label: {en: Hubs and taper bushes, de: Naben und Spannbuchsen}, text: GG-25}
    - {label: {en: Flexible element, de: Zahnkranz}, text: Hytrel}
    - {label: {en: Its colour, de: Seine Farbe}, when: element == "N", text: {en: white, de: weiß}}
    - {label: {en: Its colour, de: Seine Farbe}, when: element == "S", text: {en: blue, de: blau}}
    - {label: {en: Balance grade, de: Wuchtgüte}, text: "G 16, DIN ISO 1940"}
  tightening:
    - label: {en: "Taper bush {bush}, wrench {bushes.wrench_mm} mm", de: "Spannbuchse {bush}, SW {bushes.wrench_mm} mm"}
      sides: [a, b]
      value: bushes.tightening_torque_nm
      unit: Nm
  alignment:
    - {label: {en: Axial, de: Axial}, value: limits.axial_mm, unit: mm}
    - {label: {en: Radial, de: Radial}, value: limits.radial_mm, unit: mm}
    - {label: {en: Angular, de: Winklig}, value: limits.angular_deg, unit: °}
  notes:
    - en: The misalignments hold for one kind alone, at up to 1500 rpm and 30 °C.
      de: Die Verlagerungen gelten einzeln, bis 1500 1/min und 30 °C.
    - en: Keyways to DIN 6885/1, tolerance JS9. Masses and inertias are for medium bores, with taper bushes.
      de: Passfedernuten nach DIN 6885/1, Toleranz JS9. Massen und Trägheitsmomente gelten für mittlere Bohrungen, mit Spannbuchsen.
    - en: The catalogue has no mounting instructions. The steps here follow from its description.
      de: Der Katalog enthält keine Montageanleitung. Die Schritte hier folgen aus seiner Beschreibung.
  safety:
    - en: Fit a guard so that nobody can touch the turning coupling. Keeping to the safety rules that apply is up to you.
      de: Bringen Sie einen Berührschutz an. Für die Einhaltung der geltenden Sicherheitsvorschriften sind Sie verantwortlich.
    - en: After a test run, check every bolt for its torque and seat.
      de: Prüfen Sie nach einem Probelauf Anziehdrehmoment und Sitz aller Schrauben.
    - en: The ratings hold for the coupling alone. Shafts, keys and your own bolted joints need their own proof.
      de: Die Kennwerte gelten nur für die Kupplung. Wellen, Passfedern und eigene Verschraubungen müssen Sie selbst nachweisen.
    - en: The coupling is fail-safe until its claws break.
      de: Die Kupplung ist bis zum Bruch der Klauen durchschlagsicher.
  mounting:
    - en: Put each hub on its shaft, with its key.
      de: Setzen Sie jede Nabe mit Passfeder auf ihre Welle.
    - en: Tighten the screws of each taper bush to the torque given here.
      de: Ziehen Sie die Schrauben jeder Spannbuchse mit dem angegebenen Drehmoment an.
      when: bush_a != "none" or bush_b != "none"
    - en: Put the element between the claws, and push the halves together to the gap s = {dimensions.s_mm} mm.
      de: Legen Sie den Zahnkranz zwischen die Klauen und schieben Sie die Hälften bis zum Abstand s = {dimensions.s_mm} mm zusammen.
    - en: Align the shafts well inside the limits given here.
      de: Richten Sie die Wellen deutlich genauer aus, als die angegebenen Grenzen verlangen.
    - en: To change the element, draw one half back along its shaft.
      de: Zum Wechsel des Zahnkranzes schieben Sie eine Hälfte auf ihrer Welle zurück.
