# Units and headers. Case, spaces and punctuation do not count.

# Units that mean single pieces: words, then UN/ECE 20 and 21, ISO, SAP and X12. Any other holds the line.
pieces: >-
  x, ×, pc, pcs, pce, pces, piece, pieces, piece(s), pc(s), ea, each, off, no, nos, nr, number, unit, units,
  unit(s), item, items, St, Stk, Stck, Stü, Stück, Stueck, Stücke, Einheit, Einheiten, Einheit(en), pièce,
  pièces, pz, pza, pezzi, ud, uds, stuk, stuks, szt, ks, C62, H87, NAR, NMB, NPT, XPP, XUN, UN

# What a print shows where it has no article number.
placeholders: not available, n/a, none, non catalog item, non catalogue item, ohne Artikelnummer

# A form ends with one of these, and a name.
sign-offs: >-
  authorised by, authorized by, approved by, ordered by, requested by, prepared by, signed, signature, Unterschrift,
  bestellt von, freigegeben von, genehmigt von, Besteller, Freigabe durch

# A sheet with one of these in its name is no order, though it may look like one.
other sheets: >-
  stock, inventory, last year, previous, old, archive, history, example, template, price list, *bestand, Inventur,
  Vorjahr, alt, Archiv, Beispiel, Vorlage, Preisliste

# Words in the name of a further column of figures, beside the quantity.
further quantities:
  # These must be zero.
  settled: delivered, received, shipped, cancelled, canceled, returned, geliefert*, erhalten*, storniert*, Stornomenge
  # These must equal the quantity.
  open: open, balance, outstanding, remaining, offen*, Restmenge
  # Any other that has a word for a quantity must be zero or equal it, unless it has one of these.
  unrelated: >-
    stock, on hand, available, min, minimum, max, maximum, per, pack*, box*, carton*, pallet*, price, unit, base,
    Bestand, Lager*, Mindest*, pro, je, VPE, Karton*, Palette*, *preis*

# A flag that is not set.
unset: 0, 00, 0.0, 0.00, no, n, nein, false, falsch, none, keine, n/a

# These may stand in the name of a column of prices or amounts.
price qualifiers: >-
  in, net, netto, excl, exkl, ex, excluding, ohne, VAT, MwSt, USt, tax, agreed, ordered, purchase, per, pro, je, piece,
  pc, pcs, Stk, Stück, St

# A table's headers. Where two columns have one role, `role` wins over `role 2`.
headers:
  line: >-
    line, line no, line number, line nr, line item, line id, ln, pos, position, pos no, pos nr,
    Positionsnummer, POSEX, EBELP, item line, PO line, PO item, order line, Bestellposition, poste, ligne
  line 2: no, Nr, lfd Nr, sr, sr no, s no, sl no, idx, Zeile
  item: item
  code: >-
    code, order code, item code, item id, item no, item number, article, article no, article number, part no,
    part number, part, product, product code, product id, product no, product number, SKU, material,
    material no, material number, MATNR, IDNLF, supplier material, supplier material number,
    vendor material number, supplier part id, supplier part number, supplier part no, supplier part,
    supplier item code, supplier item no, supplier item number, supplier code, vendor item no, vendor part no,
    vendor part number, sellers item id, your part no, your item no, stock code, stock no, stock number,
    our part, our part no, vendor part, vendor item, mfr part no, catalog no, catalogue no, cat no,
    internal reference, product internal reference, Artikel, Artikelnr, Artikelnummer, Art Nr, Artikelcode,
    Bestellcode, Materialnr, Materialnummer, Produkt, Sachnummer, Sachnr, Teilenummer, Teilenr, Identnr,
    Teil, Lagernr, Lagernummer, Ihre Artikelnr, Ihre Art Nr, Ihre Artikelnummer, Lieferantenmaterialnummer, Lieferantenartikelnummer,
    type, Typ, model, designation, coupling, Kupplung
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
    quantity, qty, quant, qnty, qty required, qty reqd, Menge, Mge, product qty, product uom qty, quantité,
    qté, aantal, quantità, cantidad
  quantity 3: ordered, bestellt, Anzahl, Anz, Stückzahl, Stück, Stk, Stck, pcs, pieces, count
  unit: order unit, OUn, BME, Bestellmengeneinheit, purchase unit
  unit 2: >-
    unit, units, UOM, U/M, unit of measure, unit of measure code, unit code, qty unit, quantity unit, ME,
    Einheit, Einh, EH, Mengeneinheit, MEINS, product uom, unité, eenheid
  price: >-
    price, unit price, net price, price each, price per unit, price/unit, unit cost, direct unit cost, cost,
    each, rate, net unit price, Preis, Einzelpreis, E-Preis, EP, Stückpreis, Nettopreis, EK-Preis,
    Preis pro Einheit, Preis/Einheit, Preis/ME, Preis je Einheit, Preis/Stk, Preis/Menge, NETPR,
    Einkaufspreis, Einheitspreis, Bestellpreis, EK, Ek-Preis, Einz-Preis, Stk-Preis, U/Price, our price, cost price, cost each,
    prix unitaire, prijs
  amount: >-
    amount, total, line total, line amount, line value, net, net amount, net value, net total, value,
    subtotal, total price, ext price, extended price, extended, extension, ext amount, Betrag, Gesamt,
    Gesamtpreis, G-Preis, GP, Gesamtbetrag, Gesamtwert, Summe, Wert, Nettowert, Nettobetrag, Netto,
    Positionswert, NETWR, montant, bedrag
  commercial: >-
    tax, taxes, VAT, VAT rate, tax rate, tax code, MwSt, USt, Steuer, discount, disc, Rabatt, Rab, currency,
    Währung, price unit, per, PE, Preiseinheit, cost centre, cost center, Kostenstelle, weight, Gewicht
  date: >-
    date, delivery date, delivery, request, requested, promised, wanted, needed, del date, deliv date, due,
    due date, required, required by, date required, required date, date req, req date, need by, need by date,
    ship date, expected date, order date, Datum, Termin, Liefertermin, Lieferdatum, Lieferung, Lieferwoche,
    Wunschtermin, Bestelldatum, Leistungsdatum, Leistungszeitraum, Leistungstermin
  order: >-
    order no, order nr, order number, order id, order reference, PO, PO no, PO number, PO nr, purchase order,
    purchase order no, purchase order number, purchasing document, purchasing doc, EBELN, Bestellung,
    Bestellnr, Bestellnummer, Einkaufsbeleg, Belegnr, Belegnummer
  status: >-
    status, state, line status, item status, order status, PO status, order type, document type, Belegart,
    Bestellart, Positionsstatus, Bestellstatus, action, Aktion
  cancellation: >-
    deletion indicator, deletion flag, deleted, delete, cancelled, canceled, cancel, reason for rejection,
    LOEKZ, Löschkennzeichen, Löschkennz, Löschkz, Löschvormerkung, gelöscht, storniert, Storno, Absagegrund
  blocked: blocked, block, delivery block, on hold, hold, gesperrt, Sperre, Liefersperre, Sperrkennzeichen
  return: return, is return, returns item, RETPO, Retoure, Retourenposition
  substitute: >-
    substitute, substitute item, alternative, alternative item, alternative part, replaces, replaced article,
    replaced item, replaced part, old part, old part no, old part number, old item, old article, old code,
    old material, old material number, Alternativartikel, ersetzt, Ersatz für, Vorgänger, Vorgängerartikel,
    alte Artikelnummer, alte Materialnummer, alter Artikel

# With semicolons between them, these show a decimal comma.
german headers: Menge, Bestellmenge, Auftragsmenge, Anzahl, Stückzahl, Stück, Stk, Anz
