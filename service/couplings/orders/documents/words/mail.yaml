# The words of letters and e-mails. A star stands for the rest of a word.

# A text with one of these at the start of a line is a letter, and no bare list.
greetings: >-
  dear, hello, hi, good morning, good afternoon, good day, please supply, please send, please deliver,
  we order, we hereby order, we would like, Sehr geehrte*, Hallo, Guten Tag, Guten Morgen, Moin,
  hiermit bestelle*, wir bestellen, bitte liefern
closings: >-
  have a, merry Christmas, happy holidays, all the best, Frohe, Schöne Feiertage, Schöne Weihnachten,
  Schönes Wochenende, Herzliche Grü*, Liebe Grü*, Grüße aus, Sonnige Grü*, regards, best, cheers, rgds,
  warm regards, with kind regards, with best regards, VG, LG, Schöne Grü*, best regards, kind regards,
  best wishes, yours, sincerely, thanks, thank you, many thanks, Mit freundliche*, Freundliche Grü*,
  Viele Grü*, Beste Grü*, Gruß, Grüße, Gruss, MfG, Danke, Vielen Dank
conjunctions: and, plus, as well as, und, sowie, außerdem, dazu

# What opens the older text in a reply.
quote headers: from, Von, De, Van
quote header fields: sent, date, to, subject, Gesendet, Datum, An, Betreff
quote openings: >-
  original message, forwarded message, begin forwarded message, Ursprüngliche Nachricht, Originalnachricht,
  Weitergeleitete Nachricht
quote verbs: wrote, schrieb, a écrit, schreef

# A reply keeps the subject of an enquiry or offer. One of these in its own text makes it an order.
ordering: order, PO, bestell*, beauftrag*
replies: re, aw, antw, sv
postscripts: PS, P S, NB, note, important, wichtig, Achtung, Nachtrag, Hinweis
# A sentence on one of these subjects may have a few unknown words, unless it has one of `conditions` too.
cover subjects: >-
  issued, ship*, address, rush, hurry, courier, FAO, stores, payment, contact, holiday*, Adresse, *anschrift,
  Urlaub, AB, Eile, *termin, attach*, enclos*, thank*, deliver*, dispatch*, despatch*, tracking, closed,
  shutdown, hours, invoic*, confirm*, acknowledg*, total, message, regards, Christmas, hope, order number,
  order no, PO number, tel, phone, fax, T, E, M, anbei, Anhang, Anlage, *dank*, liefer*, *lieferung, Versand*,
  Warenannahme, Betriebs*, Rechnung*, *bestätig*, Gesamt*, Nachricht, Weihnacht*, Feiertage, hoffe*,
  Bestellnummer, Bestellnr, PDF, CSV, Excel*, erteilen, Grüße
conditions: >-
  if, unless, only, provided, providing, once, yet, still, first, depend*, pending, either, or, half, twice,
  double, wenn, falls, sofern, sobald, erst, nur, noch, abhängig, vorerst, zunächst, vorläufig*, oder, Hälfte,
  doppelt*
# An e-mail's own sentences must be understood. These words are harmless there, beside those of order lines.
# Words that could pick or count lines, such as "first" or "out", are listed only within a phrase.
cover words: >-
  firm, suit, register, informieren, öffnen, laufen, einwandfrei, deshalb, if possible, if you can,
  falls möglich, wenn möglich, wenn es geht, früher, ready, mark, any, problem, problems, issue, issues,
  query, queries, question, questions, give, ring, shout, contact, touch, reach, tracking, lovely, wonderful,
  pleasant, restful, peaceful, enjoy, wish, wishing, break, festive, season, seasons, greetings, compliments,
  keeping, doing, busy, appreciate, appreciated, grateful, glad, pleased, welcome, assistance, attention,
  cooperation, business, automated, automatic, automatically, generated, system, notification, created,
  issued, raised, approved, released, submitted, signed, behalf, buyer, purchasing, procurement, department,
  supplier, vendor, customer, sales, accounts, payable, colleague, requisitioner, requester, put, pop,
  through, across, together, some, few, couple, lines, line, bits, replenishment, restock, requirement,
  requirements, regular, listed, shown, detailed, set, stated, given, mentioned, noted, included, includes,
  including, contains, containing, format, copy, acknowledgement, acknowledgment, confirmation, confirming,
  confirmed, shipping, shipment, shipped, delivery, deliveries, courier, carrier, freight, collection,
  collect, post, standard, normal, normally, always, end, start, beginning, mid, early, late, latest, ideally,
  preferably, convenience, fine, ok, okay, perfect, acceptable, suits, works, right, sure, now, then, shortly,
  promptly, quickly, month, Monday, Tuesday, Wednesday, Thursday, Friday, closed, shutdown, open, opens,
  reopen, reopens, office, warehouse, factory, plant, mill, yard, gate, inwards, hours, between, during, come,
  coming, comes, arrive, arrival, arrives, use, mention, state, show, note, notes, documents, invoices,
  invoicing, bill, billing, charge, cost, costs, amount, worth, excluding, VAT, list, agreement, contract,
  take, make, want, wanted, require, requested, request, do, does, did, they, them, their, he, she, his, her,
  which, who, what, how, about, around, into, such, own, way, thing, things, anything, free, feel, must,
  going, got, getting, sort, sorted, sorting, organise, schedule, plan, follow, speak, speaking, chat, talk,
  told, said, promised, environment, consider, printing, print, ETA, PO, FYI, cc, attn, Bedarf*, eingetragen,
  zusammengestellt, einplanen, eingeplant, veranlassen, erfassen, ausführen, auslösen, erteilen, erstellt,
  erzeugt, generiert, automatisch*, maschinell*, System, Nachricht, Mail, gültig, Unterschrift, freigegeben*,
  unterschrieben*, so, doch, mal, ja, nun, jetzt, dann, da, damit, dass, daher, also, etwas, alles, alle,
  paar, einige, vor, ab, zwischen, während, Ende, Anfang, Mitte, Jahresende, Monat*, spätestens, bald,
  rechtzeitig, pünktlich, fristgerecht, umgehend, sofort, prompt*, zügig*, rasch*, ideal*, prima, super,
  schön, nett*, freundlich*, lieb*, angenehm*, besinnlich*, erholsam*, ruhig*, gesund*, Fest, Festtage,
  Weihnachts*, Start, hoffe*, geht, gut, passt, reicht, genügt, Ordnung, einverstanden, OK, Hilfe, Mühe,
  Unterstützung, Zusammenarbeit, Antwort, Auskunft, Bescheid, geben, melden, melde, Anruf, anrufen, rufen,
  Telefon, erreichen, erreichbar, Kollege*, Kollegin*, Einkauf*, Vertrieb*, Buchhaltung, Instandhaltung,
  Wareneingang, Warenannahme, Magazin, Tor, Firma, Betriebsferien, Betriebsurlaub, Urlaub, geschlossen,
  besetzt, geöffnet, Uhr, Montag*, Dienstag*, Mittwoch*, Donnerstag*, Freitag*, Versand*, versenden,
  verschicken, zuschicken, zukommen, Sendung*, Paket*, Spedition, Anlieferung, anliefern, geliefert,
  ausliefern, Fracht*, Kosten, Konditionen, Rahmen, Vereinbarung, Auftrag*, AB, Rechnung*, Papiere*,
  Dokument*, Beleg*, Formular, Format, angeben, angegeben*, vermerken, beachten, entnehmen, enthalten,
  enthält, werden, wird, wurde, wurden, soll, sein, sich, man, er, was, wann, wo, welche*, kommt, kommen,
  eintreffen, nehmen, machen, bekommen, kriegen, fürs, beim, per, zusammen, komplett, bekannt, gehabt, bisher,
  angekündigt, abgestimmt, versprochen, gewünscht*, Wunschtermin, Umwelt, hope, trust, well, you, your, yours,
  we, our, I, me, my, us, it, its, this, these, that, those, there, here, are, is, am, be, been, being, were,
  have, has, had, would, could, can, will, like, please, pls, kindly, thanks, thank, many, much, very, lot,
  advance, find, finds, enclosed, attached, attachment, attaching, enclose, see, below, above, following,
  follows, herewith, hereby, new, next, official, formal, order, orders, ordering, place, placing, placed,
  purchase, supply, send, sending, sent, ship, deliver, delivered, dispatch, despatch, arrange, process,
  enter, book, proceed, go, ahead, accept, confirm, acknowledge, advise, let, know, get, receipt, received,
  receive, expected, expect, estimated, earliest, soon, possible, asap, urgent, urgently, needed, need,
  required, date, dates, time, lead, week, day, morning, afternoon, evening, weekend, today, yesterday,
  tomorrow, earlier, discussed, agreed, spoke, call, phone, telephone, conversation, mail, email, e, message,
  reply, response, quick, prompt, help, support, price, prices, pricing, quoted, reference, number, item,
  items, goods, parts, spares, spreadsheet, sheet, file, excel, pdf, csv, document, form, details, usual,
  address, site, stores, stock, workshop, account, invoice, paperwork, look, looking, forward, hearing, good,
  great, nice, happy, merry, Christmas, holidays, year, team, all, everyone, iPhone, mobile, Outlook, Android,
  as, at, by, for, from, in, of, on, to, with, and, the, a, an, when, over, up, total, net, value, payment,
  days, carriage, paid, s, d, ll, re, ve, m, ich, wir, uns, mir, mich, unser*, mein*, Sie, Ihnen, Ihr*, du,
  dir, euch, euer, eure*, es, dies*, das, der, die, den, dem, des, ein, eine, einen, einer, einem, ist, sind,
  wäre, wären, haben, habe, hat, hätte, hätten, möchte, möchten, würde, würden, können, könnten, kann, bitte,
  bitten, danke, danken, Dank, vielen, besten, herzlichen, voraus, vorab, anbei, anliegend, beigefügt*,
  angehängt*, Anhang, Anlage, beiliegend*, hiermit, hier, folgend*, nachfolgend*, nachstehend*, unten, oben,
  genannt*, aufgeführt*, neu, neue, neuen, aktuelle*, nächste*, erhalten, finden, sende, senden, übersende*,
  schicke, schicken, zusenden, bestell*, beauftragen, benötige*, brauche*, liefer*, bestätig*, *bestätigung,
  teilen, mitteilen, Mitteilung, nennen, Angabe, Rückmeldung, Info, Bearbeitung, bearbeiten, Erhalt, Eingang,
  kurz, kurze, kurzen, kurzfristig*, schnell, schnelle, schnellstmöglich*, baldmöglichst, dringend, zeitnah*,
  möglich, möglichst, voraussichtlich*, gern, gerne, verbindlich*, besprochen, vereinbart, telefonisch,
  Telefonat, Gespräch, heute, heutige*, gestern, gestrige*, soeben, eben, Angebot*, Preis*, Termin, Woche,
  Artikel, Ware, Teile, Position, Positionen, Ersatzteil*, Liste, Tabelle, Datei, Lager, Werk, Werkstatt,
  Adresse, Anschrift, bekannte*, übliche*, gewohnt*, immer, wieder, Rechnung, Nummer, schöne*, frohe*, guten,
  gute, Weihnachten, Feiertage, Wochenende, Rutsch, Jahr, Tag, wünsche*, freuen, Verfügung, stehe, stehen,
  gesendet, wie, als, auf, aus, bei, bis, für, gemäß, laut, im, ins, mit, nach, über, um, und, sowie, unter,
  von, vom, zu, zum, zur, auch, noch, dazu, dafür, Gesamt*, netto, Zahlung, Tage, Tagen, frei, Haus, drop me,
  drop us, get back, come back, sort out, last week, last time, last order, just a, once it, once they,
  once you, once dispatched, once shipped, has left, it leaves, before Christmas, after Christmas, before the,
  after the holidays, after the break, should you, should there, your offer, your quotation, your quote,
  the quote, the quotation, the offer, thanks again, further to, further information, the same, letzte Woche,
  letzten Woche, letztes Mal, zukommen lassen, wissen lassen, lassen Sie, weitere Fragen, schon mal,
  schon einmal, schon jetzt
