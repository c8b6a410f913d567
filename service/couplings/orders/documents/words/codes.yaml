# What the standards' codes mean for a seller. Only `firm` is released; a code that is not listed is held too.
# Each other meaning has a phrase `purpose-…`.

# UN/EDIFACT 1001, document name. UBL and Order-X use it too.
document type: &1001
  firm: 105, 220, 222, 224, 226, 227, 233, 401, 402
  blanket: 221, 258
  change: 230
  confirmation: 231, 320
  enquiry: 210, 310, 311
  other: 223, 225, 325, 380, 381
BGM 1001: *1001
# UN/EDIFACT 1225, message function.
purpose code: &1225
  firm: 9
  cancellation: 1, 3, 17
  change: 2, 4, 5, 20, 21, 33, 36
  confirmation: 6, 27, 29, 34, 42
  blocked: 23
  duplicate: 7, 31, 35, 43
  draft: 16, 46
BGM 1225: *1225
# UN/EDIFACT 1373, status of a document. The firm ones are accepted, to be printed and valid.
document status:
  firm: 1, 9, 10
  blocked: 8
  draft: 25, 29
  other: 3, 5
# UN/EDIFACT 6063, what a quantity is. The firm ones are ordered, or describe packs, limits and stock.
QTY 6063:
  firm: 1, 11, 17, 21, 52, 53, 54, 59, 113, 145
  cancellation: 85, 182
  return: 61
# UN/EDIFACT 1229, action on a line.
LIN 1229:
  firm: 1, 4
  cancellation: 2
  change: 3
  confirmation: 5, 6, 7
# UN/EDIFACT 4017, how binding a delivery is.
SCC 4017:
  firm: 1, 10, 15
  blanket: 2, 3, 4, 12
# UBL's own list, and 1229.
LineStatusCode:
  firm: Added, NoStatus, 1, 4
  cancellation: Cancelled, 2
  change: Revised, 3
  blocked: Disputed

# X12 353, purpose of the transaction set.
BEG01:
  firm: 00, 49
  cancellation: 01, 03, 17
  change: 02, 04, 05
  confirmation: 06
  duplicate: 07, 22
  blocked: 21, 48
  draft: 16, 24
# X12 92, type of the order.
BEG02:
  firm: SA, NE, DS, DR, CO, EO, RL, RE, RO, OS, AB, KN, CN
  blanket: BE, BK, LB, ST, KA, KB, KC
  enquiry: BD, BQ
  confirmation: CF
  duplicate: IN
  change: CC, CP, CR
  cancellation: TR
  blocked: SW
  other: RR, WO

cXML type:
  firm: new
  change: update
  cancellation: delete
cXML orderType:
  firm: regular, release, stockTransport, stockTransportRelease
  blanket: blanket
cXML operation:
  firm: new
  change: update
  cancellation: delete
  blocked: block
cXML commitmentCode:
  firm: firm
  blanket: tradeoff, forecast
cXML releaseType:
  firm: jit
  blanket: forecast

openTRANS type:
  firm: standard, express, release, consignment

IDoc MESTYP:
  firm: ORDERS, DELORD, PORDCR
  change: ORDCHG
  confirmation: ORDRSP
  enquiry: REQOTE, QUOTES
  other: INVOIC, DESADV
E1EDK01 ACTION:
  firm: 000
  cancellation: 001
  change: 002, 003, 004
E1EDP01 ACTION:
  firm: 000, 001, 004
  change: 002
  cancellation: 003
  blocked: 005
  return: 093
# SAP's standard types of purchasing document. A site's own, such as ZNB, say nothing and are not looked up.
E1EDK01 BSART:
  blanket: FO, MK, WK, LP, LPA
  enquiry: AN
  other: UB

# The root elements of related messages.
XML message:
  cancellation: OrderCancellation
  change: OrderChange
  confirmation: OrderResponse, OrderResponseSimple, ConfirmationRequest
  enquiry: RequestForQuotation, Quotation, RFQ, QuoteRequest

# A table's status or type column.
status:
  firm: >-
    open, offen, new, neu, active, aktiv, released, freigegeben, approved, genehmigt, ordered, bestellt, firm,
    fest, ok, order, purchase, purchase order, PO, Bestellung, standard, standard PO, standard order, regular,
    normal, Normalbestellung, Normalposition, NB, original, issued, sent, submitted, confirmed, bestätigt,
    sale, sales order, to receive, to receive and bill, to deliver, to deliver and bill, unfulfilled
  cancellation: cancelled, canceled, cancel, cancellation, deleted, void, storniert, Storno, gelöscht
  return: return, returned, returns, Retoure, Rücksendung
  blocked: blocked, on hold, hold, gesperrt, rejected, abgelehnt
  enquiry: RFQ, RFQ sent, quotation, quote, enquiry, inquiry, Anfrage, Angebot
  blanket: blanket, blanket order, contract, forecast, Rahmenbestellung, Rahmenvertrag, Kontrakt
  draft: draft, to approve, Entwurf

# Fields that can change the goods. These codes do not: they are about freight, packing, prices and papers.

# UN/EDIFACT 7161 for charges, and 5189 for allowances.
charges:
  harmless: >-
    FC, FA, FAC, ABO, ABP, ACX, ADD, ADZ, AAT, CAB, DL, EX, PAB, SAA, HD, IN, PC, PL, PN, ABL, ABS, RAD, NAA, ABW,
    TX, FI, AEL, MAC, QAA, DI, TD, QD, VAB, CAC, DAE, RAE, PAD, PAE, EAB, RAA, SF, ABZ, 41, 42, 60, 62, 63, 64, 65,
    66, 67, 68, 70, 71, 88, 95, 100, 102, 103, 104, 105
ALI 4183:
  harmless: >-
    2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 17, 19, 21, 93, 97, 99, 115, 141, 144, 148, 160, 161, 164, 165, X2
DOC 1001:
  harmless: >-
    9, 105, 130, 220, 231, 270, 271, 310, 315, 320, 325, 351, 380, 640, 700, 705, 710, 720, 730, 740, 861,
    916
# What a description is about. A finish, a treatment, a test or a certificate is not listed.
IMD 7081:
  harmless: 2, 3, 8, 9, 11, 26, 27, 44, 61, 63, 79, 98, ANM, DSC
# GS1's kinds of trade unit.
IMD 7009:
  harmless: CU, DU, TU, IN, ORU
# X12 1300, the service of a charge.
SAC02:
  harmless: >-
    C040, C860, D200, D230, D240, D270, F460, G821, G830, D500, D980, B791, F155, F180, F190, R060, G970, B872,
    D360, H740, H750, H770, H800, H850, C300, C310, C350, C550, F800, F810, F910, F970, H970, I170, I530
# X12 755, the kind of report.
PWK01:
  harmless: P1, BL, BC, BO, OL, AW, SW, SM, SN, PD, IV, ND, I3, EX, MS
cXML item:
  harmless: material, materialUnknown, consignment, thirdParty
openTRANS charges:
  harmless: >-
    abroad, administration, bulk_goods, cash_discount, cod, customs, deposit, express, freight, handling,
    insurance, island, material, overpackaging, packing, partial_quantity, period_bonus, postage, project_bonus,
    rebate, recycling, small_order, toll
openTRANS product:
  harmless: physical, major, minor, component
# SAP's item category: standard, consignment, third party.
IDoc PSTYP:
  harmless: 0, 2, 5

# What a measure is of: UN/EDIFACT 6313, and X12 738. A weight or a volume says nothing new of the item.
dimensions:
  diameter: DI
  bore: ID
  outside diameter: OD
  temperature: TC
  weight or volume: AAA, AAB, AAC, AAD, AAF, AAW, ABJ, G, N, T, WT, VOL
units:
  mm: MMT, MM
  inch: INH, IN
  °C: CEL, CE
# UN/ECE 20, for the units of other goods in an export
unit codes:
  KGM: KGM, kg
  MTR: MTR, m, lfm, Meter, metre
  MTK: MTK, m², qm
  LTR: LTR, l, Liter, litre
  HUR: HUR, h, Std, hour, hours
  SET: SET, sets, Satz, Sätze
  PR: PR, pair, Paar
  LS: LS, psch, pauschal, lot, lump sum
