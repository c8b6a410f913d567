# yaml-language-server: $schema=../../rules/schema/errata.json
- id: bush-1610-bore-42
  kind: doubt
  source: pp. 8, 10
  when: bush_a == "1610" or bush_b == "1610" or bush_z == "1610"
  printed:
    en: Taper bush 1610 is listed with 42 mm, but every hub that takes it ends at 40 mm.
    de: Die Spannbuchse 1610 ist mit 42 mm gelistet, doch jede Nabe dafür endet bei 40 mm.
  reading:
    en: 42 mm is invalid.
    de: 42 mm ist ungültig.

- id: size-140-rows
  kind: misprint
  source: p. 8
  when: size == "140"
  printed:
    en: The F and H rows of size 140 slipped.
    de: Die Zeilen F und H der Größe 140 sind verrutscht.
  reading:
    en: They read LH 82, E 65, J 67, 25.8 kg and 0.373 kgm². D is left open.
    de: Sie lauten LH 82, E 65, J 67, 25,8 kg und 0,373 kgm². D bleibt offen.

- id: masses
  kind: doubt
  source: pp. 8, 9
  printed:
    en: >-
      Masses and inertias are footnoted as those of the complete coupling. Yet each hub type has its own row, and 60 F has
      2.3 kg, where two bare hubs (Ø 103 × 25 mm, bored to 40 mm) weigh 2.5 kg without clamp rings and tyre.
    de: >-
      Massen und Trägheitsmomente gelten laut Fußnote für die ganze Kupplung. Doch jede Nabe hat ihre eigene Zeile, und 60 F hat
      2,3 kg, während zwei bloße Naben (Ø 103 × 25 mm, Bohrung 40 mm) ohne Klemmringe und Reifen 2,5 kg wiegen.
  reading:
    en: Each row is one half of the coupling. The mass is the sum of both rows, and each side has its row's inertia.
    de: Jede Zeile gilt für eine Kupplungshälfte. Die Masse ist die Summe beider Zeilen, jede Seite hat das Trägheitsmoment ihrer Zeile.
  printed_here:
    en: Masses and inertias are footnoted as complete, yet two bare hubs can weigh more.
    de: Massen und Trägheitsmomente sollen vollständig sein, doch zwei bloße Naben können mehr wiegen.

- id: spacer-masses
  kind: doubt
  source: p. 9
  when: type == "spacer"
  on_datasheet: false
  printed:
    en: The spacers' masses are footnoted as complete too, but sizes 120 and 140 share theirs, and 140 Z is lighter than one half 140 F.
    de: Auch die Massen mit Zwischenstück sollen vollständig sein, doch 120 und 140 haben dieselbe, und 140 Z ist leichter als eine Hälfte 140 F.
  reading:
    en: They are those of the spacer with its flange hub, and come on top of the two halves.
    de: Sie gelten für das Zwischenstück mit Flanschnabe und kommen zu den beiden Hälften hinzu.

- id: spacer-inertias
  kind: doubt
  source: p. 9
  when: type == "spacer"
  printed:
    en: >-
      17 of the 21 spacer inertias are above m · (C/2)², which needs all the mass on the flange's rim. 90 Z has 0.080 kgm²
      against 0.067. The other four are within 5 % of that bound.
    de: >-
      17 der 21 Trägheitsmomente mit Zwischenstück liegen über m · (C/2)², wozu alle Masse am Flanschrand läge. 90 Z hat 0,080 kgm²
      gegen 0,067. Die übrigen vier liegen keine 5 % unter dieser Grenze.
  reading:
    en: They are not used. Side a of a spacer coupling has no inertia, and its vibration check is on request.
    de: Sie werden nicht verwendet. Seite a hat mit Zwischenstück kein Trägheitsmoment, die Drehschwingungsprüfung ist auf Anfrage.
  printed_here:
    en: The spacer's inertia is more than its mass and radius allow, or nearly so.
    de: Das Trägheitsmoment des Zwischenstücks ist größer, als Masse und Radius erlauben, oder fast so groß.
  reading_here:
    en: It is not used, and the vibration check is on request.
    de: Es wird nicht verwendet; die Drehschwingungsprüfung ist auf Anfrage.

- id: size-40-spacer-row
  kind: misprint
  source: p. 9
  when: size == "40" and type == "spacer"
  printed:
    en: The second row of MCR 40 Z is garbled and has no mass or inertia. Neither row has a largest N.
    de: Die zweite Zeile der MCR 40 Z ist verstümmelt, Masse und Trägheitsmoment fehlen. Keine Zeile nennt ein größtes N.
  reading:
    en: "There are two builds: bush 1210, d 25, L 65, N 80; and bush 1610, d 32, L 88, N 100. A flange hub without a bush follows the second."
    de: "Es gibt zwei Ausführungen: Buchse 1210, d 25, L 65, N 80; und Buchse 1610, d 32, L 88, N 100. Eine Flanschnabe ohne Buchse folgt der zweiten."

- id: size-120-spacer-hub
  kind: gap
  source: p. 9
  when: size == "120" and type == "spacer"
  printed:
    en: No footnote bars hub H from the spacer shaft of size 120.
    de: Keine Fußnote schließt Nabe H auf der Zwischenwelle der Größe 120 aus.
  reading:
    en: H ends at 75 mm and cannot take d = 80, so it is invalid there.
    de: H endet bei 75 mm und passt nicht auf d = 80, ist dort also ungültig.

- id: example-length
  kind: doubt
  source: pp. 9, 10
  when: size == "90" and type == "spacer"
  printed:
    en: The ordering example has L = 134 mm, which the table lacks for size 90.
    de: Das Bestellbeispiel nennt L = 134 mm; die Tabelle hat diese Länge für Größe 90 nicht.
  reading:
    en: 134 mm is on request.
    de: 134 mm gibt es auf Anfrage.

- id: nominal-torques
  kind: doubt
  source: pp. 4, 5, 7
  when: size in ["40", "50", "100"]
  printed:
    en: T_KN of size 40 is printed as 24 and as 25 Nm. The power table implies 24, 66 and 680 Nm for sizes 40, 50 and 100.
    de: T_KN der Größe 40 ist mit 24 und mit 25 Nm gedruckt. Die Leistungstabelle ergibt 24, 66 und 680 Nm für die Größen 40, 50 und 100.
  reading:
    en: "The technical table governs: 25, 65 and 670 Nm."
    de: "Es gelten die technischen Daten: 25, 65 und 670 Nm."
  printed_here:
    en: The power table implies a slightly different T_KN.
    de: Aus der Leistungstabelle folgt ein etwas anderes T_KN.
  reading_here:
    en: The technical table governs.
    de: Es gilt die technische Tabelle.

- id: chloroprene-ratings
  kind: gap
  source: p. 5
  when: element == "chloroprene"
  printed:
    en: The chloroprene tyre has no ratings of its own.
    de: Der Chloroprenreifen hat keine eigenen Nennwerte.
  reading:
    en: It is valid, with those of the natural rubber tyre.
    de: Er ist gültig, mit den Werten des Reifens aus Naturkautschuk.

- id: motor-shafts
  kind: misprint
  source: p. 7
  on_datasheet: false
  printed:
    en: The shaft column of the IEC motor table slipped.
    de: Die Wellenspalte der IEC-Motorentabelle ist verrutscht.
  reading:
    en: Frames 56 to 200 have 9, 11, 14, 19, 24, 28, 28, 38, 42, 48 and 55 mm. From frame 225, the 3000 rpm column applies above 1800 rpm.
    de: Die Baugrößen 56 bis 200 haben 9, 11, 14, 19, 24, 28, 28, 38, 42, 48 und 55 mm. Ab Baugröße 225 gilt die Spalte 3000 1/min oberhalb von 1800 1/min.

- id: machines-listed-twice
  kind: doubt
  source: p. 6
  on_datasheet: false
  printed:
    en: Belt conveyors are listed as uniform and as heavy, planing machines as medium and as heavy.
    de: Gurtförderer stehen unter gleichmäßig und schwer, Hobelmaschinen unter mittel und schwer.
  reading:
    en: Both entries are shown. The worked example takes a planing machine as medium.
    de: Beide Einträge werden gezeigt. Das Rechenbeispiel stuft eine Hobelmaschine als mittel ein.

- id: load-classes
  kind: gap
  source: p. 6
  on_datasheet: false
  printed:
    en: No factor is printed for an extreme load or for more than 6 cylinders. For engines the maker asks to be consulted.
    de: Für extreme Last und mehr als 6 Zylinder fehlt ein Faktor. Bei Verbrennungsmotoren bittet der Hersteller um Rücksprache.
  reading:
    en: The heavy factor and the row for 4 to 6 cylinders apply. Engines and extreme loads are on request.
    de: Es gelten der Faktor für schwere Last und die Zeile für 4 bis 6 Zylinder. Verbrennungsmotoren und extreme Last auf Anfrage.

- id: misalignment
  kind: caution
  source: p. 10
  printed:
    en: Two points are given for combined misalignment, and no formula. T_KW is given at 10 Hz, with no frequency factor.
    de: Für kombinierte Verlagerung sind zwei Punkte genannt, keine Formel. T_KW gilt für 10 Hz, ein Frequenzfaktor fehlt.
  reading:
    en: Angle / 4° plus the larger of the axial and radial ratios must not exceed 1. S_f is that of the other catalogues.
    de: Winkel / 4° plus der größere von axialem und radialem Anteil darf 1 nicht übersteigen. S_f stammt aus den anderen Katalogen.

- id: hub-dimensions
  kind: doubt
  source: pp. 8, 9
  when: size in ["50", "70"] or (size == "100" and "H" in [hub_a, hub_b]) or (size == "140" and "B" in [hub_a, hub_b])
  printed:
    en: LH of 70 H, 100 H and 140 B is more than E + M, unlike the other rows. D is blank for F and H of sizes 50 and 70. The flange hub of size 70 is 2 mm larger than that of sizes 80 and 90.
    de: LH ist bei 70 H, 100 H und 140 B größer als E + M, anders als sonst. D fehlt bei F und H der Größen 50 und 70. Die Flanschnabe der Größe 70 ist 2 mm größer als die der Größen 80 und 90.
  reading:
    en: All are kept as printed. A blank D is that of hub B.
    de: Alles bleibt wie gedruckt. Ein fehlendes D ist das der Nabe B.
  printed_here:
    en: A hub of this size has no D, or an LH that is more than E + M.
    de: Bei einer Nabe dieser Größe fehlt D, oder LH ist größer als E + M.

- id: two-dimensions-m
  kind: doubt
  source: pp. 8, 11
  printed:
    en: M on p. 8 is about half the clearance M on p. 11.
    de: M auf S. 8 ist etwa die Hälfte des Abstands M auf S. 11.
  reading:
    en: The first belongs to one half, and the second is the clearance between both. Mount by the second.
    de: Das erste gehört zu einer Hälfte, das zweite ist der Abstand beider. Montieren Sie nach dem zweiten.

- id: angle-symbol
  kind: misprint
  source: p. 10
  on_datasheet: false
  printed:
    en: S_max − S_min is named ΔK_a.
    de: S_max − S_min ist mit ΔK_a bezeichnet.
  reading:
    en: It is ΔK_w, the angular displacement in mm.
    de: Gemeint ist ΔK_w, die Winkelverlagerung in mm.

- id: bush-lists-differ
  kind: doubt
  source: p. 10
  on_datasheet: false
  printed:
    en: The catalogues list different bores for the same taper bush.
    de: Die Kataloge nennen für dieselbe Spannbuchse verschiedene Bohrungen.
  reading:
    en: Each family keeps its own list. A bush ordered alone is on request where the lists disagree.
    de: Jede Kupplungsfamilie behält ihre Liste. Eine einzeln bestellte Buchse gibt es auf Anfrage, wo die Listen sich widersprechen.

- id: no-smallest-bore
  kind: caution
  source: p. 8
  when: hub_a == "B" or hub_b == "B"
  printed:
    en: No smallest bore is printed for some plain hubs.
    de: Für einige zylindrische Naben ist keine kleinste Bohrung angegeben.
  reading:
    en: Unbored is valid, and so is a bore from a quarter of the largest up. A smaller one is on request, and one under 6 mm invalid. These limits are ours.
    de: Ungebohrt ist gültig, ebenso eine Bohrung ab einem Viertel der größten. Kleinere gibt es auf Anfrage, unter 6 mm sind sie ungültig. Diese Grenzen stammen von uns.

- id: inch-bores
  kind: gap
  source: p. 10
  on_datasheet: false
  printed:
    en: Taper bushes with inch bores are offered without a list.
    de: Spannbuchsen mit Zollbohrung werden ohne Liste angeboten.
  reading:
    en: A multiple of 1/16 in, to 0.01 mm, between the bush's smallest and largest valid bore is on request.
    de: Ein Vielfaches von 1/16 Zoll, auf 0,01 mm, zwischen kleinster und größter gültiger Bohrung der Buchse gibt es auf Anfrage.

- id: other-lengths
  kind: caution
  source: p. 9
  when: type == "spacer"
  printed:
    en: No range is given for lengths other than the printed ones.
    de: Für andere als die gedruckten Längen ist kein Bereich genannt.
  reading:
    en: Any other length from 20 to 1000 mm is on request. These limits are ours.
    de: Jede andere Länge von 20 bis 1000 mm gibt es auf Anfrage. Diese Grenzen stammen von uns.

- id: factors-between-columns
  kind: caution
  source: p. 6
  on_datasheet: false
  printed:
    en: The factor tables do not say what holds between or past their columns, and only one highest torque is named.
    de: Die Faktortabellen sagen nicht, was zwischen oder hinter ihren Spalten gilt, und nennen nur ein größtes Drehmoment.
  reading:
    en: A value takes the next higher column. Past the last, its factor applies and the result is on request at best. S_f is never below 1. A fault torque counts as a peak unless it has a rating of its own.
    de: Es gilt die nächsthöhere Spalte. Hinter der letzten gilt deren Faktor, das Ergebnis ist bestenfalls auf Anfrage. S_f ist nie kleiner als 1. Ein Störmoment zählt als Spitze, sofern es keinen eigenen Kennwert hat.

- id: drawings-lost
  kind: gap
  source: pp. 8, 9
  on_datasheet: false
  printed:
    en: The drawings that explain the symbols are lost from our copy.
    de: Die Zeichnungen, die die Maßzeichen erklären, fehlen in unserer Kopie.
  reading:
    en: >-
      E, and F of the flange hub, are the lengths of the bushes. LH is E + M, and 2 M is the clearance of p. 11 within 2 mm, so the gap.
      N is about L + 2 M. A, C, D and B are told by their size. F of p. 8, G, J and K are not labelled.
    de: >-
      E und bei der Flanschnabe F sind die Längen der Buchsen. LH ist E + M, und 2 M ist bis auf 2 mm der Abstand von S. 11. N ist etwa
      L + 2 M. A, C, D und B ergeben sich aus ihrer Größe. F von S. 8, G, J und K werden nicht bemaßt.
