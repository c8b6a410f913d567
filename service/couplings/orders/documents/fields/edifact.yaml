# UN/EDIFACT ORDERS, D.93A and later. __init__.py explains the roles.
# "ALC 5.4" is the fourth component of the fifth element. "ALC+C 5.1" counts only where the first element is C.

ignored: FII *
status:
  BGM 1.1: BGM 1001
  BGM 3.1: BGM 1225
  BGM 5.1: document status
  LIN 2.1: LIN 1229
  SCC 1.1: SCC 4017
  QTY 1.1: QTY 6063
codes:
  ALC+C 2.2, ALC+C 5.1, ALC+E 5.1, ALC+K 5.1, ALC+L 5.1, ALC+M 5.1, ALC+N 5.1, ALC+W 5.1: charges
  ALI 3.1, ALI 4.1, ALI 5.1, ALI 6.1, ALI 7.1: ALI 4183
  DOC 1.1: DOC 1001
  IMD 2.1: IMD 7081
  IMD 3.1: IMD 7009
  # Coded texts, instructions, requirements and properties; maintenance; a configuration; a quantity's variance.
  FTX 3.1, GIS 1.1, GEI 2.1, RCS 2.1, MEA 2.3, MTD 2.1, LIN 6.1, QVR 1.1, QVA 1.1: none
  # A date on which the order lapses.
  DTM+46 1.2, DTM+61 1.2, DTM+153 1.2, DTM+383 1.2: none
  # The number of a drawing or a specification.
  RFF+AAL 1.2, RFF+AEQ 1.2, RFF+ACJ 1.2, RFF+AEF 1.2, RFF+AEG 1.2, RFF+AER 1.2, RFF+SZ 1.2: none
text: >-
  BGM 1.4, ALC 5.4, ALC 5.5, DOC 1.4, RFF+ZZZ 1.2, PCI 2.*, HAN 1.4, TOD 3.4, TOD 3.5, PAT 2.4, PAT 2.5, PYT 2.4,
  RCS 2.4, GEI 2.4, MEA 2.4, CCI 2.4, QVR 3.4
head: NAD *, CTA 2.2, RFF 1.2, LOC *, TDT *, PAC 3.4
plumbing: >-
  BGM *, DTM *, PAI *, ALI *, IMD *, FTX *, RFF *, DOC *, CTA *, COM *, TAX *, MOA *, CUX *, PAT *, PYT *, PCD *,
  TOD *, PAC *, MEA *, PCI *, GIN *, GIR *, EQD *, HAN *, SCC *, QTY *, APR *, RNG *, ALC *, RTE *, RCS *, DGS *,
  LIN *, PIA *, CCI *, CAV *, PRI *, STG *, GIS *, GEI *, QVR *, QVA *, API *, MTD *, RJL *, UNS *, CNT *, UNT *

# commercial/paths.py explains these. Here a segment is an element, and "@e1.2" is the second component of its
# first element. `groups` says which segments belong to the one before them.
reads:
  groups: {NAD: "RFF, CTA, COM, LOC, FII", ALC: "ALI, QTY, PCD, MOA, RTE"}
  order:
    date: DTM[@e1='137']/@e1.2, DTM[@e1='4']/@e1.2
    currency: CUX[@e1='2']/@e1.2, CUX[@e2='2']/@e2.2, CUX/@e1.2
    language: FTX/@e5
    delivery: &delivery DTM[@e1='2']/@e1.2, DTM[@e1='63']/@e1.2, DTM[@e1='69']/@e1.2
    discount: ALC[@e1='A']/PCD/@e1.2, ALC[@e1='A']/MOA/@e1.2
  parties:
    buyer: NAD[@e1='BY']
    seller: NAD[@e1='SU'], NAD[@e1='SE']
    ship_to: &ship_to NAD[@e1='DP'], NAD[@e1='ST'], NAD[@e1='CN']
  line parties: {ship_to: *ship_to}
  party:
    name: ./@e4 + ./@e4.2 + ./@e4.3, ./@e3
    street: ./@e5 + ./@e5.2 + ./@e5.3
    postcode: ./@e8
    city: ./@e6
    country: ./@e9
    vat_id: RFF[@e1='VA']/@e1.2
    email: COM[@e1.2='EM']/@e1
    id: ./@e2
  line:
    prices: PRI[@e1='AAA']/@e1.2 + PRI[@e1='AAB']/@e1.2, PRI[@e1='CAL']/@e1.2
    per: PRI/@e1.5
    # AAA is the price after all allowances. Senders also use it for the one before, which an amount then shows.
    discounts: >-
      PRI[@e1='AAB']/../ALC[@e1='A']/PCD/@e1.2, PRI[@e1='CAL']/../ALC[@e1='A']/PCD/@e1.2,
      MOA[@e1='203']/../ALC[@e1='A']/PCD/@e1.2, PRI[@e1='AAB']/../ALC[@e1='A']/MOA/@e1.2,
      MOA[@e1='203']/../ALC[@e1='A']/MOA/@e1.2
    amounts: MOA[@e1='203']/@e1.2
    currency: CUX/@e1.2
    deliveries: *delivery
