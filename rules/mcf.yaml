# yaml-language-server: $schema=schema/family.json
format: 1
family: MCF
name: MULTI CROSS FORTE
edition: MULTI CROSS FORTE 2020
description:
  en: Highly flexible coupling with single bolted elements and a progressive characteristic
  de: Hochelastische Kupplung mit einzeln verschraubten Kreuzstollen und progressiver Kennlinie

sides:
  a: {en: Driver side, de: Antriebsseite}
  b: {en: Driven side, de: Abtriebsseite}

options:
  size:
    label: {en: Size, de: Größe}
    values: [53, 54, 55, 56, 58, 510, 65, 66, 68, 69, 610, 75, 76, 78, 710]
  type:
    label: {en: Type, de: Bauform}
    values: [W, F, F2, BT, BS]
    labels:
      W: {en: "W, two shafts", de: "W, zwei Wellen"}
      F: {en: "F, flange and shaft", de: "F, Flansch und Welle"}
      F2: {en: "F2, two flanges", de: "F2, zwei Flansche"}
      BT: {en: "BT, brake drum", de: "BT, Bremstrommel"}
      BS: {en: "BS, brake disc", de: "BS, Bremsscheibe"}
  element:
    label: {en: Element mounting, de: Kreuzstollenausführung}
    values: [GG, GD, DD]
    labels:
      GG: {en: "GG, two threads", de: "GG, zwei Gewinde"}
      GD: {en: "GD, thread and hole", de: "GD, Gewinde und Bohrung"}
      DD: {en: "DD, two holes", de: "DD, zwei Bohrungen"}
  bore:
    sides: [a, b]
    label: {en: Bore, de: Bohrung}
    unit: mm
    words: [unbored, none]

tables:
  ratings: {key: [size]}
  capacities: {key: [series]}
  dimensions: {key: [size]}
  types: {key: [type]}
  element_mounting: {key: [series]}
  alignment: {key: [series]}
  alignment_angles: {key: [size]}
  load_factors: {key: [driver, load]}
  temperature_factors: {many: true}
  start_factors: {many: true}

let:
  series: ratings.series
  has_hub: types.bores_count == 2 if side == "a" else types.bores_count >= 1
  tabulated: type in ["W", "F"]
  smallest_bore: max(dimensions.bore_min_mm, 6)
  element_count: 360 / dimensions.pitch_deg
  inertia: dimensions.inertia_w_kgm2 if type == "W" else dimensions.inertia_f_kgm2 if type == "F" else blank

rules:
  - id: element-fits-type
    when: element != types.element
    severity: invalid
    message:
      en: Type {type} takes {types.element} elements, not {element}.
      de: Zur Bauform {type} gehören Kreuzstollen {types.element}, nicht {element}.
    source: p. 11

  - id: type-has-dimensions
    when: type not in ["W", "F"]
    severity: on_request
    message:
      en: Type {type} is shown without a dimension table, so the maker must confirm it. Types W and F are tabulated.
      de: Für die Bauform {type} gibt es keine Maßtabelle, der Hersteller muss sie bestätigen. Tabelliert sind W und F.
    source: p. 7

  - id: flange-has-no-bore
    sides: [a, b]
    when: not has_hub and bore != "none"
    severity: invalid
    message:
      en: Side {side} of type {type} is a flange and has no bore. Leave the bore out, or take type W.
      de: Seite {side} der Bauform {type} ist ein Flansch ohne Bohrung. Lassen Sie die Bohrung weg oder wählen Sie Bauform W.
    source: p. 10

  - id: hub-needs-bore
    sides: [a, b]
    when: has_hub and bore == "none"
    severity: invalid
    message:
      en: Side {side} of type {type} is a hub. Name its bore, or order it unbored.
      de: Seite {side} der Bauform {type} ist eine Nabe. Nennen Sie die Bohrung oder bestellen Sie ungebohrt.
    source: p. 10

  - id: bore-fits-hub
    sides: [a, b]
    when: bore < smallest_bore or bore > dimensions.bore_max_mm
    severity: invalid
    message:
      en: MCF {size} takes bores from {smallest_bore} to {dimensions.bore_max_mm} mm, not {bore} mm.
      de: Die MCF {size} erlaubt Bohrungen von {smallest_bore} bis {dimensions.bore_max_mm} mm, nicht {bore} mm.
    source: p. 10

  - id: small-bore
    sides: [a, b]
    when: not printed(dimensions.bore_min_mm) and smallest_bore <= bore < dimensions.bore_max_mm / 4
    severity: on_request
    message:
      en: No smallest bore is printed for MCF {size}. Below {dimensions.bore_max_mm / 4} mm the maker must confirm it.
      de: Für die MCF {size} ist keine kleinste Bohrung angegeben. Unter {dimensions.bore_max_mm / 4} mm muss der Hersteller sie bestätigen.
    source: p. 10

  - id: unbored-hub
    sides: [a, b]
    when: printed(dimensions.bore_min_mm) and bore == "unbored"
    severity: on_request
    message:
      en: MCF {size} is listed with bores from {dimensions.bore_min_mm} to {dimensions.bore_max_mm} mm. An unbored hub is on request.
      de: Die MCF {size} ist mit Bohrungen von {dimensions.bore_min_mm} bis {dimensions.bore_max_mm} mm gelistet. Ungebohrte Naben gibt es auf Anfrage.
    source: p. 10

codes:
  forms:
    - {choices: {type: W}, designation: "MCF {size} W"}
    - {choices: {type: F}, designation: "MCF {size} F"}
    - {choices: {type: F2}, designation: "MCF {size} F2"}
    - {choices: {type: BT}, designation: "MCF {size} BT"}
    - {choices: {type: BS}, designation: "MCF {size} BS"}
  words:
    element: {GG: [GG], GD: [GD], DD: [DD]}

figures:
  nominal_torque_nm: ratings.nominal_torque_nm
  peak_torque_nm: ratings.peak_torque_nm
  vibratory_torque_nm: ratings.vibratory_torque_nm
  speed_rpm: ratings.speed_rpm
  stiffness_nm_rad: >-
    interpolate(duty.torque_nm / nominal_torque_nm, [0.25, 0.5, 0.75, 1], [ratings.stiffness_25_nm_rad,
    ratings.stiffness_50_nm_rad, ratings.stiffness_75_nm_rad, ratings.stiffness_100_nm_rad])
  damping_ratio: ratings.damping_ratio
  outside_diameter_mm: dimensions.d_a_mm if type in ["W", "F"] else blank
  length_mm: dimensions.l_w_mm if type == "W" else dimensions.l_f_mm if type == "F" else blank
  mass_kg: dimensions.mass_w_kg if type == "W" else dimensions.mass_f_kg if type == "F" else blank
  # A W coupling is symmetric, and an F coupling is a W without the hub of side a.
  inertia_a_kgm2: inertia - dimensions.inertia_w_kgm2 / 2
  inertia_b_kgm2: dimensions.inertia_w_kgm2 / 2 if type in ["W", "F"] else blank

sizing:
  factors:
    S_m: load_factors.service_factor
    S_t: step(duty.temperature_c, temperature_factors.up_to_c, temperature_factors.service_factor)
    S_z: step(duty.starts_per_hour, start_factors.up_to_count, start_factors.service_factor)
    S_f: max(1, sqrt(duty.vibration_hz / 10))
    axial: duty.axial_mm / capacities.axial_mm
    radial: duty.radial_mm / capacities.radial_mm
  checks:
    nominal_torque: {demand: duty.torque_nm * S_m * S_t * S_z, capacity: nominal_torque_nm, source: "pp. 8, 9"}
    peak_torque: {demand: duty.peak_torque_nm * S_z * S_t, capacity: peak_torque_nm, source: p. 8}
    fault_torque: {demand: duty.fault_torque_nm * S_z * S_t, capacity: peak_torque_nm, source: p. 8}
    vibratory_torque: {demand: duty.vibratory_torque_nm * S_t * S_f, capacity: vibratory_torque_nm, source: p. 8}
    speed: {demand: duty.speed_rpm, capacity: speed_rpm, source: p. 6}
    temperature:
      demand: duty.temperature_c
      minimum: -40
      capacity: max(temperature_factors.up_to_c)
      severity: on_request
      source: p. 9
    misalignment: {demand: "max(axial, radial)", capacity: 1, source: p. 6}
  rules:
    - id: starts-beyond-table
      when: duty.starts_per_hour > max(start_factors.up_to_count)
      severity: on_request
      message:
        en: More than {max(start_factors.up_to_count)} starts an hour are on request.
        de: Mehr als {max(start_factors.up_to_count)} Anläufe je Stunde muss der Hersteller bestätigen.
      source: p. 9
    - id: few-cylinders
      when: duty.driver == "engine" and duty.cylinders < 4
      severity: on_request
      message:
        en: The load factors cover engines with 4 cylinders or more. The maker must confirm one with {duty.cylinders}.
        de: Die Belastungskennwerte gelten für Motoren ab 4 Zylindern. Einen mit {duty.cylinders} muss der Hersteller bestätigen.
      source: p. 9
    - id: angle-beyond-table
      when: duty.angular_deg > alignment_angles.angular_deg or (duty.angular_deg > 0 and duty.speed_rpm > 1500)
      severity: on_request
      message:
        en: No angular capacity is printed. For MCF {size}, {alignment_angles.angular_deg}° is recommended up to 1500 rpm; the maker must confirm more.
        de: Eine Winkelnachgiebigkeit ist nicht angegeben. Für die MCF {size} sind bis 1500 1/min {alignment_angles.angular_deg}° empfohlen; mehr muss der Hersteller bestätigen.
      source: German edition 2018, p. 7
    - id: alignment-tolerance
      when: duty.axial_mm > alignment.axial_mm or duty.radial_mm > alignment.radial_mm
      severity: note
      message:
        en: Align MCF {size} to within {alignment.axial_mm} mm axially and {alignment.radial_mm} mm radially, to keep a reserve for movement in service.
        de: Richten Sie die MCF {size} auf {alignment.axial_mm} mm axial und {alignment.radial_mm} mm radial aus, damit Reserve für den Betrieb bleibt.
      source: German edition 2018, p. 7
    - id: piston-machine
      when: duty.piston_machine
      severity: note
      message:
        en: A piston machine's torque pulsates. Have the drive checked by a torsional vibration analysis.
        de: Das Drehmoment einer Kolbenmaschine schwankt periodisch. Lassen Sie den Antrieb durch eine Drehschwingungsrechnung prüfen.
      source: p. 8
    - id: vibration-analysis
      when: duty.driver == "engine"
      severity: note
      message:
        en: Have an engine drive checked by a torsional vibration analysis.
        de: Lassen Sie einen Antrieb mit Verbrennungsmotor durch eine Drehschwingungsrechnung prüfen.
      source: p. 8

selection:
  shafts: {when: type == "W"}

measurements:
  body_diameter_mm: outside_diameter_mm
  bolt_circle_mm: dimensions.d_6_mm
  bolt_count: element_count
  element_count: element_count
  hub_diameter_mm: dimensions.d_1_mm if has_hub else blank
  hub_length_mm: dimensions.l_1_mm if has_hub else blank

parts:
  - noun: {en: hub, de: Nabe}
    also: [coupling half, coupling hub, half coupling, half, Kupplungshälfte, Kupplungsnabe, Hälfte]
    sides: [a, b]
    when: has_hub
    code: MCF {size} D{bore}
  # The sizes of one series share their elements, so the series names them.
  - noun: {en: rubber element, de: Kreuzstollen}
    also: [element, elem, rubber block, Gummielement, Stollen]
    when: series == "5"
    quantity: element_count
    code: MCF 5 {element}
  - noun: {en: rubber element, de: Kreuzstollen}
    also: [element, elem, rubber block, Gummielement, Stollen]
    when: series == "6"
    quantity: element_count
    code: MCF 6 {element}
  - noun: {en: rubber element, de: Kreuzstollen}
    also: [element, elem, rubber block, Gummielement, Stollen]
    when: series == "7"
    quantity: element_count
    code: MCF 7 {element}
  - noun: {en: rubber element, de: Kreuzstollen}
    also: [element, elem, rubber block, Gummielement, Stollen]
    quantity: 0
    code: MCF {size} {element}

orders:
  names: [Forte]
  nouns: [Kreuzstollenkupplung]
  values:
    - {option: type, values: [W], words: [shaft coupling, shaft version, shaft type, shaft to shaft, Wellenkupplung, Wellenausführung, Welle-Welle]}
    - {option: type, values: [F], words: [flange coupling, flanged coupling, flange, flanged, flange to shaft, Flanschkupplung, Flansch, Flansch-Welle]}
    - {option: type, values: [F2], words: [double flange coupling, double flange, Doppelflanschkupplung, Doppelflansch]}
    - {option: type, values: [BT], words: [brake drum, Bremstrommel]}
    - {option: type, values: [BS], words: [brake disc, Bremsscheibe]}
    - {option: element, values: [GG], words: [thread both sides, threaded both sides, threaded both ends, beidseitig Gewinde, Gewinde beidseitig]}
    - {option: bore, values: [unbored], words: [precentered, precentred, pre-centered, pre-centred, vorzentriert]}
  standard:
    - words: [keyway, H7, rubber, cylindrical, parallel bore, zylindrisch, NR-SBR]
    - words: [backlash-free, spielfrei, natural rubber, Naturkautschuk, cord reinforced, gewebeverstärkt]
    - words: [corrosion protected, protected against corrosion, korrosionsgeschützt]
    - {words: [grey cast iron], only: {size: [53, 54, 55, 56, 58, 510, 65, 66]}}
    - {words: [steel], only: {size: [68, 69, 610, 75, 76, 78, 710]}}

datasheet:
  dimensions:
    - {label: D_A, when: tabulated, value: dimensions.d_a_mm, unit: mm}
    - {label: D min, when: tabulated, value: dimensions.bore_min_mm, unit: mm}
    - {label: D max, when: tabulated, value: dimensions.bore_max_mm, unit: mm}
    - {label: D_1, when: tabulated, value: dimensions.d_1_mm, unit: mm}
    - {label: D_2, when: tabulated, value: dimensions.d_2_mm, unit: mm}
    - {label: D_5, when: tabulated, value: dimensions.d_5_mm, unit: mm}
    - {label: D_6, when: tabulated, value: dimensions.d_6_mm, unit: mm}
    - {label: L_1, when: tabulated, value: dimensions.l_1_mm, unit: mm}
    - {label: L_4, when: tabulated, value: dimensions.l_4_mm, unit: mm}
    - {label: S_i, when: tabulated, value: dimensions.s_i_mm, unit: mm}
    - {label: L_w, when: type == "W", value: dimensions.l_w_mm, unit: mm}
    - {label: L_f, when: type == "F", value: dimensions.l_f_mm, unit: mm}
  connection:
    - {label: {en: Bolt circle D_6, de: Lochkreis D_6}, value: dimensions.d_6_mm, unit: mm}
    - {label: {en: "Holes, one for each element", de: "Bohrungen, eine je Kreuzstollen"}, value: element_count}
    - {label: {en: Pitch α, de: Teilung α}, value: dimensions.pitch_deg, unit: °}
    - {label: {en: Clearance hole F, de: Durchgangsbohrung F}, value: element_mounting.f_mm, unit: mm}
    - {label: {en: Thread G, de: Gewinde G}, value: element_mounting.thread}
    - {label: A, value: element_mounting.a_mm, unit: mm}
    - {label: B_1, text: {en: "{element_mounting.b_1_mm} +0.5 mm", de: "{element_mounting.b_1_mm} +0,5 mm"}}
    - {label: B_2, value: element_mounting.b_2_mm, unit: mm}
    - {label: C min, value: element_mounting.c_min_mm, unit: mm}
    - {label: E, value: element_mounting.e_mm, unit: mm}
    - {label: H, value: element_mounting.h_mm, unit: mm}
    - {label: K, value: element_mounting.k_mm, unit: mm}
    - {label: L_2, text: {en: "{element_mounting.l_2_mm} ±0.2 mm", de: "{element_mounting.l_2_mm} ±0,2 mm"}}
    - {label: {en: "Bolt from outside (G), at C min", de: "Schraube von außen (G), bei C min"}, when: element != "DD", value: element_mounting.bolt_g}
    - {label: {en: "Bolt from inside (D), at C min", de: "Schraube von innen (D), bei C min"}, when: element != "GG", value: element_mounting.bolt_d}
  materials:
    - label: {en: Hubs, de: Naben}
      when: not printed(dimensions.bore_min_mm)
      text: {en: Grey cast iron GG25, de: Grauguss GG25}
    - label: {en: Hubs, de: Naben}
      when: printed(dimensions.bore_min_mm)
      text: {en: "Steel, yield strength at least 360 MPa", de: "Stahl, Streckgrenze mindestens 360 MPa"}
    - label: {en: Elements, de: Kreuzstollen}
      text: {en: "NR-SBR with cord, 60 to 65 Shore A", de: "NR-SBR mit Cordeinlagen, 60 bis 65 Shore A"}
  tightening:
    - label: {en: "Element bolts {element_mounting.thread}", de: "Kreuzstollenschrauben {element_mounting.thread}"}
      value: element_mounting.tightening_torque_nm
      unit: Nm
  alignment:
    - {label: {en: Axial capacity, de: Axiale Nachgiebigkeit}, value: capacities.axial_mm, unit: mm}
    - {label: {en: Radial capacity, de: Radiale Nachgiebigkeit}, value: capacities.radial_mm, unit: mm}
    - {label: {en: "Axial, recommended", de: "Axial, empfohlen"}, value: alignment.axial_mm, unit: mm}
    - {label: {en: "Radial, recommended", de: "Radial, empfohlen"}, value: alignment.radial_mm, unit: mm}
    - {label: {en: "Angular, recommended", de: "Winklig, empfohlen"}, value: alignment_angles.angular_deg, unit: °}
  notes:
    - en: Under speed and torque the coupling exerts an axial force, which the shaft bearings must take. The maker gives figures on request.
      de: Unter Drehzahl und Drehmoment übt die Kupplung eine Axialkraft aus, die die Wellenlager tragen müssen. Werte nennt der Hersteller auf Anfrage.
    - en: Masses and inertias are for the largest bore. The recommended alignment holds from about 600 to 1500 rpm.
      de: Massen und Trägheitsmomente gelten für die größte Bohrung. Die empfohlene Ausrichtung gilt von etwa 600 bis 1500 1/min.
    - en: 'Your flange needs a counterbore at each hole, for the element''s guide sleeve. The drawing that places A, B_1, B_2 and E is lost from our copy: ask the maker for it before you machine them.'
      de: 'Ihr Flansch braucht an jeder Bohrung eine Senkung für die Führungshülse des Kreuzstollens. Die Zeichnung zu A, B_1, B_2 und E fehlt in unserer Kopie: Fordern Sie sie vor der Fertigung beim Hersteller an.'
      when: element != "GG"
  safety:
    - en: Fit a guard so that nobody can touch the turning coupling. Keeping to the safety rules that apply is up to you.
      de: Bringen Sie einen Berührschutz an. Für die Einhaltung der geltenden Sicherheitsvorschriften sind Sie verantwortlich.
    - en: After a test run, check every bolt for its torque and seat.
      de: Prüfen Sie nach einem Probelauf Anziehdrehmoment und Sitz aller Schrauben.
    - en: The ratings hold for the coupling alone. Shafts, keys and your own bolted joints need their own proof.
      de: Die Kennwerte gelten nur für die Kupplung. Wellen, Passfedern und eigene Verschraubungen müssen Sie selbst nachweisen.
  mounting:
    - en: Mount each hub or flange with its counterbores towards the elements.
      de: Montieren Sie jede Nabe und jeden Flansch so, dass die Senkungen zu den Kreuzstollen zeigen.
    - en: Set the flanges {dimensions.s_i_mm} ± {alignment.axial_mm} mm apart. Check the alignment at four points, a quarter turn apart.
      de: Stellen Sie die Flansche auf {dimensions.s_i_mm} ± {alignment.axial_mm} mm Abstand ein. Prüfen Sie die Ausrichtung an vier Punkten, je eine Vierteldrehung versetzt.
    - en: If the shafts move in service, or a machine settles on flexible mounts, set them off the other way, within the tolerance.
      de: Verlagern sich die Wellen im Betrieb oder setzt sich eine elastische Lagerung, richten Sie innerhalb der Toleranz entgegengesetzt aus.
    - en: Push the {element_count} elements in from outside, one by one, until their guide sleeves snap into the counterbores.
      de: Schieben Sie die {element_count} Kreuzstollen nacheinander von außen ein, bis ihre Führungshülsen in den Senkungen einrasten.
    - en: Tighten their bolts to {element_mounting.tightening_torque_nm} Nm.
      de: Ziehen Sie ihre Schrauben mit {element_mounting.tightening_torque_nm} Nm an.
