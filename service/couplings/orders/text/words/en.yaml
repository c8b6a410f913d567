# English words of order lines, by meaning. Commas part the phrases. Case, accents, endings and
# the dots, dashes and slashes inside a phrase are free. A * stands for any letters.
# A word belongs here only if it cannot change the goods, alone or beside the others.

# Grammar

glue: >-
  a, an, the, of, to, at, on, in, by, from, it, this, our, your, us, we, i, you, is, are, be, all, via, into,
  within, under, their, its, that, which, my, me, onto, these, them
and: and, +, &
with: with, w/, has, gets, should be, must be, is to be, having, using, fitted with, mounted in, takes, taking
containing: >-
  including, incl, inc, includes, included, c/w, complete with, comes with, consisting of, consists of,
  comprising, made up of, inclusive of, inclusive, supplied with
for: >-
  for, f/, to suit, to fit, suits, fits, suitable for, to match, for use on, for use with, for use in,
  used on, used in, to drive, driving, drives, goes on, going on, serving, to replace our, part of
# Each points to something that was agreed before.
qualifier: >-
  as, per, as per, acc, acc to, according to, in accordance with, in line with, against, re, further to,
  same as, identical to, based on, subject to our, with reference to, following, thanks for, thank you for,
  accept, accepting
# Harmless only inside a longer phrase.
negation: >-
  no, not, non, none, without, w/o, less, but, or, except, excl, excluding, minus, instead, never, unless, if,
  however, omit, don't, dont, other, otherwise, rather, either, neither, nor

# Commerce

harmless: >-
  quoting, earlier delivery, vessel spares, UPS collect, FedEx collect, mark cases, mark case, mark crates,
  mark packages, mark cartons, stock, freight collect, ground collect, to collect, we collect, we can collect,
  mark FAO, old one is worn out, status open, let me have, let us have, put through, same again, thx, ta,
  sorry for the short notice, hope you're well, hope you are well, we have pleasure in, have pleasure in,
  pleased to place, please find, please find below, find below, attached PO, attached order,
  attached purchase order, attached quote, attached quotation, attached is our PO, attached is our order,
  quote attached, PO attached, we'll take, we will take, we will pick up, we'll pick up, we will arrange,
  we will send our, I've, we've, make sure, treat as, accordingly, confirm price and delivery, confirm price,
  confirm pricing, advise readiness, advise when ready, advise AWB, as advised, just confirming, confirmed,
  confirms, priced, covering, covers, requirement, short text, long text, item text, noun, mfr name,
  manufacturer name, supplier part, supplier part ID, buyer part ID, part ID, vendor part, currency, UOI EA,
  UOI, UOM PC, UOM PCE, unit EA, price basis, price per unit, price/unit, per 1, MRO stock, reorder point,
  reorder point reached, refill, top-up, call-off order, standing order, spot buy, drop ship, dropship,
  groupage, milk run, if at all possible, at all possible, if available sooner, not included tax,
  tax not included, VAT not included, sales tax not included, only between, am only, pm only, first available,
  forklift available, credit terms, cash against documents, self-billing, billing, and add, prepaid and add,
  shipping and handling, S&H, HST, PST, duty unpaid, import duty, customs broker, customs clearance by us,
  next working day, next business day, logistics, seller, last bought, last ordered, last supplied,
  last purchased, last week, this morning, spoke about, talked about, head office, approved order,
  order approved, PO approved, status approved, inst, no. of, nominated, outfitting, expansion, harvest,
  refers, driver must, drivers must, driver to, drivers to, gatehouse, weighbridge, security, reception,
  forklift, PPE, to be booked, be sent, be billed, be invoiced, let us know, let me know, advise us,
  go ahead with, proceed with, please add, g'day, morning all, hello there, earliest convenience,
  do not duplicate, confirming order, confirmation order, order to confirm, freight forwarder,
  forwarder to be advised, carrier to be advised, other orders, other open orders, other items, open order,
  open orders, be shipped, be delivered, be dispatched, be despatched, be collected, be supplied, be packed,
  be combined, once shipped, once dispatched, once despatched, when shipped, when dispatched, when despatched,
  when ready, once ready, on dispatch, upon, if possible, where possible, if any, if earlier, or earlier,
  or sooner, or before, at latest, as early as possible, old one, req dt, dt, del date, need by, need date,
  RDD, EDD, ARO, consolidate, consolidated, combine, combined, consolidation, split shipment, partials,
  partials ok, backorder ok, best way, cheapest way, economy, overnight delivery, next day air, 2nd day air,
  next flight, tracking number, tracking details, tracking info, tracking no, AWB, waybill, BOL,
  bill of lading, con note, commercial invoice, certificate of origin not required,
  export packing not required, copy invoice, original invoice, e-invoice, invoices to, distributor list,
  distributor price, dealer price, trade price, list price less, price firm, firm price, net price,
  nett price, total price, line total, ext price, extended price, taxable, exempt, resale, reverse charge,
  zero rated, letter of credit, L/C, T/T, COD, CIA, prox, non-catalog item, non-catalogue item, non-catalog,
  free text item, we'll pick it up, we'll collect, pick it up, we'll, we'd, I'd like, FW, Fwd, subject,
  at our cost, at our expense, on site, to site, at site, product, complete kit, complete set, hi-flex,
  agreed, fixed, noted, valid, unchanged, paid, our account, UOM, UOM EA, UOM each, U/M EA, unit of measure,
  min/max, sincerely, dear sir or madam, hi there, hi all, much appreciated, merry christmas, happy new year,
  have a nice day, have a good day, have a great weekend, look forward, as per usual, no rush, no hurry,
  no weekend deliveries, no weekend delivery, no friday deliveries, no saturday deliveries, no receiving,
  no PO no pay, no sales tax, no tax, no VAT, not taxable, non-taxable, non-stock, no price increase,
  no early delivery, no early deliveries, not before, no earlier than, do not split, do not part ship,
  do not partial ship, do not backorder, ship complete, deliver complete, no minimum order charge,
  invoices without a PO number will not be paid, invoices without a PO number, invoices without PO number,
  invoices without an order number, will not be paid, will be rejected, no confirmation needed,
  no call needed, no booking required, no appointment needed, no other make, no other brand, no copies,
  no pattern parts, no aftermarket, genuine only, OEM only, original only, genuine parts only, weekdays only,
  mornings only, by email only, by appointment, appointment, will call, to replace worn, to replace failed,
  replaces failed, for our stock, for shelf, critical spares, insurance spare, strategic spare, onboard spare,
  on board, onboard, spares stock, spares holding, spares list, spares store, spares budget,
  recommended spares, ship's spares, in transit, maint, dlv, deliv, del, ack, purch, req'd,
  urgent please, plse advise delivery, advise delivery, advise ETA, advise tracking, send tracking,
  send invoice, please, pls, plse, kindly, thanks, thank you, many thanks, thanks in advance, regards,
  kind regards, best regards, best wishes, cheers, hello, hi, dear sirs, dear sir, dear team, dear all,
  dear sales team, sir or madam, good morning, good afternoon, good day, team, yours faithfully,
  yours sincerely, supply, send, ship, deliver, dispatch, despatch, book, enter, process, proceed, go ahead,
  arrange, need, needed, require, required, reqd, req, would like, we'd like, like to, want, wish to, hereby,
  herewith, place, placing, buy, purchase, ordering, reorder, re-order, repeat, firm, could you please,
  can you please, again, also, now, here, below, following item, the following, new, genuine, original, OEM,
  standard, std, normal, usual, catalogue, catalog, complete, compl, cpl, cplt, assembly, assy, unit,
  flexible, flex, elastic, highly flexible, highly elastic, torsionally flexible, torsionally soft,
  high flexibility, resilient, elastomeric, metric, series, range, brand, make, made by, mfr, mfg, manuf,
  manufacturer, finish, finished, urgent, urgently, asap, as soon as possible, rush, priority, top priority,
  express, expedite, immediately, immediate, prompt, promptly, breakdown, critical, emergency, plant down,
  machine down, line down, is down, downtime, shutdown, outage, turnaround, scheduled, annual, maintenance,
  dry dock, docking, commissioning, today, tomorrow, next day, same day, overnight, next week, this week,
  next month, this month, end of, beginning of, start of, mid, early, latest, earliest, at the latest,
  no later than, not later than, on or before, before, before noon, until, due, deadline, must arrive,
  must be on site, to arrive, arrive, arrival, ETA, ETD, date, dated, dtd, morning, mornings, afternoon, noon,
  monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tue, tues, wed, thu, thur, thurs, fri,
  weekdays, weekend, working hours, opening hours, office hours, christmas, easter, summer, spring, autumn,
  closed, closes, no deliveries, no delivery on, no partial delivery, no partial deliveries, no part delivery,
  no part deliveries, no partial shipment, no partial shipments, no part shipments, no partials,
  no back orders, no backorders, no split deliveries, no substitutes, no substitute, no substitution,
  no substitutions, no alternatives, no equivalents, do not substitute, partial delivery not accepted,
  partial deliveries not accepted, partial shipments not accepted, part delivery not accepted,
  part deliveries not accepted, partial delivery not allowed, partial delivery, partial deliveries,
  part delivery, part deliveries, partial shipment, part shipment, accepted, acceptable, allowed, permitted,
  ok, okay, fine, one delivery, one shipment, one consignment, one lot, together, to be delivered,
  to be shipped, to be sent, to be collected, to be supplied, to be invoiced, collection, will collect,
  we will collect, pick up, pickup, courier, carrier, forwarder, haulier, truck, road, air, sea, airfreight,
  air freight, sea freight, road freight, ocean freight, ground, parcel, pallet, UPS, DHL, FedEx, TNT, DPD,
  GLS, tracking, consignment, direct, directly, carriage paid, carr paid, freight paid, freight prepaid,
  prepaid, prepay and add, free delivery, duty paid, incoterms, standard packing, standard packaging, goods,
  goods in, goods inwards, goods inward, goods receiving, receiving, loading bay, purchasing, procurement,
  buyer, accounts, accounts payable, department, dept, engineering, office, from stock, ex stock, to stock,
  into stock, stock item, stock replenishment, stock order, replenishment, replenish, restock, top up,
  min stock, minimum stock, safety stock, inventory, shelf, standby, consumable, MRO, payment, pay, payable,
  terms, payment terms, terms and conditions, conditions, general terms, apply, applies, end of month, EOM,
  on account, credit card, bank transfer, in advance, proforma, pro forma, nett, gross, VAT, GST, tax,
  plus VAT, ex VAT, excl VAT, excluding VAT, plus GST, ex GST, excl GST, tax exempt, plus carriage,
  plus freight, plus shipping, less discount, discount, trade discount, list, total, value, ea, per piece,
  per unit, charge, charge to, bill, bill to, confirm, acknowledge, acknowledgement, acknowledgment,
  confirm receipt, confirm delivery date, confirm the delivery date, confirm delivery, advise delivery date,
  advise dispatch date, advise despatch date, order confirmation, by return, receipt, state, show, mention,
  reference our, quote our, quote this, quote order, quote PO, must appear, to appear, must show,
  must be shown, must be quoted, to be quoted on, paperwork, documents, docs, correspondence, mark box,
  mark boxes, mark package, mark parcel, mark carton, mark crate, label box, label package, label parcel,
  mark delivery, box, package, carton, country of origin, origin, made in, Germany, EU, UK, USA, as agreed,
  as discussed, as usual, as before, as previously, as last time, like last time, like for like, call ahead,
  call before delivery, notify, phone call, by phone, by email, by e-mail, by post, telephone, verbal, sales,
  attention of, application, use, replaces worn, end use, number, numbers, note, remark, comment, description,
  desc
# Each is harmless beside a machine or a date, as in "pump overhaul".
service: >-
  overhaul, refit, rebuild, upgrade, retrofit, servicing, inspection, installation, changeout, change-out
# Before a colon, these open a list of contents.
complete: complete, compl
# "Order for …" orders, where "price for …" does not.
order: order, purchase order, PO, P/O
# With one of these, a question mark is mere politeness.
polite: >-
  could you please send, could you please supply, could you please ship, could you please deliver,
  can you send us, can you send me, could you send us, could you send me,
  can you please send, would you please, would you kindly
question: "?"
# Those harmless words that say that a price or a freight is no question
settled: >-
  confirmed, held, same, previously, accept, accepting, happy with, revised, quoted, confirm, advised,
  contract, agreed, as agreed, fixed, accepted, applies, apply, noted, valid, unchanged, paid, prepaid, free,
  extra cost, plus VAT, ex VAT, excl VAT, less discount, discount, nett, standard, express, our account
# Everyday words. They are harmless in a clause that has a commercial word and no technical one.
office: >-
  let, me, us, if ready, once, when, out, moving, grab, take, fetch, happy, consider, treat, find, marked for,
  advised, advise, estimated, target, surface, corporate, sister, network, separately, applicable, category,
  name, legacy, reliability, management, utilities, utility, municipal, lab, pilot, cycle, accounting,
  booking, hand over, travel, who, delay, delays, wear, entering, mainland, advance, cash, split, awarded,
  award, letter, records, pre-season, season, aftermarket, approver, revised, handling, fee, dock date,
  deliveries, previous, recent, upcoming, coming, forthcoming, second, final, another order, scheduled,
  booked for, booked in for, will, must, can, may, go, goes, come, get, have to, has to, to be, there, so,
  just, any, every, very, much, many, well, up, over, through, around, near, next, first, last one, after,
  during, between, ahead, prior to, above, behind, beside, own, main, freight, carriage, shipping, packing,
  packaging, transport, insurance, email, old, still, then, as well, too, all of, our, need to, ok to,
  happy to, make sure, ensure, remember, arrange for, expect, expecting, receive, receiving, arrives, reach,
  reaches, reach us, with us, to us, together with, along with, rest, next order, next delivery,
  next shipment, weekly truck, distributor, wholesale, partner, group, division, section, unit, maker,
  workshop, owner, survey, class survey, trial, sea trial, sea trials, FAT, build, assembly line, start-up,
  startup, restart, spare parts store, kit list, driver, drivers, report, sign, sign in, ring, call, phone,
  contact us, leave, drop, drop off, unload, unloading, offload, offloading, bring, put, enclose, include,
  attach, add, accompany, submit, forward, address, addressed, e-mail, emailed, mail, post, posted, provide,
  give, follow up, use our, using our, used for, help, appreciate, appreciated, grateful, pleased, welcome,
  preferred, prefer, possible, necessary, mandatory, essential, important, quick, quickly, fast, fastest,
  quickest, soon, soonest, shortly, good, great, best, short notice, raised, placed, issued, entered, created,
  authorised, authorized, signed, released, charged, allocated, kept, stored, held in, needed, wanted,
  requested, promised, arranged, noted, listed, shown, stated, confirming, starts, start, starting, begins,
  beginning, commences, commencing, ends, close, closing, closure, shut, reopens, opens, sails, sailing,
  departs, leaves, runs, stopped, stoppage, ready, waiting, lands, arriving, replaces, replace, replacing,
  empty, low, nil, on hand, used up, hours, hour, day, days, quarter, fortnight, month end, year end,
  financial year, fiscal year, holiday, bank holiday, public holiday, shift, night, nights, evening, lunch,
  time, times, slot, window, period, business, close of business, COB, EOD, current, routine, regular,
  preventive, preventative, seasonal, head office, head, central, regional, local, company, firm order,
  finance, manager, supervisor, foreman, storeman, storekeeper, clerk, planner, engineer, fitter, fitters,
  millwright, contractor, crew, staff, agent, broker, rep, representative, colleague, desk, counter, trade,
  dealer, reseller, resale, export, import, internal, official, security, gatehouse, gate house, weighbridge,
  scale house, reception, entrance, access, barrier, front, rear, back gate, premises, visitor, visitors,
  induction, PPE, hi-vis, hard hat, safety, forklift, tail lift, tailgate, lorry, van, vehicle, ute, mailroom,
  signature, proof, POD, ASN, label, labels, labelled, labeled, outer, outside of, PDF, portal, web, website,
  online, system, EDI, electronic, electronically, Ariba, Coupa, Maximo, MRP, auto, automatic, automatically,
  generated, file, record, header, page, list item, details, information, instructions, queries, questions,
  copy of PO, copy to, cc, reply, message, statement, remittance, advice, card, BACS, ACH, EFT, wire,
  transfer, cheque, debit, settlement, amount, amounts, rate, rebate, surcharge, charges, extra, dollars,
  pounds, sterling, current list, capital, opex, spend, programme, program, scheme, scope, campaign, plan,
  planning, operations, production, mechanical, industrial, technical, commercial, min, max, minimum, maximum,
  level, point, reorder point, reorder level, below minimum, reached, strategic, holding, keep, carry, cover,
  hot, hot job, top, high, care of, behalf, on behalf, yes, service, services, choice, own account
# Each must be followed by more of its clause: "planned outage" is harmless, and "planned" is not.
opening: open, planned, expected, used, free, collect, reserved
# Each is harmless when said of a machine or of the old coupling.
broken: failed, failure, broken, damaged, worn, worn out
# Each needs a paper with its number, since anything else may hold a wish.
see: see, refer to, cf
# Right before the item, each makes the line about a paper and not about goods.
paper: >-
  invoice, delivery note, packing list, order confirmation, acknowledgement, collection, pickup, paperwork
# Those harmless words that may describe a feature, as in "keyway to standard"
usual: standard, std, normal, catalogue, catalog, metric
# Each takes the number after it, if that has three characters or more.
label:
  spaced: >-
    HS, HS code, tariff, tariff code, tariff no, customs tariff, commodity code, HTS, tel, phone, fax, mob,
    mobile, NSN
  "": >-
    W/O no, W/O #, cart, basket, punchout, indent, indent no, ln, rel, sched, schedule line, sched line, org,
    cust PO, cust, supp code, supp, vend, vendor code, vend PN, VAT reg, PO box, postcode, zip, info rec,
    work ctr, work centre, work center, cost ctr, acct assign, planner, variation, export file, file no,
    dealer no, legacy no, B/L, Q-ref, ord, ord dt, due dt, priority, criticality, kanban card, card no,
    register no, sourcing event, EOM, min stock, max stock, list price, unit, order, purchase order, PO, P/O,
    work order, works order, WO, sales order, SO no, job no, requisition, req no, PR, call-off, release no,
    blanket order no, ticket, cost centre, cost center, cost code, CC, account, acct, a/c, GL, WBS, budget,
    capex, asset, asset no, equipment, equipment no, functional location, tag, tag no, serial, serial no, s/n,
    stk no, stk, stock ref, stores ref, bin no, WO no, PO no, PO line, ref no, our part, your part,
    cust part no, cust PN, mfr no, mfr PN, mfg no, OEM ref, maker no, SAP no, SAP material, ERP, ERP no,
    stock ID, proforma, pro forma, PI, OC, order conf, work request, job card, job order, maintenance order,
    PM order, service order, production order, project no, quote no, quote ref, ID no, article, art, art no,
    item no, item code, part no, part number, p/n, pn, MPN, SKU, stock no, stock number, stock code,
    stores code, stores no, material no, mat no, mat, SAP, ID, code, cat no, EAN, GTIN, vendor, vendor no,
    supplier, supplier no, customer no, delivery note, invoice, packing list, packing slip, advice note, ECCN,
    delivery, delivery date, shipment, dispatch date, ship date, due date, hull, hull no, yard no, ext,
    extension, #, BOM, docket, tender, ledger, nominal code, cost object, profit centre, profit center,
    company code, tax code, business unit, BU, fund, AFE, CER, case, notification, reservation, voucher,
    report no, info record, purch org, purch grp, purchasing group, material group, matl group, commodity,
    commodity group, storage location, SLoc, func loc, equip, WONUM, ITEMNUM, ASSETNUM, UNSPSC, EORI, ABN,
    VAT no, UPC, OEM no, OEM part no, mfr part no, mfr p/n, mfg p/n, cage, cage code, IMO, IMO no, build no,
    schedule, call off, release, issue, rev, revision, G/L, dept no, UPS account, FedEx account, DHL account,
    WBS element, incoterms, stock item, item number
# Each takes the names and numbers after it, up to the end of the clause.
name_label: >-
  FIS, commission, project name, final destination, port of discharge, RV, SS vessel, estate, delivery c/o,
  export to, freight to, pickup by, collection by, carrier, via, project, proj, ref, reference, your ref,
  our ref, job, customer, client, end user, end customer, site, location, deliver to, delivery to, ship to,
  send to, delivery address, address, mark for, marks, shipping mark, consignee, consign to, bill to, sold to,
  recipient, goods recipient, unloading point, delivery point, drop ship to, dropship to, deliver direct to,
  ship direct to, raised by, approved by, authorised by, entered by, buyer, originator, job name, job site,
  jobsite, newbuild, new build, newbuilding, owner, operator, attn, attention, FAO, contact, ordered by,
  requested by, requester, vessel, ship's name, MV, M/V, MS, tug, ferry, depot, branch, destination, port,
  port of, c/o, ex works, DAP, DDP, EXW, FCA, FOB, CIF, CPT, CIP, CFR, DPU
# Each makes an enquiry, unless a number, a date or a qualifier says which is meant.
topic: >-
  price per unit, price per piece, price each,
  price, unit price, pricing, cost, quote, quotation, offer, estimate, lead time, delivery time, contract,
  agreement, framework agreement, frame contract, blanket order, price list, email, e-mail, mail, call,
  conversation, confirmation, freight, carriage, shipping, packing, packaging, transport, insurance
# Each needs a qualifier before it, as in "as last supplied".
recalled: >-
  delivered, supplied, ordered, quoted, offered, discussed, confirmed, purchased, bought, shipped, last,
  previous, previously, earlier, prior, time, year, yesterday, one
number_sign: "no, nr, number, num, #"
currency: EUR, €, euro, USD, $, US$, GBP, £, CHF, AUD, CAD, NZD, SEK, DKK, NOK, PLN, CZK, @, %
period: day, working day, business day, week, wk, wks, working week, month, hour, hr, hrs, year
week: week, wk, CW, calendar week, w/c
month: >-
  january, february, march, april, may, june, july, august, september, october, november, december, jan, feb,
  mar, apr, jun, jul, aug, sep, sept, oct, nov, dec

# Where the coupling goes. Each takes a number or a letter.

place:
  numbered: line, item, pos, position, net
  "": >-
    set, brewhouse, concentrator, quayside, machinery space, machinery, laydown, utility, pool, gin, tun,
    tunnel, canal, lock, glassworks, tannery, winery, maltings, cannery, plant, works, factory, mill site,
    building, bldg, hall, bay, gate, door, dock, store, stores, storeroom, warehouse, whse, workshop, shop, yard,
    shipyard, quarry, mine, pit, station, bin, bin location, rack, area, section, room, house, floor, level,
    stage, phase, lot, batch, module, train, stream, skid, set no, unit no, system, facility, WWTP, WTW, STW,
    WwTW, terminal, basin, tank, lane, street, rig, barge, boat, fleet, tower, cell, aisle, shelf, loc,
    bin loc, berth, quay, wharf, jetty, pier, slipway, shed, farm, estate, complex, base, field, well,
    platform, refinery, smelter, foundry, brewery, distillery, dairy, bakery, abattoir, sawmill, steelworks,
    waterworks, brickworks, pumphouse, reservoir, dam, lagoon, hospital, airport, data centre, data center,
    centre, center, circuit, loop, zone no, strand, stand, sump, chest, digester, outfall, intake, gallery,
    engine room, workboat, trawler, tanker, dredger, yacht, pontoon, package no, spread, crib
motor: >-
  motor, mtr, electric motor, e-motor, gearmotor, geared motor, gear motor, IEC motor, induction motor,
  turbine, hydraulic motor
engine: engine, diesel, diesel engine, gas engine, combustion engine
frame: IEC, frame, frame size
machine: >-
  slaker, sealer, grader, conche, stenter, rotary valve, infeed, outfeed, long travel, cross travel,
  steering gear, pump, pump set, pumpset, fan, blower, compressor, conveyor, belt, elevator, feeder, screw,
  auger, mixer, agitator, stirrer, aerator, crusher, mill, grinder, shredder, chipper, screen, press,
  extruder, dryer, drier, kiln, gearbox, gear box, gear unit, reducer, generator, GenSet, gen set,
  generating set, alternator, CHP, power pack, power unit, hoist, winch, crane, lift, centrifuge, decanter,
  separator, scraper, clarifier, thickener, filter, machine, drive, drum, roller, roll, table, saw, pulper,
  refiner, winder, rewinder, calender, washer, cooler, chiller, boiler, furnace, oven, filler, packer,
  palletiser, palletizer, thruster, propulsion, test bench, test rig, test stand, pulley, sheave, sprocket,
  classifier, granulator, macerator, exhauster, stacker, hopper, silo, reactor, scrubber, homogeniser,
  homogenizer, kneader, rake, spindle, flocculator, hydrapulper, debarker, corrugator, lathe, edger, planer,
  slitter, recoiler, uncoiler, coiler, straightener, pusher, caster, reclaimer, dredge, trommel, baler,
  compactor, cutter, slicer, peeler, cooker, freezer, roaster, sifter, sieve, blender, disperser, emulsifier,
  pelletiser, pelletizer, evaporator, crystalliser, windlass, capstan, gantry, shiploader, loader, sorter,
  carousel, turntable, extractor, booster, circulator, sprayer, coater, capper, labeller, wrapper, bagger,
  breaker, sizer, shaker, scalper, shear, leveller, reel, dyno, dynamometer, HPU, PTO, DG, compressor package,
  compressor set, air end, airend, light tower, lighting tower, welder set, prime mover set
# Harmless only before a machine, and those of position after one too.
plant:
  position: >-
    north, south, east, west, left, right, upper, lower, main, aux, auxiliary, primary, secondary, inlet,
    outlet, port side, starboard, stbd, aft, forward, front, rear
  purpose: >-
    bottle, carton, timber, jet, glue, printing, textile, cotton, salt, fertiliser, fertilizer, crushing,
    bagging, rendering, ammonia, ethanol, beer, potato, fish, meal, cullet, rail, ski, patrol, energy,
    air handling, tunnel, water, raw, cooling, feed, fresh, waste, wastewater, sewage, sludge, slurry,
    effluent, storm, treatment, process, return, booster, transfer, dosing, metering, circulation,
    circulating, recirculation, vacuum, centrifugal, gear, piston, lobe, rotary, hydraulic, lube, oil, fuel,
    fire, sprinkler, ballast, bilge, cargo, irrigation, borehole, sump, drainage, wash, backwash, supply,
    extract, extraction, exhaust, ventilation, dust, air, gas, biogas, paper, pulp, stock, cement, lime, sand,
    gravel, aggregate, stone, coal, ash, grain, sugar, flour, milk, dairy, bottling, packaging, packing,
    production, mixing, rolling, pumping, discharge, intake, loading, bucket, chain, vibrating, ball, hammer,
    cone, standby, emergency, backup, duty, high lift, low lift, marine, harbour, mobile, rental, existing,
    old, second, third, electric, condensate, product, service, finishing, coating line, deck, bow, stern,
    jockey, CIP, ID, FD, run-out, CIP return, condensate return, sludge return, water return, return sludge,
    return activated sludge, return water, aeration, activated, dewatering, desalination, grit, final,
    settlement, settling, wet, dry, wet end, dry end, couch, tissue, black, liquor, white water, broke,
    bleach, chip, wood, bark, pellet, infeed, outfeed, jaw, impact, gyratory, face, washing, radial, apron,
    tip, drying, batching, asphalt, concrete, clinker, pug, gypsum, tailings, underflow, overflow, flotation,
    ore, iron ore, handling, preparation, underground, overland, incline, inclined, shuttle, stockpile,
    reclaim, loadout, strip, runout, blast, coke, sinter, pickling, ladle, travel, rod, wire, melt, fume,
    scrap, slag, scale, descaling, coil, solvent, recovery, caustic, brine, polymer, chemical, acid, slop,
    reflux, crude, pipeline, drilling, mud, dough, mash, wort, beet, cane, juice, malt, syrup, chocolate,
    meat, food, processing, spiral, refrigeration, chilled, hot, cold, heating, district, glycol, steam,
    draught, draft, induced, forced, combustion, flue, biomass, landfill, power, prime, peak, hire, anchor,
    mooring, steering, seawater, sea water, offshore, supply vessel, tertiary, potable, drinking, foul,
    surface, centrate, filtrate, leachate, sampling, distribution, network, delivery, reciprocating, scroll,
    vane, multistage, split case, end suction, progressive cavity, peristaltic, diaphragm, plunger,
    positive displacement, roots, cooling tower, sorting, recycling, baggage, assembly, filling, canning,
    labelling, conveying, lifting, slewing, long travel, cross travel, portable, containerised, containerized,
    trailer-mounted, new, spare, big, small, large, top, bottom, first, same

# Items

maker: REICH, REICH-KUPPLUNGEN, Reich Kupplungen GmbH, Reich GmbH, Reich couplings
coupling: >-
  coupling, shaft coupling, flexible coupling, drive coupling, cplg, cpling, coupl, coupling set,
  coupling assembly, coupling unit, coupling kit
spare: spare, replacement, repl, renewal, wear part, wearing part
spare_part: spare part, spares, replacement part, spare item, service part
only: only, just
part_only: colour, color, col, loose, single, individual, separate
without_bush: >-
  without bush, without taper bush, without bushing, w/o bush, less bush, excl bush, excluding bush, no bush,
  bush not included, bush not required, bush separate, bush ordered separately

# What is no catalogue item. The kinds of other_coupling are in other.yaml.

other_part:
  own: >-
    spider, coupling insert, coupling element, coupling rubber, coupling buffer, coupling bolt, coupling pin,
    coupling sleeve, coupling grid, coupling tyre, coupling tire, disc pack, rubber buffer set, taper lock
  common: >-
    clamp ring, clamping ring, bolt set, set of bolts, bolt kit, bolts, screws, repair kit, service kit,
    guard, cover, kit, buffer, fastening bolts, fixing bolts, fixing screws, set of fastening bolts, fasteners,
    set screw, grub screw
  bush: >-
    taper bush, taper bushing, tapered bush, tapered bushing, taper lock bush, taper lock bushing,
    taperlock bush, taperlock bushing, taper lock, taper clamping bush, tpr bush, bushed, TL bush, T/L bush,
    TL, TLB, bushing
# With one of these, a coupling is no shaft coupling.
not_shaft: >-
  hose, quick release, quick connect, quick, quick disconnect, cam lock, pipe, tube, conduit, plumbing,
  compression, pneumatic, air line, airline, fire hose, trailer, tow, towing, hitch, fifth wheel, scaffold,
  scaffolding, rebar, cable, plug, socket, fibre, fiber, optical, BSP, BSPP, NPT, PVC, HDPE, grooved,
  dry break, bayonet, capacitor, relay, gel, ultrasonic, RJ45, coax, coaxial, garden, railway, wagon, DN,
  PN16, PN10
# A line that has one of these, and names no goods of its own, means those of another line.
pointer: >-
  ditto, idem, as above, see above, as item, as line, as pos, same as item, same as line, likewise
# Beside a wish, these make a line of work on the couplings.
extra_charge: surcharge, extra, extra charge, extra cost, adder, fee, charge, service
goods: >-
  shipping and handling, P&P,
  coupling nut, coupling agent, delivery, freight, carriage, shipping, postage, packing, packaging, transport,
  delivery charge, delivery cost, express delivery, courier, surcharge, fee, charge, customs, insurance,
  pallet, labour, labor, service, training, rental, hire, travel, discount, deposit, handling, inspection,
  calibration, coupling guard, coupling grease, bearing, plummer block, pillow block, seal, gasket, o-ring,
  v-belt, chain, bolt, bolts, screw, screws, nut, washer, stud, rivet, key steel, key, circlip, shim, pin,
  spring, grease, oil, lubricant, adhesive, glue, sealant, threadlocker, paint, primer, resin, coating,
  cleaner, electrode, welder, welding, inverter, wire, torch, contactor, breaker, fuse, switch, sensor,
  transmitter, transducer, transformer, converter, power supply, adapter, adaptor, charger, battery, lamp,
  LED, USB, resistor, capacitor, relay, cable, valve, actuator, cylinder, gauge, meter, thermostat, heater,
  air conditioner, conditioning, flooring, laminate, asphalt, concrete, gas, glove, gloves, boots, tool,
  wrench, spanner, drill, puller, medium, cell line, toner, paper, software, licence, license, monitor,
  keyboard, laptop, printer, wheel, castor, caster, forklift, wheelbarrow, bicycle, car, van, mount, damper,
  impeller, fitting, nozzle, brush, tape, sheet, plate, bar, cap, starter, teeth, liner

# Values

size: size, sz, coupling size, series, nominal size
type: >-
  type, typ, model, version, design, style, form, part, execution, variant, configuration, arrangement,
  material, matl, quality, grade, connection, tolerance, fit, designation
bore: >-
  bored and keyed, bored & keyed, bored and keywayed, bored & keywayed, B&K, bore, Ø, dia, diam, diameter, D,
  shaft, shaft dia, shaft diameter, shaft size, shaft end, bore size, bore dia, bore diameter, bored,
  finish bore, finish bored, finished bore, finished bored, fin bore, fin bored, FB, inside diameter,
  inner diameter, I/D
unbored: supplied unbored, unbored, left unbored, un-bored, undrilled, solid hub, U
length: length, L, long, lg
long: long, lg, in length
mm: mm, millimetre, millimeter, m/m
shore: shore, shore A, sh, sh A, sha, shore hardness, durometer, duro
# What a family may list as standard. In any other family it is a wish.
feature:
  bored: >-
    bored, finish bore, finish bored, finished bore, finished bored, fin bore, fin bored, machined,
    finish machined
  H7: H7, ISO H7
  JS9: JS9, JS 9
  keyway: >-
    bored and keyed, bored & keyed, bored and keywayed, bored & keywayed, keyway, key way, keywayed, keyed,
    keyseat, keyslot, kwy, k/way, parallel keyway, DIN keyway, DIN 6885, DIN 6885/1, DIN 6885 sheet 1,
    DIN 6885 part 1, DIN 6885 T1, DIN6885, DIN6885/1, 6885, 6885/1, 6885 sheet 1, 6885 part 1, 6885 T1, B&K
  grey cast iron: >-
    grey cast iron, gray cast iron, grey iron, gray iron, cast iron, CI, GG25, GG 25, GJL 250, EN-GJL-250
  nodular cast iron: >-
    nodular cast iron, nodular iron, ductile iron, SG iron, GGG 40, GGG40, GGG, GJS 400, EN-GJS-400
  steel: steel
  aluminium: aluminium, aluminum, alu, cast aluminium
  rubber: rubber
  clamp ring: clamp ring, clamping ring
  bolts: >-
    bolts, screws, fastening bolts, fixing bolts, fixing screws, set of bolts, set of fastening bolts,
    fasteners
  set screws: set screw, grub screw
driver: >-
  driver, drive, drvr, driving side, drive side, drive end, driving shaft, driving hub, driving half, input,
  prime mover
driven: driven, drvn, output, load side, driven machine, driven equipment
side: side, end
one_side: one side, one end, other side, other end, the other, opposite side
both: both, each, on both, either side, either end
ordinal:
  first: first, 1st
  second: second, 2nd

# Counts and duties

numeral: {"1": one, "2": "two, pair of", "3": three, "4": four, "5": five, "6": six, "8": eight, "10": ten, "12": twelve}
pieces: x, pc, pcs, pce, piece, ea, each, off, unit, nos
sets: set, kit
quantity: qty, quantity
set_of: set of, pack of, box of
duty:
  "": >-
    rating, rated, approx, about, max, maximum, min, minimum,
    up to, operating, running, continuous, nominal, duty, mains, voltage, P
  named: power, torque, temperature, temp, ambient
  speed: speed, n
  peak: peak, peak torque, starting torque, shock torque
  rating: TKN, T_KN, nominal torque, rated torque, torque rating
# The figure's name, and the factor to its unit.
unit:
  power: kW
  power 1000: MW
  power 0.7457: HP, BHP, horsepower
  generator: kVA
  generator 1.25: kWe, kWel
  speed: rpm, r/min, rev/min, revs, 1/min, min, min-1, min ⁻ ¹
  torque: Nm
  torque 1000: kNm
  torque 10: daNm
  temperature: >-
    °C, C°, deg C, degC, degrees C, degrees Celsius, celsius, ℃
  poles: pole
  frequency: Hz
  voltage: V, volt, VAC, v ac, kV
  cylinders: cylinder, cyl
  starts: starts per hour, starts/h, starts/hr, starts an hour

# What holds a line anyway. These lists only give a better message, and are what other cells are searched for.

wish: >-
  our standard, customer standard, company standard, works standard, site standard, as item, as line, as pos,
  same as item, same as line, mark with, marked with, balanc*, dynamic balancing, ATEX, IECEx, Ex, Ex II, explosion*, hazardous,
  zone, certif*, cert, certs, approval, approved, class, ABS, DNV, Lloyd's, Lloyds, witness*, test report,
  EN 10204, declaration, FDA, food grade, food safe, stainless, SS, inox, bronze, brass, nylon, polyurethane,
  PU, urethane, viton, EPDM, NBR, nitrile, paint*, coated, coating, plated, plating, galvani*, zinc, nickel,
  phosphat*, anodi*, blacken*, epoxy, RAL, primed, harden*, nitrid*, splin*, tapered bore, taper bore,
  conical, pilot bore, pilot bored, prebored, pre-bored, rough bore, rough bored, plain bore, undersize*,
  oversize*, interference, shrink fit, press fit, imperial, inch keyway, BS 46, ANSI, AGMA, shorten*,
  lengthen*, extended, longer, shorter, larger, smaller, bigger, harder, softer, stiffer, special, custom,
  customised, customized, bespoke, modif*, non-standard, nonstandard, drawing, dwg, sketch, sample, pattern,
  tapped, puller holes, extraction holes, insulat*, engrav*, stamp*, etch*, marked, preassembled,
  pre-assembled, assembled, fitted, mounted, seaworthy, preserv*, outside diameter, outer diameter, OD,
  hub diameter, hub length, DBSE, shore D, sh D, oil resistant, oil-proof, heavy duty, reinforced, free issue,
  as attached, see attached, see attachment, attached
intent: >-
  free of charge, FOC, no charge, please collect, collect from our, when you can, when can,
  confirm price before, date open, order status, balance of order, as replacement under, per month, per week,
  per year, per annum, monthly, weekly, next year, same order, good as new, we will, I will, will order,
  will place, will follow, to follow, may order, may need, all we need, one more, another, can you supply,
  can you deliver, can you get, can you do, do you, send back, sent back, go back, goes back, cancel*,
  delete*, void, withdraw*, storno, return, returned, returning, RMA, credit, credit note, refund, warranty,
  complaint, claim, repair*, refurbish*, recondition*, rework, enquiry, inquiry, enquire, inquire, RFQ,
  request for quotation, request for quote, quote only, please quote, quote for, quote by, quote us,
  budget price, budgetary, availability, available, in stock, how much, ?, on hold, hold, do not ship,
  do not deliver, do not supply, do not order, not an order, not required, no longer, postpone*, suspend*,
  pending, await*, subject to, provisional*, tentative*, draft, forecast, TBC, TBA, TBD, to be confirmed,
  to be advised, alternative*, option, optional, or equal, or equivalent, or similar, or approved equal,
  equivalent, for information, info only, for reference only, already, duplicate, reminder, on loan,
  on approval, on call, call off later, datasheet, data sheet, STEP, CAD model, test order
