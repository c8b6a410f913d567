# yaml-language-server: $schema=../../rules/schema/geometry.json
# x = 0 is the middle between the flanges. The elements' section and width, and the flanges' thickness, are schematic.
when: type in ["W", "F"]
picture: {size: 56, type: W}

let:
  outside: dimensions.d_a_mm
  rim: dimensions.d_2_mm
  rise: outside - rim
  flange: dimensions.s_i_mm / 2
  back: dimensions.l_w_mm / 2
  face: back - dimensions.l_1_mm
  shoulder: back - dimensions.l_4_mm
  foot: max(dimensions.d_5_mm, dimensions.d_1_mm + 2)
  leg: 0.6 * flange

parts:
  - name: {en: hub, de: Nabe}
    kind: hub
    sides: [a, b]
    when: has_hub
    density_kg_dm3: 7.85 if printed(dimensions.bore_min_mm) else 7.2
    bore: bore
    pieces:
      - outline: [[face, ~0], [face, dimensions.d_1_mm], [flange, dimensions.d_1_mm], [flange, rim], [~shoulder, rim],
                  [~shoulder, dimensions.d_1_mm], [back, dimensions.d_1_mm], [back, ~0]]
    holes: {circle: dimensions.d_6_mm, diameter: element_mounting.f_mm, count: element_count}
  - name: {en: rubber element, de: Kreuzstollen}
    kind: element
    density_kg_dm3: 1.4
    pieces:
      - sides: [a, b]
        outline: [[~0, outside], [~0.35 * flange, outside], [~0.7 * flange, ~outside - 0.16 * rise], [~0.94 * flange, ~outside - 0.5 * rise],
                  [flange, ~rim], [flange, ~foot], [~leg, ~foot], [~leg, ~rim],
                  [~0.85 * leg, ~rim + 0.35 * rise], [~0.45 * leg, ~rim + 0.58 * rise], [~0, ~rim + 0.58 * rise]]
        sectors: {count: element_count, degrees: 0.6 * dimensions.pitch_deg}
    holes:
      circle: dimensions.d_6_mm
      diameter: element_mounting.f_mm
      count: element_count
      label: "{element_count} × {element_mounting.thread}, Ø {element_mounting.f_mm}, α = {dimensions.pitch_deg}°"

shafts:
  - {sides: [a, b], bore: bore, symbol: D, end: face, exit: back}

dimensions:
  - {symbol: D_A, diameter: outside, at: 0}
  - {symbol: D_1, diameter: dimensions.d_1_mm, at: back}
  - {symbol: D_2, diameter: rim, at: shoulder}
  - {symbol: D_6, diameter: dimensions.d_6_mm, at: -flange}
  - {symbol: S_i, between: [-flange, flange]}
  - {sides: [a, b], when: has_hub, symbol: L_1, between: [face, back]}
  - {when: type == "W", between: [-face, face]}
  - {when: type == "W", symbol: L_w, between: [-back, back]}
  - {when: type == "F", symbol: L_f, between: [-flange, back]}
