# Titles, labels and totals. A star stands for the rest of a word.

# What a document calls itself. Each kind but `firm` has a phrase `purpose-…`.
titles:
  firm: >-
    order, purchase order, PO, official order, call-off order, release order, Bestellung, Auftrag,
    Einkaufsauftrag, Einkaufsbestellung, Bestellschein, Ersatzteilbestellung, Abrufbestellung, Abruf,
    commande, bon de commande
  enquiry: >-
    enquiry, inquiry, request for quotation, request for quote, request for proposal, quotation request,
    price request, price enquiry, RFQ, quotation, quote, offer, Anfrage, Preisanfrage, Angebotsanfrage,
    Lieferantenanfrage, Angebot
  confirmation: >-
    order confirmation, purchase order confirmation, order acknowledgement, order acknowledgment,
    acknowledgement of order, confirmation of order, confirmation, Auftragsbestätigung, Bestellbestätigung
  blanket: >-
    supplier schedule, planning schedule, delivery forecast, demand forecast, Bedarfsvorschau, Liefervorschau,
    Bedarfsplanung, blanket order, blanket purchase order, blanket PO, blanket agreement, framework order,
    frame order, framework agreement, scheduling agreement, forecast, Rahmenbestellung, Rahmenauftrag,
    Rahmenvertrag, Mengenkontrakt, Kontrakt, Lieferplan
  return: >-
    return, return order, purchase return, return note, goods return, Retoure, Rücksendung, Retourenschein
  other: >-
    invoice, tax invoice, pro forma invoice, credit note, delivery note, packing list, packing slip,
    price list, parts list, requisition, purchase requisition, goods receipt, reminder, Rechnung,
    Proformarechnung, Gutschrift, Lieferschein, Packliste, Preisliste, Stückliste, Bestellanforderung,
    Bestellvorschlag, Bedarfsmeldung, Mahnung, Liefermahnung, Liefererinnerung
# These count wherever they stand alone or beside a title, as a stamp does.
stamps:
  cancellation: >-
    cancelled, canceled, cancellation, void, Storno, Stornierung, storniert, Bestellstorno, ungültig
  change: >-
    change, changed, change order, amendment, amended, revised, Änderung, Bestelländerung,
    Änderungsbestellung, geändert, geänderte, Korrektur
  duplicate: copy, duplicate, reprint, Kopie, Duplikat, Zweitschrift, Nachdruck, Wiederholdruck, Bestellkopie
  draft: draft, preview, specimen, not approved, unapproved, Entwurf, Vorschau, Probedruck
  blocked: on hold, gesperrt

terms titles: >-
  terms and conditions, terms & conditions, conditions of purchase, terms of purchase, purchase terms,
  purchasing terms, general terms, standard terms, general conditions, standard conditions,
  Einkaufsbedingungen, Geschäftsbedingungen, Bestellbedingungen, AEB, AGB, conditions générales,
  condizioni generali, inkoopvoorwaarden, condiciones generales, ogólne warunki
# Above a table that lists the ordered items again, and orders nothing. "Anlage" alone may name a plant.
annex titles: >-
  labels, label list, packing instructions, for information, for reference only, summary of the order,
  order summary, Etikett*, Packanweisung, Verpackungsanweisung, zur Information, Zusammenfassung
title links: of, to, our, the, zu, zur, der, unserer, von
order numbers: >-
  purchase order, order, PO, P O, P/O, our order, Bestellung, Bestellnummer, Bestell Nr, Bestell Nummer,
  Best Nr, Belegnummer, Beleg Nr, Auftrag, Auftragsnummer, Auftrags Nr, Einkaufsauftrag, Bestellschein, *bestellung, commande
bare number labels: no, nr, number, Nummer, document no, document number, doc no
# A later revision changes an order that was sent before.
revisions: revision, rev, change order, change no, amendment, Änderung, Änderungsstand, Änderungsindex
versions: version, issue, Ausgabe
number signs: no, nr, number, nummer, num, n°, nº, ref, reference, id
positions: pos, position, positionen, item, items, line, lines, Zeile, Artikel
line counts: >-
  number of lines, number of order lines, no of lines, total lines, line count, Anzahl Positionen,
  Anzahl der Positionen, Positionsanzahl
counted lines: lines, order lines, line items, positions, Positionen, Bestellpositionen
article labels: >-
  article, article no, article number, art no, item, item no, item code, part no, SKU, Artikel, Artikelnr, Artikelnummer, Art Nr
quantity labels: quantity, qty, Menge, Anzahl, Stückzahl, Bestellmenge, order quantity
totals: >-
  total, totals, subtotal, sub total, sum, untaxed amount, net amount, net value, order value, goods value,
  amount due, VAT, tax, taxes, *summe, Gesamt*, *betrag, Nettowert, Warenwert, Bestellwert, Auftragswert,
  netto, brutto, MwSt, USt, Mehrwertsteuer, Umsatzsteuer
# Before a whole number, in an order without amounts
piece totals: total, total quantity, total qty, total pieces, Summe, Gesamt, Gesamtmenge
carried: >-
  carried forward, brought forward, carried over, carry over, continued, c/f, b/f, Übertrag, Uebertrag,
  Fortsetzung
# What opens a row of an item that has only its price, or only a delivery.
price labels: >-
  discount, less, price, unit price, net, gross, surcharge, *rabatt, Nachlass, abzüglich, abzgl, *preis,
  *zuschlag
deliveries: >-
  total quantity, spread over, split over, the, following, dates, as follows, Gesamtmenge, verteilt, auf,
  folgende, delivery, deliver, deliveries, date, due, on, by, schedule, shipment, part, partial, need,
  required, promised, day, shipping, release, releases, rel, requirement*, Datum, Liefer*, Teillieferung,
  *termin, Einteilung, Abruf, davon, am, zum, bis, Tag, eintreffend
# In the name of a column that says where the goods go.
purposes: for, fitted, used, use, application, für, zu, Verwendung*, Einsatz*, verbaut, passend
address labels: >-
  ship to, deliver to, delivery to, bill to, invoice to, delivery address, shipping address, invoice address,
  billing address, Lieferadresse, Lieferanschrift, Rechnungsadresse, Rechnungsanschrift, Lieferung an
# What follows the figure that opens an item of a letter.
counted in: >-
  x, pc, pcs, piece, pieces, off, ea, each, units, nos, set, sets, St, Stk, Stck, Stück, Stueck, Satz, Sätze
currencies: EUR, Euro, USD, GBP, CHF, SEK, DKK, NOK, PLN, CZK, CAD, AUD, INR
months: Jan*, Feb*, Mar*, Mär*, Apr*, May, Mai, Jun*, Jul*, Aug*, Sep*, Oct*, Okt*, Nov*, Dec*, Dez*
pages: page, sheet, Seite, Blatt
