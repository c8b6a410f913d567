# yaml-language-server: $schema=../../rules/schema/geometry.json
# x = 0 is the middle of the tyre. The tyre's section, its clamping and the bush's cone are schematic.
when: type == "shaft" or spacer >= hubs_a.e_mm + only(spacers.k_mm)
picture: {size: 100, type: shaft, hub_a: F, hub_b: H}

let:
  tyre: dimensions.a_mm
  clamp: dimensions.c_mm
  rise: tyre - clamp
  face: dimensions.m_mm
  back: hubs.lh_mm
  seat: back - hubs.e_mm
  bead_inside: face + 0.05 * tyre
  bead_outside: bead_inside + 0.035 * tyre
  ring_outside: bead_outside + 0.04 * tyre
  bead: 0.84 * clamp
  body: 0.9 * clamp if size == "40" else 2 * hubs.bore_max_mm
  ring_bore: hubs.d_mm if printed(hubs.d_mm) else body
  # The bush goes in with its narrow end first: from inside in hub F, and from outside in hub H.
  cone_wide: 0 if hub == "B" else 1.42 * hubs.bore_max_mm
  cone_narrow: 0 if hub == "B" else cone_wide - 0.14 * hubs.e_mm
  cone_inside: cone_wide if hub == "F" else cone_narrow
  cone_outside: cone_narrow if hub == "F" else cone_wide

  # The spacer's length L runs from the flange hub to the end of its shaft.
  joint: -face - spacer
  plate: only(spacers.k_mm)
  rim: only(spacers.c_mm)
  stem: only(spacers.d_mm)
  motor_side: joint - only(spacers.e_mm)
  flange_hub: only(spacers.b_mm)
  flange_cone_wide: 0 if bush_z == "none" else 1.42 * max(spacers.bore_max_mm)
  flange_cone_narrow: 0 if bush_z == "none" else flange_cone_wide - 0.14 * only(spacers.e_mm)
  gap_least: lookup(spacer, spacers.l_mm, spacers.n_min_mm)
  gap_most: lookup(spacer, spacers.l_mm, spacers.n_max_mm)

parts:
  - name: {en: hub, de: Nabe}
    kind: hub
    sides: [a, b]
    density_kg_dm3: 7.1
    bore: bore
    pieces:
      - outline: [[face, ~cone_inside], [face, clamp], [~bead_inside, clamp], [~bead_inside, ~bead], [~bead_outside, ~bead],
                  [~bead_outside, hubs.d_mm ~ body], [back, hubs.d_mm ~ body], [back, ~cone_outside], [seat, ~cone_inside]]
  - name: {en: clamp ring, de: Klemmring}
    kind: flange
    sides: [a, b]
    density_kg_dm3: 7.1
    pieces:
      - outline: [[~bead_outside, ~ring_bore], [~bead_outside, ~clamp], [~ring_outside, ~clamp], [~ring_outside, ~ring_bore]]
  - name: {en: taper bush, de: Spannbuchse}
    kind: bush
    sides: [a, b]
    when: hub != "B"
    density_kg_dm3: 7.2
    bore: bore
    pieces:
      - outline: [[seat, ~0], [seat, ~cone_inside], [back, ~cone_outside], [back, ~0]]
  - name: {en: rubber tyre, de: Gummireifen}
    kind: element
    density_kg_dm3: 1.2
    pieces:
      - sides: [a, b]
        outline: [[~0, tyre], [~0.4 * bead_outside, tyre], [~0.72 * bead_outside, ~tyre - 0.14 * rise], [~0.93 * bead_outside, ~tyre - 0.48 * rise],
                  [~bead_outside, ~clamp], [~bead_outside, ~bead], [~bead_inside, ~bead], [~bead_inside, ~clamp],
                  [~0.88 * bead_inside, ~clamp + 0.3 * rise], [~0.5 * bead_inside, ~clamp + 0.5 * rise], [~0, ~clamp + 0.5 * rise]]
  - name: {en: spacer shaft, de: Zwischenwelle}
    kind: flange
    when: type == "spacer"
    density_kg_dm3: 7.85
    pieces:
      - outline: [[joint, ~0], [joint, rim], [~joint + plate, rim], [~joint + plate, stem], [-face, stem], [-face, ~0]]
  - name: {en: flange hub, de: Flanschnabe}
    kind: hub
    when: type == "spacer"
    density_kg_dm3: 7.1
    bore: bore_z
    pieces:
      - outline: [[motor_side, ~flange_cone_narrow], [motor_side, flange_hub], [~joint - 1.6 * plate, flange_hub], [~joint - 1.6 * plate, rim],
                  [joint, rim], [joint, ~flange_cone_wide]]
  - name: {en: taper bush z, de: Spannbuchse z}
    kind: bush
    when: bush_z != "none"
    density_kg_dm3: 7.2
    bore: bore_z
    pieces:
      - outline: [[motor_side, ~0], [motor_side, ~flange_cone_narrow], [joint, ~flange_cone_wide], [joint, ~0]]

shafts:
  - {when: type == "spacer", bore: bore_z, end: joint, exit: motor_side}
  - {sides: [a, b], when: type == "shaft" or side == "b", bore: bore, end: face, exit: back}

dimensions:
  - {symbol: A, diameter: tyre, at: 0}
  - {symbol: C, when: type == "shaft", diameter: clamp, at: face}
  - {sides: [a, b], when: type == "shaft" or side == "b", symbol: D, diameter: hubs.d_mm, at: back}
  - {sides: [a, b], symbol: E, between: [seat, back]}
  - {sides: [a, b], when: type == "shaft", symbol: LH, between: [0, back]}
  - {when: type == "shaft", symbol: 2 M, between: [-face, face]}
  - {when: type == "shaft", between: [-back_a, back_b]}
  - {when: type == "spacer", symbol: B, diameter: flange_hub, at: motor_side}
  - {when: type == "spacer", symbol: C, diameter: rim, at: joint}
  - {when: type == "spacer", symbol: d, diameter: stem, at: -back_a}
  - {when: type == "spacer", symbol: F, between: [motor_side, joint]}
  - {when: type == "spacer", symbol: L, between: [joint, -face]}
  - {when: type == "spacer" and gap_least <= face - joint <= gap_most, symbol: N, between: [joint, face], shows: "{gap_least}…{gap_most}"}
