# German words of order lines. en.yaml explains each meaning. Compounds of these words are split.

glue: >-
  der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, von, vom, an, am, auf, in, im, ins,
  bei, beim, aus, bis, ab, ans, aufs, über, um, unter, zu, zum, zur, wir, ich, Sie, uns, unser, unsere, uns.,
  Ihr, Ihre, Ihrem, Ihren, Ihrer, Ihres, Ihnen, ist, sind, es, diese, dieser, alle, als, innerhalb, pro, à
and: und, u., sowie
with: mit, m., hat, bekommt, erhält
containing: >-
  inkl, inklusive, einschl, einschließlich, komplett mit, kompl mit, kpl mit, kpl m, bestehend aus, best aus,
  samt, incl
for: >-
  für, fürs, f., passend für, passend zu, passend zur, passend zum, passend auf, zur, zum, zu, zwecks,
  zum Antrieb, Verwendung für
qualifier: >-
  wie, lt, laut, gem, gemäß, nach, n., entsprechend, entspr, analog, bezugnehmend auf, Bezug, in Bezug auf,
  auf Basis, aufgrund, danke für, Dank für, baugleich, identisch mit, Abruf aus, Abruf zu, Abruf zum
negation: >-
  kein, keine, nicht, ohne, o., aber, jedoch, oder, außer, statt, anstatt, anstelle, sondern, exkl, falls,
  wenn, sofern, nie, ausgenommen, andere, anders, bzw, weder

harmless: >-
  selbst ab, am Paket anbringen, außen am Paket anbringen, wir holen, holen wir, abholen lassen,
  selbst abholen, anbei, verschicken, nachliefern, ordern, schickt, bestellt hiermit, hiermit bestellt,
  erhalten Sie den Auftrag, erteilen Ihnen den Auftrag, erteilen Ihnen den Zuschlag, Auftragserteilung,
  nehmen Ihr Angebot an, nächstmöglich, nur bis, nur zwischen, nur nach Anmeldung, nur nach Avis, ohne Preise,
  ohne Preisangabe, Rechnungen ohne Bestellnummer, können nicht bearbeitet werden, maschinell erstellt,
  wurde maschinell erstellt, wurde elektronisch übermittelt, Freigabe liegt vor, Freigabe erteilt,
  Freigabe ist erfolgt, Streckengeschäft, Strecke, Katalogartikel, Webshop, Onlineshop, Preisstellung,
  Preisbasis, ausschließlich Verpackung, exkl USt, exkl Verpackung, Frachtkosten, Versandkosten, Nebenkosten,
  Währung, Rechnungsstellung, Rechnungslegung, E-Rechnung, E-Mail, E-Katalog, Verzollung, Zollabwicklung,
  verzollt geliefert, Logistik, Innendienst, Bauleitung, Betriebstechnik, Beschaffung, Nachschub,
  Wiederverkauf, Wiederholteil, Serienbedarf, Abholbereitschaft, Bereitstellung, Einlagerung, Jahresabschluss,
  Frankatur, Valuta, Salü, sehr geehrtes, liebes, lieber, Team, lfd, Lfg, gesetzl, innergemeinschaftlich,
  statistische, Incoterm, letzte Bestellung, letzten Bestellung, Folgeauftrag, Nachtrag, Sonderpreis,
  Sonderfahrt, Sonderkonditionen, Sonderrabatt, *datum, *adresse, *anschrift, *portal, *kondition, Anl,
  Anlief, abgeholt, holt ab, holen, frühere Lieferung, vorzeitige Lieferung, Vorablieferung, oder früher,
  gerne früher, wenn möglich, falls möglich, sofern möglich, nach Möglichkeit, so schnell wie möglich,
  so bald wie möglich, so rasch wie möglich, geliefert werden, zugestellt, versendet werden,
  mitgeliefert werden, beipacken, Beipack, beiladen, anderen Bestellungen, offenen Bestellungen,
  restlichen Positionen, übrigen Positionen, Sendungsnummer, Sendungsverfolgung, Trackingnummer, Lieferavis,
  Versandavis, Liefertermin bestätigen, Termin bestätigen, Preis bestätigen, Bestellbestätigung,
  Eingangsbestätigung, Empfangsbestätigung, Terminbestätigung, Nettopreis, Gesamtpreis, Nettowert,
  Preiseinheit, PE, Zahlungsbed, Lieferbed, ZB, Einkaufsbedingungen, AEB, Lieferantenerklärung liegt vor,
  Terminsache, Eilbestellung, Sofortbedarf, bitte vorziehen, das Ganze, ebenfalls, gleichzeitig, außerdem,
  wir nehmen, AW, WG, Betreff, Freitextposition, Freitext, mit der nächsten Tour, mit nächster Tour,
  mit der nächsten Lieferung, mit nächster Lieferung, mit der nächsten Sendung, ausschließlich als PDF,
  ausschließlich per E-Mail, ausschließlich elektronisch, Produkt, Komplettset, Fahrer, Pforte, Pförtner,
  Portier, Waage, Werkschutz, Stapler, fest, gilt, gültig, unverändert, inbegriffen, enthalten, bezahlt,
  zu unseren Lasten, übernehmen, ME ST, ME Stk, ME Stück, BME ST, Mengeneinheit ST, Mengeneinheit Stück,
  Einheit Stück, Kurztext, Langtext, Bestelltext, Positionstext, Merci, merci vielmals, herzlichen Dank,
  danke schön, hochachtungsvoll, frohe Festtage, frohe Weihnachten, schönes Wochenende, guten Rutsch,
  Glück auf, i A, ppa, keine Eile, nicht eilig, nur komplett liefern, nur Komplettlieferung, nur Original,
  nur Originalteile, nur Originalware, nur vormittags, nur werktags, nur nach Voranmeldung, nur per E-Mail,
  nur als PDF, keine Vorablieferung, keine Überlieferung, keine Transportversicherung,
  kein Mindermengenzuschlag, ohne Unterschrift gültig, nicht später als, SVS-Verzichtskunde, Verzichtskunde,
  Voranmeldung, Zustellung, Direktversand, Expressversand, Paketversand, Eilversand, Bordreserve, Bordersatz,
  Bordvorrat, Erstbevorratung, Ersatzteilbevorratung, Ersatzteilvorhaltung, Ersatzteilbestand,
  Ersatzbeschaffung, Ersatzbedarf, Nachbeschaffung, Störreserve, Konsignation, Kanban, Handelsware,
  Ersatz für defekte, Ersatz für verschlissene, Ersatz für die defekte, Ersatz für die alte, Feber, bitte,
  bitten, danke, Dank, vielen Dank, besten Dank, im Voraus, Gruß, Grüße, Grüßen, freundlich,
  mit freundlichen Grüßen, viele Grüße, beste Grüße, MfG, VG, LG, Hallo, guten Tag, guten Morgen, Grüß Gott,
  Grüezi, Servus, Moin, zusammen, sehr geehrte Damen und Herren, hiermit, bestellen, bestelle, nachbestellen,
  beauftragen, benötigen, benötigt, brauchen, möchten, hätten gern, hätten gerne, gern, gerne, ersuchen,
  liefern, zu liefern, anliefern, senden, zusenden, schicken, versenden, mitliefern, mitschicken, verbindlich,
  folgende, nachfolgend, wieder, erneut, nochmals, noch einmal, auch, neu, original, orig, Originalteil,
  Standard, Std, Serien, serienmäßig, normal, üblich, Norm, Katalog, katalogmäßig, Katalogware, Lagerware,
  komplett, kompl, kpl, vollständig, elastisch, elast, hochelastisch, hochelast, drehelastisch, drehelast,
  hochdrehelastisch, flexibel, flexible, metrisch, Fabrikat, Fabr, Fab, Hersteller, Herst, Marke, Firma, Fa,
  fertig, dringend, eilt, eilig, sehr, sofort, umgehend, schnellstmöglich, schnellstens, baldmöglichst,
  ehestmöglich, ehestens, raschmöglichst, kurzfristig, prompt, Express, Eil, Eilauftrag, Priorität,
  Stillstand, steht, Anlage steht, Störung, Ausfall, Notfall, wegen, Revision, Wartung, Instandhaltung,
  Inbetriebnahme, Jahres, Sommer, Winter, Herbst, Frühjahr, Weihnachten, Ostern, Betriebsferien, heute,
  morgen, nächste Woche, diese Woche, Ende, Anfang, Mitte, spätestens, spät, frühestens, nicht vor, vor, fix,
  eintreffend, Eingang, Datum, vormittags, nachmittags, werktags, Montag, Dienstag, Mittwoch, Donnerstag,
  Freitag, Samstag, Mo, Di, Mi, Do, Fr, geöffnet, geschlossen, Öffnungszeiten, keine Anlieferung,
  keine Annahme, keine Warenannahme, keine Teillieferung, keine Teillieferungen, ohne Teillieferung,
  Teillieferung nicht zulässig, Teillieferung nicht erlaubt, Teillieferungen nicht zulässig,
  Teillieferung nicht erwünscht, Teillieferung, Komplettlieferung, Gesamtlieferung, Sammellieferung, zulässig,
  erlaubt, möglich, erwünscht, erbeten, erforderlich, kein Ersatzfabrikat, keine Alternativen,
  keine Fremdfabrikate, kein Nachbau, Abholung, Selbstabholung, holen ab, wird abgeholt, Abholer, Spedition,
  Spediteur, Kurier, Paket, Paketdienst, Dienst, Post, LKW, Luftfracht, Seefracht, Nachtexpress, Sendung,
  Direkt, Avis, avisieren, voranmelden, Anmeldung, telefonisch, tel, mündlich, durch, frei Haus, frei Werk,
  frei Baustelle, franko, frachtfrei, portofrei, unfrei, ab Lager, verzollt, unverzollt, Standardverpackung,
  Ware, Warenannahme, Wareneingang, Annahme, Einkauf, Abteilung, Abt, Technik, Buchhaltung, Schlosserei,
  Lagerergänzung, Lagerauffüllung, Lagerbestand, Lagerbedarf, Lagervorrat, Lagerreserve, auf Lager, Ergänzung,
  Auffüllung, auffüllen, Bestand, Mindestbestand, Meldebestand, Sicherheitsbestand, Vorrat, Bevorratung,
  Reserve, Bedarf, Verschleiß, Vorhaltung, Zahlung, zahlbar, Zahlungsziel, Ziel, Bedingungen, Konditionen,
  Kondition, AGB, gelten, es gelten, Skonto, Rabatt, Nachlass, abzgl, abzüglich, zzgl, zuzüglich, brutto,
  MwSt, USt, exkl MwSt, ohne MwSt, ohne Abzug, Vorkasse, Überweisung, Gesamt, Summe, Wert, Liste, je Stück,
  pro Stück, rein, auf Rechnung, Sammelrechnung, verrechnen, berechnen, buchen, bestätigen,
  Auftragsbestätigung, AB, angeben, vermerken, aufführen, anführen, nennen, Angabe, Papiere, Lieferpapiere,
  Dokumente, Schriftverkehr, stets, immer, unbedingt, Nummer, Ursprung, Ursprungsland, *rabatt, *buchhaltung,
  *abteilung, ME, Herkunft, Deutschland, DE, vereinbart, wie vereinbart, wie besprochen, wie gehabt,
  wie bisher, wie immer, wie üblich, wie letztes Mal, Verwendung, Verwendungszweck, Einsatzort, Hinweis,
  Bemerkung, Bezeichnung, Benennung, Bez, Text
service: >-
  Instandsetzung, Überholung, Generalüberholung, Umbau, Sanierung, Modernisierung, Erneuerung, Inspektion,
  Einbau, Wechsel, Tausch
complete: komplett, kompl, kpl
order: Bestellung, Nachbestellung, Auftrag
respectively: bzw
polite: >-
  könnten Sie uns bitte, würden Sie uns bitte, könnten Sie bitte, würden Sie bitte, schick mir, schick uns
opening: frei, geplant, offen, erfolgt, erhalten, voraussichtlich
broken: defekt, verschlissen, ausgefallen, gerissen, kaputt
see: siehe, vgl
paper: Rechnung, Lieferschein, Auftragsbestätigung, AB, Abholung, Papiere
settled: >-
  passt, akzeptiert, genehmigt, annehmen, nehmen, bestätigen, bestätigt, inkludiert, erhalten, Dank, danke,
  gleich, laufend, schriftlich, besprochen, angeboten, genannt, bekannt, vereinbart, wie vereinbart, fix,
  fest, gilt, gelten, gültig, unverändert, netto, abzgl, abzüglich, zzgl, zuzüglich, inbegriffen, enthalten,
  bezahlt, frei, frei Haus, Express, Spedition, Paketdienst, Kurier, Standard, zu unseren Lasten, übernehmen
office: >-
  wurde, hat Zeit, haben Zeit, genügt, reicht, passt, wartet, meldet, liegt, bekannt, akzeptiert, abgestimmt,
  vorhanden, übernommen, übermittelt, gesendet, überwiesen, organisiert, abgeschlossen, berücksichtigt,
  erfassen, stellen, nehmen, bereitlegen, bereitstellen, rückbestätigen, obig, untenstehend, oben genannt,
  dieselbe, kommend, offiziell, ergänzend, hoch, außen, Antwort, Rückruf, Mühe, Namen, Notiz, Kategorie,
  Beginn, Pflicht, Verzug, Zusage, Ausfertigung, Buchung, Prüfung der Rechnung, Karte, Kreditkarte, Firmen,
  SEPA, Maut, Zuschlag, Pauschale, Transport, Hebebühne, Leitstand, Ablad, Ablieferung, Vergabe,
  Ausschreibung, Laufzeit, Bonus, Umsatz, Sortiment, Ernte, Nacht, Vorschlag, Sammel, Tochtergesellschaft,
  Antriebstechnik, Entwicklung, Endmontage, Haushalt, Jahr, Stand, Weg, Mehr, Wunsch, Fach, wird, werden,
  muss, müssen, soll, sollen, kann, können, darf, sein, sich, dort, hier, da, so, dann, nun, jetzt, noch,
  jeder, jede, vorab, vorher, zuvor, danach, anschließend, während, zwischen, hinter, neben, gegenüber, seit,
  binnen, innert, ca, gleich, bald, früh, zeitnah, zügig, rasch, schnell, unverzüglich, pünktlich,
  rechtzeitig, kurz, gut, schön, herzlich, lieb, dankend, melden, anmelden, anrufen, ankündigen, avisiert,
  abgeben, abladen, entladen, abstellen, zustellen, ausliefern, bringen, mailen, faxen, übermitteln,
  zukommen lassen, mitteilen, bekanntgeben, informieren, verständigen, beachten, einhalten, benutzen, nutzen,
  verwenden, beilegen, beifügen, quittieren, richten, wenden, erfolgen, geht, gehen, beginnt, startet, läuft,
  kommt, erteilen, erteilt, beauftragt, genehmigt, bewilligt, freigegeben, erfasst, erstellt, hinterlegt,
  vorgesehen, eingeplant, gebraucht, gewünscht, zugesagt, eingelagert, entnommen, verbraucht, unterschritten,
  erreicht, leer, kritisch, terminkritisch, pressiert, drängt, wichtig, höchste, bevorzugt, bearbeiten,
  besetzt, erreichbar, bedanken, freuen, wünschen, Fracht, Versand, Verpackung, Porto, Versicherung, alt,
  bisherig, übrig, restlich, weiter, gemeinsam, gesammelt, selbst, selber, direkt, persönlich, täglich,
  ganztägig, zeitgleich, mitnehmen, mitbringen, abgerechnet, verrechnet, erwarten, eintreffen, ankommen,
  sorgen, achten, wäre, super, nötig, notwendig, zwingend, Fahrer, Fahrzeug, Stapler, Pforte, Pförtner,
  Portier, Waage, Empfang, Werkschutz, Einfahrt, Zufahrt, Schranke, Hof, Büro, Poststelle, Entladung,
  Zustellung, Zusendung, Übergabe, Abgabe, Ankunft, Anruf, Nachricht, Rückfrage, Rückmeldung, Fragen,
  Bescheid, Info, Zeitfenster, Fenster, Zeit, Zeiten, Uhr, Tag, Tage, Woche, Wochenende, Monat, Monatsende,
  Quartal, Feiertag, Schicht, Vormittag, Nachmittag, Mittag, Tour, Camion, Frächter, Frachtführer, Stückgut,
  PDF, Portal, elektronisch, digital, online, schriftlich, maschinell, automatisch, EDI, System, Kopie,
  zweifach, Anschrift, Adresse, Kopf, Kopfdaten, Betreff, Unterlagen, XRechnung, ZUGFeRD, Betrag, Steuer,
  Umsatzsteuer, Mehrwertsteuer, steuerfrei, gesetzlich, Lasten, Abrechnung, Verrechnung, Bezahlung,
  Lastschrift, Anzahlung, Invest, Investition, intern, eigene, Meister, Monteur, Leitung, Leiter, Kollege,
  Team, Vertrieb, Außendienst, Zentrale, Zentral, Beschaffung, Disposition, Dispo, Materialwirtschaft,
  Unterhalt, Mechanik, mechanisch, technisch, Produktion, Fertigung, Montage, Service, Export, Händler,
  Handel, Weiterverkauf, Wiederverkauf, Eigenbedarf, Kampagne, Saison, vorbeugend, turnusmäßig, laufend,
  nächste, Entnahme, Verbrauch, Nachschub, Fehlbestand, Inventur, Bord, Havarie
usual: Serien, Norm, Katalog, metrisch
label:
  spaced: >-
    Zolltarif, Zolltarifnr, Zolltarifnummer, Warentarif, Warennummer, stat Warennummer, Tarif, Telefon,
    Durchwahl, Mobil
  "": >-
    EKGrp, BuKr, Einkaufsorg, Warenkorb, Einkaufswagen, Mengenkontrakt, Wertkontrakt, Kontraktposition,
    Bestellposition, Leitweg-ID, Steuerkennz, Dispo, Vorg, Res-Nr, Debitor, Postfach, Rabattgruppe,
    Kostengruppe, Arbeitspaket, Wartungsplan, Mittelbindung, Lieferabruf, Bestellart, Auftragsart,
    Preiseinheit, Nettopreis, Nettowert, Zahlungsbed, Bestellkennzeichen, Abschluss, Serviceeinsatz, Wk, Rev,
    Tour, Prio, Priorität, *konto, *kontrakt, Bestellung, Best, Bestell, Bestellnummer, Nachbestellung,
    Folgebestellung, Wiederholbestellung, Wiederholung, Abruf, Banf, Bedarfsanforderung, Anforderung, Meldung,
    Vorgang, Beleg, Nr, Nummer, Kostenstelle, Kostenst, KSt, KoSt, Kostenträger, Konto, Kto, Sachkonto,
    Kontierung, PSP, PSP-Element, Innenauftrag, IH, IH-Auftrag, Equipment, Inventar, technischer Platz,
    techn Platz, TP, AKZ, KKS, Serien-Nr, Artikel, Artikel-Nr, Mat-Nr, Material-Nr, Materialnummer, Matnr,
    Sachnummer, Sach-Nr, Teile-Nr, Teilenummer, Ident, Ident-Nr, Lager-Nr, Lieferant, Kreditor, Kunden-Nr,
    Kd-Nr, Lieferschein, LS, Rechnung, Zoll, Lieferung, Liefer, Lief, Anlieferung, Auslieferung, Termin,
    Liefertermin, LT, Wunschtermin, Fixtermin, Lieferdatum, Stückliste, Übersichtszeichnung, Baunummer,
    Bau-Nr, Fertigungsauftrag, Serviceauftrag, Wartungsauftrag, Kundenauftrag, Arbeitsauftrag,
    Reparaturauftrag Nr, FA, Aktenzeichen, Az, Geschäftszahl, GZ, Bestellschein, Buchungskreis, EKOrg,
    Einkäufergruppe, Einkaufsgruppe, EKG, Disponent, Infosatz, Reservierung, Netzplan, Haushaltsstelle,
    Kostenart, Steuerkennzeichen, UID, USt-ID, USt-IdNr, Rg, Investitionsantrag, Leistungsverzeichnis, LV, OZ,
    Lieferplan, Einteilung, Störmeldung, Art-Nr, HTN, EP, GP, Equi, Warengruppe, *nummer, *nr, *termin
name_label: >-
  Selbstabholung in, Abholung in, Warenempf, Filiale, Gruß aus, Grüße aus, Zustellung nach, Zustellung an,
  Empfangsstelle, WE-Stelle, Verwendungsstelle, Lieferung frei, frei Werk, Betriebshof, Depot, Lieferung in,
  Bedarfsträger, Auftraggeber, Anlieferung an, Anlieferung bei, Anlieferung in, Lieferort, Erfüllungsort,
  Bestimmungsort, Anlieferadresse, Anlieferort, Versandadresse, Versandanschrift, Rechnungsadresse,
  Rechnungsanschrift, zuhanden, Sachbearbeiter, Bearbeiter, Reederei, Neubau, Betriebsstätte, Maßnahme,
  Vorhaben, Gemeinde, Stadtwerke, Zweckverband, KA, PW, WW, Projekt, Proj, Auftrag, Kommission, Kom, Komm,
  Referenz, Ihr Zeichen, unser Zeichen, Zeichen, Kennwort, Stichwort, Kunde, Endkunde, Betreiber, Baustelle,
  Bauvorhaben, BV, Objekt, Standort, Werk, Einbauort, Einbaustelle, Abladestelle, Anlieferstelle,
  Entladestelle, Lieferadresse, Lieferanschrift, ab Werk, Lieferung an, Lieferung nach, Versand nach,
  liefern an, liefern nach, Versand an, Empfänger, Warenempfänger, z Hd, zu Händen, Ansprechpartner,
  Besteller, Anforderer, Schiff, Niederlassung, Kläranlage, Klärwerk, Pumpwerk, Wasserwerk, Kraftwerk,
  Steinbruch, Werft, ARA
topic: >-
  Preis je Einheit, Preis pro Einheit, Preis je Stück, Preis pro Stück,
  Preis, Einzelpreis, Stückpreis, Festpreis, Kosten, Angebot, Angebots, Ang, Offerte, Offert, Anbot,
  Lieferzeit, Lieferfrist, Vertrag, Rahmenvertrag, Rahmenauftrag, Rahmen, RV, Kontrakt, Vereinbarung,
  Preisliste, Absprache, Rücksprache, Telefonat, Gespräch, Schreiben, *preis, Bestätigung, Fracht, Versand,
  Verpackung, Porto, Versicherung
recalled: >-
  geliefert, gelief, bestellt, angeboten, besprochen, bezogen, bestätigt, offeriert, zuletzt, letzte, vorige,
  bisherige, bereits, schon, damals, Vorjahr, Jahr, Mal, gestern, gestrig, heutig
number_sign: Nr, Nummer
currency: Fr, SFr, Franken, Prozent
period: Tag, Tage, Tg, Arbeitstag, AT, Werktag, Woche, Wo, Monat, Stunde
week: KW, Kalenderwoche, Woche
month: Januar, Jänner, Februar, März, Mai, Juni, Juli, Oktober, Dezember, Okt, Dez, Mrz

place:
  numbered: Pos, Position, Zeile, netto
  "": >-
    Gang, Gestell, Kabine, Hafen, Holzplatz, Fermenter, Hochregal, Außenlager, Hauptlager, Stahlwerk,
    Lackieranlage, Container, Fahrzeug, Saline, *fertigung, *zentrum, *verbrennung, *annahme, *brücke,
    *umschlag, *hof, Linie, Anlage, Halle, Gebäude, Geb, Bau, Tor, Rampe, Lager, Magazin, Werkstatt, Lagerort,
    Lagerplatz, Platz, Fach, Regal, Bereich, Betrieb, Raum, Haus, Ebene, Stufe, Los, Modul, Block, Strang,
    Straße, Station, Becken, Behälter, Turm, Zentrallager, Ersatzteillager, LOrt, Lagerfach, Liegeplatz, Pier,
    Kai, Dock, Werkhof, Bauhof, Areal, Gelände, Gasse, Abschnitt, Bauabschnitt, Sandfang, Brunnen, Schacht,
    Grube, Silo, Bunker, Tank, Zeche, Brauerei, Molkerei, Gießerei, Kokerei, Raffinerie, Ziegelei, Mälzerei,
    Käserei, Klinikum, Krankenhaus, Rechenzentrum, Flughafen, Fähre, Schlepper, Kutter, Maschinenraum,
    Belebung, Nachklärung, Vorklärung, Abfüllung, *aufbereitung, *entwässerung, *förderung, *abfüllung,
    *zentrale, *behälter, *hütte, *grube, *schiff, *fähre, *partie, *kreislauf, *produktion, *versorgung,
    *absaugung, *silo, *bunker, *stufe, *wäsche, *anlage, *werk, *straße, *linie, *halle, *station, *becken,
    *turm, *fabrik, *magazin, *werkstatt
motor: >-
  Motor, Mot, E-Motor, Elektromotor, Drehstrommotor, Getriebemotor, Normmotor, Antriebsmotor, Hydraulikmotor
engine: Hilfsdiesel, Dieselmotor, Gasmotor, Verbrennungsmotor, Ottomotor, Schiffsdiesel
frame: BG, Baugröße, Motorbaugröße
machine: >-
  Generatorsatz, Entrinder, *separator, *hacker, *wender, *wagen, Pumpe, Lüfter, Ventilator, Gebläse,
  Kompressor, Verdichter, Förderer, Band, Schnecke, Rührwerk, Rührer, Mischer, Brecher, Mühle, Sieb, Presse,
  Trockner, Ofen, Getriebe, Aggregat, BHKW, NEA, Winde, Kran, Aufzug, Zentrifuge, Räumer, Rechen, Maschine,
  Antrieb, Trommel, Walze, Rollgang, Säge, Kessel, Kühler, Prüfstand, Becherwerk, Hubwerk, Fahrwerk,
  Riemenscheibe, Kettenrad, PM, Kühlbett, Dekanter, Kalander, Haspel, Schere, Pulper, Stoffauflöser, Refiner,
  Hacker, Häcksler, Homogenisator, Palettierer, Saugzug, Stromerzeuger, Notstromgruppe, Bugstrahlruder,
  Strahlruder, Kollergang, Seilbahn, Bagger, Aufgeber, Abzug, Roller, Schleuse, Separator, *schere,
  *schneider, *haspel, *bagger, *aufgeber, *zerkleinerer, *wickler, *rechen, *dekanter, *sichter, *förderband,
  *pumpe, *lüfter, *ventilator, *gebläse, *kompressor, *verdichter, *förderer, *band, *schnecke, *rührwerk,
  *mischer, *brecher, *mühle, *sieb, *presse, *trockner, *ofen, *getriebe, *aggregat, *generator, *winde,
  *kran, *aufzug, *zentrifuge, *räumer, *maschine, *antrieb, *trommel, *walze, *rollgang, *säge, *kessel,
  *kühler, *prüfstand, *extruder, *riemenscheibe, *kneter, *filter, *wäscher, *belüfter, *schredder,
  *elevator, *rinne
plant:
  position: Nord, Süd, Ost, links, rechts, oben, unten, Haupt, Zulauf, Ablauf, Backbord, Steuerbord
  purpose: >-
    Wasser, Kühlwasser, Rohwasser, Abwasser, Schlamm, Hydraulik, Notstrom, Produktion, Abluft, Zuluft, Vakuum,
    Förder, Dosier, Kreisel, Kies, Papier, vorhandene, bestehende, alte, zweite

coupling: >-
  Wellenkpl, Kupplung, Wellenkupplung, Kuppl, Kupp, Kplg, Kupplg, Kpplg, Wellenkuppl, Kupplungseinheit,
  Elastomerkupplung, Elastikkupplung
spare: Ersatz, Ers, Verschleißteil, Reserveteil
spare_part: Ersatzteil, ET
only: nur
part_only: Farbe, einzeln, Einzel, lose, Einzelteil
without_bush: >-
  Buchse nicht enthalten, Spannbuchse nicht enthalten, ohne Buchse, ohne Spannbuchse, ohne Taperbuchse,
  o Buchse, Buchse separat, exkl Buchse

other_part:
  own: >-
    Zahnkranz, Kupplungsstern, Gummipaket, Kupplungspaket, Kupplungsgummi, Kupplungspuffer, Kupplungsbolzen,
    Kupplungshülse, Kupplungsbelag, Lamellenpaket, Elastomerstern, Kupplungsreifen, Kupplungsteil, *zahnkranz,
    *gummipaket
  common: >-
    Klemmring, Schraubensatz, Schrauben, Reparatursatz, Schutzhaube, Puffer, Druckring, Distanzring,
    Befestigungsschrauben, Gewindestift, Madenschraube, Stellschraube, Feststellschraube
  bush: >-
    Taperbuchse, Taper-Buchse, Taperspannbuchse, Taper-Spannbuchse, Taperlock-Buchse, Taper-Lock-Buchse,
    Taper-Lock-Spannbuchse, Taperlock-Spannbuchse, Konusbuchse, Konus-Spannbuchse, Kegelspannbuchse,
    Kegelbuchse, Taper-Klemmbuchse, Spannb, Taperb, Konusb, Spannbüchse, Büchse, TL-Buchse, TL-Spannbuchse
not_shaft: >-
  Rollenkette, Traktor, Motorrad, Schlauch, Schnell, Rohr, Druckluft, Anhänger, Kabel, Stecker, Garten,
  Gerüst, Feuerwehr, Schuko, CEE, Wasserschlauch, NW, Bajonett, LWL, PKW, Kfz, *schlauch, schlauch*,
  schnell*kupplung, schnellkupp*, schnellverschluss*, rohr*, druckluft*, anhänge*, kabel*, garten*, gerüst*,
  feuerwehr*, schuko*, sattelkupp*, blindkupp*, festkupp*, saugkupp*, steckdose*, kugelkopf*, tankwagen*,
  hydraulikkupp*
pointer: dito, dto, desgl, desgleichen, dgl, ebenso, wie oben, wie vor, siehe oben, wie Pos, wie Position
extra_charge: Aufpreis, Mehrpreis, Zuschlag, Aufschlag, Mehrkosten
goods: >-
  Versandkosten, Frachtkosten, Nebenkosten, Zollabwicklung, Versicherung,
  Lieferung, Anlieferung, Fracht, Versand, Verpackung, Porto, Zuschlag, Pauschale, Gebühr, Maut, Palette,
  Montage, Dienstleistung, Schulung, Miete, Anfahrt, Rabatt, Kupplungsschutz, Kupplungsfett, Dichtung, Riemen,
  Kette, Schraube, Schrauben, Mutter, Scheibe, Passfeder, Keilstahl, Stift, Feder, Fett, Öl, Kleber, Lack,
  Reiniger, Elektrode, Draht, Schütz, Sicherung, Schalter, Netzteil, Trafo, Lampe, Leuchte, Ventil, Zylinder,
  Laminat, Asphalt, Handschuh, Werkzeug, Blech, Rollenkette, Kupplungsscheibe, Rad, Rolle, Opel, Anlasser,
  Zähne, Rundpuffer, Schwingmetall, Gummipuffer, Kappe, Fahrrad, Ritzel, *kosten, *zuschlag, *pauschale,
  *gebühr, *palette, *kugellager, *rollenlager, *nadellager, *stehlager, *flanschlager, gleitlager*,
  *dichtung, *dichtring, *riemen, *kette, *schraube, *mutter, *fett, *öl, *kleber, *klebstoff, *elektrode,
  schweiß*, *schütz, *schalter, *umformer, *umrichter, *sensor, *relais, *netzteil, *leuchte, *ventil,
  *zylinder, *handschuh, *schlüssel, *gerät, *schicht, *beschichtung, *widerstand, *leitung, winterreifen,
  sommerreifen, *harz, klima*

size: Größe, Gr, Baugröße, Baugr, BG, Nenngröße, NG, Baureihe, Serie, er
type: >-
  Typ, Type, Bauform, Bauart, Bauf, BF, Form, Ausführung, Ausf, Teil, Variante, Modell, Werkstoff, Qualität,
  Anschluss, Anschl, Toleranz, Tol, Passung, Toleranzfeld
bore: >-
  gebohrt und genutet, gebohrt u genutet, Bohrung, Bohrg, Bohr, Bo, Fertigbohrung, Fertigbohrg, Fertigb,
  fertiggeb, gebohrt, fertiggebohrt, fertig gebohrt, Durchmesser, Durchm, Dm, Welle, Wellenende, Wellenzapfen,
  Zapfen, Innendurchmesser
unbored: ungebohrt, ungeb, ohne Bohrung
length: Länge, Lg
long: lang
mm: Millimeter
feature:
  bored: Fertigbohrung, Fertigbohrg, fertiggeb, gebohrt, fertiggebohrt, fertig gebohrt, fertig bearbeitet
  keyway: >-
    gebohrt und genutet, gebohrt u genutet, Nut, Nute, Nuten, genutet, Passfedernut, Paßfedernut,
    Passfedernute, PFN, PF-Nut, Keilnut, Keilbahn, NnD, Normnut, DIN-Nut, Nut nach DIN, Nut n DIN,
    DIN 6885 Bl 1, DIN 6885 Blatt 1, DIN 6885 Teil 1, DIN 6885 T 1, 6885 Bl 1, 6885 Blatt 1, 6885 Teil 1
  grey cast iron: Grauguss, Gusseisen, Guss
  nodular cast iron: Sphäroguss
  steel: Stahl
  aluminium: Aluminiumguss, Aluguss
  rubber: Gummi
  clamp ring: Klemmring
  bolts: Schrauben, Befestigungsschrauben, Schraubensatz
  set screws: Gewindestift, Madenschraube, Stellschraube, Feststellschraube
driver: Antrieb, Antr, treibend, Eingangswelle, Eingangsseite
driven: Abtrieb, Abtr, getrieben, angetrieben, Arbeitsmaschine, Ausgangswelle, Ausgangsseite, Lastseite
side: Seite, seitig, seits
one_side: >-
  die eine, eine davon, die zweite, einseitig, eine Seite, einerseits, andere Seite, andererseits, Gegenseite,
  einmal, die andere
both: beide, beidseitig, beidseits, beiderseits, beids, bds, jeweils, jew, je
ordinal:
  first: erste
  second: zweite

numeral: {"1": "ein, eine, einen, einem, einer", "2": "zwei, zweimal, Paar", "3": drei, "4": vier, "5": fünf, "6": sechs, "8": acht, "10": zehn, "12": zwölf}
pieces: Stück, Stk, Stck, St, mal
sets: Satz, Sätze, Garnitur
quantity: Menge, Anzahl, Anz, Stückzahl, Bestellmenge
set_of: Satz à, Satz zu, Satz mit, Satz aus
duty:
  "": Umgebung, Nenn, Betriebs, Dauer, ca, etwa, rund, maximal, bis zu, Spannung
  named: >-
    Leistung, Drehmoment, Moment, Temperatur, Umgebungstemp, Antriebsleistung, Antriebsmoment, Motorleistung,
    Motormoment
  speed: Drehzahl, Motordrehzahl, Antriebsdrehzahl
  peak: Spitzenmoment, Spitzendrehmoment, Anlaufmoment, Stoßmoment, Maximalmoment
  rating: Nennmoment, Nenndrehmoment
unit:
  power 0.7355: PS
  speed: U/min, Upm, Umdrehungen, Umdr/min, Touren
  temperature: Grad C, Grad Celsius
  poles: polig, pol
  cylinders: Zylinder, Zyl
  starts: Schaltungen/h, Schaltungen pro Stunde, Anläufe/h, Anläufe pro Stunde, Starts pro Stunde

wish: >-
  unserer Norm, unsere Norm, unserem Standard, *norm, wie Pos, wie Position, *berechnung, nachbearbeit*,
  *wucht*, Werknorm, Werksnorm, Hausnorm, *vorschrift, *spezifikation, *kennzeichnung, beschrift*, Ex-Schutz,
  Ex-Bereich, *zeugnis*, *zertifi*, *bescheinig*, *abnahme*, *prüfprotokoll*, *protokoll, *erklärung,
  Zulassung, lebensmittelecht, *edelstahl*, rostfrei, nichtrostend, VA, V2A, V4A, Niro, Messing, Kunststoff,
  Polyurethan, *lackier*, *verzink*, *vernickel*, *brünier*, *beschichtet, *grundier*, *eloxier*, *gehärtet,
  *konservier*, korrosion*, *verzahn*, zahnwell*, vielkeil*, keilwell*, kegelig, konisch, Kegel, vorgebohrt,
  Vorbohrung, Untermaß, Aufmaß, Übermaß, schrumpf*, Presssitz, Zollnut, zöllig, *gekürzt, *verlänger*, kürzen,
  länger, kürzer, größer, kleiner, härter, weicher, sonder*, spezial*, *geändert, abweichend, Zeichnung,
  Zeichn, Zchng, Skizze, Muster, *gewinde, *isolier*, *gravier*, *gravur, *stempel*, *montiert, seemäßig,
  seefest, Außendurchmesser, Nabendurchmesser, Nabenlänge, ölbeständig, ölfest, verstärkt, zusätzlich,
  beigestellt, beistell*, bauseits, kundenseitig, laut Anlage, lt Anlage, gemäß Anlage, gem Anlage,
  siehe Anlage, nach Anlage, Anhang, beiliegend
intent: >-
  Ersatzlieferung, Restlieferung, Nachlieferung zu, im Austausch, kostenlos, kostenfrei, nach Abruf,
  Termin offen, Planbedarf, Ware erhalten, bitte abholen, pro Monat, pro Woche, pro Jahr, pro Quartal,
  je Monat, monatlich, wöchentlich, jährlich, nächstes Jahr, nächsten Jahres, wir werden, ich werde, folgt,
  noch eine, noch ein, eine weitere, können Sie uns, haben Sie, storn*, *storno, *stornierung, annull*,
  entfällt, entfallen, streichen, gestrichen, löschen, gelöscht, zurück*, rücksend*, rückgabe*, rücklief*,
  retour*, gutschrift*, garantie*, gewährleistung*, reklam*, reparatur, reparieren, nacharbeit*, *anfrage,
  anfragen, anbieten, offerieren, Angebot bis, um Angebot, um ein Angebot, um Ihr Angebot, Richtpreis,
  Budgetpreis, kostet, lieferbar, verfügbar*, gesperrt, Sperre, zurückgestellt, nicht liefern,
  nicht bestellen, keine Bestellung, nicht mehr, vorbehalt*, Freigabe, vorläufig, unverbindlich, Entwurf,
  Vorschau, Klärung, alternativ*, wahlweise, eventual*, eventuell, evtl, ggf, Bedarfsposition, bei Bedarf,
  auf Abruf, gleichwertig, oder gleichwertig, oder ähnlich, vergleichbar, zur Info, zur Information,
  zur Ansicht, leihweise, doppelt, Duplikat, Mahnung, Erinnerung, Datenblatt, Testbestellung
