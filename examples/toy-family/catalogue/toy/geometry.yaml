# Corners are [x, diameter]. ~ marks what the catalogue does not print.
let:
  back: sizes.length_mm / 2
  face: back / 3

parts:
  - name: {en: hub, de: Nabe}
    kind: hub
    sides: [a, b]
    density_kg_dm3: 7.2
    bore: bore
    pieces:
      - outline: [[~face, ~0], [~face, sizes.hub_mm], [back, sizes.hub_mm], [back, ~0]]
  - name: {en: sleeve, de: Hülse}
    kind: element
    density_kg_dm3: 1.2
    pieces:
      - outline: [[~-2 * face, sizes.hub_mm], [~-2 * face, sizes.outside_mm], [~2 * face, sizes.outside_mm], [~2 * face, sizes.hub_mm]]

shafts:
  - {sides: [a, b], bore: bore, end: face, exit: back}

dimensions:
  - {diameter: sizes.outside_mm, at: 0}
  - {between: [-back, back]}
