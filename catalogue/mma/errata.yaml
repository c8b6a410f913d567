# yaml-language-server: $schema=../../rules/schema/errata.json
- id: weight-table-names
  kind: misprint
  source: p. 6
  when: hub_a in ["T3", "T4"] or hub_b in ["T3", "T4"]
  printed:
    en: The weight table names parts W3 and W4.
    de: Die Gewichtstabelle nennt die Teile W3 und W4.
  reading:
    en: They are T3 and T4.
    de: Gemeint sind T3 und T4.

- id: temperature-heading
  kind: doubt
  source: p. 4
  printed:
    en: The table of S_t seems to have lost a +30 °C heading.
    de: In der Tabelle für S_t fehlt wohl die Überschrift +30 °C.
  reading:
    en: "It is read as it stands, the safe way: 1.0 up to −20 °C and 1.2 up to 40 °C. Above 80 and up to 90 °C is on request."
    de: "Sie gilt wie gedruckt, zur sicheren Seite: 1,0 bis −20 °C und 1,2 bis 40 °C. Über 80 bis 90 °C auf Anfrage."

- id: misalignment-graph
  kind: gap
  source: p. 6
  printed:
    en: The graph of X, the permitted sum of misalignments, is lost from our copy.
    de: Das Diagramm für X, die zulässige Summe der Verlagerungen, fehlt in unserer Vorlage.
  reading:
    en: A sum of the three ratios above 1 is invalid. One kind alone, up to 1500 rpm and 30 °C, is valid. Anything else is on request.
    de: Eine Summe der drei Anteile über 1 ist ungültig. Eine Art allein, bis 1500 1/min und 30 °C, ist gültig. Alles andere auf Anfrage.

- id: no-stiffness
  kind: gap
  source: p. 4
  printed:
    en: No torsional stiffness or damping is printed.
    de: Drehfedersteifigkeit und Dämpfung sind nicht angegeben.
  reading:
    en: No natural frequency is calculated.
    de: Eine Eigenfrequenz wird nicht berechnet.

- id: load-classes
  kind: gap
  source: p. 4
  on_datasheet: false
  printed:
    en: No factor is printed for an extreme load or for engines with fewer than 4 cylinders.
    de: Für extreme Last und Motoren mit weniger als 4 Zylindern fehlt ein Faktor.
  reading:
    en: The heavy factor and the engine row apply, and the result is on request.
    de: Es gelten der Faktor für schwere Last und die Motorenzeile; das Ergebnis ist auf Anfrage.

- id: bush-figures
  kind: doubt
  source: p. 7
  when: bush_a in ["2012", "3535"] or bush_b in ["2012", "3535"]
  printed:
    en: Bush 3535 has the 90 Nm of bush 3020, and bush 2012 a 5 mm wrench. The ARCUSAFLEX catalogue has 115 Nm and 6 mm.
    de: Die Buchse 3535 hat die 90 Nm der Buchse 3020, die Buchse 2012 SW 5. Der ARCUSAFLEX-Katalog nennt 115 Nm und SW 6.
  reading:
    en: Both are kept as printed.
    de: Beides bleibt wie gedruckt.
  printed_here:
    en: The ARCUSAFLEX catalogue has another torque or wrench for this coupling's bush.
    de: Der ARCUSAFLEX-Katalog nennt für die Spannbuchse dieser Kupplung ein anderes Anziehdrehmoment oder eine andere Schlüsselweite.
  reading_here:
    en: It is kept as printed.
    de: Es gilt wie gedruckt.

- id: bush-lists-differ
  kind: doubt
  source: p. 7
  on_datasheet: false
  printed:
    en: The catalogues list different bores for the same taper bush.
    de: Die Kataloge nennen für dieselbe Spannbuchse verschiedene Bohrungen.
  reading:
    en: Each family keeps its own list. A bush ordered alone is on request where the lists disagree.
    de: Jede Kupplungsfamilie behält ihre Liste. Eine einzeln bestellte Buchse gibt es auf Anfrage, wo die Listen sich widersprechen.

- id: no-smallest-bore
  kind: caution
  source: p. 5
  when: (plain_a and not printed(hubs_a.bore_min_mm)) or (plain_b and not printed(hubs_b.bore_min_mm))
  printed:
    en: No smallest bore is printed for some plain hubs.
    de: Für einige zylindrische Naben ist keine kleinste Bohrung angegeben.
  reading:
    en: Unbored is valid, and so is a bore from a quarter of the largest up. A smaller one is on request, and one under 6 mm invalid. These limits are ours.
    de: Ungebohrt ist gültig, ebenso eine Bohrung ab einem Viertel der größten. Kleinere gibt es auf Anfrage, unter 6 mm sind sie ungültig. Diese Grenzen stammen von uns.

- id: factors-between-columns
  kind: caution
  source: p. 4
  on_datasheet: false
  printed:
    en: The factor tables do not say what holds between or past their columns, and only one highest torque is named.
    de: Die Faktortabellen sagen nicht, was zwischen oder hinter ihren Spalten gilt, und nennen nur ein größtes Drehmoment.
  reading:
    en: A value takes the next higher column. Past the last, its factor applies and the result is on request at best. S_f is never below 1. A fault torque counts as a peak unless it has a rating of its own.
    de: Es gilt die nächsthöhere Spalte. Hinter der letzten gilt deren Faktor, das Ergebnis ist bestenfalls auf Anfrage. S_f ist nie kleiner als 1. Ein Störmoment zählt als Spitze, sofern es keinen eigenen Kennwert hat.

- id: drawings-lost
  kind: gap
  source: p. 5
  on_datasheet: false
  printed:
    en: The drawings that explain the symbols are lost from our copy.
    de: Die Zeichnungen, die die Maßzeichen erklären, fehlen in unserer Kopie.
  reading:
    en: >-
      d_a is the rim, since 40 m/s on it gives the top speed. l is the bush's length in T3 and T4, and so the hub's; d is the hub's
      diameter, and s the gap between the hubs. u is not labelled. Which way T3 and T4 take their bush is not said.
    de: >-
      d_a ist der Außenrand, denn 40 m/s ergeben dort die Höchstdrehzahl. l ist bei T3 und T4 die Länge der Buchse, also der Nabe; d ist
      ihr Durchmesser, s der Abstand der Naben. u wird nicht bemaßt. Von welcher Seite T3 und T4 die Buchse aufnehmen, ist nicht gesagt.
