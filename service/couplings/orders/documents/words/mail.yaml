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
  Viele Grü*, Beste Grü*, Gruß, Grüße, Gruss, MfG, Danke, Vielen Dank, cordialement, bien cordialement,
  salutations, bien à vous, saluti, cordiali saluti, distinti saluti, met vriendelijke groet*, groet*, mvg,
  saludos, un saludo, atentamente, pozdrawiam, z poważaniem
legal forms: GmbH, AG, KG, Ltd, Limited, plc, Inc, LLC, Corp, SA, SAS, SARL, Srl, SpA, B V, N V, S L, Sp z o o
conjunctions: and, plus, as well as, und, sowie, außerdem, dazu

# What opens the older text in a reply.
quote headers: from, Von, De, Da, Van, Od
quote header fields: >-
  sent, date, to, subject, Gesendet, Datum, An, Betreff, Envoyé, Objet, Inviato, Oggetto, Verzonden, Onderwerp,
  Enviado, Asunto, Wysłano, Temat
quote openings: >-
  original message, forwarded message, begin forwarded message, Ursprüngliche Nachricht, Originalnachricht,
  Weitergeleitete Nachricht
quote verbs: wrote, schrieb, a écrit, ha scritto, schreef, escribió, napisał*
quote dates: "on, am, le, il, op, el, w dniu"

# A reply keeps the subject of an enquiry or offer. One of these in its own text makes it an order.
ordering: order, PO, bestell*, beauftrag*
replies: re, aw, antw, sv
# The older text of a forwarded message was written for the order that is attached.
forwards: fw, fwd, wg, tr, rv, pd, doorst
# In quoted text, a sentence with one of these belongs to the enquiry or offer that the order answers.
offers: >-
  quot*, offer*, enquir*, inquir*, RFQ, price for, price and, best price, prices are, prior sale, *angebot*,
  anbieten, bieten wir, *anfrage*, Preis und, Preis für, Zwischenverkauf, freibleibend, devis, offre*, offert*, preventiv*,
  ofert*, presupuesto*, cotiza*, wycen*, zapytani*
