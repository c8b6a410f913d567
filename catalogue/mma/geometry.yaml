# yaml-language-server: $schema=../../rules/schema/geometry.json
# x = 0 is the middle of the gap s. The claws, the spider and the bush's cone are schematic.
picture: {size: 42, hub_a: W1, hub_b: T4}

let:
  outside: dimensions.d_a_mm
  face: dimensions.s_mm / 2
  back: face + hubs.l_mm
  shoulder: face + dimensions.u_mm
  claw_tip: -0.74 * face
  claw_root: 0.56 * outside
  cone_wide: 0 if plain else 1.42 * hubs.bore_max_mm
  cone_narrow: 0 if plain else cone_wide - 0.14 * hubs.l_mm

parts:
  - name: {en: hub, de: Nabe}
    kind: hub
    sides: [a, b]
    density_kg_dm3: 7.2
    bore: bore
    pieces:
      - outline: [[face, ~cone_narrow], [face, outside], [~shoulder, outside], [~shoulder, hubs.d_mm], [back, hubs.d_mm], [back, ~cone_wide]]
      - outline: [[~face, ~claw_root], [~claw_tip, ~claw_root], [~claw_tip, outside], [~face, outside]]
        sectors: {count: 4, degrees: 24, first_degrees: 0 if side == "a" else 45}
  - name: {en: taper bush, de: Spannbuchse}
    kind: bush
    sides: [a, b]
    when: not plain
    density_kg_dm3: 7.2
    bore: bore
    pieces:
      - outline: [[face, ~0], [face, ~cone_narrow], [back, ~cone_wide], [back, ~0]]
  - name: {en: flexible element, de: Zahnkranz}
    kind: element
    density_kg_dm3: 1.2
    pieces:
      - outline: [[~claw_tip, ~0.44 * outside], [~claw_tip, ~claw_root], [~-claw_tip, ~claw_root], [~-claw_tip, ~0.44 * outside]]
      - outline: [[~claw_tip, ~0.5 * outside], [~claw_tip, ~0.98 * outside], [~-claw_tip, ~0.98 * outside], [~-claw_tip, ~0.5 * outside]]
        sectors: {count: 8, degrees: 21, first_degrees: 22.5}

shafts:
  - {sides: [a, b], bore: bore, symbol: "D_{part}", end: face, exit: back}

dimensions:
  - {symbol: d_a, diameter: outside, at: 0}
  - {sides: [a, b], symbol: "d_{part}", diameter: hubs.d_mm, at: back}
  - {sides: [a, b], symbol: "l_{part}", between: [face, back]}
  - {symbol: s, between: [-face, face]}
  - {between: [-back_a, back_b]}
