# yaml-language-server: $schema=../../rules/schema/errata.json
- id: editions-differ
  kind: doubt
  source: p. 10
  when: size in ["610", "75"] and type == "W"
  printed:
    en: The masses of MCF 610 W and 75 W are 130 and 170 kg in 2020, and 130.4 and 169.6 kg in 2018.
    de: Die Massen der MCF 610 W und 75 W sind 2020 mit 130 und 170 kg angegeben, 2018 mit 130,4 und 169,6 kg.
  reading:
    en: The edition of 2020 governs.
    de: Es gilt die Ausgabe 2020.
  printed_here:
    en: The mass is rounded in 2020, and has a decimal in 2018.
    de: Die Masse ist 2020 gerundet und hat 2018 eine Dezimalstelle.

- id: inertia-68-f
  kind: gap
  source: p. 10
  when: size == "68" and type == "F"
  printed:
    en: The row of MCF 68 slipped and lost the inertia of type F.
    de: Die Zeile der MCF 68 ist verrutscht, das Trägheitsmoment der Bauform F fehlt.
  reading:
    en: It is 1.05 kgm², from the German edition of 2018.
    de: Es beträgt 1,05 kgm², nach der deutschen Ausgabe 2018.

- id: start-factor-name
  kind: misprint
  source: p. 9
  on_datasheet: false
  printed:
    en: The start-up factor is headed S_2.
    de: Der Anlauffaktor ist mit S_2 überschrieben.
  reading:
    en: It is S_z.
    de: Gemeint ist S_z.

- id: types-without-table
  kind: gap
  source: p. 7
  when: type not in ["W", "F"]
  printed:
    en: Types F2, BT and BS are pictured without dimensions.
    de: Die Bauformen F2, BT und BS sind ohne Maße abgebildet.
  reading:
    en: They are on request. BT and BS are read as W; F2 takes DD elements and has no bore.
    de: Es gibt sie auf Anfrage. BT und BS gelten wie W; F2 hat Kreuzstollen DD und keine Bohrung.

- id: no-ordering-example
  kind: gap
  source: p. 10
  on_datasheet: false
  printed:
    en: No ordering example is printed.
    de: Ein Bestellbeispiel fehlt.
  reading:
    en: The designation is size and type, as in MCF 55 W.
    de: Die Bezeichnung besteht aus Größe und Bauform, etwa MCF 55 W.

- id: element-count
  kind: caution
  source: p. 10
  printed:
    en: The number of elements is not printed, and the inertia only for the whole coupling.
    de: Die Zahl der Kreuzstollen ist nicht angegeben, das Trägheitsmoment nur für die ganze Kupplung.
  reading:
    en: A coupling has 360 / α elements. Side b has half the inertia of type W, and side a the rest.
    de: Eine Kupplung hat 360 / α Kreuzstollen. Seite b hat das halbe Trägheitsmoment der Bauform W, Seite a den Rest.

- id: alignment
  kind: gap
  source: German edition 2018, p. 7
  printed:
    en: Only the German edition has alignment tolerances, and neither has an angular capacity.
    de: Ausrichttoleranzen stehen nur in der deutschen Ausgabe, eine Winkelnachgiebigkeit in keiner.
  reading:
    en: Past the recommended axial or radial tolerance there is a note. An angle past the recommended one, or any angle above 1500 rpm, is on request.
    de: Über der empfohlenen axialen oder radialen Toleranz erscheint ein Hinweis. Größere Winkel als empfohlen, und jeder Winkel über 1500 1/min, auf Anfrage.

- id: alignment-columns
  kind: misprint
  source: German edition 2018, p. 7
  when: size == "75"
  printed:
    en: The tolerances of series 7 start one column late, at size 76.
    de: Die Toleranzen der Baureihe 7 beginnen eine Spalte zu spät, bei Größe 76.
  reading:
    en: Size 75 takes those of series 7, as its S_i of 200 mm shows.
    de: Für Größe 75 gelten die der Baureihe 7, wie ihr S_i von 200 mm zeigt.
  printed_here:
    en: The tolerances of series 7 start one column late.
    de: Die Toleranzen der Baureihe 7 beginnen eine Spalte zu spät.

- id: few-cylinders
  kind: gap
  source: p. 9
  on_datasheet: false
  printed:
    en: No factor is printed for engines with fewer than 4 cylinders.
    de: Für Motoren mit weniger als 4 Zylindern fehlt ein Faktor.
  reading:
    en: The engine row applies, and the result is on request.
    de: Es gilt die Motorenzeile; das Ergebnis ist auf Anfrage.

- id: no-smallest-bore
  kind: caution
  source: p. 10
  when: not printed(dimensions.bore_min_mm)
  printed:
    en: No smallest bore is printed for some plain hubs.
    de: Für einige zylindrische Naben ist keine kleinste Bohrung angegeben.
  reading:
    en: Unbored is valid, and so is a bore from a quarter of the largest up. A smaller one is on request, and one under 6 mm invalid. These limits are ours.
    de: Ungebohrt ist gültig, ebenso eine Bohrung ab einem Viertel der größten. Kleinere gibt es auf Anfrage, unter 6 mm sind sie ungültig. Diese Grenzen stammen von uns.

- id: factors-between-columns
  kind: caution
  source: pp. 8, 9
  on_datasheet: false
  printed:
    en: The factor tables do not say what holds between or past their columns, and only one highest torque is named.
    de: Die Faktortabellen sagen nicht, was zwischen oder hinter ihren Spalten gilt, und nennen nur ein größtes Drehmoment.
  reading:
    en: A value takes the next higher column. Past the last, its factor applies and the result is on request at best. S_f is never below 1. A fault torque counts as a peak unless it has a rating of its own.
    de: Es gilt die nächsthöhere Spalte. Hinter der letzten gilt deren Faktor, das Ergebnis ist bestenfalls auf Anfrage. S_f ist nie kleiner als 1. Ein Störmoment zählt als Spitze, sofern es keinen eigenen Kennwert hat.

- id: bolt-circle
  kind: gap
  source: p. 10
  when: type in ["W", "F"]
  printed:
    en: The drawing that explains D_6 is lost.
    de: Die Zeichnung, die D_6 erklärt, fehlt.
  reading:
    en: It is the circle of the elements' bolts. It lies 10, 15 or 25 mm inside the rim D_2, as the bolts are M6, M10 or M20.
    de: Es ist der Lochkreis der Kreuzstollen. Er liegt 10, 15 oder 25 mm innerhalb des Randes D_2, bei Schrauben M6, M10 oder M20.

- id: drawings-lost
  kind: gap
  source: pp. 10, 11
  on_datasheet: false
  printed:
    en: The drawings that explain the symbols are lost from our copy.
    de: Die Zeichnungen, die die Maßzeichen erklären, fehlen in unserer Kopie.
  reading:
    en: >-
      L_w is 2 L_f − S_i, so S_i lies between the flanges. L_w − 2 L_1 is the shaft gap. D_1 is 1.6 times the largest bore, and F the
      clearance hole for thread G. D_5, L_4 and the other dimensions of the elements are not labelled.
    de: >-
      L_w ist 2 L_f − S_i, also liegt S_i zwischen den Flanschen. L_w − 2 L_1 ist der Wellenabstand. D_1 ist das 1,6-Fache der größten
      Bohrung, F die Durchgangsbohrung zum Gewinde G. D_5, L_4 und die übrigen Maße der Kreuzstollen werden nicht bemaßt.
