# The words of order documents. Case, spaces and punctuation do not count.
# In the lists from `order numbers` on, a star stands for the rest of a word.

# Units that mean single pieces: words, then UN/ECE 20 and 21, ISO, SAP and X12. Any other holds the line.
pieces: >-
  x, ×, pc, pcs, pce, pces, piece, pieces, piece(s), pc(s), ea, each, off, no, nos, nr, number, unit, units,
  unit(s), item, items, St, Stk, Stck, Stü, Stück, Stueck, Stücke, Einheit, Einheiten, Einheit(en), pièce, pièces,
  pz, pza, pezzi, ud, uds, stuk, stuks, szt, ks,
  C62, H87, NAR, NMB, NPT, XPP, XUN, UN

# What a print shows where it has no article number.
placeholders: not available, n/a, none, non catalog item, non catalogue item, ohne Artikelnummer

# A flag that is not set.
unset: 0, 00, 0.0, 0.00, no, n, nein, false, falsch, none, keine, n/a

# A table's headers. Where two columns have one role, `role` wins over `role 2`.
headers:
  line: >-
    line, line no, line number, line nr, line item, line id, ln, pos, position, pos no, pos nr, Positionsnummer,
    POSEX, EBELP, item line, PO line, PO item, order line, Bestellposition, poste, ligne
  line 2: no, Nr, lfd Nr, sr, sr no, s no, sl no, idx, Zeile
  item: item
  code: >-
    code, order code, item code, item id, item no, item number, article, article no, article number, part no,
    part number, part, product, product code, product id, product no, product number, SKU, material,
    material no, material number, MATNR, IDNLF, supplier material, supplier material number,
    vendor material number, supplier part id, supplier part number, supplier part no, supplier part,
    supplier item code, supplier item no, supplier item number, supplier code, vendor item no, vendor part no,
    vendor part number, sellers item id, your part no, your item no, stock code, stock no, stock number, our part, our part no, vendor part, vendor item,
    mfr part no, catalog no, catalogue no, cat no,
    internal reference, product internal reference, Artikel, Artikelnr, Artikelnummer, Art Nr, Artikelcode,
    Bestellcode, Materialnr, Materialnummer, Produkt, Sachnummer, Sachnr, Teilenummer, Teilenr, Identnr,
    Ihre Artikelnr, Ihre Art Nr, Ihre Artikelnummer, Lieferantenmaterialnummer, Lieferantenartikelnummer, type,
    Typ, model, designation, coupling, Kupplung
  description: >-
    description, desc, item description, product description, material description, part description,
    description of goods, goods, details, particulars, item name, product name, name, text, short text,
    long text, TXZ01, MAKTX, ARKTX, Bezeichnung, Bezeichnung 1, Bezeichnung 2, Artikelbezeichnung,
    Artikelbeschreibung, Materialbezeichnung, Warenbezeichnung, Beschreibung, Benennung, Gegenstand, Kurztext,
    Materialkurztext, Langtext, Artikeltext, note, notes, remark, remarks, comment, comments, Bemerkung,
    Bemerkungen, Hinweis, description 2, Zusatztext, Positionstext, Bestelltext, Kommentar, specification,
    désignation, omschrijving, descrizione, descripción
  quantity: >-
    order quantity, order qty, ordered quantity, ordered qty, quantity ordered, qty ordered, qty ord, ord qty,
    PO quantity, Bestellmenge, Best Menge, Auftragsmenge, KWMENG
  quantity 2: >-
    quantity, qty, quant, qnty, qty required, qty reqd, Menge, Mge, product qty, product uom qty, quantité, qté,
    aantal, quantità, cantidad
  quantity 3: Anzahl, Anz, Stückzahl, Stück, Stk, Stck, pcs, pieces, count
  unit: order unit, OUn, BME, Bestellmengeneinheit, purchase unit
  unit 2: >-
    unit, units, UOM, U/M, unit of measure, unit of measure code, unit code, qty unit, quantity unit, ME, Einheit,
    Einh, EH, Mengeneinheit, MEINS, product uom, unité, eenheid
  price: >-
    price, unit price, net price, price each, price per unit, price/unit, unit cost, direct unit cost, cost, each,
    rate, net unit price, Preis, Einzelpreis, E-Preis, EP, Stückpreis, Nettopreis, EK-Preis, Preis pro Einheit,
    Preis/Einheit, Preis/ME, Preis je Einheit, Preis/Stk, Preis/Menge, NETPR, prix unitaire, prijs
  amount: >-
    amount, total, line total, line amount, line value, net, net amount, net value, net total, value, subtotal,
    total price, ext price, extended price, extended, extension, ext amount, Betrag, Gesamt, Gesamtpreis, G-Preis,
    GP, Gesamtbetrag, Gesamtwert, Summe, Wert, Nettowert, Nettobetrag, Netto, Positionswert, NETWR, montant, bedrag
  commercial: >-
    tax, taxes, VAT, VAT rate, tax rate, tax code, MwSt, USt, Steuer, discount, disc, Rabatt, Rab, currency,
    Währung, price unit, per, PE, Preiseinheit, cost centre, cost center, Kostenstelle, weight, Gewicht
  date: >-
    date, delivery date, delivery, del date, deliv date, due, due date, required, required by, date required,
    required date, date req, req date, need by, need by date, ship date, expected date, order date, Datum, Termin,
    Liefertermin, Lieferdatum, Lieferung, Lieferwoche, Wunschtermin, Bestelldatum
  order: >-
    order no, order nr, order number, order id, order reference, PO, PO no, PO number, PO nr, purchase order,
    purchase order no, purchase order number, purchasing document, purchasing doc, EBELN, Bestellung, Bestellnr,
    Bestellnummer, Einkaufsbeleg, Belegnr, Belegnummer
  status: >-
    status, state, line status, item status, order status, PO status, order type, document type, Belegart,
    Bestellart, Positionsstatus, Bestellstatus, action, Aktion
  cancellation: >-
    deletion indicator, deletion flag, deleted, delete, cancelled, canceled, cancel, reason for rejection, LOEKZ,
    Löschkennzeichen, Löschkennz, Löschkz, Löschvormerkung, gelöscht, storniert, Storno, Absagegrund
  blocked: blocked, block, delivery block, on hold, hold, gesperrt, Sperre, Liefersperre, Sperrkennzeichen
  return: return, is return, returns item, RETPO, Retoure, Retourenposition
  substitute: >-
    substitute, substitute item, alternative, alternative item, alternative part, replaces, replaced article,
    replaced item, replaced part, old part, old part no, old part number, old item, old article, old code,
    old material, old material number, Alternativartikel, ersetzt, Ersatz für, Vorgänger, Vorgängerartikel,
    alte Artikelnummer, alte Materialnummer, alter Artikel

# With semicolons between them, these show a decimal comma.
german headers: >-
  Menge, Bestellmenge, Auftragsmenge, Anzahl, Stückzahl, Stück, Stk, Anz

# What a document calls itself. Each kind but `firm` has a phrase `purpose-…`.
titles:
  firm: >-
    order, purchase order, PO, official order, call-off order, release order, Bestellung, Auftrag, Einkaufsauftrag,
    Einkaufsbestellung, Bestellschein, Ersatzteilbestellung, Abrufbestellung, Abruf, commande, bon de commande
  enquiry: >-
    enquiry, inquiry, request for quotation, request for quote, request for proposal, quotation request,
    price request, price enquiry, RFQ, quotation, quote, offer, Anfrage, Preisanfrage, Angebotsanfrage,
    Lieferantenanfrage, Angebot
  confirmation: >-
    order confirmation, purchase order confirmation, order acknowledgement, order acknowledgment,
    acknowledgement of order, confirmation of order, confirmation, Auftragsbestätigung, Bestellbestätigung
  blanket: >-
    blanket order, blanket purchase order, blanket PO, blanket agreement, framework order, frame order,
    framework agreement, scheduling agreement, forecast, Rahmenbestellung, Rahmenauftrag, Rahmenvertrag,
    Mengenkontrakt, Kontrakt, Lieferplan
  return: return, return order, purchase return, return note, goods return, Retoure, Rücksendung, Retourenschein
  other: >-
    invoice, tax invoice, pro forma invoice, credit note, delivery note, packing list, packing slip, price list,
    parts list, requisition, purchase requisition, goods receipt, reminder, Rechnung, Proformarechnung,
    Gutschrift, Lieferschein, Packliste, Preisliste, Stückliste, Bestellanforderung, Bestellvorschlag,
    Bedarfsmeldung, Mahnung, Liefermahnung, Liefererinnerung
# These count wherever they stand alone or beside a title, as a stamp does.
stamps:
  cancellation: cancelled, canceled, cancellation, void, Storno, Stornierung, storniert, Bestellstorno, ungültig
  change: >-
    change, changed, change order, amendment, amended, revised, Änderung, Bestelländerung, Änderungsbestellung,
    geändert, geänderte, Korrektur
  duplicate: copy, duplicate, reprint, Kopie, Duplikat, Zweitschrift, Nachdruck, Wiederholdruck, Bestellkopie
  draft: draft, preview, specimen, not approved, unapproved, Entwurf, Vorschau, Probedruck
  blocked: on hold, gesperrt

title links: of, to, our, the, zu, zur, der, unserer, von
order numbers: >-
  purchase order, order, PO, P O, P/O, our order, Bestellung, Bestellnummer, Bestell Nr, Bestell Nummer, Best Nr,
  Belegnummer, Beleg Nr, Auftrag, Auftragsnummer, Auftrags Nr, Einkaufsauftrag,
  *bestellung, commande
bare number labels: no, nr, number, Nummer, document no, document number, doc no
number signs: no, nr, number, nummer, num, n°, nº, ref, reference, id
positions: pos, position, positionen, item, items, line, lines, Zeile, Artikel
quantity labels: quantity, qty, Menge, Anzahl, Stückzahl, Bestellmenge, order quantity
totals: >-
  total, totals, subtotal, sub total, sum, untaxed amount, net amount, net value, order value, goods value,
  amount due, VAT, tax, taxes, *summe, Gesamt*, *betrag, Nettowert, Warenwert, Bestellwert, Auftragswert, netto,
  brutto, MwSt, USt, Mehrwertsteuer, Umsatzsteuer
carried: >-
  carried forward, brought forward, carried over, carry over, continued, c/f, b/f, Übertrag, Uebertrag, Fortsetzung
# What opens a row of an item that has only its price, or only a delivery.
price labels: >-
  discount, less, price, unit price, net, gross, surcharge, *rabatt, Nachlass, abzüglich, abzgl, *preis, *zuschlag
deliveries: >-
  delivery, deliver, deliveries, date, due, on, by, schedule, shipment, part, partial, need, required, promised, day,
  shipping, release, releases, rel, requirement*, Datum,
  Liefer*, Teillieferung, *termin, Einteilung, Abruf, davon, am, zum, bis, Tag, eintreffend
# In the name of a column that says where the goods go.
purposes: for, fitted, used, use, application, für, zu, Verwendung*, Einsatz*, verbaut, passend
address labels: >-
  ship to, deliver to, delivery to, bill to, invoice to, delivery address, shipping address, invoice address,
  billing address, Lieferadresse, Lieferanschrift, Rechnungsadresse, Rechnungsanschrift, Lieferung an
# What follows the figure that opens an item of a letter.
counted in: x, pc, pcs, piece, pieces, off, ea, each, units, nos, set, sets, St, Stk, Stck, Stück, Stueck, Satz, Sätze
currencies: EUR, Euro, USD, GBP, CHF, SEK, DKK, NOK, PLN, CZK, CAD, AUD, INR
months: Jan*, Feb*, Mar*, Mär*, Apr*, May, Mai, Jun*, Jul*, Aug*, Sep*, Oct*, Okt*, Nov*, Dec*, Dez*
pages: page, sheet, Seite, Blatt

# A text with one of these at the start of a line is a letter, and no bare list.
greetings: >-
  dear, hello, hi, good morning, good afternoon, good day, please supply, please send, please deliver, we order,
  we hereby order, we would like, Sehr geehrte*, Hallo, Guten Tag, Guten Morgen, Moin, hiermit bestelle*,
  wir bestellen, bitte liefern
closings: >-
  regards, best, cheers, rgds, warm regards, with kind regards, with best regards, VG, LG, Schöne Grü*,
  best regards, kind regards, best wishes, yours, sincerely, thanks, thank you, many thanks,
  Mit freundliche*, Freundliche Grü*, Viele Grü*, Beste Grü*, Gruß, Grüße, Gruss, MfG, Danke, Vielen Dank
conjunctions: and, plus, as well as, und, sowie, außerdem, dazu

# What opens the older text in a reply.
quote headers: from, Von, De, Van
quote header fields: sent, date, to, subject, Gesendet, Datum, An, Betreff
quote openings: original message, forwarded message, begin forwarded message, Ursprüngliche Nachricht, Originalnachricht, Weitergeleitete Nachricht
quote verbs: wrote, schrieb, a écrit, schreef

# For the text round the lines. A sentence that asks something of the goods must be understood whole.
demands: >-
  all, each, every, both, must, shall, should, to be, are to, need*, require*, please, with, without, only, no,
  not, alle, sämtliche, jede*, beide, muss, müssen, soll*, sind, bitte, mit, ohne, nur, kein*, nicht
# In an e-mail, these take back or change what is attached.
corrections: >-
  change*, amend*, correct*, instead, ignore, disregard, increase*, reduce*, remove, drop, omit, leave out, skip,
  replace*, supersede*, mistake, wrong, error, wait, stop, except, however, but, not, don't, additional*, add,
  änder*, geändert*, *änderung, korrigier*, Korrektur, statt, anstatt, anstelle, ignorier*, erhöh*, reduzier*,
  weglassen, ersetz*, falsch*, Fehler, versehentlich, irrtümlich, hinfällig, warten, außer, aber, jedoch, doch,
  nicht, zusätzlich*
terms titles: >-
  terms and conditions, terms & conditions, conditions of purchase, terms of purchase, purchase terms, purchasing terms,
  general terms, standard terms, general conditions, standard conditions, Einkaufsbedingungen, Geschäftsbedingungen,
  Bestellbedingungen, AEB, AGB
payment: invoice*, payment*, paid, pay, title, risk, Rechnung*, Zahlung*, *zahlt, Skonto*, Gefahr, Eigentum*
# These hold an order even in small print, unless that is about `payment` or on a page of terms.
reservations: >-
  is cancelled, is canceled, been cancelled, been canceled, hereby cancel, we cancel, please cancel, not an order,
  not a purchase order, not a firm, conditional, only valid once, only valid when, only valid after, not valid until,
  only once, only after, only when, until we, until you hear, until further, do not start, do not proceed,
  do not process, do not action, do not manufacture, go-ahead, green light, not yet approved,
  subject to approval, subject to our approval, subject to final, subject to customer, replaces order,
  replaces our order, replaces PO, supersedes order, supersedes our, supersedes PO, already sent, already placed,
  already ordered, already delivered, do not duplicate, confirming order, confirmation only, wir stornieren,
  stornieren wir, ist storniert, wird storniert, bitte stornieren, keine Bestellung, gilt erst, erst gültig,
  erst wenn, erst nach, nur wenn, vorbehaltlich, unter Vorbehalt, noch nicht, bis auf Weiteres, ersetzt Bestellung,
  ersetzt unsere, ersetzt die Bestellung, bereits bestellt, bereits geliefert, bereits telefonisch, nicht doppelt,
  keine Doppellieferung
# A reply keeps the subject of an enquiry or offer. One of these in its own text makes it an order.
ordering: order, PO, bestell*, beauftrag*
replies: re, aw, antw, sv
postscripts: PS, P S, NB, note, important, wichtig, Achtung, Nachtrag, Hinweis
# An e-mail's own sentences must be understood. These words are harmless there, beside those of order lines.
cover words: >-
  hope, trust, well, you, your, yours, we, our, I, me, my, us, it, its, this, these, that, those, there, here, are,
  is, am, be, been, being, was, were, have, has, had, would, could, can, will, like, please, pls, kindly, thanks,
  thank, many, much, very, lot, advance, find, finds, enclosed, attached, attachment, attaching, enclose, see, below,
  above, following, follows, herewith, hereby, new, latest, next, official, formal, order, orders, ordering, place,
  placing, placed, purchase, supply, send, sending, sent, ship, deliver, delivered, dispatch, despatch, arrange,
  process, enter, book, proceed, go, ahead, accept, confirm, acknowledge, advise, let, know, get, receipt, received,
  receive, expected, expect, estimated, earliest, soon, possible, asap, urgent, urgently, needed, need, required,
  date, dates, time, lead, week, day, morning, afternoon, evening, weekend, today, yesterday, tomorrow, earlier,
  discussed, agreed, spoke, call, phone, telephone, conversation, mail, email, e, message, reply, response, quick,
  prompt, help, support, quote, quotation, offer, price, prices, pricing, quoted, per, reference, number, item, items,
  goods, parts, spares, list, spreadsheet, sheet, file, excel, pdf, csv, document, form, details, usual, same,
  address, site, works, stores, stock, workshop, account, invoice, paperwork, look, looking, forward, hearing, good,
  great, nice, happy, merry, Christmas, holidays, year, team, all, everyone, again, iPhone, mobile, Outlook, Android,
  as, at, by, for, from, in, of, on, to, with, and, the, a, an, so, when, also, back, out, over, up, further, total,
  net, value, payment, days, carriage, paid, s, d, ll, re, ve, m,
  ich, wir, uns, mir, mich, unser*, mein*, Sie, Ihnen, Ihr*, du, dir, euch, euer, eure*, es, dies*, das, der, die,
  den, dem, des, ein, eine, einen, einer, einem, ist, sind, wäre, wären, haben, habe, hat, hätte, hätten, möchte,
  möchten, würde, würden, können, könnten, kann, bitte, bitten, danke, danken, Dank, vielen, besten, herzlichen,
  voraus, vorab, anbei, anliegend, beigefügt*, angehängt*, Anhang, Anlage, beiliegend*, hiermit, hier, folgend*,
  nachfolgend*, nachstehend*, unten, oben, genannt*, aufgeführt*, neu, neue, neuen, aktuelle*, nächste*, erhalten,
  finden, sende, senden, übersende*, schicke, schicken, zusenden, bestell*, beauftragen, benötige*, brauche*, liefer*,
  bestätig*, *bestätigung, teilen, mitteilen, Mitteilung, nennen, Angabe, Rückmeldung, Info, Bearbeitung, bearbeiten,
  Erhalt, Eingang, kurz, kurze, kurzen, kurzfristig*, schnell, schnelle, schnellstmöglich*, baldmöglichst, dringend,
  zeitnah*, möglich, möglichst, voraussichtlich*, gern, gerne, verbindlich*, besprochen, vereinbart, telefonisch,
  Telefonat, Gespräch, heute, heutige*, gestern, gestrige*, soeben, eben, Angebot*, Preis*, Termin, Woche, Artikel,
  Ware, Teile, Position, Positionen, Ersatzteil*, Liste, Tabelle, Datei, Lager, Werk, Werkstatt, Adresse, Anschrift,
  bekannte*, übliche*, gewohnt*, immer, wieder, Rechnung, Nummer, schöne*, frohe*, guten, gute, Weihnachten,
  Feiertage, Wochenende, Rutsch, Jahr, Tag, wünsche*, freuen, Verfügung, stehe, stehen, gesendet, wie, als, am, auf,
  aus, bei, bis, für, gemäß, laut, im, ins, mit, nach, über, um, und, sowie, unter, von, vom, zu, zum, zur, auch,
  noch, dazu, dafür, Gesamt*, netto, Zahlung, Tage, Tagen, frei, Haus
# Small print speaks of cancelling and returning without doing either.
small print: >-
  reserve the right, reserves the right, entitled, liable, liability, in writing, terms, conditions,
  will be returned, may be returned, will be rejected, may be rejected,
  will not be, may delay, on request, available at, available on, available from, intended recipient,
  intended solely, intended only, in error, confidential*, hesitate, any questions, any queries, do not reply,
  behalten uns, behalten wir uns, berechtigt, Schriftform, schriftlich*, *bedingungen, AGB, vertraulich*,
  irrtümlich erhalten, richtige Adressat, nicht gestattet, Rückfragen, Fragen, nicht bearbeite*, ISO 9001,
  the buyer, the seller, the supplier, the purchaser, the vendor, seller shall, supplier shall, buyer may,
  in the event, der Lieferant, der Auftragnehmer, der Auftraggeber, der Besteller, im Falle, im Fall,
  ISO 14001, ISO 45001, ISO 50001
# A short text with one of these is a name or an address, such as "Stainless Pumps Ltd".
addresses: >-
  GmbH, mbH, AG, KG, OHG, SE, e K, Ltd, Limited, Inc, LLC, LLP, plc, Corp, Corporation, BV, NV, SA, SpA, Srl, Pty, AB,
  Oy, road, rd, street, lane, avenue, ave, way, estate, park, *straße, *strasse, *str, *weg, *platz, *allee,
  Postfach, IBAN, BIC, SWIFT, HRB, HRA, Amtsgericht, Geschäftsführ*, director*, registered
attached: attached, as attached, see attached, see attachment, Anhang, beiliegend, siehe Anlage
# Wishes and intents that, outside a line, are about the paper and not the goods.
paper words: >-
  attached, as attached, see attached, see attachment, Anhang, beiliegend, siehe Anlage, laut Anlage,
  gemäß Anlage, approved, approved by, approval, stamp, Stempel, Firmenstempel, Freigabe, credit, by return,
  we will, I will, wir werden, ich werde, will follow, to follow, folgt, already, available, zone, class, Muster,
  sample, SS, VA, Ex, PU, OD, ABS, haben Sie, do you, another, warranty, Gewährleistung, Garantie, mark with,
  marked with, marked, special instructions, special instruction, Sonderhinweise, await, awaiting, F.O.B
# A sentence with one of `papers` may ask for the order to be sent back signed, or for its number to be quoted.
papers: >-
  order number, order no, PO number, PO no, paperwork, correspondence, Bestellnummer, copy, acknowledg*, confirm*, signed, sign, invoice*, delivery note*, pallet*, *bestätigung, bestätig*,
  unterschrieben, unterzeichnet, Rechnung*, Lieferschein*, *palette*
asked of papers: can you, do you, return, returned, please quote, zurück*
