# yaml-language-server: $schema=../../rules/schema/errata.json
- id: f2-page-lost
  kind: gap
  source: p. 11
  when: printed(undimensioned)
  printed:
    en: The page with the single-element F2 couplings is lost from our copy, and some rated sizes of F2, F2K and TK have no dimension row.
    de: Die Seite mit den F2-Kupplungen mit einem Element fehlt in unserer Vorlage, und einige Größen von F2, F2K und TK haben keine Maßzeile.
  reading:
    en: "They are on request, without a bush: unbored, or with a bore from 6 mm to half the size's D_A, 400 mm at most. These limits are ours."
    de: "Es gibt sie auf Anfrage, ohne Buchse: ungebohrt oder mit 6 mm bis zum halben D_A der Größe, höchstens 400 mm. Diese Grenzen stammen von uns."

- id: taper-row-labels
  kind: misprint
  source: p. 10
  when: type == "T.F2" and size in ["6.5", "7", "7.5", "8", "9"]
  printed:
    en: The row labels of the T.F2 table slipped.
    de: Die Zeilenköpfe der Tabelle T.F2 sind verrutscht.
  reading:
    en: "D_A tells the size: 465 is 7, 478 is 7.5, 514 is 8 and 560 is 9."
    de: "D_A zeigt die Größe: 465 ist 7, 478 ist 7,5, 514 ist 8 und 560 ist 9."
  reading_here:
    en: D_A tells the size.
    de: D_A zeigt die Größe.

- id: f2k-row-label
  kind: misprint
  source: p. 12
  when: type == "F2K" and size == "7" and flange == "14"
  printed:
    en: The F2K row with SAE 14 and D_A 465 stands under size 6.5.
    de: Die F2K-Zeile mit SAE 14 und D_A 465 steht unter Größe 6,5.
  reading:
    en: It is size 7.
    de: Sie gehört zu Größe 7.
  printed_here:
    en: This row stands under the size before it.
    de: Diese Zeile steht unter der vorigen Größe.
  reading_here:
    en: Its D_A tells the size.
    de: Ihr D_A zeigt die Größe.

- id: tandem-heading
  kind: misprint
  source: p. 15
  when: type == "F2K" and element_count == 2
  printed:
    en: The second tandem table is headed F2.
    de: Die zweite Tandemtabelle ist mit F2 überschrieben.
  reading:
    en: It is F2K, as its rows say.
    de: Sie gilt für F2K, wie ihre Zeilen sagen.

- id: size-10
  kind: misprint
  source: pp. 15, 17, 18
  when: size in ["10.2", "10.2D"]
  printed:
    en: Sizes 10 and 10D are named, but not rated.
    de: Die Größen 10 und 10D sind genannt, haben aber keine Nennwerte.
  reading:
    en: They are 10.2 and 10.2D.
    de: Gemeint sind 10,2 und 10,2D.
  printed_here:
    en: This size is also named without its decimal.
    de: Diese Größe wird auch ohne Dezimalstelle genannt.
  reading_here:
    en: Both names mean the same.
    de: Beide Namen meinen dasselbe.

- id: tk-6-5-bore
  kind: gap
  source: p. 13
  when: type == "TK" and size == "6.5"
  printed:
    en: The row of AC 6,5 TK lost its largest bore D_2.
    de: In der Zeile der AC 6,5 TK fehlt die größte Bohrung D_2.
  reading:
    en: It is 130 mm, as in type F2K.
    de: Sie beträgt 130 mm, wie in Bauform F2K.

- id: tk-smallest-bore
  kind: caution
  source: pp. 12, 13
  when: type == "TK" and printed(flywheels_of_size.bore_min_mm)
  printed:
    en: The TK table with two plain hubs has no smallest bores.
    de: Die TK-Tabelle mit zwei zylindrischen Naben nennt keine kleinsten Bohrungen.
  reading:
    en: A bore under the size's F2K minimum is on request.
    de: Eine Bohrung unter dem F2K-Minimum der Größe gibt es auf Anfrage.

- id: 8d-largest-bore
  kind: doubt
  source: p. 15
  when: type == "F2K" and size == "8D"
  printed:
    en: AC 8D F2K has a largest bore of 150 mm with SAE 18, and 160 mm with SAE 21.
    de: Die AC 8D F2K hat mit SAE 18 höchstens 150 mm Bohrung, mit SAE 21 160 mm.
  reading:
    en: Between them is on request, with any flange.
    de: Bohrungen dazwischen gibt es auf Anfrage, mit jedem Flansch.

- id: bush-1610
  kind: doubt
  source: pp. 10, 16
  when: bush_b == "1610"
  printed:
    en: Taper bush 1610 is listed with 45 mm, more than such a bush is made to, and with a 3/16 screw, where another catalogue has 3/8.
    de: Die Spannbuchse 1610 ist mit 45 mm gelistet, mehr als bei ihr üblich, und mit einer Schraube 3/16, wo ein anderer Katalog 3/8 nennt.
  reading:
    en: 45 mm is on request. The screw is kept as printed.
    de: 45 mm gibt es auf Anfrage. Die Schraube bleibt wie gedruckt.

- id: size-7-bush
  kind: doubt
  source: pp. 10, 13, 16
  when: type == "T.T" and size == "7"
  printed:
    en: The element hub of size 7 takes bush 4545 as T.F2, and 4535 as T.T.
    de: Die Elementnabe der Größe 7 hat als T.F2 die Buchse 4545, als T.T die 4535.
  reading:
    en: Both are kept as printed.
    de: Beides bleibt wie gedruckt.

- id: flanges-and-speeds
  kind: gap
  source: pp. 6, 7, 10
  when: flange in ["7.5", "16", "special", "none"]
  printed:
    en: The technical table has no SAE 7.5 or 16, and no speed for special flanges or shaft types.
    de: Die technischen Daten nennen weder SAE 7,5 noch 16, und keine Drehzahl für Sonderflansche und Wellenkupplungen.
  reading:
    en: "\"6.5 - 8\" includes 7.5. Sizes 6, 6.1 and 7 take SAE 16, at 2300 rpm. Special flanges and shaft types take the size's lowest top speed."
    de: „6,5 - 8“ schließt 7,5 ein. Die Größen 6, 6,1 und 7 haben SAE 16, mit 2300 1/min. Für Sonderflansche und Wellenkupplungen gilt die niedrigste Höchstdrehzahl der Größe.
  printed_here:
    en: The technical table has no top speed for this flange or type.
    de: Die technische Tabelle nennt für diesen Flansch oder diese Bauform keine Höchstdrehzahl.
  reading_here:
    en: A listed flange takes that of the next larger one, and any other the size's lowest.
    de: Für einen gelisteten Flansch gilt die des nächstgrößeren, sonst die niedrigste der Größe.

- id: flanges-without-row
  kind: gap
  source: pp. 7, 14, 15
  when: (size == "9D" and flange == "24") or (size == "11.7D" and flange == "21")
  printed:
    en: 9D with SAE 24 and 11.7D with SAE 21 are rated, but have no dimension row.
    de: 9D mit SAE 24 und 11,7D mit SAE 21 haben Nennwerte, aber keine Maßzeile.
  reading:
    en: They are on request.
    de: Es gibt sie auf Anfrage.
  printed_here:
    en: This flange is rated, but has no dimension row.
    de: Dieser Flansch ist genannt, hat aber keine Maßzeile.
  reading_here:
    en: It is on request.
    de: Es gibt ihn auf Anfrage.

- id: sae-24-dimensions
  kind: doubt
  source: pp. 12, 14, 15
  when: flange == "24" and size in ["11", "11.7D"]
  printed:
    en: The SAE 24 flange is 733.1 mm in the rows of 11.7D and 733.4 mm elsewhere. Its holes are 17 mm in size 11 and 21 mm elsewhere.
    de: Der Flansch SAE 24 misst bei 11,7D 733,1 mm, sonst 733,4 mm. Seine Bohrungen haben bei Größe 11 17 mm, sonst 21 mm.
  reading:
    en: All are kept as printed. Check them against the flywheel.
    de: Alles bleibt wie gedruckt. Prüfen Sie die Maße am Schwungrad.
  printed_here:
    en: D_1 or D_3 of this flange differs from the other rows for SAE 24.
    de: D_1 oder D_3 dieses Flansches weicht von den anderen Zeilen für SAE 24 ab.
  reading_here:
    en: Check it against the flywheel.
    de: Prüfen Sie das Maß am Schwungrad.

- id: peak-torque-7-5-un
  kind: doubt
  source: p. 6
  when: size == "7.5" and element == "UN"
  printed:
    en: T_Kmax of AC 7,5 UN is 18,900 Nm, less than that of the softer NN and SN.
    de: T_Kmax der AC 7,5 UN beträgt 18 900 Nm, weniger als bei den weicheren NN und SN.
  reading:
    en: It is kept as printed.
    de: Der Wert bleibt wie gedruckt.

- id: stiffness-2-7
  kind: gap
  source: p. 6
  when: size == "2.7"
  printed:
    en: The stiffness of size 2.7 is on request.
    de: Die Drehfedersteifigkeit der Größe 2,7 gibt es auf Anfrage.
  reading:
    en: No natural frequency is calculated.
    de: Eine Eigenfrequenz wird nicht berechnet.

- id: heat-resistant-ratings
  kind: gap
  source: p. 9
  when: compound == "heat_resistant"
  printed:
    en: The heat-resistant compound has no ratings or temperature factors.
    de: Für die wärmebeständige Mischung fehlen Nennwerte und Temperaturfaktoren.
  reading:
    en: It is on request, and sized with those of the standard compound.
    de: Es gibt sie auf Anfrage; ausgelegt wird mit den Werten der Standardmischung.

- id: bolts-by-size
  kind: doubt
  source: p. 17
  when: type != "T.F2" and max(hub_bolts.tightening_torques_nm) > min(hub_bolts.tightening_torques_nm)
  printed:
    en: For sizes 7 to 12, two bolt sizes share a column, and our copy does not show which size takes which.
    de: Für die Größen 7 bis 12 teilen sich zwei Schraubengrößen eine Spalte; unsere Vorlage zeigt die Zuordnung nicht.
  reading:
    en: Both are given. Take the torque of the bolt that is fitted.
    de: Beide sind genannt. Es gilt das Moment der verbauten Schraube.
  printed_here:
    en: Two bolt sizes share a column, and our copy does not show which this coupling takes.
    de: Zwei Schraubengrößen teilen sich eine Spalte; unsere Kopie zeigt nicht, welche hier gilt.

- id: peak-formula
  kind: misprint
  source: p. 9
  on_datasheet: false
  printed:
    en: The second condition reads T_Kmax ≥ T_Kmax · S_t.
    de: Die zweite Bedingung lautet T_Kmax ≥ T_Kmax · S_t.
  reading:
    en: It is T_Kmax ≥ T_max · S_t. For silicone, T_Kmax1 bears peaks and T_Kmax2 faults, both with S_t.
    de: Gemeint ist T_Kmax ≥ T_max · S_t. Bei Silikon gilt T_Kmax1 für Spitzen und T_Kmax2 für Störfälle, beide mit S_t.

- id: safety-factor
  kind: caution
  source: pp. 8, 9
  on_datasheet: false
  printed:
    en: A general factor of 1.3 to 1.5 (silicone 1.6 to 2.0) stands beside S_t, with no load classes.
    de: Ein allgemeiner Faktor von 1,3 bis 1,5 (Silikon 1,6 bis 2,0) steht neben S_t, ohne Lastklassen.
  reading:
    en: The larger of S and S_t applies. S is the lower end for a uniform load, else the upper. Heavy and extreme loads are on request.
    de: Es gilt der größere von S und S_t. S ist bei gleichmäßiger Last der untere Wert, sonst der obere. Schwere und extreme Last auf Anfrage.

- id: misalignment
  kind: caution
  source: p. 18
  printed:
    en: The misalignments are reference values at about 1500 rpm. Sizes 2.7, 13 and 13D have none, and sizes 4 and 4.1 have +16/−6 mm axially.
    de: Die Verlagerungen sind Richtwerte bei etwa 1500 1/min. Die Größen 2,7, 13 und 13D haben keine, die Größen 4 und 4,1 axial +16/−6 mm.
  reading:
    en: Past a value, or with ratios that sum to 2, is invalid. A sum above 1, any misalignment above 1500 rpm and sizes with no value are on request. Sizes 4 and 4.1 take 6 mm.
    de: Ungültig ist mehr als ein Richtwert oder eine Summe der Anteile ab 2. Auf Anfrage sind eine Summe über 1, jede Verlagerung über 1500 1/min und Größen ohne Wert. Für 4 und 4,1 gelten 6 mm.
  printed_here:
    en: The misalignments are reference values at about 1500 rpm.
    de: Die Verlagerungen sind Richtwerte bei etwa 1500 1/min.
  reading_here:
    en: Past a value, or with ratios that sum to 2, is invalid. A sum above 1, a higher speed, or a value that is not printed is on request. Of two axial values the smaller counts.
    de: Ungültig ist ein überschrittener Wert oder eine Summe der Anteile von 2. Eine Summe über 1, eine höhere Drehzahl oder ein fehlender Wert ist auf Anfrage. Von zwei axialen Werten gilt der kleinere.

- id: types-without-data
  kind: gap
  source: pp. 3, 5
  on_datasheet: false
  printed:
    en: The types DS and VSK, splined hubs and class approvals are named without data.
    de: Die Bauformen DS und VSK, verzahnte Naben und Klassenabnahmen sind ohne Daten genannt.
  reading:
    en: A code that names one is on request and has no order code.
    de: Ein Code, der sie nennt, erhält den Status „auf Anfrage“ und keinen Bestellcode.

- id: bush-torque
  kind: gap
  source: p. 4
  when: bush_a != "none" or bush_b != "none"
  printed:
    en: The torque is said to depend on the taper bush, with no figures.
    de: Das Drehmoment soll von der Spannbuchse abhängen; Werte fehlen.
  reading:
    en: A sized coupling with a taper bush carries a note.
    de: Eine ausgelegte Kupplung mit Spannbuchse trägt einen Hinweis.

- id: silicone-speeds
  kind: gap
  source: p. 8
  when: silicone
  printed:
    en: The silicone table has no flanges or speeds.
    de: Die Silikontabelle nennt weder Flansche noch Drehzahlen.
  reading:
    en: Those of the standard version apply.
    de: Es gelten die der Standardausführung.

- id: silicone-figures
  kind: doubt
  source: p. 8
  when: silicone and size in ["6.5", "11D", "12D"]
  printed:
    en: T_Kmax2 of size 6.5 is not twice T_KN, as it is elsewhere. Three stiffnesses of 11D and 12D are not twice those of 11 and 12.
    de: T_Kmax2 der Größe 6,5 ist nicht wie sonst das Doppelte von T_KN. Drei Drehfedersteifigkeiten von 11D und 12D sind nicht das Doppelte derer von 11 und 12.
  reading:
    en: All are kept as printed.
    de: Alles bleibt wie gedruckt.
  printed_here:
    en: T_Kmax2 or a stiffness of this size breaks the table's pattern.
    de: T_Kmax2 oder eine Drehfedersteifigkeit dieser Größe fällt aus dem Muster der Tabelle.
  reading_here:
    en: It is kept as printed.
    de: Es gilt wie gedruckt.

- id: f2k-inertias
  kind: doubt
  source: p. 12
  when: type == "F2K" and size in ["3", "4.9", "5.1", "9"]
  printed:
    en: J_1 of size 3 with SAE 11.5, and of 5.1 with SAE 14, repeats another row and is lower than in type T.F2. The masses of 4.9 and 9 rise more with the flange than in T.F2.
    de: J_1 der Größe 3 mit SAE 11,5 und der Größe 5,1 mit SAE 14 wiederholt eine andere Zeile und ist kleiner als bei T.F2. Die Massen von 4,9 und 9 steigen mit dem Flansch stärker als bei T.F2.
  reading:
    en: All are kept as printed.
    de: Alles bleibt wie gedruckt.
  printed_here:
    en: J_1 or the mass of this size does not go with that of type T.F2.
    de: J_1 oder die Masse dieser Größe passt nicht zur Bauform T.F2.
  reading_here:
    en: It is kept as printed.
    de: Es gilt wie gedruckt.

- id: size-12-dimensions
  kind: doubt
  source: pp. 12, 13, 15
  when: size in ["12", "12D"]
  printed:
    en: D_A is 870 mm even with the 860 flange, and 772 mm in type TK. The holes of 12D differ from those of 12 on the same flanges.
    de: D_A beträgt auch mit Flansch 860 870 mm, in Bauform TK 772 mm. Die Bohrungen der 12D weichen bei gleichem Flansch von denen der 12 ab.
  reading:
    en: All are kept as printed. Check them against the flywheel.
    de: Alles bleibt wie gedruckt. Prüfen Sie die Maße am Schwungrad.
  printed_here:
    en: D_A and the holes D_3 differ between the tables for this size and its flanges.
    de: D_A und die Bohrungen D_3 weichen zwischen den Tabellen dieser Größe und ihrer Flansche ab.

- id: axial-tolerances
  kind: doubt
  source: pp. 10, 18
  when: type == "T.F2" and size in ["1.5", "2.3", "7.5"]
  printed:
    en: The axial displacement of sizes 1.5, 2.3 and 7.5 can be more than the tolerance of L_F.
    de: Die axiale Verlagerung der Größen 1,5, 2,3 und 7,5 kann die Toleranz von L_F übersteigen.
  reading:
    en: The check takes the displacement table. Mount within the tolerance of L_F.
    de: Geprüft wird nach der Verlagerungstabelle. Montieren Sie innerhalb der Toleranz von L_F.
  printed_here:
    en: The axial displacement can be more than the tolerance of L_F.
    de: Die axiale Verlagerung kann größer sein als die Toleranz von L_F.

- id: materials-and-bolts
  kind: gap
  source: pp. 9, 17
  when: size in ["1.5", "2.7", "11.9", "12D", "13", "13D"]
  printed:
    en: Size 1.5 has no flange material, and 11.9 is named as aluminium within the iron sizes. Sizes 2.7, 12D, 13 and 13D lack some bolt torques.
    de: Für Größe 1,5 fehlt der Flanschwerkstoff; 11,9 ist als Aluminium genannt, liegt aber unter den Gussgrößen. Für 2,7, 12D, 13 und 13D fehlen einige Anziehdrehmomente.
  reading:
    en: 11.9 is aluminium and takes washers. What is not printed is left out.
    de: 11,9 ist aus Aluminium und braucht Scheiben. Was nicht gedruckt ist, entfällt.
  printed_here:
    en: This size's flange material or some of its bolt torques are missing or doubtful.
    de: Bei dieser Größe fehlen Flanschwerkstoff oder Anziehdrehmomente, oder sie sind zweifelhaft.
  reading_here:
    en: What is not printed is left out.
    de: Was nicht gedruckt ist, entfällt.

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
  source: pp. 12 to 15
  when: (plain_a or plain_b) and not printed(flywheel_rows.bore_min_mm)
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
  source: pp. 12, 14, 15
  when: has_length
  printed:
    en: No range is given for lengths other than the printed ones.
    de: Für andere als die gedruckten Längen ist kein Bereich genannt.
  reading:
    en: Any other length from 20 to 1000 mm is on request. These limits are ours.
    de: Jede andere Länge von 20 bis 1000 mm gibt es auf Anfrage. Diese Grenzen stammen von uns.

- id: factors-between-columns
  kind: caution
  source: p. 9
  on_datasheet: false
  printed:
    en: The factor tables do not say what holds between or past their columns, and only one highest torque is named.
    de: Die Faktortabellen sagen nicht, was zwischen oder hinter ihren Spalten gilt, und nennen nur ein größtes Drehmoment.
  reading:
    en: A value takes the next higher column. Past the last, its factor applies and the result is on request at best. S_f is never below 1. A fault torque counts as a peak unless it has a rating of its own.
    de: Es gilt die nächsthöhere Spalte. Hinter der letzten gilt deren Faktor, das Ergebnis ist bestenfalls auf Anfrage. S_f ist nie kleiner als 1. Ein Störmoment zählt als Spitze, sofern es keinen eigenen Kennwert hat.

- id: drawings-lost
  kind: gap
  source: pp. 10 to 15
  on_datasheet: false
  printed:
    en: The drawings that explain the symbols are lost from our copy.
    de: Die Zeichnungen, die die Maßzeichen erklären, fehlen in unserer Kopie.
  reading:
    en: >-
      D_1, D_2, D_3 and Z are those of SAE J 620, and L_F is named as the mounting length. A hub is as long as its bush, and L_4 is
      L_1 − L_F where it reaches into the flywheel. D_A and D_4 are told by their size. The other lengths are not labelled.
    de: >-
      D_1, D_2, D_3 und Z sind die Maße nach SAE J 620, L_F ist als Einbaulänge genannt. Eine Nabe ist so lang wie ihre Buchse, und L_4 ist
      L_1 − L_F, wo sie ins Schwungrad ragt. D_A und D_4 ergeben sich aus ihrer Größe. Die übrigen Längen werden nicht bemaßt.
