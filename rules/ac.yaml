# yaml-language-server: $schema=schema/family.json
format: 1
family: AC
name: ARCUSAFLEX
edition: ARCUSAFLEX 2015
description:
  en: Highly flexible rubber disc coupling for engine flywheels and shafts
  de: Hochelastische Gummischeibenkupplung für Schwungräder und Wellen

sides:
  a: {en: Driver side, de: Antriebsseite}
  b: {en: Driven side, de: Abtriebsseite}

options:
  type:
    label: {en: Type, de: Bauform}
    values: [T.F2, F2, F2K, T.T, TK]
    aliases: {T.F2: [TF2], F2K: [F2.K], T.T: [TT]}
    labels:
      T.F2: {en: "T.F2, flywheel, taper bush", de: "T.F2, Schwungrad, Spannbuchse"}
      F2: {en: "F2, flywheel, bolted hub", de: "F2, Schwungrad, Schraubnabe"}
      F2K: {en: "F2K, flywheel, radial element change", de: "F2K, Schwungrad, radialer Elementwechsel"}
      T.T: {en: "T.T, shafts, taper bushes", de: "T.T, Wellen, Spannbuchsen"}
      TK: {en: "TK, shafts, radial element change", de: "TK, Wellen, radialer Elementwechsel"}
  size:
    label: {en: Size, de: Größe}
    values: [1.5, 2.3, 2.6, 2.7, 3, 4, 4.1, 4.9, 5, 5.1, 6, 6.1, 6.5, 7, 7.5, 8, 9, 10.2, 11, 11.7, 11.9, 12, 13,
             8D, 9D, 10.2D, 11D, 11.7D, 12D, 13D]
    aliases: {10.2: [10], 10.2D: [10D]}
  element:
    label: {en: Element, de: Element}
    values: [WN, NN, SN, UN, WX]
    labels:
      WN: {en: "WN, 55 Shore A", de: "WN, 55 Shore A"}
      NN: {en: "NN, 65 Shore A", de: "NN, 65 Shore A"}
      SN: {en: "SN, 75 Shore A", de: "SN, 75 Shore A"}
      UN: {en: "UN, 85 Shore A", de: "UN, 85 Shore A"}
      WX: {en: "WX, silicone", de: "WX, Silikon"}
  compound:
    label: {en: Compound, de: Mischung}
    values: [standard, heat_resistant, silicone]
    default: standard
    aliases: {heat_resistant: [HT]}
    labels:
      standard: {en: Standard, de: Standard}
      heat_resistant: {en: Heat-resistant, de: Wärmebeständig}
      silicone: {en: Silicone, de: Silikon}
  flange:
    label: {en: Flywheel flange, de: Schwungradflansch}
    values: [none, 6.5, 7.5, 8, 10, 11.5, 14, 16, 18, 21, 24, 860, 920, 995, special]
    prefix: SAE
    labels:
      860: {en: Ø 860, de: Ø 860}
      920: {en: Ø 920, de: Ø 920}
      995: {en: Ø 995, de: Ø 995}
      special: {en: Special, de: Sonderflansch}
  bush_a:
    label: {en: Taper bush, de: Spannbuchse}
    values: [none, 2012, 2517, 3030, 3535, 4545]
    default: only(without(shaft_rows.bush_a, "none"))
  bore_a:
    label: {en: Bore, de: Bohrung}
    unit: mm
    words: [unbored, none]
  bush_b:
    label: {en: Taper bush, de: Spannbuchse}
    values: [none, 1610, 2012, 2517, 3030, 3535, 4040, 4535, 4545, 5040]
  bore_b:
    label: {en: Bore, de: Bohrung}
    unit: mm
    words: [unbored]
  length:
    label: {en: Mounting length L_F, de: Einbaulänge L_F}
    unit: mm
    words: [none]
    default: blank if not has_length else only(flywheel_rows.l_f_mm) if printed(only(flywheel_rows.l_f_mm)) else flywheel.l_f_mm

tables:
  ratings: {key: [size, element]}
  silicone_ratings: {key: [size]}
  damping: {key: [element]}
  compounds: {key: [compound]}
  flanges: {key: [size, flange]}
  flanges_of_size: {file: flanges, key: [size], many: true}
  flywheel: {file: flywheel_couplings, key: [type, size, flange]}
  flywheel_rows: {file: flywheel_couplings, key: [type, size], many: true}
  flywheels_of_size: {file: flywheel_couplings, key: [size], many: true}
  shaft: {file: shaft_couplings, key: [type, size, bush_a]}
  shaft_rows: {file: shaft_couplings, key: [type, size], many: true}
  shafts_of_size: {file: shaft_couplings, key: [size], many: true}
  undimensioned: {key: [type, size]}
  undimensioned_of_size: {file: undimensioned, key: [size], many: true}
  bushes: {key: [bush], lists: [bores_mm]}
  bush_screws: {key: [bush]}
  flywheel_bolts: {key: [flange]}
  hub_bolts: {key: [size], lists: [tightening_torques_nm]}
  shaft_bolts: {key: [size], lists: [tightening_torques_nm]}
  flange_materials: {key: [size]}
  alignment: {key: [size]}
  temperature_factors: {key: [compound], many: true}
  load_factors: {key: [compound, load]}

let:
  on_flywheel: type in ["T.F2", "F2", "F2K"]
  has_length: type in ["F2", "F2K"]
  taper_element: type in ["T.F2", "T.T"]
  is_made: printed(flywheel_rows) or printed(shaft_rows) or printed(undimensioned)
  types_of_size: flywheels_of_size.type + shafts_of_size.type + undimensioned_of_size.type
  fitting_bushes: shaft_rows.bush_a if side == "a" else flywheel_rows.bush + shaft_rows.bush_b
  taper_bushes: without(fitting_bushes, "none")
  # The list for bush 1610 ends with 45 mm, which is more than such a bush is made to.
  stocked: up_to(bushes.bores_mm, 42) if bush == "1610" else bushes.bores_mm
  inch_bore: near(bore, inch_sizes(min(stocked), max(stocked)), 0.01)
  largest_bore: shaft.bore_a_max_mm if side == "a" else max(flywheel_rows.bore_max_mm, shaft_rows.bore_b_max_mm)
  smallest_bore: max(flywheel_rows.bore_min_mm, 6)
  plain: bush == "none" and printed(largest_bore)
  largest_undimensioned_bore: min(max(flywheels_of_size.d_a_mm) / 2, 400)
  printed_lengths: "[flywheel.l_f_mm] if printed(flywheel) else flywheel_rows.l_f_mm"
  silicone: element == "WX"
  element_count: 2 if size in ["8D", "9D", "10.2D", "11D", "11.7D", "12D", "13D"] else 1

rules:
  - id: type-has-size
    when: not is_made
    severity: invalid
    message:
      en: Size {size} is not made as type {type}. It comes as {types_of_size}.
      de: Größe {size} gibt es nicht in Bauform {type}, sondern als {types_of_size}.
    source: pp. 10 to 15

  - id: type-has-dimensions
    when: printed(undimensioned)
    severity: on_request
    message:
      en: Size {size} is rated, but we hold no dimensions for it as type {type}. The maker must confirm it.
      de: Für Größe {size} gibt es Nennwerte, aber keine Maße in Bauform {type}. Der Hersteller muss sie bestätigen.
    source: pp. 6, 7, 11 to 15

  - id: element-fits-size
    when: silicone and not printed(silicone_ratings)
    severity: invalid
    message:
      en: AC {size} has no silicone element WX. Take WN, NN, SN or UN.
      de: Für die AC {size} gibt es kein Silikonelement WX. Wählen Sie WN, NN, SN oder UN.
    source: p. 8

  - id: silicone-is-wx
    when: compound == "silicone" and not silicone
    severity: invalid
    message:
      en: Element {element} is not made of silicone. The silicone element is WX.
      de: Element {element} gibt es nicht aus Silikon. Das Silikonelement heißt WX.
    source: p. 8

  - id: wx-is-silicone
    when: silicone and compound != "silicone"
    severity: invalid
    message:
      en: Element WX is made of silicone only. The other compounds come as WN, NN, SN or UN.
      de: Element WX gibt es nur aus Silikon. Die anderen Mischungen gibt es als WN, NN, SN oder UN.
    source: p. 8

  - id: compound-has-ratings
    when: compound == "heat_resistant"
    severity: on_request
    message:
      en: No ratings are printed for the heat-resistant compound, so the maker must confirm it. Standard and silicone are rated.
      de: Für die wärmebeständige Mischung gibt es keine Nennwerte, der Hersteller muss sie bestätigen. Für Standard und Silikon gibt es welche.
    source: p. 9

  - id: flange-fits-size
    when: flange not in ["none", "special"] and not printed(flanges)
    severity: invalid
    message:
      en: AC {size} is not made with flange {flange}. It takes {flanges_of_size.flange}.
      de: Die AC {size} gibt es nicht mit Flansch {flange}. Möglich ist {flanges_of_size.flange}.
    source: pp. 6, 7

  - id: flywheel-type-needs-flange
    when: on_flywheel and flange == "none"
    severity: invalid
    message:
      en: Type {type} bolts to a flywheel. Name its flange, or take the shaft type T.T or TK.
      de: Bauform {type} wird ans Schwungrad geschraubt. Nennen Sie den Flansch oder wählen Sie die Wellenkupplung T.T oder TK.
    source: p. 4

  - id: shaft-type-has-no-flange
    when: not on_flywheel and flange != "none"
    severity: invalid
    message:
      en: Type {type} joins two shafts and has no flywheel flange. For a flywheel take T.F2, F2 or F2K.
      de: Bauform {type} verbindet zwei Wellen und hat keinen Schwungradflansch. Für ein Schwungrad wählen Sie T.F2, F2 oder F2K.
    source: p. 13

  - id: special-flange
    when: flange == "special"
    severity: on_request
    message:
      en: A flange other than the listed ones is on request. Send the maker the flywheel's dimensions.
      de: Andere als die gelisteten Flansche gibt es auf Anfrage. Senden Sie dem Hersteller die Maße des Schwungrads.
    source: pp. 3, 12

  - id: flange-has-dimensions
    when: printed(flanges) and printed(flywheel_rows) and not printed(flywheel)
    severity: on_request
    message:
      en: AC {size} is rated with flange {flange}, but its dimensions are printed for {flywheel_rows.flange} only. The maker must confirm it.
      de: Die AC {size} ist mit Flansch {flange} genannt, Maße gibt es aber nur für {flywheel_rows.flange}. Der Hersteller muss sie bestätigen.
    source: pp. 7, 14, 15

  - id: bush-fits-hub
    sides: [a, b]
    when: printed(taper_bushes) and bush not in fitting_bushes
    severity: invalid
    message:
      en: Side {side} of AC {size} {type} takes taper bush {taper_bushes}.
      de: Zur Seite {side} der AC {size} {type} gehört die Spannbuchse {taper_bushes}.
    source: pp. 10, 13

  - id: plain-hub-takes-no-bush
    sides: [a, b]
    when: is_made and not printed(taper_bushes) and bush != "none"
    severity: invalid
    message:
      en: Side {side} of AC {size} {type} takes no taper bush. Leave out bush {bush}.
      de: Seite {side} der AC {size} {type} hat keine Spannbuchse. Lassen Sie die Buchse {bush} weg.
    source: pp. 10 to 15

  - id: flywheel-side-has-no-bore
    when: on_flywheel and bore_a != "none"
    severity: invalid
    message:
      en: Side a of type {type} is the flywheel flange and has no bore. For two shafts take T.T or TK.
      de: Seite a der Bauform {type} ist der Schwungradflansch und hat keine Bohrung. Für zwei Wellen wählen Sie T.T oder TK.
    source: p. 4

  - id: shaft-type-needs-bore
    when: not on_flywheel and bore_a == "none"
    severity: invalid
    message:
      en: Type {type} joins two shafts. Name the bore of side a.
      de: Bauform {type} verbindet zwei Wellen. Nennen Sie die Bohrung der Seite a.
    source: p. 13

  - id: bore-is-stocked
    sides: [a, b]
    when: printed(bushes) and is_number(bore) and bore not in bushes.bores_mm and not inch_bore
    severity: invalid
    message:
      en: Taper bush {bush} is not made with a {bore} mm bore. The nearest is {nearest(stocked, bore)} mm.
      de: Die Spannbuchse {bush} gibt es nicht mit {bore} mm Bohrung. Am nächsten liegt {nearest(stocked, bore)} mm.
    source: p. 10

  - id: doubtful-bush-bore
    sides: [b]
    when: bore in bushes.bores_mm and bore not in stocked
    severity: on_request
    message:
      en: Taper bush {bush} is listed with {bore} mm, more than such a bush is made to. The maker must confirm it; {max(stocked)} mm is stocked.
      de: Die Spannbuchse {bush} ist mit {bore} mm gelistet, mehr als bei ihr üblich. Der Hersteller muss das bestätigen; {max(stocked)} mm ist lieferbar.
    source: p. 10

  - id: inch-bore
    sides: [a, b]
    when: inch_bore and bore not in stocked
    severity: on_request
    message:
      en: Inch bores are offered without a list, so the maker must confirm {bore} mm in taper bush {bush}. Listed is {nearest(stocked, bore)} mm.
      de: Zollbohrungen werden ohne Liste angeboten; {bore} mm in der Spannbuchse {bush} muss der Hersteller bestätigen. Gelistet ist {nearest(stocked, bore)} mm.
    source: p. 10

  - id: bush-needs-bore
    sides: [a, b]
    when: printed(bushes) and bore == "unbored"
    severity: invalid
    message:
      en: Taper bush {bush} does not come unbored. Name one of its bores, {min(stocked)} to {max(stocked)} mm.
      de: Die Spannbuchse {bush} gibt es nicht ungebohrt. Nennen Sie eine ihrer Bohrungen, {min(stocked)} bis {max(stocked)} mm.
    source: p. 10

  - id: bore-fits-hub
    sides: [a, b]
    when: plain and (bore < smallest_bore or bore > largest_bore)
    severity: invalid
    message:
      en: Side {side} of AC {size} {type} takes bores from {smallest_bore} to {largest_bore} mm, not {bore} mm.
      de: Seite {side} der AC {size} {type} erlaubt Bohrungen von {smallest_bore} bis {largest_bore} mm, nicht {bore} mm.
    source: pp. 12 to 15

  - id: small-bore
    sides: [a, b]
    when: plain and not printed(flywheel_rows.bore_min_mm) and smallest_bore <= bore < largest_bore / 4
    severity: on_request
    message:
      en: No smallest bore is printed for AC {size} {type}. Below {largest_bore / 4} mm the maker must confirm it.
      de: Für die AC {size} {type} ist keine kleinste Bohrung angegeben. Unter {largest_bore / 4} mm muss der Hersteller sie bestätigen.
    source: pp. 12 to 15

  - id: bore-below-flywheel-minimum
    sides: [a, b]
    when: type == "TK" and plain and 6 <= bore < min(flywheels_of_size.bore_min_mm)
    severity: on_request
    message:
      en: The flywheel coupling of size {size} starts at {min(flywheels_of_size.bore_min_mm)} mm. The maker must confirm a smaller bore in type TK.
      de: Die Schwungradkupplung der Größe {size} beginnt bei {min(flywheels_of_size.bore_min_mm)} mm. Kleinere Bohrungen in Bauform TK muss der Hersteller bestätigen.
    source: pp. 12, 13, 15

  - id: disputed-bore
    when: min(flywheel_rows.bore_max_mm) < bore_b <= max(flywheel_rows.bore_max_mm)
    severity: on_request
    message:
      en: The largest bore of AC {size} {type} is printed as {flywheel_rows.bore_max_mm} mm. Above {min(flywheel_rows.bore_max_mm)} mm the maker must confirm it.
      de: Die größte Bohrung der AC {size} {type} ist mit {flywheel_rows.bore_max_mm} mm angegeben. Über {min(flywheel_rows.bore_max_mm)} mm muss der Hersteller sie bestätigen.
    source: p. 15

  - id: unbored-hub
    when: printed(flywheel_rows.bore_min_mm) and bore_b == "unbored"
    severity: on_request
    message:
      en: AC {size} {type} is listed with bores from {smallest_bore} to {largest_bore_b} mm. An unbored hub is on request.
      de: Die AC {size} {type} ist mit Bohrungen von {smallest_bore} bis {largest_bore_b} mm gelistet. Ungebohrte Naben gibt es auf Anfrage.
    source: pp. 12, 14, 15

  - id: bore-is-plausible
    sides: [a, b]
    when: printed(undimensioned) and (bore < 6 or bore > largest_undimensioned_bore)
    severity: invalid
    message:
      en: For AC {size} {type}, bores from 6 to {largest_undimensioned_bore} mm can be asked for, not {bore} mm.
      de: Für die AC {size} {type} lassen sich Bohrungen von 6 bis {largest_undimensioned_bore} mm anfragen, nicht {bore} mm.
    source: pp. 10, 12, 15

  - id: type-has-no-length
    when: not has_length and length != "none"
    severity: invalid
    message:
      en: Type {type} has one fixed length. Leave the length out, or take F2 or F2K.
      de: Bauform {type} hat eine feste Länge. Lassen Sie die Länge weg oder wählen Sie F2 oder F2K.
    source: pp. 10, 13

  - id: type-needs-length
    when: has_length and length == "none"
    severity: invalid
    message:
      en: Type {type} is ordered with its mounting length L_F. Name it.
      de: Bauform {type} wird mit der Einbaulänge L_F bestellt. Nennen Sie sie.
    source: pp. 12, 14

  - id: length-in-range
    when: length < 20 or length > 1000
    severity: invalid
    message:
      en: A mounting length of {length} mm is outside the 20 to 1000 mm that can be asked for.
      de: Eine Einbaulänge von {length} mm liegt außerhalb der 20 bis 1000 mm, die sich anfragen lassen.
    source: pp. 12, 14

  - id: length-is-printed
    when: has_length and printed(flywheel_rows) and 20 <= length <= 1000 and length not in printed_lengths
    severity: on_request
    message:
      en: AC {size} {type} is listed with a mounting length of {printed_lengths} mm. A length of {length} mm is on request.
      de: Die AC {size} {type} ist mit der Einbaulänge {printed_lengths} mm gelistet. {length} mm gibt es auf Anfrage.
    source: pp. 12, 14, 15

codes:
  forms:
    - {choices: {type: T.F2}, designation: "AC-T{size}. {element}. F2. {flange}. {bush_b}. {bore_b}"}
    - {choices: {type: F2}, designation: "AC {size}. {element}. F2. {flange}. {length}"}
    - {choices: {type: F2K}, designation: "AC {size} {element}. F2K. {flange}. {length}"}
    - {choices: {type: T.T}, designation: "AC-T{size}. {element}. T"}
    - {choices: {type: TK}, designation: "AC {size} {element}. TK"}
  words:
    compound:
      heat_resistant: [HT, heat-resistant, hitzebeständig, wärmebeständig]
      silicone: [silicone, Silikon]
    element:
      WN: [55 Shore A, 55 Shore]
      NN: [65 Shore A, 65 Shore]
      SN: [75 Shore A, 75 Shore]
      UN: [85 Shore A, 85 Shore]
  on_request:
    - id: fail-safe-type
      words: [DS, fail-safe, Durchdrehsicherung]
      message:
        en: The fail-safe type DS is named without data. The maker must quote it.
        de: Die Bauform DS mit Durchdrehsicherung ist ohne Daten genannt. Fragen Sie sie beim Hersteller an.
      source: p. 5
    - id: bearing-type
      words: [VSK]
      message:
        en: The type VSK with its own bearing has a folder of its own. The maker must quote it.
        de: Für die Bauform VSK mit eigener Lagerung gibt es eine eigene Unterlage. Fragen Sie sie beim Hersteller an.
      source: p. 5
    - id: splined-hub
      words: [splined, spline, Vielkeil, Zahnwelle, DIN 5480]
      message:
        en: Splined hubs are named without data. The maker must quote them.
        de: Naben mit Verzahnung sind ohne Daten genannt. Fragen Sie sie beim Hersteller an.
      source: p. 5
    - id: class-approval
      words: [class approval, type approval, Klassifikation, Abnahme, DNV, Lloyd's]
      message:
        en: Approvals by classification societies are named without data. The maker must confirm them.
        de: Abnahmen durch Klassifikationsgesellschaften sind ohne Daten genannt. Der Hersteller muss sie bestätigen.
      source: p. 3

figures:
  nominal_torque_nm: silicone_ratings.nominal_torque_nm if silicone else ratings.nominal_torque_nm
  peak_torque_nm: silicone_ratings.peak_torque_nm if silicone else ratings.peak_torque_nm
  fault_torque_nm: silicone_ratings.fault_torque_nm if silicone else blank
  vibratory_torque_nm: silicone_ratings.vibratory_torque_nm if silicone else ratings.vibratory_torque_nm
  speed_rpm: flanges.speed_rpm if printed(flanges) else min(flanges_of_size.speed_rpm)
  stiffness_nm_rad: >-
    1000 * (blank if size == "2.7" else ratings.stiffness_knm_rad if not silicone else
    interpolate(duty.torque_nm / nominal_torque_nm, [0.1, 0.25, 0.5, 0.75, 1], [silicone_ratings.stiffness_10_knm_rad,
    silicone_ratings.stiffness_25_knm_rad, silicone_ratings.stiffness_50_knm_rad,
    silicone_ratings.stiffness_75_knm_rad, silicone_ratings.stiffness_100_knm_rad]))
  damping_ratio: damping.damping_ratio
  outside_diameter_mm: max(flywheel.d_1_mm, flywheel.d_a_mm) if on_flywheel else max(shaft.d_5_mm, shaft.d_a_mm)
  length_mm: length if has_length else flywheel.l_f_mm if on_flywheel else shaft.l_w_mm
  mass_kg: flywheel.mass_kg if on_flywheel else shaft.mass_kg
  inertia_a_kgm2: flywheel.inertia_1_kgm2 if on_flywheel else shaft.inertia_1_kgm2
  inertia_b_kgm2: flywheel.inertia_2_kgm2 if on_flywheel else shaft.inertia_2_kgm2

sizing:
  factors:
    S: load_factors.service_factor
    S_t: step(duty.temperature_c, temperature_factors.up_to_c, temperature_factors.service_factor)
    S_f: max(1, sqrt(duty.vibration_hz / 10))
    axial: duty.axial_mm / alignment.axial_mm
    radial: duty.radial_mm / alignment.radial_mm
    angular: duty.angular_deg / alignment.angular_deg
    together: axial + radial + angular
  checks:
    nominal_torque: {demand: "duty.torque_nm * max(S_t, S)", capacity: nominal_torque_nm, source: "pp. 8, 9"}
    peak_torque: {demand: duty.peak_torque_nm * S_t, capacity: peak_torque_nm, source: "pp. 8, 9"}
    fault_torque: {demand: duty.fault_torque_nm * S_t, capacity: fault_torque_nm if silicone else peak_torque_nm, source: "pp. 8, 9"}
    vibratory_torque: {demand: duty.vibratory_torque_nm * S_t * S_f, capacity: vibratory_torque_nm, source: p. 9}
    speed: {demand: duty.speed_rpm, capacity: speed_rpm, source: "pp. 6, 7"}
    temperature:
      demand: duty.temperature_c
      minimum: compounds.temperature_min_c
      capacity: compounds.temperature_max_c
      on_request_up_to: compounds.on_request_max_c
      source: p. 9
    misalignment: {demand: "max(axial, radial, angular)", capacity: 1, source: p. 18}
  rules:
    - id: heavy-load
      when: duty.load in ["heavy", "extreme"]
      severity: on_request
      message:
        en: Strongly varying torque calls for a further safety factor, which is not printed. The maker must confirm the size.
        de: Stark schwankendes Drehmoment verlangt einen weiteren Sicherheitsfaktor, der nicht angegeben ist. Der Hersteller muss die Größe bestätigen.
      source: p. 9
    - id: misalignments-together
      when: together >= 2
      severity: invalid
      message:
        en: The largest misalignments of AC {size} must not occur together. Their shares sum to {together}; align to a sum of 1 or less.
        de: Die größten Verlagerungen der AC {size} dürfen nicht zugleich auftreten. Ihre Anteile ergeben {together}; richten Sie auf höchstens 1 aus.
      source: p. 18
    - id: misalignment-beyond-table
      when: 1 < together < 2 or (together > 0 and duty.speed_rpm > 1500)
      severity: on_request
      message:
        en: The printed misalignments hold up to 1500 rpm, with shares that sum to 1 at most. The maker must confirm any other case.
        de: Die angegebenen Verlagerungen gelten bis 1500 1/min und für Anteile von zusammen höchstens 1. Jeden anderen Fall muss der Hersteller bestätigen.
      source: p. 18
    - id: preliminary-choice
      when: duty.torque_nm > 0
      severity: note
      message:
        en: This choice is preliminary. The maker sizes this coupling by its torsional vibration.
        de: Diese Auswahl ist vorläufig. Der Hersteller legt diese Kupplung nach dem Drehschwingungsverhalten aus.
      source: p. 9
    - id: bush-torque
      when: bush_a != "none" or bush_b != "none"
      severity: note
      message:
        en: The torque that a taper bush can transmit is not tabulated. Check it with the bush's maker.
        de: Das übertragbare Drehmoment der Spannbuchse ist nicht tabelliert. Prüfen Sie es mit deren Hersteller.
      source: p. 4
    - id: piston-machine
      when: duty.piston_machine
      severity: note
      message:
        en: A piston machine's torque pulsates. Have the drive checked by a torsional vibration analysis.
        de: Das Drehmoment einer Kolbenmaschine schwankt periodisch. Lassen Sie den Antrieb durch eine Drehschwingungsrechnung prüfen.
      source: p. 9
    - id: vibration-analysis
      when: duty.driver == "engine"
      severity: note
      message:
        en: Have an engine drive checked by a torsional vibration analysis.
        de: Lassen Sie einen Antrieb mit Verbrennungsmotor durch eine Drehschwingungsrechnung prüfen.
      source: p. 9

selection:
  shafts: {when: not on_flywheel}
  flywheel: {when: on_flywheel, option: flange}
  for_engines: p. 3
  prefer:
    compound: [standard, silicone]
    type: [T.F2, T.T, F2K, TK, F2]
    bush_a: [2012, 2517, 3030, 3535, 4545]
    element: [NN, WN, SN, UN, WX]

measurements:
  body_diameter_mm: flywheel.d_a_mm if on_flywheel else shaft.d_a_mm
  bolt_circle_mm: flywheel.d_2_mm
  bolt_count: flywheel.holes_count
  element_count: element_count
  hub_diameter_mm: shaft.d_3_mm if side == "a" else flywheel.d_4_mm if on_flywheel else shaft.d_4_mm
  hub_length_mm: shaft.l_1_mm if side == "a" else flywheel.l_1_mm if on_flywheel else shaft.l_2_mm

parts:
  - noun: {en: coupling flange, de: Kupplungsflansch}
    also: [flange, flg, flywheel flange, Flansch, Anschlussflansch, Schwungradflansch]
    when: on_flywheel
    code: AC {size}. {flange}
  - noun: {en: flange hub, de: Flanschnabe}
    when: bush_a != "none"
    code: AC {size} {type}
  - noun: {en: flange hub, de: Flanschnabe}
    when: not on_flywheel and bush_a == "none"
    code: AC {size} {type} D{bore_a}
  - noun: {en: element hub, de: Elementnabe}
    also: [element, elem, rubber element, Gummielement]
    when: taper_element and compound != "heat_resistant"
    code: AC-T{size} {element}
  - noun: {en: element hub, de: Elementnabe}
    also: [element, elem, rubber element, Gummielement]
    choices: {compound: heat_resistant}
    when: taper_element
    code: AC-T{size} {element} HT
  - noun: {en: rubber element, de: Gummielement}
    also: [element, elem, disc, rubber disc, rubber disk, rubber disc element, disc element, Gummischeibe, Gummischeibenelement]
    when: not taper_element and compound != "heat_resistant"
    quantity: element_count
    code: AC {size} {element}
  - noun: {en: rubber element, de: Gummielement}
    also: [element, elem, disc, rubber disc, rubber disk, rubber disc element, disc element, Gummischeibe, Gummischeibenelement]
    choices: {compound: heat_resistant}
    when: not taper_element
    quantity: element_count
    code: AC {size} {element} HT
  - noun: {en: bolted hub, de: Schraubnabe}
    also: [hub, bolt-on hub, Nabe, Anschraubnabe]
    when: not taper_element
    code: AC {size} {type} D{bore_b}
  - noun: {en: taper bush, de: Spannbuchse}
    also: [bush, bushing, taper bushing, taper lock bush, taper lock, TB, Taper-Buchse, Klemmbuchse, Buchse]
    sides: [a, b]
    when: bush != "none"
    code: "{bush}.{bore}"

orders:
  names: [Arcusa-Flex]
  nouns: [rubber disc coupling, rubber disk coupling, Gummischeibenkupplung, Scheibenkupplung]
  values:
    - {option: type, values: [T.F2, F2, F2K], words: [flywheel coupling, flange coupling, Schwungradkupplung, Flanschkupplung]}
    - {option: type, values: [T.T, TK], words: [shaft coupling, shaft to shaft, Wellenkupplung, Welle-Welle]}
    - {option: type, values: [F2K, TK], words: [radial element change, radialer Elementwechsel]}
    - option: size
      values: [8D, 9D, 10.2D, 11D, 11.7D, 12D, 13D]
      words: [tandem, tandem coupling, twin element, double element, Tandemkupplung, Doppelelement]
    - {option: compound, values: [standard], words: [natural rubber, standard rubber, standard compound, Naturkautschuk, Standardmischung]}
    - {option: compound, values: [silicone], words: [silicone rubber, Silikonkautschuk, Silicon]}
  keywords:
    element: [hardness, compound, Härte, Shorehärte, Gummihärte, Mischung, Gummiqualität]
    flange: [SAE J620, SAE J 620 d, J620, flywheel, flywheel flange, flywhl, flange, flg, Fl, Schwungrad, Schwungradanschluss, Flansch, Anschlussflansch]
    length: [LF, L_F, mounting length, installation length, installed length, fitted length, Baulänge]
  standard:
    - words: [keyway, H7, rubber, backlash-free, spielfrei, plug-in, steckbar]
    - {words: [steel], items: [bolted hub]}
    - {words: [nodular cast iron], items: [coupling flange], only: {size: [11, 11.7, 12, 13, 11D, 11.7D, 12D, 13D]}}
    - {words: [bolts, set screws, grey cast iron], items: [taper bush]}
    - words: [aluminium]
      items: [coupling flange]
      only: {size: [2.3, 2.6, 2.7, 3, 4, 4.1, 4.9, 5, 5.1, 6, 6.1, 6.5, 7, 7.5, 8, 9, 10.2, 11.9, 8D, 9D, 10.2D]}

datasheet:
  dimensions:
    - {table: flywheel, without: [l_f_mm]}
    - {label: L_F, when: on_flywheel, value: length_mm, unit: mm}
    - {label: {en: Z (holes), de: Z (Bohrungen)}, value: flywheel.holes_count}
    - {table: shaft, without: [bore_a_max_mm, bore_b_max_mm]}
    - {label: D_1 max, value: shaft.bore_a_max_mm, unit: mm}
    - {label: D_2 max, value: shaft.bore_b_max_mm, unit: mm}
  labels:
    - {figure: length_mm, when: on_flywheel, en: Mounting length L_F, de: Einbaulänge L_F}
  materials:
    - label: {en: Flange, de: Flansch}
      when: flange_materials.material == "aluminium"
      text: {en: Cast aluminium, de: Aluminiumguss}
    - label: {en: Flange, de: Flansch}
      when: flange_materials.material == "iron"
      text: {en: Nodular cast iron, de: Sphäroguss}
    - label: {en: Element, de: Element}
      when: not silicone
      text:
        en: Natural and synthetic rubber, {compounds.temperature_min_c} to {compounds.temperature_max_c} °C
        de: Natur- und Synthesekautschuk, {compounds.temperature_min_c} bis {compounds.temperature_max_c} °C
    - label: {en: Element, de: Element}
      when: silicone
      text:
        en: Silicone, {compounds.temperature_min_c} to {compounds.temperature_max_c} °C
        de: Silikon, {compounds.temperature_min_c} bis {compounds.temperature_max_c} °C
    - label: {en: Taper hub and bush, de: Konusnabe und Spannbuchse}
      when: taper_element
      text: {en: Grey cast iron, de: Grauguss}
    - label: {en: Sleeve and hub, de: Hülse und Nabe}
      when: not taper_element
      text: {en: "Nodular cast iron; steel, yield strength at least 360 MPa", de: "Sphäroguss; Stahl, Streckgrenze mindestens 360 MPa"}
  tightening:
    - {label: {en: "Flywheel, {flywheel_bolts.metric_bolt}", de: "Schwungrad, {flywheel_bolts.metric_bolt}"}, value: flywheel_bolts.metric_torque_nm, unit: Nm}
    - {label: {en: "Flywheel, {flywheel_bolts.inch_bolt}", de: "Schwungrad, {flywheel_bolts.inch_bolt}"}, value: flywheel_bolts.inch_torque_nm, unit: Nm}
    - {label: {en: "Flange hub, {shaft_bolts.bolt}", de: "Flanschnabe, {shaft_bolts.bolt}"}, when: not on_flywheel, value: shaft_bolts.tightening_torques_nm, unit: Nm}
    - {label: {en: "Bolted hub, {hub_bolts.bolt}", de: "Schraubnabe, {hub_bolts.bolt}"}, when: not taper_element, value: hub_bolts.tightening_torques_nm, unit: Nm}
    - label: {en: "Taper bush {bush}, {bush_screws.screw} UNC, wrench {bush_screws.wrench_mm} mm", de: "Spannbuchse {bush}, {bush_screws.screw} UNC, SW {bush_screws.wrench_mm} mm"}
      sides: [a, b]
      value: bush_screws.tightening_torque_nm
      unit: Nm
  alignment:
    - {label: {en: Axial, de: Axial}, value: alignment.axial_mm, unit: mm}
    - {label: {en: Radial, de: Radial}, value: alignment.radial_mm, unit: mm}
    - {label: {en: Angular, de: Winklig}, value: alignment.angular_deg, unit: °}
  notes:
    - en: Certified to ATEX 95 (directive 94/9/EC) for categories M2, 2 and 3. Directive 2014/34/EU replaced that one in April 2016, so ask the maker for a current declaration.
      de: Zertifiziert nach ATEX 95 (Richtlinie 94/9/EG) für die Kategorien M2, 2 und 3. Seit April 2016 gilt stattdessen die Richtlinie 2014/34/EU; fordern Sie beim Hersteller eine aktuelle Erklärung an.
    - en: Bolt the aluminium flange with washers only, as large as fit and at least to DIN 433.
      de: Verschrauben Sie den Aluminiumflansch nur mit Unterlegscheiben, so groß wie möglich und mindestens nach DIN 433.
      when: flange_materials.material == "aluminium"
    - en: The misalignments are reference values at about 1500 rpm. Their maxima must not occur together.
      de: Die Verlagerungen sind Richtwerte bei etwa 1500 1/min. Ihre Höchstwerte dürfen nicht zugleich auftreten.
    - en: The ratings shown are those of the standard compound. The heat-resistant one has none printed.
      de: Die gezeigten Nennwerte gelten für die Standardmischung. Für die wärmebeständige sind keine angegeben.
      when: compound == "heat_resistant"
    - en: The mass, the inertias and the hub's dimensions are those of the listed length, {flywheel.l_f_mm} mm.
      de: Masse, Trägheitsmomente und Nabenmaße gelten für die gelistete Länge von {flywheel.l_f_mm} mm.
      when: has_length and printed(flywheel) and length != flywheel.l_f_mm
    - en: The element can be changed radially. If the flywheel or its housing stands too far over it, that takes a spacer ring as thick as the excess X. Order it from the maker.
      de: Das Element lässt sich radial wechseln. Steht das Schwungrad oder sein Gehäuse zu weit über, braucht es dazu einen Distanzring von der Dicke des Übermaßes X. Bestellen Sie ihn beim Hersteller.
      when: type == "F2K"
  safety:
    - en: Fit a guard so that nobody can touch the turning coupling. Keeping to the safety rules that apply is up to you.
      de: Bringen Sie einen Berührschutz an. Für die Einhaltung der geltenden Sicherheitsvorschriften sind Sie verantwortlich.
    - en: After a test run, check every bolt for its torque and seat.
      de: Prüfen Sie nach einem Probelauf Anziehdrehmoment und Sitz aller Schrauben.
    - en: The ratings hold for the coupling alone. Shafts, keys and your own bolted joints need their own proof.
      de: Die Kennwerte gelten nur für die Kupplung. Wellen, Passfedern und eigene Verschraubungen müssen Sie selbst nachweisen.
  mounting:
    - en: Clean all grease and preservative off the bush's cone and the hub's bore.
      de: Entfernen Sie Fett und Konservierung vom Kegel der Spannbuchse und aus der Nabenbohrung.
      when: bush_a != "none" or bush_b != "none"
    - en: Put the bush in so that each threaded half hole faces a plain one. Oil the screws, and turn them in loosely.
      de: Setzen Sie die Buchse so ein, dass jede Gewindehälfte einer glatten Hälfte gegenüberliegt. Ölen Sie die Schrauben und drehen Sie sie lose ein.
      when: bush_a != "none" or bush_b != "none"
    - en: Slide the hub onto the clean, keyed shaft, to its place for L_F.
      de: Schieben Sie die Nabe auf die saubere Welle mit Passfeder, bis zur Lage für L_F.
    - en: Between machines to DIN 6281, set it by L_X = {flywheel.l_x_mm} mm. L_F must stay within its tolerance.
      de: Zwischen Maschinen nach DIN 6281 stellen Sie sie nach L_X = {flywheel.l_x_mm} mm ein. L_F muss in seiner Toleranz bleiben.
      when: printed(flywheel.l_x_mm)
    - en: Tighten the bush screws evenly to their torque. Tap the bush home through a plate, tighten again, and repeat if needed.
      de: Ziehen Sie die Buchsenschrauben gleichmäßig mit ihrem Drehmoment an. Klopfen Sie die Buchse über eine Zwischenplatte nach, ziehen Sie erneut an und wiederholen Sie das bei Bedarf.
      when: bush_a != "none" or bush_b != "none"
    - en: Bolt the flange and any bolted hub with the torques given here, which assume a friction of 0.14. The element's teeth plug into the flange.
      de: Verschrauben Sie Flansch und gegebenenfalls Schraubnabe mit den angegebenen Drehmomenten; sie gelten für eine Reibungszahl von 0,14. Das Element wird mit seiner Verzahnung in den Flansch gesteckt.
    - en: Keep L_F on the plus side of its tolerance, so that the loosened element has room to move.
      de: Halten Sie L_F im Plus seiner Toleranz, damit sich das gelöste Element verschieben lässt.
      when: type in ["F2K", "TK"]
    - en: Unless the machines are flanged together, align from the hub to a machined face of the flywheel or its housing.
      de: Sind die Maschinen nicht aneinander geflanscht, richten Sie von der Nabe zu einer bearbeiteten Fläche des Schwungrads oder seines Gehäuses aus.
      when: on_flywheel
    - en: Align the two halves with a dial gauge, radially and in angle.
      de: Richten Sie beide Hälften mit der Messuhr radial und winklig aus.
      when: not on_flywheel
    - en: To take a bush off, remove its screws, and tighten one or two of them evenly in the jacking holes until it comes free.
      de: Zum Ausbau entfernen Sie die Schrauben der Buchse und ziehen eine oder zwei davon in den Abdrückgewinden gleichmäßig an, bis sie sich löst.
      when: bush_a != "none" or bush_b != "none"
