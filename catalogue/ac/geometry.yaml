# yaml-language-server: $schema=../../rules/schema/geometry.json
# x = 0 is the face of the flywheel, or of the flange hub. The disc, its sleeve, the ring's bore and length, and the
# flanges' webs are schematic. A special length is drawn as a longer or shorter hub.
when: (printed(flywheel) or printed(shaft)) and hub_end - hub_start >= 0.7 * hub_length
picture: {type: T.F2, size: 4, flange: 11.5}

let:
  housing: flywheel.d_a_mm if on_flywheel else shaft.d_a_mm
  rim: flywheel.d_1_mm if on_flywheel else shaft.d_5_mm
  ring_length: flywheel.l_3_mm if on_flywheel else min(flywheels_of_size.l_3_mm)
  rim_length: min(flywheel.l_2_mm if on_flywheel else 0.035 * rim, 0.85 * ring_length) if rim > housing else 0.12 * ring_length
  ring_bore: min((0.915 if taper_element else 0.945) * housing, flywheel.d_2_mm - 1.3 * flywheel.d_3_mm)
  web_to: max(min(flywheel.d_2_mm - 2.2 * flywheel.d_3_mm, rim), housing) if rim > housing else housing
  web_length: 0.3 * rim_length if web_to > housing else rim_length

  standard_end: flywheel.l_f_mm if on_flywheel else shaft.l_f_mm
  hub_end: length if has_length else standard_end
  hub_length: flywheel.l_1_mm if on_flywheel else shaft.l_2_mm
  hub_start: standard_end - hub_length
  hub: flywheel.d_4_mm if on_flywheel else shaft.d_4_mm
  cone_wide: 1.42 * max(bushes_b.bores_mm)
  cone_narrow: cone_wide - 0.14 * hub_length
  body: max(0.56 * housing, 1.2 * cone_wide) if not printed(hub) else hub
  sleeve_bore: max(0.5 * housing, hub + 0.02 * housing)
  sleeve: sleeve_bore + 0.045 * housing
  hub_shoulder: hub_start + 0.035 * housing

  # A disc is thick where it is bonded, and thin at its toothed rim. Two share the ring's length.
  room_from: max(hub_start, 0.08 * ring_length) if taper_element else 0.08 * ring_length
  room_to: min(hub_end, 0.96 * ring_length) if taper_element else 0.96 * ring_length
  half: (room_to - room_from) / (2 * element_count)
  first: room_from + half
  second: room_to - half
  bond: body if taper_element else sleeve
  waist: bond + 0.75 * (ring_bore - bond)
  sleeve_end: max(room_to, hub_shoulder)

  far_end: standard_end - shaft.l_w_mm
  near_end: far_end + shaft.l_1_mm
  plate_to: min(near_end, -2)
  plate_from: plate_to - 0.036 * rim
  flange_cone_wide: 0 if bush_a == "none" else 1.42 * shaft.bore_a_max_mm
  flange_cone_narrow: 0 if bush_a == "none" else flange_cone_wide - 0.14 * shaft.l_1_mm

parts:
  - name: {en: flange hub, de: Flanschnabe}
    kind: hub
    when: not on_flywheel
    density_kg_dm3: 7.2
    bore: bore_a
    pieces:
      - outline: [[far_end, ~flange_cone_narrow], [far_end, shaft.d_3_mm], [~plate_from, shaft.d_3_mm], [~plate_from, ~0.88 * rim],
                  [~-0.025 * rim, rim], [0, rim], [0, ~0.88 * rim], [~plate_to, ~0.82 * rim], [~plate_to, shaft.d_3_mm], [near_end, shaft.d_3_mm],
                  [near_end, ~flange_cone_wide]]
  - name: {en: taper bush a, de: Spannbuchse a}
    kind: bush
    when: bush_a != "none"
    density_kg_dm3: 7.2
    bore: bore_a
    pieces:
      - outline: [[far_end, ~0], [far_end, ~flange_cone_narrow], [near_end, ~flange_cone_wide], [near_end, ~0]]
  - name: {en: coupling flange, de: Kupplungsflansch}
    kind: flange
    density_kg_dm3: 7.1 if flange_materials.material == "iron" else 2.7
    pieces:
      - outline: [[0, ~ring_bore], [0, rim], [~rim_length, rim], [~rim_length, ~web_to], [~web_length, ~web_to], [~web_length, housing],
                  [~ring_length, housing], [~ring_length, ~ring_bore]]
    holes:
      when: on_flywheel
      circle: flywheel.d_2_mm
      diameter: flywheel.d_3_mm
      count: flywheel.holes_count
      label: "Z {flywheel.holes_count} × D_3 Ø {flywheel.d_3_mm}"
  - name: {en: rubber disc, de: Gummischeibe}
    kind: element
    density_kg_dm3: 1.15
    pieces:
      - outline: [[~first - 0.9 * half, ~bond], [~first - 0.35 * half, ~waist], [~first - 0.5 * half, ~ring_bore],
                  [~first + 0.5 * half, ~ring_bore], [~first + 0.35 * half, ~waist], [~first + 0.9 * half, ~bond]]
      - when: element_count == 2
        outline: [[~second - 0.9 * half, ~bond], [~second - 0.35 * half, ~waist], [~second - 0.5 * half, ~ring_bore],
                  [~second + 0.5 * half, ~ring_bore], [~second + 0.35 * half, ~waist], [~second + 0.9 * half, ~bond]]
  - name: {en: taper hub, de: Konusnabe}
    kind: hub
    when: taper_element
    density_kg_dm3: 7.2
    pieces:
      - outline: [[hub_start, ~cone_narrow], [hub_start, hub ~ body], [hub_end, hub ~ body], [hub_end, ~cone_wide]]
  - name: {en: taper bush b, de: Spannbuchse b}
    kind: bush
    when: taper_element
    density_kg_dm3: 7.2
    bore: bore_b
    pieces:
      - outline: [[hub_start, ~0], [hub_start, ~cone_narrow], [hub_end, ~cone_wide], [hub_end, ~0]]
  - name: {en: sleeve, de: Hülse}
    kind: flange
    when: not taper_element
    density_kg_dm3: 7.1
    pieces:
      - outline: [[~room_from, ~sleeve_bore], [~room_from, ~sleeve], [~sleeve_end, ~sleeve], [~sleeve_end, ~sleeve_bore]]
  - name: {en: bolted hub, de: Schraubnabe}
    kind: hub
    when: not taper_element
    density_kg_dm3: 7.85
    bore: bore_b
    pieces:
      - outline: [[hub_start, ~0], [hub_start, ~sleeve_bore], [~hub_shoulder, ~sleeve_bore], [~hub_shoulder, hub], [hub_end, hub], [hub_end, ~0]]

shafts:
  - {when: not on_flywheel, bore: bore_a, symbol: D_1, end: near_end, exit: far_end}
  - {when: not on_flywheel, bore: bore_b, symbol: D_2, end: hub_start, exit: hub_end}
  - {when: on_flywheel, bore: bore_b, end: hub_start, exit: hub_end}

dimensions:
  - {symbol: D_A, diameter: housing, at: ring_length}
  - {symbol: D_4, diameter: hub, at: hub_end}
  - {symbol: L_F, between: [0, hub_end]}
  - {when: on_flywheel, symbol: D_1, diameter: rim, at: 0}
  - {when: on_flywheel, symbol: D_2, diameter: flywheel.d_2_mm, at: 0}
  - {when: on_flywheel and hub_end == standard_end, symbol: L_1, between: [hub_start, hub_end]}
  - {when: on_flywheel and flywheel.l_4_mm == -hub_start, symbol: L_4, between: [hub_start, 0]}
  - {when: not on_flywheel, symbol: D_3, diameter: shaft.d_3_mm, at: far_end}
  - {when: not on_flywheel, symbol: D_5, diameter: rim, at: 0}
  - {when: not on_flywheel, symbol: L_1, between: [far_end, near_end]}
  - {when: not on_flywheel, symbol: L_2, between: [hub_start, hub_end]}
  - {when: not on_flywheel, between: [near_end, hub_start]}
  - {when: not on_flywheel, symbol: L_W, between: [far_end, hub_end]}
