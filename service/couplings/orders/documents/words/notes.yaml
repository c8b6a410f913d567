# For the text round the lines. A star stands for the rest of a word.

# A sentence that asks something of the goods must be understood whole.
demands: >-
  all, each, every, both, must, shall, should, to be, are to, need*, require*, please, with, without, only,
  no, not, alle, sämtliche, jede*, beide, muss, müssen, soll*, sind, bitte, mit, ohne, nur, kein*, nicht
ordinals: first, second, third, fourth, last, other, erste*, zweite*, dritte*, vierte*, letzte*, andere*
# These change an order wherever they stand, except in small print.
changes: >-
  replaces, in place of, in lieu of, already confirmed, already acknowledged, already received,
  previously sent, ersetzt, an die Stelle, bereits bestätigt, bereits übermittelt, bereits erhalten,
  bereits gesendet, instead, rather than, changed, corrected, correction, statt, anstatt, anstelle, geändert,
  getauscht, Korrektur
# In an e-mail, these take back or change what is attached.
corrections: >-
  forget, scrap*, abort*, shelve*, pause*, vergessen, erledigt, zurückstell*, zurückgestellt, stoppen,
  gestoppt, change*, amend*, correct*, instead, ignore, disregard, increase*, reduce*, remove, drop item,
  drop line, drop the, drop it, omit, leave out, skip, replace*, supersede*, mistake, wrong, error, wait,
  stop, except, however, but, not, don't, additional*, add, änder*, geändert*, *änderung, korrigier*,
  Korrektur, statt, anstatt, anstelle, ignorier*, erhöh*, reduzier*, weglassen, ersetz*, falsch*, Fehler,
  versehentlich, irrtümlich, hinfällig, warten, außer, aber, jedoch, nicht, zusätzlich*
terms titles: >-
  terms and conditions, terms & conditions, conditions of purchase, terms of purchase, purchase terms,
  purchasing terms, general terms, standard terms, general conditions, standard conditions,
  Einkaufsbedingungen, Geschäftsbedingungen, Bestellbedingungen, AEB, AGB
routine: >-
  prior, agreements, address, *adresse, *anschrift, bank*, invoice*, payment*, paid, pay, title, risk,
  Rechnung*, Zahlung*, *zahlt, Skonto*, Gefahr, Eigentum*
# These hold an order even in small print, unless that has a `routine` word or is on a page of terms.
reservations: >-
  call-offs, expected requirements, expected demand, for planning, plan capacity, non-binding, not binding,
  zur Planung, Kapazitätsplanung, unverbindlich*, Abrufe, supersede*, revised order, revised PO, revision of,
  amended order, geänderte Bestellung, korrigierte Bestellung, is cancelled, is canceled, been cancelled,
  been canceled, hereby cancel, we cancel, please cancel, not an order, not a purchase order, not a firm,
  conditional, only valid once, only valid when, only valid after, not valid until, only once, only after,
  only when, until we, until you hear, until further, do not start, do not proceed, do not process,
  do not action, do not manufacture, go-ahead, green light, not yet approved, subject to approval,
  subject to our approval, subject to final, subject to customer, replaces order, replaces our order,
  replaces PO, already sent, already placed, already ordered, already delivered, do not duplicate,
  confirming order, confirmation only, wir stornieren, stornieren wir, ist storniert, wird storniert,
  bitte stornieren, keine Bestellung, gilt erst, erst gültig, erst wenn, erst nach, nur wenn, vorbehaltlich,
  unter Vorbehalt, noch nicht, bis auf Weiteres, ersetzt Bestellung, ersetzt unsere, ersetzt die Bestellung,
  bereits bestellt, bereits geliefert, bereits telefonisch, nicht doppelt, keine Doppellieferung
# Small print speaks of cancelling and returning without doing either.
small print: >-
  let me know if, let us know if, anything else, not in the office, out of the office, no partial,
  nicht erwünscht, nicht im Haus*, nicht im Büro, nicht besetzt, nicht möglich, neues Jahr,
  Gewährleistungsfrist, Verjährung*, mailbox, notification*, unsubscribe, automatically generated, automated,
  nicht antworten, antworten Sie nicht, reserve the right, reserves the right, entitled, liable, liability,
  in writing, terms, conditions, will be returned, may be returned, will be rejected, may be rejected,
  will not be, may delay, on request, available at, available on, available from, intended recipient,
  intended solely, intended only, in error, confidential*, hesitate, any questions, any queries, do not reply,
  behalten uns, behalten wir uns, berechtigt, Schriftform, schriftlich*, *bedingungen, AGB, vertraulich*,
  irrtümlich erhalten, richtige Adressat, nicht gestattet, Rückfragen, Fragen, nicht bearbeite*, ISO 9001,
  the buyer, the seller, the supplier, the purchaser, the vendor, seller shall, supplier shall, buyer may,
  in the event, der Lieferant, der Auftragnehmer, der Auftraggeber, der Besteller, im Falle, im Fall,
  ISO 14001, ISO 45001, ISO 50001
# A short text with one of these is a name or an address, such as "Stainless Pumps Ltd".
addresses: >-
  GmbH, mbH, AG, KG, OHG, SE, e K, Ltd, Limited, Inc, LLC, LLP, plc, Corp, Corporation, BV, NV, SA, SpA, Srl,
  Pty, AB, Oy, road, rd, street, lane, avenue, ave, way, estate, park, *straße, *strasse, *str, *weg, *platz,
  *allee, Postfach, IBAN, BIC, SWIFT, HRB, HRA, Amtsgericht, Geschäftsführ*, director*, registered
attached: attached, as attached, see attached, see attachment, Anhang, beiliegend, siehe Anlage
# Wishes and intents that, outside a line, are about the paper and not the goods.
paper words: >-
  attached, as attached, see attached, see attachment, Anhang, beiliegend, siehe Anlage, laut Anlage,
  gemäß Anlage, approved, approved by, approval, stamp, Stempel, Firmenstempel, Freigabe, credit, by return,
  we will, I will, wir werden, ich werde, will follow, to follow, folgt, already, available, zone, class,
  Muster, sample, SS, VA, Ex, PU, OD, ABS, haben Sie, do you, another, warranty, Gewährleistung, Garantie,
  mark with, marked with, marked, special instructions, special instruction, Sonderhinweise, await, awaiting,
  F.O.B
# A sentence with one of `papers` may ask for the order to be sent back signed, or for its number to be quoted.
papers: >-
  PDF, Post, Fax, order number, order no, PO number, PO no, paperwork, correspondence, Bestellnummer, copy,
  acknowledg*, confirm*, signed, sign, invoice*, delivery note*, pallet*, *bestätigung, bestätig*,
  unterschrieben, unterzeichnet, Rechnung*, Lieferschein*, *palette*
asked of papers: >-
  customs, *erklärung, declaration, zusätzlich*, geändert, abweich*, can you, do you, return, returned,
  please quote, zurück*
