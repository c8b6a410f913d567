# ANSI X12 850, releases 4010 and 5010. __init__.py explains the roles.
# "SAC 15.1" is the element SAC15. "SAC+C 2.1" counts only where the first element is C.

status:
  BEG 1.1: BEG01
  BEG 2.1: BEG02
codes:
  SAC+C 2.1, SAC+S 2.1, SAC+N 2.1: SAC02
  PWK 1.1: PWK01
  # An agency's own services; coded characteristics and specifications; further quantities and their status.
  SAC+C 4.1, SAC+S 4.1, SAC+N 4.1, SI 3.1, LQ 2.1, SPI 1.1, MEA 8.1, QTY 2.1, PO3 6.1, IT3 3.1, IT3 4.1: none
  # A date on which the order lapses.
  DTM+001 2.1, DTM+061 2.1, DTM+175 2.1: none
  # The number of a drawing, a quality clause, a certification or a military specification.
  REF+DG 2.1, REF+H6 2.1, REF+KW 2.1, REF+MU 2.1, N9+DG 2.1, N9+H6 2.1, N9+KW 2.1, N9+MU 2.1: none
attachments: EFI 11.1
goods: PID 4.1
text: >-
  N9 3.1, N9+ZZ 2.1, REF 3.1, REF+ZZ 2.1, PO3 8.1, SAC 15.1, PWK 7.1, PKG 5.1, ITD 12.1, FOB 3.1, FOB 7.1, FOB 9.1,
  TD1 5.1, TD4 4.1, TD5 5.1, MAN 2.1, CTB 2.1, CTT 7.1, QTY 4.1, SPI 4.1, SPI 5.1, EFI 2.1
head: N1 2.1, N2 *, IN2 *, N3 *, N4 *, NX2 *, PER *, N9 2.1, REF 2.1
plumbing: >-
  BEG *, CUR *, REF *, TAX *, FOB *, CTP *, PAM *, CSH *, TC2 *, SAC *, ITD *, DIS *, DTM *, LDT *, LIN *, SI *,
  PID *, MEA *, PWK *, PKG *, TD1 *, TD3 *, TD4 *, TD5 *, MAN *, PCT *, CTB *, TXI *, AMT *, FA1 *, FA2 *, N9 *,
  MSG *, MTX *, NTE *, N1 *, LM *, LQ *, SPI *, ADV *, PO1 *, CN1 *, PO3 *, PO4 *, IT8 *, SDQ *, QTY *, SCH *,
  LS *, LE *, SLN *, G61 *, INC *, CB1 *, IT3 *, EFI *, CTT *, SE *

# commercial/paths.py and edifact.yaml explain these.
reads:
  groups: {N1: "N2, N3, N4, REF, PER"}
  order:
    date: BEG/@e5
    currency: CUR/@e2
    delivery: &delivery SCH/@e6, DTM[@e1='002']/@e2, DTM[@e1='063']/@e2, DTM[@e1='106']/@e2
    discount: SAC[@e1='A']/@e7, SAC[@e1='A']/@e5
    email: PER[@e3='EM']/@e4, PER[@e5='EM']/@e6, PER[@e7='EM']/@e8
  parties:
    buyer: N1[@e1='BY'], N1[@e1='BT']
    seller: N1[@e1='VN'], N1[@e1='SU'], N1[@e1='SE']
    ship_to: &ship_to N1[@e1='ST']
  line parties: {ship_to: *ship_to}
  party:
    name: ./@e2 + N2/@e1 + N2/@e2
    street: N3/@e1 + N3/@e2
    postcode: N4/@e3
    city: N4/@e1
    country: N4/@e4
    vat_id: REF[@e1='VX']/@e2
    email: PER[@e3='EM']/@e4, PER[@e5='EM']/@e6
    id: ./@e4
  line:
    prices: PO1/@e4
    per: PO1/@e5
    discounts: SAC[@e1='A']/@e7
    amounts: AMT[@e1='1']/@e2
    currency: CUR/@e2
    deliveries: *delivery
