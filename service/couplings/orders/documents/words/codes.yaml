# What the standards' codes mean for a seller. Only `firm` is released; a code that is not listed is held too.
# Each other meaning has a phrase `purpose-…`.

# UN/EDIFACT 1001, document name. UBL and Order-X use it too.
document type: &1001
  firm: 105, 220, 222, 224, 226, 227, 401, 402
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
  change: 2, 4, 5, 33, 36
  confirmation: 6, 27, 29, 42
  duplicate: 7, 31, 35, 43
  draft: 16, 46
BGM 1225: *1225
# UN/EDIFACT 1229, action on a line.
LIN 1229:
  firm: 1, 4
  cancellation: 2
  change: 3
  confirmation: 5, 6, 7
# UN/EDIFACT 4017, how binding a delivery is.
SCC 4017:
  firm: 1, 10
  blanket: 2, 3, 4
# UBL's own list, and 1229.
LineStatusCode:
  firm: Added, NoStatus, 1, 4
  cancellation: Cancelled, 2
  change: Revised, 3
  blocked: Disputed

# X12 353, purpose of the transaction set.
BEG01:
  firm: 00, 49
  cancellation: 01, 03
  change: 02, 04, 05
  confirmation: 06
  duplicate: 07, 22
  blocked: 21
  draft: 24
# X12 92, type of the order.
BEG02:
  firm: SA, NE, DS, RL, RE, RO, OS, AB, KN, CN
  blanket: BE, BK, LB, ST, KA, KB
  enquiry: BD, BQ
  confirmation: CF
  duplicate: IN
  change: CP, CR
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
