# The words round an order's dates, parties and prices. A star stands for the rest of a word.

# What stands before or above a value, or names its column. The longest label that fits counts.
labels:
  date: >-
    order date, purchase order date, PO date, P O date, date of order, date ordered, ordered date, ordered on, creation date, date created,
    created on, date raised, Erstelldatum, ausgestellt am, Erstellt am, order placed,
    document date, doc date, issue date, date of issue, date issued, issued on, confirmation date, Bestelldatum,
    Bestell Datum, Belegdatum, Auftragsdatum, Datum der Bestellung, bestellt am, BEDAT, *nummer/Datum, *nr/Datum,
    *nr./Datum, number/date, no/date, no./date, *nummer / Datum, *nr. / Datum, number / date, no. / date
  delivery: >-
    delivery date, date of delivery, del date, deliv date, delivery, deliver by, deliver on, delivered by,
    delivery required, required by, required on, required date, date required, req date, date req, required,
    requested date, requested, needed by, needed, need by, need date, need them by, need it by, need these by,
    need the goods by, due date, date due, due, ship date, ship by, receive by, receipt date, expected arrival,
    expected receipt, expected date, expected, arrive by, with us by, on site by, wanted, promised date, promised,
    ETA, *liefertermin, *lieferdatum, Liefer Termin, Wunschtermin, Bedarfstermin, Bedarfsdatum, Eintrefftermin,
    Termin, Lieferung, Anlieferung, liefern Sie, liefern, eintreffend, *eingangsdatum, benötigt,
    Lieferwoche, Ankunft, *ankunftsdatum, dock date, arrival date, in house date, EINDT, EEIND
  currency: currency, currency code, curr, Währung, Waehrung, Währ, Belegwährung, WAERS
  discount: discount, disc, less, *rabatt, Rab, Nachlass
  per: per, je, pro, price unit, price per, price base, PE, Preiseinheit, Preis Einh, PEINH
  list price: list price, gross price, Listenpreis, Bruttopreis
  ship_to: >-
    ship to, ship to address, shipping address, deliver to, deliver to address, delivery to, delivery address,
    delivery location, place of delivery, consignee, dropship address, drop ship to, send to, goods to,
    deliver directly to, ship directly to, *lieferadresse, *lieferanschrift, Anlieferstelle, Lieferort,
    Lieferung an, Lief an Adresse, Lieferung direkt an, Direktlieferung an, Anlieferung an, Anlieferung bei,
    liefern Sie an, liefern an, liefern Sie direkt an, Versandanschrift, Versandadresse, Warenempfänger,
    Lieferung erfolgt an, Lieferung bitte an, Abladeadresse
  seller: >-
    supplier, supplier name, supplier address, supplier details, vendor, vendor name, vendor address, seller,
    order to, issued to, purchased from, purchase from, buy from, ship from, shipped from, buy from vendor, to, Lieferant, Auftragnehmer,
    Kreditor, Lieferantenadresse, An
  buyer: >-
    buyer, purchaser, ordered by, issued by, from, sold to, Besteller, Auftraggeber, Käufer,
    Absender
  bill_to: >-
    customer, Kunde, bill to, bill to address, invoice to, invoice address, billing address, send invoice to, send invoices to,
    Rechnungsadresse, Rechnungsanschrift, Rechnung an, Rechnungsempfänger
  carrier: ship via, carrier, forwarder, Spediteur, Spedition, Versandart, end user, end customer, Endkunde
  # These only keep a shorter label from being found in them.
  other: delivery note, delivery notes, delivery terms, terms of delivery, delivery method, delivery instructions
  vat_id: VAT, USt, UID, MwSt, *steuer ID, *steuer Identifikationsnummer, UStIdNr, UStID, TVA, IVA, BTW, NIP
# These may end the label of a party.
label endings: location, address, party, details, name, site, Adresse, Anschrift
# Between a word for delivering and the address
towards: to, an, nach
# These name the order's date only where they open a cell.
bare date labels: date, dated, Datum
# Between an order's number and its date
dated: vom, dated, of, from
# Between a label and its date
before dates: >-
  on, by, in, is, of, the, at, latest, no, not, later, than, date, day, requested, required, please, for, all, items,
  am, bis, zum, ist, der, den, Tag, bitte, spätestens, uns, die, Ware, gewünscht, eintreffend, fix, für, alle,
  Positionen, erbeten, Mon*, Tue*, Wed*, Thu*, Fri*, Dienstag, Mittwoch, Donnerstag, Freitag
# In the name of a column that no label fits
date words: date, *datum, *termin, *eingang
# A date beside or under one of these is not the order's, though no label fits.
about dates: date*, *datum, *termin, vom, bis, until, due, valid*, gültig*, by, Stand
# Before a label of a delivery date, these give it another meaning.
not deliveries: price, valid*, print*, Preis*, Angebot*, Rechnung*, Druck*, payment, invoice, confirm*, acknowledg*, reply, response, quot*, last, previous, Zahlung*, letzte*
cash discounts: Skonto, days, Tage*, prompt, settlement
# A day of delivery that is no date
weeks: KW, CW, week, wk, calendar week, Woche, Kalenderwoche
at once: asap, as soon as possible, immediately, sofort, ehestmöglich, schnellstmöglich, baldmöglichst
# The month names of these languages are known, and so are their names for countries.
locales: en, de, de_AT, fr, it, nl, es, pl
more months: {"3": Mrz, "9": Sept}
price words: price, prices, amounts, Preis, Preise, Beträge
tax words: VAT, tax, GST, MwSt, USt, Mehrwertsteuer, Umsatzsteuer
contains tax: darin enthalten*, enthaltene MwSt, enthaltene USt, tax inclusive
# A sum in a text with one of these is not about the order.
capital: capital, *kapital
# In a remark, these show that a date or an address is about the delivery.
delivering: deliver*, ship, shipped, send, dispatch*, moved, liefer*, anliefer*, schicken, senden, umgezogen
postponing: postpone*, bring forward, reschedul*, verschieb*, vorziehen
# Under these terms, an address is where the seller hands the goods over.
collected: EXW, FCA, FOB, FAS, ex works, ab Werk
with tax: incl, include, includes, including, inclusive, inc VAT, inkl, inklusive, with tax, mit MwSt
# Before and after the price of one piece, in running text
before prices: at, price, unit cost, cost each, unit price, price each, net price, à, a, zu, je, zu je, *preis, Preis von, EP
after prices: each, ea, apiece, per, pro, je
currency signs: {EUR: "€, Euro, Euros", GBP: "£, Sterling", USD: "US$, US Dollar, US Dollars", CHF: "Fr., SFr"}
dollars: {US: USD, CA: CAD, AU: AUD, NZ: NZD, SG: SGD}
# What a code for a price unit stands for, in print and in X12
price unit codes: {C: "100", H: "100", M: "1000", HP: "100", TP: "1000", PD: "12", PN: "10"}

# The name of an article number says whose it is. The buyer writes the order, so "our" is the buyer's.
article words: >-
  article, art, item, part, material, mat, product, catalog, catalogue, cat, stock, SKU, code, P/N, PN,
  Artikel*, ArtNr, Material*, MatNr, Sachn*, Sach Nr, Teile*, Ident*
article owners:
  buyer: our, own, buyer, buyers, buyer's, customer, customers, customer's, cust, internal, unsere, uns, eigene, Kunden, Kd, interne
  supplier: >-
    your, supplier, suppliers, supplier's, supp, vendor, vendors, vendor's, seller, sellers, seller's, Ihre,
    Lieferanten, Lieferant, Lief, Liefer, Kreditoren, Kred
article number words: no, nr, number, num, nummer, id, code, ref

# A column's name is one of `party columns`, followed by one of `party fields`.
party columns:
  ship_to: ship to, shipping, delivery, deliver to, Liefer, Lieferadresse, Lieferanschrift, Versand, Warenempfänger
  buyer: buyer, customer, company, billing, bill to, Besteller, Auftraggeber, Kunde, Kunden, Firma
  seller: supplier, vendor, seller, Lieferant, Lieferanten
party fields:
  name: name, company, Firma
  street: street, address 1, address line 1, Straße, Str
  postcode: postcode, post code, postal code, zip, zip code, PLZ, Postleitzahl
  city: city, town, Ort, Stadt
  country: country, country code, Land
  vat_id: VAT id, VAT no, VAT, USt IdNr
  email: email, mail
  id: id, GLN
  address: address, Adresse, Anschrift
# The further columns of our own export
export columns: {price: ordered price, notes: delivery notes, parts: sold as parts, language: language}

company forms: >-
  GmbH & Co KG, GmbH & Co. KGaA, GmbH + Co KG, AG & Co KG, SE & Co KG, & Co KG, GmbH, gGmbH, mbH, Ges m b H, G m b H, G m b H & Co KG, AG, KG, KGaA,
  OHG, GbR, UG, e K, e Kfm, eG, e V, e U, AöR, SE, Ltd, LTD, Limited, LIMITED, plc, PLC, Plc, LLP, Inc, INC, LLC, L L C, LP,
  Corp, CORP, Corporation, Company, Co, Pty Ltd, S A, SAS, S A S, SARL, Sàrl, S r l, SRL, S p A, B V, N V, BVBA, S L, S L U,
  Lda, Sp z o o, s r o, a s, d o o, Kft, Zrt, AB, AS, ASA, A/S, ApS, Oy, Oyj, DAC, GMBH
# A company with one of these in its name stands on an order without being a party to it.
bystanders: >-
  bank, Volksbank, Commerzbank, Postbank, Landesbank, Kantonalbank, HypoVereinsbank, Oberbank, Rabobank, Swedbank,
  Citibank, *sparkasse, Raiffeisenbank, HSBC, Barclays, NatWest, UBS, UniCredit, Verwaltung*, Beteiligung*,
  Komplementär*
before names: >-
  for and on behalf of, on behalf of, for, Firma, Fa, Messrs, registered office, registered name, company, an, to
# In an address, these show who receives the letter.
addressed: Firma, Messrs, z Hd, z H, zu Händen, attn, attention, FAO, Vertrieb, Verkauf, sales, Auftragsannahme
contact labels: tel, telephone, phone, ph, fax, Telefon, Telefax, Fon, mobile, Mobil, email, e mail, mail, web, www
street words: >-
  road, rd, street, st, lane, ln, avenue, ave, way, drive, dr, boulevard, blvd, parkway, pkwy, highway, hwy, close,
  court, place, park, estate, works, quay, wharf, row, crescent, terrace, square, suite, PO box, circle, trail, pike
# Not the buyer's own
theirs: your, Ihre, Ihr, Ihrem, Ihrer, supplier, vendor, Lieferant*
more countries:
  {GB: "UK, U.K., Great Britain, England, Scotland, Wales, Northern Ireland", US: "USA, U.S.A., United States of America",
   NL: "Holland, The Netherlands", CZ: Czech Republic, IE: "Republic of Ireland, Eire", SE: Sverige, DK: Danmark,
   NO: Norge, FI: Suomi}
# Before a postcode, where it is not the country's ISO code
postcode prefixes: {D: DE, A: AT, F: FR, I: IT, B: BE, L: LU, E: ES, P: PT, S: SE, N: "NO", H: HU, FL: LI}

# A sentence with one of these may be about every order of its file.
several orders: orders, POs, both, all, everything, above, previous, replaces, obige*, vorherige*, ersetzt, Bestellungen, Aufträge, beide*, alle, alles

# Common words, which tell an order's language.
languages:
  en: the, and, please, order, purchase, delivery, of, our, your, with, quantity, qty, price, description, coupling, line, item
  de: >-
    und, bitte, Bestellung, wir, Sie, unsere, für, mit, der, die, Menge, Preis, Bezeichnung, Kupplung, Stück,
    Liefertermin, Kurztext, Artikel, Anzahl, Einzelpreis
  fr: commande, livraison, nous, vous, les, merci, quantité, prix, désignation, accouplement, pour, du
  it: ordine, consegna, di, della, quantità, prezzo, descrizione, giunto, saluti, il, fornitore
  nl: het, een, wij, levering, aantal, prijs, omschrijving, koppeling, graag, inkooporder, voor, onze
  es: pedido, entrega, los, por, cantidad, precio, descripción, acoplamiento, saludos, gracias, para
  pl: zamówienie, zamówienia, dostawy, ilość, cena, nazwa, sprzęgło, proszę, prosimy, szt, dla
