# What the service says in its own words. The families' messages are in their rule files.

and: {en: and, de: und}
or: {en: or, de: oder}
none: {en: none, de: keine}
unbored: {en: unbored, de: ungebohrt}
a-number: {en: a length in mm, de: ein Maß in mm}
some-between: {en: "certain sizes from {low} to {high} mm", de: "bestimmte Maße von {low} bis {high} mm"}
between: {en: "between {low} and {high} mm", de: "zwischen {low} und {high} mm"}
valid: {en: valid, de: gültig}
on_request: {en: on request, de: auf Anfrage}
invalid: {en: invalid, de: ungültig}
unreadable: {en: unreadable, de: nicht lesbar}

# Findings on choices
unknown-value:
  en: '{option} has no value "{value}". It can be {known}.'
  de: '{option} hat keinen Wert „{value}“. Möglich ist {known}.'
conflict:
  en: No {family} has {choices}. With the rest, {option} can be {values}.
  de: "Keine {family} hat {choices}. Mit dem Übrigen ist für {option} möglich: {values}."
conflict-alone:
  en: No such {family} has {choices}. {option} can be {values}.
  de: "Keine solche {family} hat {choices}. Für {option} ist möglich: {values}."
conflict-duty:
  en: No {family} with {choices} carries this duty.
  de: Keine {family} mit {choices} trägt diese Belastung.
conflict-articles:
  en: 'The shop lists no {family} with {choices}.'
  de: 'Der Shop führt keine {family} mit {choices}.'
conflict-articles-alone:
  en: 'The shop lists no such {family}.'
  de: 'Der Shop führt keine solche {family}.'
conflict-duty-articles:
  en: 'The shop lists no {family} with {choices} that carries this duty.'
  de: 'Der Shop führt keine {family} mit {choices}, die diese Belastung trägt.'
conflict-duty-articles-alone:
  en: 'The shop lists no {family} that carries this duty.'
  de: 'Der Shop führt keine {family}, die diese Belastung trägt.'
conflict-duty-alone:
  en: No {family} carries this duty.
  de: Keine {family} trägt diese Belastung.
on-request:
  en: However it is completed, the maker must confirm this coupling.
  de: Wie sie auch vervollständigt wird, diese Kupplung muss der Hersteller bestätigen.

# Findings on codes
code-no-family:
  en: The code does not start with a family. At character {place} it needs {expected}.
  de: Der Code beginnt nicht mit einer Kupplungsfamilie. Bei Zeichen {place} fehlt {expected}.
code-unexpected:
  en: 'Cannot read "{rest}" at character {place}. Expected here: {expected}.'
  de: '„{rest}“ bei Zeichen {place} ist nicht lesbar. Hier erwartet: {expected}.'
code-ends-early:
  en: "The code ends early, at character {place}. Expected next: {expected}."
  de: "Der Code endet zu früh, bei Zeichen {place}. Als Nächstes erwartet: {expected}."
code-left-over:
  en: '"{rest}" is left over at character {place}. It is no part of a code.'
  de: '„{rest}“ bleibt bei Zeichen {place} übrig und gehört zu keinem Code.'
code-contradicts:
  en: '"{rest}" at character {place} contradicts the rest of the code.'
  de: '„{rest}“ bei Zeichen {place} widerspricht dem übrigen Code.'
code-bores-ambiguous:
  en: 'It is not clear which side "{rest}" at character {place} belongs to. Give one bore for each side, or tag them: {tags}.'
  de: 'Unklar ist, zu welcher Seite „{rest}“ bei Zeichen {place} gehört. Nennen Sie je Seite eine Bohrung oder kennzeichnen Sie sie: {tags}.'

# Sizing
nominal_torque: {en: Nominal torque, de: Nenndrehmoment}
peak_torque: {en: Peak torque, de: Spitzendrehmoment}
fault_torque: {en: Fault torque, de: Störmoment}
vibratory_torque: {en: Vibratory torque, de: Wechseldrehmoment}
speed: {en: Speed, de: Drehzahl}
temperature: {en: Temperature, de: Temperatur}
misalignment: {en: Misalignment, de: Verlagerung}
unit-Nm: {en: Nm, de: Nm}
unit-rpm: {en: rpm, de: 1/min}
unit-°C: {en: °C, de: °C}
unit-ratio: {en: times the printed value, de: mal der angegebene Wert}
check-rule:
  en: "{check}: the demand is beyond what the coupling is rated for."
  de: "{check}: Der Bedarf übersteigt den Kennwert der Kupplung."
check-too-high:
  en: "{check}: the duty needs {demand} {unit}, and this {subject} allows {capacity}."
  de: "{check}: Verlangt sind {demand} {unit}, diese {subject} erlaubt {capacity}."
check-too-low:
  en: "{check}: {demand} {unit} is below the {capacity} {unit} that this {subject} allows."
  de: "{check}: {demand} {unit} liegt unter den {capacity} {unit}, die diese {subject} erlaubt."
check-on-request:
  en: "{check}: {demand} {unit} is above the printed {capacity} {unit}. The maker must confirm it."
  de: "{check}: {demand} {unit} liegt über den angegebenen {capacity} {unit}. Das muss der Hersteller bestätigen."
check-unknown:
  en: "{check}: no figure is printed for this {subject}. The maker must confirm it."
  de: "{check}: Für diese {subject} ist kein Wert angegeben. Das muss der Hersteller bestätigen."
not-rated:
  en: The data for {family} has no check for "{field}". The maker must confirm it.
  de: Die Daten der {family} enthalten keine Prüfung für „{field}“. Das muss der Hersteller bestätigen.
assumed-temperature_c:
  en: An ambient temperature of {value} °C is assumed.
  de: Angenommen ist eine Umgebungstemperatur von {value} °C.
assumed-starts_per_hour:
  en: "{value} starts an hour are assumed."
  de: Angenommen sind {value} Anläufe je Stunde.
machine-printed:
  en: '{machine}: the catalogue lists this as a {load} load.'
  de: '{machine}: Der Katalog nennt dafür die Belastung „{load}“.'
machine-ours:
  en: '{machine}: no catalogue lists this. We class it as a {load} load.'
  de: '{machine}: Kein Katalog nennt diese Maschine. Wir setzen die Belastung „{load}“ an.'
machine-overruled:
  en: 'The load that you gave, {load}, is used instead.'
  de: 'Stattdessen gilt Ihre Angabe „{load}“.'
load-uniform:
  en: 'uniform'
  de: 'gleichmäßig'
load-medium:
  en: 'medium'
  de: 'mittel'
load-heavy:
  en: 'heavy'
  de: 'schwer'
load-extreme:
  en: 'extreme'
  de: 'extrem'
assumed-mildest:
  en: 'For what the text does not say, the mildest case is assumed: a uniform load, an electric motor, and the top speed.'
  de: 'Was der Text nicht nennt, ist so günstig wie möglich angenommen: gleichmäßige Last, Elektromotor und Höchstdrehzahl.'
assumed-uniform:
  en: 'No duty is given, so the mildest load is assumed: a uniform one.'
  de: 'Ohne Belastungsangaben ist die günstigste Last angenommen: eine gleichmäßige.'
assumed-no-torque:
  en: 'No torque is given, so the nominal torque is not checked.'
  de: 'Ohne Drehmoment wird das Nenndrehmoment nicht geprüft.'
assumed-no-amplitudes:
  en: 'No amplitudes are given. Resonances are placed, but the vibratory torque is not checked.'
  de: 'Ohne Erregermomente wird nur die Lage der Resonanzen geprüft, nicht das Wechseldrehmoment.'
assumed-some-amplitudes:
  en: 'No amplitude is given for order {orders}. It is placed, and adds no torque.'
  de: 'Für die Ordnung {orders} fehlt ein Erregermoment. Geprüft wird nur ihre Lage.'
assumed-range:
  en: 'The running range is taken as {low} to {high} rpm, to hold the speed of the duty.'
  de: 'Als Betriebsbereich gilt {low} bis {high} 1/min, damit er die Drehzahl des Antriebs enthält.'
assumed-margin_percent:
  en: 'A resonance must keep {value} % from the running range. This margin is ours.'
  de: 'Eine Resonanz muss {value} % Abstand vom Betriebsbereich halten. Dieser Abstand ist unsere Festlegung.'
assumed-torque_min_nm:
  en: 'The element is softer under less load, so every load from none to the full torque is checked.'
  de: 'Das Element ist bei Teillast weicher; geprüft wird jede Last vom Leerlauf bis zum vollen Drehmoment.'
assumed-rotor-orders:
  en: 'No orders are given. We check 1 and 2, for unbalance and misalignment.'
  de: 'Es sind keine Ordnungen angegeben. Wir prüfen 1 und 2, für Unwucht und Ausrichtfehler.'
assumed-tolerance_mm:
  en: 'A measurement may be off by {value} mm. This tolerance is ours.'
  de: 'Ein Maß darf um {value} mm abweichen. Diese Toleranz ist unsere Festlegung.'
assumed-strokes:
  en: A {value}-stroke engine is assumed.
  de: Angenommen ist ein {value}-Takt-Motor.
assumed-orders:
  en: Even firing is assumed. Order {value} is checked, with its double and triple, and so are the lowest orders, which one odd cylinder excites.
  de: Angenommen ist gleichmäßige Zündung. Geprüft wird die Ordnung {value}, ihr Doppeltes und Dreifaches, dazu die niedrigsten Ordnungen, die ein abweichender Zylinder anregt.

# Selection
no-shafts-build:
  en: "{family} has no coupling that joins two shafts directly."
  de: "{family} hat keine Kupplung, die zwei Wellen direkt verbindet."
no-flywheel-build:
  en: "{family} has no coupling for an SAE flywheel."
  de: "{family} hat keine Kupplung für ein SAE-Schwungrad."
no-spacer-build:
  en: "{family} has no coupling with a spacer."
  de: "{family} hat keine Kupplung mit Zwischenstück."
no-spacer-for-gap:
  en: No listed spacer of a fitting {family} bridges {gap} mm between the shafts. Other lengths are on request.
  de: Kein gelistetes Zwischenstück einer passenden {family} überbrückt {gap} mm Wellenabstand. Andere Längen gibt es auf Anfrage.
none-slim-enough:
  en: 'The smallest {family} that suits this drive is {smallest} mm across, and there is room for {largest} mm.'
  de: 'Die kleinste passende {family} hat {smallest} mm Durchmesser, Platz ist für {largest} mm.'
none-slim-enough-unprinted:
  en: 'No {family} that suits this drive fits into {largest} mm.'
  de: 'Keine passende {family} kommt mit {largest} mm aus.'
diameter-unknown:
  en: 'No outside diameter is printed. The maker must confirm that there is room.'
  de: 'Ein Außendurchmesser ist nicht angegeben. Der Hersteller muss bestätigen, dass der Platz reicht.'
rank-first:
  en: 'The lightest valid offer, at {mass} kg.'
  de: 'Das leichteste gültige Angebot, mit {mass} kg.'
rank-first-for-engines:
  en: 'The lightest valid offer that its catalogue recommends for engines, at {mass} kg.'
  de: 'Das leichteste gültige Angebot, das sein Katalog für Verbrennungsmotoren empfiehlt, mit {mass} kg.'
rank-heavier:
  en: 'Valid, but {mass} kg against the {first} kg of the first offer.'
  de: 'Gültig, aber {mass} kg gegenüber {first} kg beim ersten Angebot.'
rank-as-heavy:
  en: 'Valid, and as light as the first offer.'
  de: 'Gültig und so leicht wie das erste Angebot.'
rank-no-mass:
  en: 'Valid. No mass is printed to rank it by.'
  de: 'Gültig. Eine Masse für die Rangfolge ist nicht angegeben.'
rank-not-for-engines:
  en: 'Valid, but its catalogue does not single it out for engines.'
  de: 'Gültig, doch sein Katalog empfiehlt es nicht eigens für Verbrennungsmotoren.'
rank-on-request:
  en: 'The maker must confirm it.'
  de: 'Der Hersteller muss es bestätigen.'
rank-first-on-request:
  en: 'No offer is valid. Ask the maker about this one first.'
  de: 'Kein Angebot ist gültig. Fragen Sie beim Hersteller zuerst dieses an.'
shaft-stress:
  en: 'The {bore} mm shaft carries {stress} MPa of shear at {torque} Nm. Our limit for ordinary steel is {limit} MPa. Check the shaft, and the figures.'
  de: 'Die Welle von {bore} mm trägt bei {torque} Nm eine Schubspannung von {stress} MPa. Unsere Grenze für üblichen Stahl ist {limit} MPa. Prüfen Sie die Welle und die Angaben.'
key-pressure:
  en: 'One DIN 6885 key, {key} mm, in the {bore} mm bore bears {pressure} MPa at {torque} Nm. Our limit is {limit} MPa, counting no friction. Check the joint.'
  de: 'Eine Passfeder DIN 6885, {key} mm, trägt in der Bohrung von {bore} mm bei {torque} Nm eine Flächenpressung von {pressure} MPa. Unsere Grenze ist {limit} MPa, ohne Reibschluss. Prüfen Sie die Verbindung.'
oversized:
  en: 'It is rated for {capacity} Nm and needs {demand} Nm. That is over {limit} times as much, which we count as far too large, unless the shafts call for it.'
  de: 'Sie trägt {capacity} Nm und braucht {demand} Nm. Das ist mehr als das {limit}-Fache und nach unserem Maß viel zu groß, sofern nicht die Wellen es verlangen.'
frame-too-small:
  en: 'Motors of frame {frame} give up to {power} kW at {speed} rpm, or {listed} Nm. The {torque} Nm of this drive are above our limit of {percent} % of that. Check the frame and the power.'
  de: 'Motoren der Baugröße {frame} leisten bis {power} kW bei {speed} 1/min, also {listed} Nm. Die {torque} Nm dieses Antriebs liegen über unserer Grenze von {percent} % davon. Prüfen Sie Baugröße und Leistung.'
frame-too-large:
  en: 'Motors of frame {frame} give at least {power} kW at {speed} rpm, or {listed} Nm. The {torque} Nm of this drive are below our limit of {percent} % of that, and such a motor can overload the coupling. Check the frame and the power.'
  de: 'Motoren der Baugröße {frame} leisten mindestens {power} kW bei {speed} 1/min, also {listed} Nm. Die {torque} Nm dieses Antriebs liegen unter unserer Grenze von {percent} % davon; ein solcher Motor kann die Kupplung überlasten. Prüfen Sie Baugröße und Leistung.'
identify-none:
  en: 'No coupling of these catalogues has these measurements. It may be of another make, or a special.'
  de: 'Keine Kupplung dieser Kataloge hat diese Maße. Sie kann ein anderes Fabrikat oder eine Sonderausführung sein.'
identify-other-makes:
  en: 'Other makes may have the same measurements, and types without printed dimensions are not searched. Compare the shape before you order.'
  de: 'Andere Fabrikate können dieselben Maße haben, und Bauformen ohne Maßtabelle werden nicht gesucht. Vergleichen Sie vor der Bestellung die Form.'
identify-alike:
  en: '{family}: no printed measurement settles {options}. Look for a marking, or ask the maker.'
  de: '{family}: Kein Katalogmaß klärt {options}. Suchen Sie eine Kennzeichnung oder fragen Sie den Hersteller.'
measured-outside_diameter_mm:
  en: 'Outside diameter'
  de: 'Außendurchmesser'
measured-body_diameter_mm:
  en: 'Diameter without the flange'
  de: 'Durchmesser ohne Flansch'
measured-length_mm:
  en: 'Length'
  de: 'Länge'
measured-hub_diameter_a_mm:
  en: 'Diameter of the driver''s hub'
  de: 'Nabendurchmesser Antrieb'
measured-hub_diameter_b_mm:
  en: 'Diameter of the driven hub'
  de: 'Nabendurchmesser Abtrieb'
measured-hub_length_a_mm:
  en: 'Length of the driver''s bore'
  de: 'Bohrungslänge Antrieb'
measured-hub_length_b_mm:
  en: 'Length of the driven bore'
  de: 'Bohrungslänge Abtrieb'
measured-bore_a_mm:
  en: 'Driver''s bore'
  de: 'Bohrung Antrieb'
measured-bore_b_mm:
  en: 'Driven bore'
  de: 'Bohrung Abtrieb'
measured-bolt_circle_mm:
  en: 'Bolt circle'
  de: 'Lochkreis'
measured-bolt_count:
  en: 'Bolts on that circle'
  de: 'Schrauben auf dem Lochkreis'
measured-element_count:
  en: 'Number of elements'
  de: 'Anzahl der Elemente'
measured-colour:
  en: 'Colour of the element'
  de: 'Farbe des Elements'
none-carries:
  en: No {family} that fits carries this duty. Size {size} comes closest.
  de: Keine passende {family} trägt diese Belastung. Größe {size} kommt ihr am nächsten.

# Vibration
vibration-preliminary:
  en: This two-mass check is preliminary. It does not replace the maker's torsional vibration analysis.
  de: Diese Zweimassenrechnung ist vorläufig. Sie ersetzt nicht die Drehschwingungsrechnung des Herstellers.
vibration-no-stiffness:
  en: No torsional stiffness is printed for this coupling, so there is no natural frequency. Ask the maker.
  de: Für diese Kupplung ist keine Drehfedersteifigkeit angegeben, daher fehlt die Eigenfrequenz. Fragen Sie den Hersteller.
vibration-no-inertia:
  en: The coupling's own inertia is not printed, or depends on an open choice. It is left out.
  de: Das Trägheitsmoment der Kupplung ist nicht angegeben oder hängt von einer offenen Wahl ab. Es bleibt unberücksichtigt.
vibration-no-rating:
  en: No rating is printed to hold the vibratory torque against. Ask the maker.
  de: Für das Wechseldrehmoment ist kein Kennwert angegeben. Fragen Sie den Hersteller.
vibration-overloaded:
  en: The mean torque of {torque} Nm is above the coupling's nominal torque of {rating} Nm.
  de: Das mittlere Drehmoment von {torque} Nm übersteigt das Nenndrehmoment der Kupplung von {rating} Nm.
vibration-in-range:
  en: Order {order} is in resonance at {speed} rpm, within the running range. Try another element or more inertia, or have the maker confirm it.
  de: Die Ordnung {order} ist bei {speed} 1/min in Resonanz, im Betriebsbereich. Wählen Sie ein anderes Element oder mehr Schwungmasse, oder fragen Sie den Hersteller.
vibration-margin:
  en: 'Order {order} is in resonance at {speed} rpm, less than {margin} % from the running range. Try another element or more inertia, or have the maker confirm it.'
  de: 'Die Ordnung {order} ist bei {speed} 1/min in Resonanz, keine {margin} % vom Betriebsbereich entfernt. Wählen Sie ein anderes Element oder mehr Schwungmasse, oder fragen Sie den Hersteller.'
speeds-by-load:
  en: '{low} (least load) to {high}'
  de: '{low} (kleinste Last) bis {high}'
campbell:
  en: 'Campbell diagram'
  de: 'Campbell-Diagramm'
campbell-axes:
  en: 'Frequency in Hz over speed in rpm, for each order'
  de: 'Frequenz in Hz über der Drehzahl in 1/min, je Ordnung'
campbell-range:
  en: 'running range, ± {margin} %'
  de: 'Betriebsbereich, ± {margin} %'
campbell-natural:
  en: 'natural frequency'
  de: 'Eigenfrequenz'
campbell-clash:
  en: 'resonance too near'
  de: 'Resonanz zu nah'
campbell-clear:
  en: 'resonance clear'
  de: 'Resonanz mit Abstand'
vibration-passed:
  en: Order {order} is in resonance at {speed} rpm, which is passed at start and stop.
  de: Die Ordnung {order} ist bei {speed} 1/min in Resonanz; das wird beim An- und Abfahren durchlaufen.

# Datasheet
nominal_torque_nm: {en: Nominal torque T_KN, de: Nenndrehmoment T_KN}
peak_torque_nm: {en: Maximum torque T_Kmax, de: Maximaldrehmoment T_Kmax}
fault_torque_nm: {en: Fault torque T_Kmax2, de: Störmoment T_Kmax2}
vibratory_torque_nm: {en: Vibratory torque T_KW, de: Wechseldrehmoment T_KW}
speed_rpm: {en: Top speed, de: Höchstdrehzahl}
stiffness_nm_rad: {en: Dynamic stiffness, de: Dynamische Drehfedersteifigkeit}
damping_ratio: {en: Relative damping ψ, de: Relative Dämpfung ψ}
outside_diameter_mm: {en: Outside diameter, de: Außendurchmesser}
length_mm: {en: Length, de: Länge}
mass_kg: {en: Mass, de: Masse}
inertia_a_kgm2: {en: "Inertia, side a", de: "Trägheitsmoment, Seite a"}
inertia_b_kgm2: {en: "Inertia, side b", de: "Trägheitsmoment, Seite b"}
at-nominal-torque: {en: "{label} at T_KN", de: "{label} bei T_KN"}
drawing-title: {en: "Schematic section of {family} {size}", de: "Schematischer Schnitt der {family} {size}"}
drawing-printed:
  en: 'printed figure'
  de: 'Katalogmaß'
drawing-schematic:
  en: 'schematic'
  de: 'schematisch'
drawing-caution:
  en: 'In mm. Dashed outlines are schematic. For installation, not for manufacture.'
  de: 'In mm. Gestrichelte Umrisse sind schematisch. Zum Einbau, nicht zur Fertigung.'
body-hub:
  en: 'hub'
  de: 'Nabe'
body-bush:
  en: 'taper bush'
  de: 'Spannbuchse'
body-element:
  en: 'element'
  de: 'Element'
body-flange:
  en: 'flange'
  de: 'Flansch'
body-spacer:
  en: 'spacer'
  de: 'Zwischenstück'
no-model:
  en: 'There is no model of this coupling. {reason}'
  de: 'Für diese Kupplung gibt es kein Modell. {reason}'
no-dimensions:
  en: 'Its dimensions are not printed. Ask the maker.'
  de: 'Ihre Maße sind nicht angegeben. Fragen Sie den Hersteller.'
cad-not-installed:
  en: 'CAD files need the extra "cad". Start with `make serve EXTRAS=cad`, or run `pip install ".[cad]"` in a clone, or build the image with `--build-arg EXTRAS=cad`.'
  de: 'CAD-Dateien brauchen das Extra „cad“. Starten Sie mit `make serve EXTRAS=cad`, installieren Sie im Klon mit `pip install ".[cad]"`, oder bauen Sie das Image mit `--build-arg EXTRAS=cad`.'
cad-does-not-load:
  en: 'The extra "cad" is installed, but does not load: {reason}. On Debian it needs the package libgl1.'
  de: 'Das Extra „cad“ ist installiert, lässt sich aber nicht laden: {reason}. Unter Debian braucht es das Paket libgl1.'
label-power_kw:
  en: 'Power'
  de: 'Leistung'
label-power_hp:
  en: 'Power'
  de: 'Leistung'
label-torque_nm:
  en: 'Torque T_AN'
  de: 'Antriebsdrehmoment T_AN'
label-speed_rpm:
  en: 'Speed'
  de: 'Drehzahl'
label-driver:
  en: 'Driver'
  de: 'Antriebsmaschine'
label-cylinders:
  en: 'Cylinders'
  de: 'Zylinder'
label-load:
  en: 'Load'
  de: 'Belastungskennwert'
label-driven_machine:
  en: 'Driven machine'
  de: 'Arbeitsmaschine'
label-temperature_c:
  en: 'Ambient temperature'
  de: 'Umgebungstemperatur'
label-starts_per_hour:
  en: 'Starts an hour'
  de: 'Anlaufhäufigkeit pro Stunde'
label-peak_torque_nm:
  en: 'Peak torque'
  de: 'Größtes Drehmoment'
label-fault_torque_nm:
  en: 'Fault torque'
  de: 'Störmoment'
label-vibratory_torque_nm:
  en: 'Vibratory torque'
  de: 'Wechseldrehmoment'
label-vibration_hz:
  en: 'Its frequency'
  de: 'Dessen Frequenz'
label-axial_mm:
  en: 'Axial misalignment'
  de: 'Axiale Verlagerung'
label-radial_mm:
  en: 'Radial misalignment'
  de: 'Radiale Verlagerung'
label-angular_deg:
  en: 'Angular misalignment'
  de: 'Winklige Verlagerung'
label-safety_factor:
  en: 'Least service factor'
  de: 'Mindestfaktor'
driver-electric:
  en: 'electric motor'
  de: 'Elektromotor'
driver-engine:
  en: 'engine'
  de: 'Verbrennungsmotor'
source-words:
  en: 'pp.|p.|to|German edition'
  de: 'S.|S.|bis|deutsche Ausgabe'
still-missing:
  en: 'Still to choose: {names}.'
  de: 'Noch zu wählen: {names}.'
sheet-report:
  en: 'Sizing report'
  de: 'Auslegungsbericht'
sheet-duty:
  en: 'Duty'
  de: 'Betriebsdaten'
sheet-checks:
  en: 'Checks'
  de: 'Nachweise'
sheet-check-columns:
  en: 'Check|Demand|Capacity|Result|Basis'
  de: 'Nachweis|Bedarf|Zulässig|Ergebnis|Grundlage'
sheet-holds:
  en: 'holds'
  de: 'erfüllt'
sheet-fails:
  en: 'fails'
  de: 'nicht erfüllt'
sheet-no-figure:
  en: 'no figure'
  de: 'kein Wert'
sheet-assumptions:
  en: 'Assumptions'
  de: 'Annahmen'
sheet-vibration:
  en: 'Torsional vibration, preliminary'
  de: 'Drehschwingungen, vorläufig'
sheet-frequency:
  en: 'Natural frequency'
  de: 'Eigenfrequenz'
sheet-range:
  en: 'Running range'
  de: 'Betriebsbereich'
sheet-inertias:
  en: 'Inertias a and b, with the coupling'
  de: 'Trägheitsmomente a und b, mit Kupplung'
sheet-connection:
  en: 'Connection of the elements'
  de: 'Anschlussmaße der Elemente'
sheet-safety:
  en: 'Safety'
  de: 'Sicherheit'
sheet-mounting:
  en: 'Mounting'
  de: 'Montage'
sheet-own-words:
  en: 'Summarised from the catalogue. The maker''s own instructions govern.'
  de: 'Nach dem Katalog zusammengefasst. Maßgeblich ist die Anleitung des Herstellers.'
sheet-datasheet: {en: Datasheet, de: Datenblatt}
sheet-configuration: {en: Configuration, de: Ausführung}
sheet-ratings: {en: Technical data, de: Technische Daten}
sheet-dimensions: {en: "Dimensions in mm, by the catalogue's symbols", de: "Maße in mm, mit den Zeichen des Katalogs"}
sheet-materials: {en: Materials, de: Werkstoffe}
sheet-tightening_torques: {en: Tightening torques, de: Anziehdrehmomente}
sheet-alignment: {en: Alignment limits, de: Ausrichttoleranzen}
sheet-parts: {en: Parts, de: Stückliste}
sheet-notes: {en: Notes, de: Hinweise}
sheet-errata: {en: How the catalogue was read, de: Wie der Katalog gelesen wurde}
sheet-price:
  en: 'Price {price} {currency}, by article list {version}.'
  de: 'Preis {price} {currency}, nach Artikelliste {version}.'
sheet-no-price:
  en: 'Price on request, by article list {version}.'
  de: 'Preis auf Anfrage, nach Artikelliste {version}.'
sheet-credit:
  en: Figures from the catalogue {edition}, data version {version}. The shipped catalogues are by REICH; this is not REICH's own software.
  de: Werte aus dem Katalog {edition}, Datenstand {version}. Die mitgelieferten Kataloge stammen von REICH; dies ist keine Software von REICH.

# Order lines
line-two-items:
  en: 'The line names both "{words}" and "{other}": ask the buyer which is meant, or for a line for each.'
  de: 'Die Position nennt „{words}“ und „{other}“: Fragen Sie den Besteller, was gemeint ist, oder bitten Sie um je eine Position.'
line-words-disagree:
  en: '"{words}" does not agree with the rest of the line: ask the buyer which is right.'
  de: '„{words}“ passt nicht zum Rest der Position: Fragen Sie den Besteller, was gilt.'
line-misspelt:
  en: '"{words}" looks like a code whose family is missing or misspelt: ask the buyer which coupling is meant.'
  de: '„{words}“ sieht aus wie ein Code mit fehlender oder falsch geschriebener Kupplungsfamilie: Fragen Sie den Besteller, welche Kupplung gemeint ist.'
line-no-code:
  en: '"{words}" names no particular coupling or part: ask the buyer for its family, size and design.'
  de: '„{words}“ nennt keine bestimmte Kupplung und kein bestimmtes Teil: Fragen Sie den Besteller nach Kupplungsfamilie, Größe und Ausführung.'
line-points:
  en: '"{words}" only points to another line: ask the buyer which coupling or part is meant, and enter its code.'
  de: '„{words}“ verweist nur auf eine andere Position: Fragen Sie den Besteller, welche Kupplung oder welches Teil gemeint ist, und tragen Sie den Code ein.'
line-part-or-coupling:
  en: 'The line names "{words}" beside a whole coupling: ask the buyer whether the coupling is wanted, or which of its parts.'
  de: 'Die Position nennt „{words}“ neben einer ganzen Kupplung: Fragen Sie den Besteller, ob die Kupplung gemeint ist oder welches ihrer Teile.'
line-adds-to-code:
  en: 'The code alone does not mean "{words}": confirm with the buyer that the code shown here is what is wanted.'
  de: 'Der Code allein bedeutet nicht „{words}“: Lassen Sie sich vom Besteller den hier gezeigten Code bestätigen.'
line-too-little:
  en: 'The line does not say which "{words}" coupling is meant: ask the buyer for its size and type.'
  de: 'Die Position sagt nicht, welche Kupplung „{words}“ gemeint ist: Fragen Sie den Besteller nach Größe und Bauform.'
line-no-such-part:
  en: '"{words}" is not in the parts list of this coupling: ask the buyer which part is meant, or have the maker quote it.'
  de: '„{words}“ steht nicht in der Stückliste dieser Kupplung: Fragen Sie den Besteller, welches Teil gemeint ist, oder fragen Sie es beim Hersteller an.'
line-side-unclear:
  en: 'Ask the buyer which side "{words}" is for, and what the other side takes.'
  de: 'Fragen Sie den Besteller, für welche Seite „{words}“ gilt und was die andere Seite bekommt.'
line-unknown:
  en: '"{words}" was not understood: ask the buyer whether it changes what is ordered.'
  de: '„{words}“ wurde nicht verstanden: Fragen Sie den Besteller, ob das die bestellte Ware ändert.'
line-unknown-note:
  en: '"{words}" was not understood, and was not checked.'
  de: '„{words}“ wurde nicht verstanden und nicht geprüft.'
line-wish:
  en: '"{words}" is not part of the catalogue product: have the maker confirm it.'
  de: '„{words}“ gehört nicht zum Katalogprodukt: Lassen Sie es vom Hersteller bestätigen.'
line-intent:
  en: 'The line says "{words}": ask the buyer whether it is a firm order.'
  de: 'Die Position sagt „{words}“: Fragen Sie den Besteller, ob das eine feste Bestellung ist.'
line-extra:
  en: '"{words}" names an option that the line''s code does not have: ask the buyer what is wanted, and put it in the code.'
  de: '„{words}“ nennt eine Option, die nicht im Code der Position steht: Klären Sie sie mit dem Besteller, und ergänzen Sie den Code.'
line-load-class:
  en: 'This coupling carries the duty under a uniform load, but not under that of "{words}": ask the buyer what it drives.'
  de: 'Diese Kupplung genügt bei gleichmäßiger Last, aber nicht bei der Last von „{words}“: Fragen Sie den Besteller, was sie antreibt.'
line-needs-speed:
  en: 'At {usual} rpm, a speed that we assume, "{words}" is too much for this coupling: ask the buyer for the speed.'
  de: 'Bei von uns angenommenen {usual} 1/min ist „{words}“ zu viel für diese Kupplung: Fragen Sie den Besteller nach der Drehzahl.'
line-not-in-catalogue:
  en: '"{words}" names no coupling or part of these catalogues: ask the buyer which is meant, or have its maker confirm it.'
  de: '„{words}“ nennt keine Kupplung und kein Teil aus diesen Katalogen: Fragen Sie den Besteller, was gemeint ist, oder lassen Sie es vom Hersteller bestätigen.'
line-nameless:
  en: '"{words}" does not say what is ordered: look it up, or ask the buyer for a description.'
  de: '„{words}“ sagt nicht, was bestellt wird: Schlagen Sie es nach oder bitten Sie den Besteller um eine Beschreibung.'
line-empty:
  en: 'The line has a quantity and no text: ask the buyer what is ordered.'
  de: 'Die Position hat eine Menge, aber keinen Text: Fragen Sie den Besteller, was bestellt wird.'
ask-for-missing:
  en: 'Ask the buyer for the {names}.'
  de: 'Fragen Sie den Besteller nach: {names}.'
ask-for-code:
  en: Ask the buyer to confirm the code, since it cannot be read as it stands.
  de: Lassen Sie sich den Code vom Besteller bestätigen, denn so ist er nicht lesbar.
ask-for-line:
  en: Ask the buyer to send this line again, or to confirm what it orders.
  de: Bitten Sie den Besteller, diese Position neu zu senden oder ihren Inhalt zu bestätigen.
ask-about-invalid:
  en: Tell the buyer why this cannot be supplied as ordered, and ask what is wanted instead.
  de: Sagen Sie dem Besteller, warum das so nicht lieferbar ist, und fragen Sie, was stattdessen gewünscht ist.
ask-about-on_request:
  en: Have the maker confirm this item before the order is released.
  de: Lassen Sie diese Position vor der Freigabe vom Hersteller bestätigen.
order-line-held:
  en: 'Line {lines} holds the order: do what its findings say, and check the order again.'
  de: 'Position {lines} hält die Bestellung an: Folgen Sie ihren Hinweisen und prüfen Sie erneut.'
order-lines-held:
  en: 'Lines {lines} hold the order: do what their findings say, and check the order again.'
  de: 'Die Positionen {lines} halten die Bestellung an: Folgen Sie ihren Hinweisen und prüfen Sie erneut.'
more-lines:
  en: '{count} more'
  de: '{count} weitere'
order-nothing:
  en: 'The order names no coupling or part: ask the buyer whether a line is missing, or handle it as other goods.'
  de: 'Die Bestellung nennt keine Kupplung und kein Teil: Fragen Sie den Besteller, ob eine Position fehlt, oder behandeln Sie sie als sonstige Ware.'
line-loose:
  en: 'It is not clear what "{words}" asks for: ask the buyer whether it changes what is ordered.'
  de: 'Unklar ist, was „{words}“ verlangt: Fragen Sie den Besteller, ob das die bestellte Ware ändert.'
line-too-long:
  en: The line's text is longer than {limit} characters and was not read.
  de: Der Text der Position ist länger als {limit} Zeichen und wurde nicht gelesen.
line-malformed:
  en: The line cannot be used. {reason}
  de: Die Position ist nicht verwendbar. {reason}
line-extra-cells:
  en: The row has more cells than the header, so its columns may have slipped. Put text with a comma in quotes.
  de: Die Zeile hat mehr Zellen als die Kopfzeile, die Spalten sind wohl verrutscht. Setzen Sie Text mit Komma in Anführungszeichen.
line-stray-code:
  en: A coupling or part is named outside the order's own columns or fields.
  de: Außerhalb der Spalten oder Felder der Bestellung ist eine Kupplung oder ein Teil genannt.
no-such-part:
  en: '{family} has no part "{name}". A coupling''s datasheet names its parts, and a taper bush is one of its own.'
  de: 'Für {family} gibt es kein Teil „{name}“. Das Datenblatt einer Kupplung nennt ihre Teile; eine Spannbuchse ist ein eigenes.'
bush-lists-disagree:
  en: 'This bush is listed for {listed}, but not for {unlisted}: ask the buyer which coupling it is for.'
  de: 'Diese Buchse ist für {listed} gelistet, für {unlisted} nicht: Fragen Sie den Besteller, für welche Kupplung sie ist.'
quantity-missing:
  en: 'The line has no quantity: ask the buyer how many pieces are wanted.'
  de: 'Die Position hat keine Menge: Fragen Sie den Besteller nach der Stückzahl.'
quantity-assumed:
  en: The list has no quantities, so the line counts as one piece.
  de: Die Liste enthält keine Mengen, die Position zählt daher als ein Stück.
quantity-not-positive:
  en: 'The quantity {text} is not above zero: ask the buyer whether the line is an order, and for how many pieces.'
  de: 'Die Menge {text} ist nicht größer als null: Fragen Sie den Besteller, ob und wie viele Stück er bestellt.'
quantity-fractional:
  en: 'The quantity {text} is not a whole number: ask the buyer how many pieces are wanted.'
  de: 'Die Menge {text} ist keine ganze Zahl: Fragen Sie den Besteller nach der Stückzahl.'
quantity-ambiguous:
  en: 'The quantity {text} may have decimals or a thousands separator: ask the buyer how many pieces are wanted, or set `decimal` to comma or point.'
  de: 'Die Menge {text} kann Nachkommastellen oder einen Tausenderpunkt haben: Fragen Sie den Besteller nach der Stückzahl, oder setzen Sie `decimal` auf comma oder point.'
quantity-unreadable:
  en: '"{text}" is not a quantity: ask the buyer how many pieces are wanted.'
  de: '„{text}“ ist keine Menge: Fragen Sie den Besteller nach der Stückzahl.'
quantity-disagrees:
  en: 'The text counts {text}, and the quantity is another: ask the buyer how many pieces are wanted.'
  de: 'Der Text nennt die Anzahl {text}, die Menge ist eine andere: Fragen Sie den Besteller nach der Stückzahl.'
quantity-unit:
  en: 'Couplings and parts are ordered by the piece, not in "{text}": ask the buyer how many pieces are wanted.'
  de: 'Kupplungen und Teile werden stückweise bestellt, nicht in „{text}“: Fragen Sie den Besteller nach der Stückzahl.'
line-part-with-duty:
  en: A duty can be checked for a whole coupling only.
  de: Eine Belastung lässt sich nur für eine ganze Kupplung prüfen.
"yes": {en: "yes", de: ja}
"no": {en: "no", de: nein}
report-sheet: {en: Checked order, de: Geprüfte Bestellung}
report-columns:
  en: line|text|quantity|kind|verdict|orderable|reason|order_code|suggestion|order|page|ordered_price|discount_percent|delivery_date|buyer_article|article|list_price|date|currency|buyer|ship_to
  de: Position|Text|Menge|Art|Ergebnis|Bestellbar|Grund|Bestellcode|Vorschlag|Bestellung|Seite|Bestellpreis|Rabatt %|Liefertermin|Kundenartikel|Artikel|Listenpreis|Bestelldatum|Währung|Besteller|Lieferanschrift

# Order files
purpose-cancellation:
  en: 'This is cancelled ("{found}"): do not ship it, and stop what was ordered before.'
  de: 'Dies ist storniert („{found}“): Liefern Sie nicht, und stoppen Sie, was zuvor bestellt war.'
purpose-return:
  en: 'This is a return ("{found}"): handle it as a return, and ship nothing.'
  de: 'Dies ist eine Retoure („{found}“): Bearbeiten Sie es als Retoure, und liefern Sie nichts.'
purpose-duplicate:
  en: 'This is a copy ("{found}"): check whether the original was entered already.'
  de: 'Dies ist eine Kopie („{found}“): Prüfen Sie, ob das Original schon erfasst ist.'
purpose-confirmation:
  en: 'This is a confirmation and no order ("{found}"): ask the buyer for the order itself.'
  de: 'Dies ist eine Bestätigung und keine Bestellung („{found}“): Bitten Sie den Besteller um die Bestellung selbst.'
purpose-enquiry:
  en: 'This is an enquiry or offer and no order ("{found}"): quote for it, and wait for an order.'
  de: 'Dies ist eine Anfrage oder ein Angebot und keine Bestellung („{found}“): Bieten Sie an, und warten Sie die Bestellung ab.'
purpose-blanket:
  en: 'This is a blanket order or forecast ("{found}"): ship only against a call-off.'
  de: 'Dies ist ein Rahmenauftrag oder eine Vorschau („{found}“): Liefern Sie nur auf Abruf.'
purpose-change:
  en: 'This changes an earlier order ("{found}"): compare the two, and do not enter it as new.'
  de: 'Dies ändert eine frühere Bestellung („{found}“): Vergleichen Sie beide, und erfassen Sie es nicht neu.'
purpose-blocked:
  en: 'This is blocked ("{found}"): ask the buyer to release it.'
  de: 'Dies ist gesperrt („{found}“): Bitten Sie den Besteller um die Freigabe.'
purpose-draft:
  en: 'This is a draft ("{found}"): ask the buyer for the approved order.'
  de: 'Dies ist ein Entwurf („{found}“): Bitten Sie den Besteller um die freigegebene Bestellung.'
purpose-other:
  en: 'This is another kind of document ("{found}"): ask the buyer for an order.'
  de: 'Dies ist ein Beleg anderer Art („{found}“): Bitten Sie den Besteller um eine Bestellung.'
purpose-unknown:
  en: 'This has a status that is not known ("{found}"): ask the buyer whether it is a firm order.'
  de: 'Dies hat einen unbekannten Status („{found}“): Fragen Sie den Besteller, ob das eine feste Bestellung ist.'
on-page:
  en: 'Page {page}: {message}'
  de: 'Seite {page}: {message}'
order-test:
  en: 'The file is marked as a test ({found}): ship it only if you expect a real order.'
  de: 'Die Datei ist als Test gekennzeichnet ({found}): Liefern Sie nur, wenn Sie eine echte Bestellung erwarten.'
order-repeated:
  en: 'The file may hold one order twice (number: {found}): check each copy alone, and enter only one.'
  de: 'Die Datei enthält eine Bestellung womöglich doppelt (Nummer: {found}): Prüfen Sie jede Fassung einzeln, und erfassen Sie nur eine.'
order-other-number:
  en: 'The message names order {found}, and its attachment has another number: ask the buyer whether the right file is attached.'
  de: 'Die Nachricht nennt die Bestellung {found}, der Anhang trägt eine andere Nummer: Fragen Sie den Besteller, ob die richtige Datei angehängt ist.'
order-miscounted:
  en: 'A count in the file differs from what it holds ({found}), so a line may be lost: ask the buyer to send the order again.'
  de: 'Ein Zähler der Datei weicht von ihrem Inhalt ab ({found}), eine Position kann fehlen: Bitten Sie den Besteller, die Bestellung neu zu senden.'
order-unclosed:
  en: 'The file ends without its {found}, so lines may be lost: ask the buyer to send the order again.'
  de: 'Die Datei endet ohne {found}, Positionen können fehlen: Bitten Sie den Besteller, die Bestellung neu zu senden.'
order-stray-segment:
  en: '"{found}" stands outside any order in the file: ask the buyer to send the order again.'
  de: '„{found}“ steht außerhalb jeder Bestellung der Datei: Bitten Sie den Besteller, die Bestellung neu zu senden.'
order-pages-missing:
  en: 'The file says "{found}", and has fewer pages: ask the buyer for the whole order.'
  de: 'Die Datei sagt „{found}“, hat aber weniger Seiten: Bitten Sie den Besteller um die vollständige Bestellung.'
page-marked:
  en: 'Something was written, stamped or drawn on the page ("{found}"): look at it before you release the order.'
  de: 'Auf der Seite wurde etwas notiert, gestempelt oder gezeichnet („{found}“): Sehen Sie es sich vor der Freigabe an.'
page-picture:
  en: 'A picture or scan was not read: look whether it orders or changes anything.'
  de: 'Ein Bild oder Scan wurde nicht gelesen: Sehen Sie nach, ob es etwas bestellt oder ändert.'
attachment-unread:
  en: 'The attachment "{found}" was not read: look whether it orders or changes anything.'
  de: 'Der Anhang „{found}“ wurde nicht gelesen: Sehen Sie nach, ob er etwas bestellt oder ändert.'
row-hidden:
  en: 'The row is hidden: ask the buyer whether it is ordered.'
  de: 'Die Zeile ist ausgeblendet: Fragen Sie den Besteller, ob sie bestellt ist.'
row-struck:
  en: 'Text in the row is struck through: ask the buyer what is ordered.'
  de: 'In der Zeile ist Text durchgestrichen: Fragen Sie den Besteller, was bestellt ist.'
row-error:
  en: 'A cell shows an error ("{found}"): ask the buyer what the row orders.'
  de: 'Eine Zelle zeigt einen Fehler („{found}“): Fragen Sie den Besteller, was die Zeile bestellt.'
row-formula:
  en: 'A formula has no stored value ("{found}"): open the workbook, save it, and check it again.'
  de: 'Eine Formel hat keinen gespeicherten Wert („{found}“): Öffnen und speichern Sie die Arbeitsmappe, und prüfen Sie erneut.'
row-unseen:
  en: 'Part of the row cannot be seen ("{found}"): ask the buyer what is ordered.'
  de: 'Ein Teil der Zeile ist nicht zu sehen („{found}“): Fragen Sie den Besteller, was bestellt ist.'
row-overprinted:
  en: 'A figure in the row is printed over other text: ask the buyer what is ordered.'
  de: 'Eine Zahl in der Zeile ist über anderen Text gedruckt: Fragen Sie den Besteller, was bestellt ist.'
row-raised:
  en: 'The quantity has a raised figure, as a footnote has: ask the buyer how many pieces are wanted.'
  de: 'Die Menge hat eine hochgestellte Zahl wie eine Fußnote: Fragen Sie den Besteller nach der Stückzahl.'
sheet-hidden:
  en: 'The hidden sheet "{found}" has couplings with quantities: ask the buyer whether they are ordered.'
  de: 'Das ausgeblendete Blatt „{found}“ enthält Kupplungen mit Mengen: Fragen Sie den Besteller, ob sie bestellt sind.'
sheet-other:
  en: 'The sheet "{found}" has couplings with quantities, and its name says that it is no order: ask the buyer which sheets are ordered.'
  de: 'Das Blatt „{found}“ enthält Kupplungen mit Mengen, ist aber dem Namen nach keine Bestellung: Fragen Sie den Besteller, welche Blätter bestellt sind.'
sheet-conditional:
  en: 'A conditional format on the sheet "{found}" may strike rows through: open the workbook, and look whether it does.'
  de: 'Eine bedingte Formatierung auf dem Blatt „{found}“ kann Zeilen durchstreichen: Öffnen Sie die Mappe, und sehen Sie nach.'
table-repeats:
  en: 'The file lists {found} twice, and this later table was not counted: check whether it is a copy, or orders more.'
  de: 'Die Datei führt {found} zweimal auf, und diese spätere Tabelle wurde nicht gezählt: Prüfen Sie, ob sie eine Kopie ist oder mehr bestellt.'
table-annex:
  en: 'An annex lists {found} again. It was not counted.'
  de: 'Eine Beilage führt {found} noch einmal auf. Das wurde nicht gezählt.'
order-total:
  en: 'The lines add up to {found}, and the order states another total: look whether a line was missed, or ask the buyer.'
  de: 'Die Positionen ergeben {found}, und die Bestellung nennt eine andere Summe: Sehen Sie nach, ob eine Position fehlt, oder fragen Sie den Besteller.'
order-position-missing:
  en: 'No line {found} was found, though later ones were: look whether a line was missed, or ask the buyer.'
  de: 'Position {found} wurde nicht gefunden, spätere aber schon: Sehen Sie nach, ob eine Position fehlt, oder fragen Sie den Besteller.'
order-cut-short:
  en: 'A part of the message ("{found}") breaks off, so lines may be lost: ask the buyer to send the order again.'
  de: 'Ein Teil der Nachricht („{found}“) bricht ab, sodass Positionen fehlen können: Bitten Sie den Besteller, die Bestellung noch einmal zu senden.'
quantity-unconfirmed:
  en: 'The figure {found} has no unit or price, as the other lines have, and may be no quantity: ask the buyer how many pieces are wanted.'
  de: 'Die Zahl {found} hat anders als die übrigen Positionen weder Einheit noch Preis und ist vielleicht keine Menge: Fragen Sie den Besteller nach der Stückzahl.'
row-repeated:
  en: 'Line {found} is printed twice: check whether the file holds a copy of the order.'
  de: 'Position {found} ist doppelt gedruckt: Prüfen Sie, ob die Datei eine Kopie der Bestellung enthält.'
quantity-schedule:
  en: 'The deliveries ({found}) do not fit the quantity: ask the buyer how many pieces are wanted.'
  de: 'Die Einteilungen ({found}) passen nicht zur Menge: Fragen Sie den Besteller nach der Stückzahl.'
quantity-several:
  en: 'The line shows several quantities ({found}): ask the buyer how many pieces are wanted.'
  de: 'Die Position zeigt mehrere Mengen ({found}): Fragen Sie den Besteller nach der Stückzahl.'
quantity-price:
  en: 'Quantity times price is not the amount ({found}): ask the buyer how many pieces are wanted.'
  de: 'Menge mal Preis ergibt nicht den Betrag ({found}): Fragen Sie den Besteller nach der Stückzahl.'
quantity-in-print:
  en: 'The print and the data in the PDF give other quantities for "{found}": ask the buyer which is right.'
  de: 'Druckbild und Daten des PDFs nennen für „{found}“ verschiedene Mengen: Fragen Sie den Besteller, was gilt.'
quantity-in-kit:
  en: 'The line belongs to a kit, so its quantity may be per kit: ask the buyer how many pieces are wanted.'
  de: 'Die Position gehört zu einem Satz, ihre Menge gilt vielleicht je Satz: Fragen Sie den Besteller nach der Stückzahl.'
note-names-goods:
  en: '"{found}" names a coupling or part outside the checked lines: ask the buyer whether it is ordered, and how often.'
  de: '„{found}“ nennt eine Kupplung oder ein Teil außerhalb der geprüften Positionen: Fragen Sie den Besteller, ob und wie oft das bestellt ist.'
note-wish:
  en: 'The order says "{found}", which is not part of the catalogue product: have the maker confirm it.'
  de: 'Die Bestellung sagt „{found}“, was nicht zum Katalogprodukt gehört: Lassen Sie es vom Hersteller bestätigen.'
note-intent:
  en: 'The order says "{found}": ask the buyer whether it is a firm order.'
  de: 'Die Bestellung sagt „{found}“: Fragen Sie den Besteller, ob das eine feste Bestellung ist.'
note-disagrees:
  en: 'The order says "{found}", and a line says otherwise: ask the buyer which is meant.'
  de: 'Die Bestellung sagt „{found}“, eine Position sagt anderes: Fragen Sie den Besteller, was gilt.'
note-duty:
  en: 'The order says "{found}", and no line was checked against that duty: ask the buyer which lines it is for.'
  de: 'Die Bestellung sagt „{found}“, und keine Position wurde dagegen geprüft: Fragen Sie den Besteller, für welche Positionen das gilt.'
note-corrects:
  en: '"{found}" may change the order: read it, and ask the buyer for a corrected order if it does.'
  de: '„{found}“ ändert womöglich die Bestellung: Lesen Sie es, und bitten Sie gegebenenfalls um eine berichtigte Bestellung.'
note-not-understood:
  en: 'The order says "{found}", which was not understood: read whether it changes anything.'
  de: 'Die Bestellung sagt „{found}“, was nicht verstanden wurde: Lesen Sie, ob es etwas ändert.'
note-condition:
  en: 'The order says "{found}", which sets a condition: check that it is met, or ask the buyer.'
  de: 'Die Bestellung sagt „{found}“, was eine Bedingung stellt: Prüfen Sie, ob sie erfüllt ist, oder fragen Sie den Besteller.'
note-foreign:
  en: '"{found}" seems to be in a language that is not read: have it translated, and check whether it changes the order.'
  de: '„{found}“ scheint in einer Sprache zu sein, die nicht gelesen wird: Lassen Sie es übersetzen, und prüfen Sie, ob es die Bestellung ändert.'
note-unseen:
  en: 'The file has the text "{found}", which the page does not show: ask the buyer whether it is ordered.'
  de: 'Die Datei enthält den Text „{found}“, den die Seite nicht zeigt: Fragen Sie den Besteller, ob das bestellt ist.'
field-unknown-code:
  en: 'The field "{found}" may change the goods or the order, and its meaning is not known: look it up, or ask the buyer.'
  de: 'Das Feld „{found}“ kann die Ware oder die Bestellung ändern, und seine Bedeutung ist unbekannt: Schlagen Sie sie nach, oder fragen Sie den Besteller.'
line-substitute-only:
  en: 'Only the substitute or the replaced article names a coupling or part, and that is not what is ordered.'
  de: 'Nur der Ersatz- oder Vorgängerartikel nennt eine Kupplung oder ein Teil, und der ist nicht bestellt.'
line-kit:
  en: 'It orders a kit with a coupling or part in it, so its quantity is no number of pieces.'
  de: 'Sie bestellt einen Satz mit einer Kupplung oder einem Teil darin, ihre Menge ist also keine Stückzahl.'
line-other-parts:
  en: 'The parts that the line lists are not those of its coupling: ask the buyer which is meant.'
  de: 'Die Teile, die die Position aufführt, sind nicht die ihrer Kupplung: Fragen Sie beim Besteller nach.'
other-seller:
  en: 'The order is made out to "{found}": ask the buyer whether it is meant for you.'
  de: 'Die Bestellung ist an „{found}“ gerichtet: Fragen Sie den Besteller, ob sie für Sie bestimmt ist.'
field-unsure:
  en: 'The {name} is left empty, since the order does not settle it: "{found}".'
  de: '{name} bleibt leer, da die Bestellung hier nicht eindeutig ist: „{found}“.'
total-discount:
  en: 'The order states a discount on its total ({found}), which is not in the prices of its lines.'
  de: 'Die Bestellung nennt einen Rabatt auf die Summe ({found}), der in den Preisen der Positionen nicht enthalten ist.'
field-date: {en: order date, de: Bestelldatum}
field-currency: {en: currency, de: Währung}
field-buyer: {en: buyer, de: Besteller}
field-ship_to: {en: delivery address, de: Lieferanschrift}
field-price: {en: price, de: Preis}
field-discount: {en: discount, de: Rabatt}
field-total-discount: {en: discount on the total, de: Rabatt auf die Summe}
field-delivery: {en: delivery date, de: Liefertermin}
field-of-line: {en: '{name} of line {line}', de: '{name} der Position {line}'}
export-see-original: {en: 'For the {name}, see the original order.', de: '{name}: siehe Originalbestellung.'}
export-unknown-words: {en: 'Line {line} also says: {words}', de: 'Position {line} enthält außerdem: {words}'}
export-held:
  en: 'The order is held, so it is not exported. {reasons}'
  de: 'Die Bestellung ist angehalten und wird daher nicht exportiert. {reasons}'
export-format-in-query:
  en: 'Give it in the query, as in ?format=csv.'
  de: 'Geben Sie es in der Adresse an, etwa ?format=csv.'
export-which-order:
  en: 'The file has several orders. Name one of them: {numbers}.'
  de: 'Die Datei enthält mehrere Bestellungen. Nennen Sie eine davon: {numbers}.'
export-no-such-order:
  en: 'The file has no order "{found}". It has: {numbers}.'
  de: 'Die Datei enthält keine Bestellung „{found}“. Sie enthält: {numbers}.'
report-order-held:
  en: 'The order as a whole is held: see the first row.'
  de: 'Die Bestellung ist als Ganzes angehalten: siehe die erste Zeile.'
order-is-scan:
  en: 'This PDF is a scan: it has no text that can be trusted. Send the PDF as the buyer''s system made it, or the lines as a table or as text.'
  de: 'Dieses PDF ist ein Scan und hat keinen verlässlichen Text. Senden Sie das PDF aus dem System des Bestellers, oder die Positionen als Tabelle oder Text.'
order-is-picture:
  en: 'This is a picture ({found}), and scans are not read. Send the PDF as the buyer''s system made it, or the lines as a table or as text.'
  de: 'Das ist ein Bild ({found}), und Scans werden nicht gelesen. Senden Sie das PDF aus dem System des Bestellers, oder die Positionen als Tabelle oder Text.'
order-is-letter:
  en: '{found} is not read. Save the document as PDF, and send that.'
  de: '{found} wird nicht gelesen. Speichern Sie das Dokument als PDF, und senden Sie dieses.'
order-is-outlook:
  en: 'An Outlook message (.msg) is not read. Save it as .eml, or send its attachment.'
  de: 'Eine Outlook-Nachricht (.msg) wird nicht gelesen. Speichern Sie sie als .eml, oder senden Sie ihren Anhang.'
order-encrypted:
  en: 'The {format} file is encrypted. Send it without a password.'
  de: 'Die Datei ({format}) ist verschlüsselt. Senden Sie sie ohne Kennwort.'
order-other-edi:
  en: 'This is {found}, which is not read. Send EDIFACT ORDERS, X12 850 or IDoc XML, with their envelopes.'
  de: 'Das ist {found} und wird nicht gelesen. Senden Sie EDIFACT ORDERS, X12 850 oder IDoc-XML, jeweils mit Umschlag.'
mail-no-lines:
  en: 'The e-mail holds no order lines, in its own text or in an attachment. Quoted or forwarded text is not ordered: attach the original.'
  de: 'Die E-Mail enthält keine Positionen, weder im eigenen Text noch im Anhang. Zitierter oder weitergeleiteter Text gilt nicht als bestellt: Hängen Sie das Original an.'
limit-pages:
  en: 'The PDF has more than {limit} pages. Split it.'
  de: 'Das PDF hat mehr als {limit} Seiten. Teilen Sie es.'
limit-attachments:
  en: 'The file has more than {limit} attachments. Send the orders one by one.'
  de: 'Die Datei hat mehr als {limit} Anhänge. Senden Sie die Bestellungen einzeln.'
limit-text:
  en: 'A page, or the text round the lines, has more than {limit} characters. Send the order alone.'
  de: 'Eine Seite oder der Text um die Positionen hat mehr als {limit} Zeichen. Senden Sie die Bestellung allein.'
order-empty: {en: The order is empty., de: Die Bestellung ist leer.}
order-no-lines:
  en: The {format} file holds no order lines.
  de: Die Datei ({format}) enthält keine Positionen.
order-unknown-format:
  en: This is not an order in PDF, e-mail, JSON, CSV, XLSX, XLS, ODS, HTML, UBL, Order-X, cXML, openTRANS, IDoc, EDIFACT or X12. It looks like {found}.
  de: Das ist keine Bestellung in PDF, E-Mail, JSON, CSV, XLSX, XLS, ODS, HTML, UBL, Order-X, cXML, openTRANS, IDoc, EDIFACT oder X12. Erkannt wurde {found}.
order-broken:
  en: "The {format} file cannot be read: {reason}."
  de: "Die Datei ({format}) ist nicht lesbar: {reason}."
order-entities:
  en: The XML file declares entities, which are not read. Send it without them.
  de: Die XML-Datei deklariert Entitäten, die nicht gelesen werden. Senden Sie sie ohne.
order-columns-unclear:
  en: 'Cannot tell which column holds the {role}. Name the columns with the parameter `columns`, as in "code=B,quantity=Menge". Found: {found}.'
  de: 'Unklar ist, welche Spalte „{role}“ enthält. Benennen Sie die Spalten mit dem Parameter `columns`, etwa „code=B,quantity=Menge“. Gefunden: {found}.'
order-columns-syntax:
  en: Write role=column, joined by commas. The roles are {roles}; a column is a header, a letter or a number.
  de: Schreiben Sie Rolle=Spalte, durch Kommas getrennt. Rollen sind {roles}; eine Spalte ist Überschrift, Buchstabe oder Nummer.
order-column-unknown:
  en: 'The table has no column "{name}".'
  de: 'Die Tabelle hat keine Spalte „{name}“.'
order-no-file:
  en: The multipart body has no field `file`.
  de: Der Multipart-Inhalt hat kein Feld `file`.
limit-bytes:
  en: The input is larger than the limit of {limit} bytes.
  de: Die Eingabe überschreitet die Grenze von {limit} Bytes.
limit-lines:
  en: The order has more than {limit} lines. Split it.
  de: Die Bestellung hat mehr als {limit} Positionen. Teilen Sie sie.
limit-unpacked:
  en: The workbook unpacks to more than {limit} bytes.
  de: Die Arbeitsmappe ist entpackt größer als {limit} Bytes.
limit-cells:
  en: The workbook spans more than {limit} cells. Delete what lies far from the order.
  de: Die Arbeitsmappe umspannt mehr als {limit} Zellen. Löschen Sie, was weit neben der Bestellung steht.
limit-columns:
  en: The table has more than {limit} columns.
  de: Die Tabelle hat mehr als {limit} Spalten.
limit-depth:
  en: The input is nested more than {limit} levels deep.
  de: Die Eingabe ist tiefer als {limit} Ebenen verschachtelt.
model-effort:
  en: 'Writing the model took more time or memory than is allowed. COUPLINGS_ORDER_MEMORY_MB may be too low for CAD.'
  de: 'Das Modell braucht mehr Zeit oder Speicher als erlaubt. COUPLINGS_ORDER_MEMORY_MB ist für CAD womöglich zu niedrig.'
line-edited:
  en: 'Edited by the clerk. The order says "{text}".'
  de: 'Von Hand geändert. In der Bestellung steht „{text}“.'
edited-twice:
  en: 'This line is edited twice.'
  de: 'Diese Position wird zweimal geändert.'
limit-effort:
  en: Checking this order took more time or memory than is allowed. Split it, or save it as CSV.
  de: Die Prüfung dieser Bestellung braucht mehr Zeit oder Speicher als erlaubt. Teilen Sie sie oder speichern Sie sie als CSV.

# Malformed requests
field-missing: {en: This field is required., de: Dieses Feld ist erforderlich.}
field-unknown: {en: There is no such field., de: Dieses Feld gibt es nicht.}
field-wrong: {en: "{reason}.", de: "Der Wert ist nicht verwendbar ({reason})."}
above: {en: "It must be above {gt}.", de: "Der Wert muss größer als {gt} sein."}
at-least: {en: "It must be at least {ge}.", de: "Der Wert muss mindestens {ge} sein."}
at-most: {en: "It must be at most {le}.", de: "Der Wert darf höchstens {le} sein."}
finite: {en: It must be a finite number., de: Der Wert muss eine endliche Zahl sein.}
needs-number: {en: It must be a number., de: Der Wert muss eine Zahl sein.}
needs-whole-number: {en: It must be a whole number., de: Der Wert muss eine ganze Zahl sein.}
needs-text: {en: It must be text., de: Der Wert muss Text sein.}
needs-text-or-number: {en: It must be text or a number., de: Der Wert muss Text oder eine Zahl sein.}
needs-literal: {en: "It must be {expected}.", de: "Erlaubt ist {expected}."}
needs-list: {en: A list is needed., de: Erwartet wird eine Liste.}
needs-object: {en: A JSON object is needed., de: Erwartet wird ein JSON-Objekt.}
too-long: {en: "It is longer than {max_length} characters.", de: "Der Wert ist länger als {max_length} Zeichen."}
too-many: {en: "It has more than {max_length} entries.", de: "Der Wert hat mehr als {max_length} Einträge."}
not-json: {en: "This is not valid JSON: {error}.", de: "Das ist kein gültiges JSON: {error}."}
needs-one-of: {en: "Give {names}.", de: "Geben Sie {names} an."}
not-together: {en: "It does not go with this {other}.", de: "Das Feld verträgt sich nicht mit {other}."}
goes-with: {en: "It is needed with {other}.", de: "Das Feld ist zusammen mit {other} erforderlich."}
needs-cylinders: {en: An engine needs its number of cylinders., de: Ein Verbrennungsmotor braucht die Zylinderzahl.}
needs-torque:
  en: This element is progressive, so its stiffness needs the mean torque.
  de: Dieses Element ist progressiv, seine Drehfedersteifigkeit braucht das mittlere Drehmoment.
needs-choice: {en: The calculation needs this choice., de: Die Rechnung braucht diese Angabe.}
torque-out-of-range:
  en: Power over this speed gives no usable torque.
  de: Leistung durch diese Drehzahl ergibt kein brauchbares Drehmoment.
power-and-torque:
  en: power_kw and speed_rpm give {computed} Nm, not {given} Nm. Send power or torque alone.
  de: power_kw und speed_rpm ergeben {computed} Nm, nicht {given} Nm. Senden Sie nur Leistung oder Drehmoment.
unknown-family:
  en: 'There is no family "{name}". Take {known}.'
  de: 'Die Kupplungsfamilie „{name}“ gibt es nicht. Möglich ist {known}.'
unknown-option:
  en: "{family} has no such option. Take {known}."
  de: "{family} hat diese Option nicht. Möglich ist {known}."
unknown-motor:
  en: '"{frame}" is no listed IEC frame. Take {known}, a NEMA frame such as 254T, or give shaft_a_mm.'
  de: '„{frame}“ ist keine gelistete IEC-Baugröße. Wählen Sie {known}, eine NEMA-Baugröße wie 254T, oder geben Sie shaft_a_mm an.'
no-motors:
  en: 'This catalogue lists no IEC frames. Give shaft_a_mm.'
  de: 'Dieser Katalog enthält keine IEC-Baugrößen. Geben Sie shaft_a_mm an.'
unknown-nema-motor:
  en: '"{frame}" is no listed NEMA frame. Take {known}, or give shaft_a_in.'
  de: '„{frame}“ ist keine gelistete NEMA-Baugröße. Wählen Sie {known} oder geben Sie shaft_a_in an.'
unknown-machine:
  en: '"{name}" is no listed machine. Take a name from /v1/drives, or give the load alone.'
  de: '„{name}“ ist keine gelistete Maschine. Wählen Sie einen Namen aus /v1/drives oder geben Sie nur die Belastung an.'
which-machine:
  en: 'The load depends on the kind. Take {known}.'
  de: 'Die Belastung hängt von der Art ab. Wählen Sie {known}.'
two-powers:
  en: 'This is {computed} kW, not {given} kW. Give one power.'
  de: 'Das sind {computed} kW, nicht {given} kW. Geben Sie nur eine Leistung an.'
differs-from:
  en: 'It differs from {other}. Give one of them.'
  de: 'Der Wert weicht von {other} ab. Geben Sie nur einen an.'
needs-inches:
  en: 'It needs a diameter in inches, such as 1.375 or "1 3/8".'
  de: 'Nötig ist ein Durchmesser in Zoll, etwa 1.375 oder „1 3/8“.'
needs-piston-orders:
  en: 'A piston machine excites orders of its own. Name them.'
  de: 'Eine Kolbenmaschine regt eigene Ordnungen an. Nennen Sie diese.'
motor-and-shaft:
  en: The motor frame has a {shaft} mm shaft. Give the frame or the shaft alone.
  de: Die Motorbaugröße hat eine Welle von {shaft} mm. Geben Sie nur Baugröße oder Welle an.
choice-and-shaft:
  en: The shaft or flywheel in this request makes it {value}.
  de: Welle oder Schwungrad dieser Anfrage ergeben dafür {value}.
choices-need-one-family:
  en: Choices belong to one family. Name it alone in `families`.
  de: Optionen gehören zu einer Kupplungsfamilie. Nennen Sie diese allein in `families`.
bad-cursor:
  en: It is not a `next` of this catalogue version. Start again without it.
  de: Das ist kein `next` dieses Datenstands. Beginnen Sie ohne Cursor neu.

# The service
needs-key:
  en: Send a valid API key, as X-API-Key or as a bearer token.
  de: Senden Sie einen gültigen API-Schlüssel, als X-API-Key oder Bearer-Token.
busy:
  en: Too many orders are being checked. Try again shortly.
  de: Es werden zu viele Bestellungen geprüft. Versuchen Sie es gleich noch einmal.
order-process-died:
  en: 'The process that checked this order was lost. The order is not at fault: try again shortly.'
  de: 'Der Prozess, der diese Bestellung prüfte, ist ausgefallen. Es liegt nicht an der Bestellung: Versuchen Sie es gleich noch einmal.'
body-is-encoded:
  en: 'A compressed body is not read. Send it without compression.'
  de: 'Ein komprimierter Inhalt wird nicht gelesen. Senden Sie ihn unkomprimiert.'
head-too-large:
  en: 'The request line and headers are larger than {limit} bytes.'
  de: 'Anfragezeile und Kopfzeilen sind größer als {limit} Bytes.'
not-http:
  en: 'This is no valid HTTP/1.1 request.'
  de: 'Das ist keine gültige HTTP/1.1-Anfrage.'
needs-true-or-false:
  en: 'It must be true or false.'
  de: 'Der Wert muss true oder false sein.'
needs-articles:
  en: 'This needs an article list, and none is loaded.'
  de: 'Das braucht eine Artikelliste, und es ist keine geladen.'
client-gone: {en: The request was cut short., de: Die Anfrage wurde abgebrochen.}
too-slow: {en: The request did not arrive in time., de: Die Anfrage kam nicht rechtzeitig an.}
no-route: {en: There is no such route. /docs lists them., de: Diesen Pfad gibt es nicht. /docs nennt alle.}
wrong-method: {en: The route does not take this method., de: Der Pfad erlaubt diese Methode nicht.}
failure:
  en: The service failed. Its log has the place, under this request's id.
  de: Der Dienst ist fehlgeschlagen. Das Protokoll nennt die Stelle unter der Kennung dieser Anfrage.
