# The words that partcode understands in an English part list.
#
# This file names every list, and says what it is for. Another language's file adds to any of them, and all languages
# are read at once, since real lists mix them. Case, accents, spaces and punctuation make no difference, so `part no`
# also stands for `Part-No.` and `PART_NO`. A word that ends in `*` may have any ending.

# The headings of columns.
headings:
  # Three kinds of column hold codes. Of several, the maker's number outranks a house number, and both a vague heading.
  order_code: [order code, ordering code, mpn, manufacturer part number, manufacturer part no, manufacturer part,
    manufacturer pn, mfr part number, mfr part no, mfr part, mfr pn, mfg part number, mfg part no, mfg part, mfg pn,
    maker part number, model number, model no, model, catalog number, catalogue number, catalog no, cat no,
    vendor part number, vendor no, vendor pn, supplier part number, supplier part no, supplier pn, type code]
  part_number: [code, part number, part no, part nr, part num, part code, part id, pn, item code, product code,
    product number, product no, article number, article no, stock number, stock no, stock code, sku,
    part or identifying no, material number, component number, child part number, child part, new part number, new part]
  part: [part, parts, type, spec, specification, drawing number, drawing no, reference, ref, product, article, child]
  description: [description, descr, desc, part description, item description, product description]
  name: [name, part name, item name, product name, component, component name, designation, nomenclature, hardware]
  maker: [manufacturer, manufacturer name, maker, make, mfr, mfg, brand]
  seller: [vendor, supplier, seller, shop, distributor, supplied by]
  # The depth in a multi-level list, the item number, and the assembly that a row belongs to.
  level: [level, lvl, bom level, indent, depth, structure level]
  item: [item, item no, item number, no, nr, pos, pos no, pos nr, position, find no, find number, index, line no,
    line item, sl no, sr no, wbs]
  parent: [parent, parent item, parent part, parent part number, parent number, parent no, parent id,
    parent assembly, next assembly, next assy]

  # Quantities. A heading may also be one of `quantity`, `count` or `amount` with one of the `qualifiers` below.
  quantity: [qty, quantity, qnty, quant, qty req, qty reqd, qty required, quantity required, required qty,
    required quantity, qty needed, quantity needed, item qty, no off, no reqd, no req, quantities]
  count: [count, pcs, pieces, piece count, units, nos, number of pieces, no of pieces, no of pcs, number of units,
    how many]
  # These are counts in one table and money in another, so the figures under them decide.
  amount: [amount, amt]
  total: [total, totals, sum, grand total, line total, subtotal, extended, ext]
  # These are counts only if figures stand under them.
  needed: [required, needed, need, reqd, usage, sets, demand, requirement]
  quantity_to_order: [order qty, order quantity, to order, to buy, to purchase, buy qty, purchase qty, po qty]
  quantity_ordered: [ordered, on order]
  quantity_total: [total qty, total quantity, qty total, quantity total, extended qty, ext qty, job qty, job quantity,
    gross requirement]
  quantity_each: [qty per, unit qty, unit quantity, qpa]
  # Quantities that say nothing about what the list orders.
  quantity_other: [stock, in stock, on hand, available, delivered, received, shipped, backorder, back order,
    backordered, outstanding, remaining, balance, moq, minimum order, reorder point, reorder level, inventory, base qty,
    base quantity]
  spares: [spare, spares, extra]
  # How many machines or assemblies the quantity beside it is needed for.
  multiplier: [machines, assemblies, stations, builds, multiplier, number of machines, no of machines,
    number of assemblies, no of assemblies, machine qty, assembly qty, build qty, build quantity, batch size, lot size,
    units to build, machines to build, number of sets, no of sets]
  unit: [unit, uom, um, unit of measure, unit of measurement, measure, base unit, order unit]
  pack_size: [pack size, pack qty, pack quantity, package size, package qty, packing unit, packaging unit, pack of, spq]

  price: [price, prices, cost, costs, rate, value, vat, tax, discount]
  status: [status, state, lifecycle, life cycle, disposition, action, change, bom structure]
  # A mark in the first of these takes a row off the order, and a `no` in the second.
  omit: [dnp, dnf, dni, dnm, do not place, do not populate, do not fit, do not order, do not buy, no stuff, exclude,
    excluded, exclude from bom, omit, skip, deleted, delete, deletion flag, obsolete, cancelled, canceled, removed,
    reference only, ref only, not fitted, not used, customer supplied, free issue, deletion indicator,
    marked for deletion, suppressed, not required, no buy]
  include: [populate, populated, fit, fitted, place, placed, mount, mounted, install, installed, include, in bom,
    include in bom, order, buy, purchase, use, used, active, selected]
  optional: [optional, option]
  # Codes that may be bought in place of the row's own, or a mark on such a row.
  alternate: [alternate, alternates, alternative, alternatives, alt, substitute, substitutes, equivalent, equivalents,
    second source, 2nd source, second choice, 2nd choice, fallback, backup, cross reference, interchange, option b,
    plan b]
  # Codes that the row's part goes with, or has taken the place of.
  related: [used on, used in, used for, used with, where used, for, fits, mates with, goes with, belongs to, assembly,
    replaces, supersedes, old, previous, former, was, legacy]
  remark: [note, notes, remark, remarks, comment, comments, info, information]
  length: [length, len, l, cut length, rail length, overall length, total length]
  stroke: [stroke, travel, stroke length]
  lead: [lead, screw lead]
  # Figures that are known to be no quantities.
  other: [weight, mass, width, height, thickness, diameter, dia, size, speed, load, lead time, delivery, date, due,
    week, weeks, year, rev, revision, version, sheet, page, zone, id, line, row, phase, priority, bin, location,
    material, link, url, phone, project, job, po, order no, order number, account, hs code, ean, voltage, power,
    motor shaft, rohs, reach, critical, checked, approved by, time, hours, days, change no, change number, packaging,
    package type, long lead, inspection, serialized, serialised, wear part, phantom]
  # A count, or the number of a part.
  number: [number]
  # Where in the machine a part goes.
  place: [axis, station, machine, side, axes]
  # Pieces that come with another part, as in the bills that partcode writes.
  included: [included]
  # Of `multiplier`, these are a rule for buying where each row has its own.
  batch_size: [batch size, lot size]
  # With one of these, a `yes` under an `alternate` heading says that the part may be replaced, not that it replaces one.
  permitted: [allow, allowed, permitted, possible, available, ok, has]

# What a heading says about its quantity, as `delivered` does in `Qty delivered`.
qualifiers:
  to_order: [to order, order, to buy, buy, purchase, to purchase, procure, to procure]
  ordered: [ordered, on order, purchased]
  total: [total, overall, extended, ext, all, cumulative, rolled up, rollup, flattened, sum]
  each: [each, unit]
  other: [delivered, received, shipped, invoiced, picked, issued, returned, rejected, scrap, stock, on hand, available,
    reserved, allocated, backorder, back order, backordered, outstanding, remaining, open, min, minimum, max, maximum,
    break, old, previous, was]
  # What follows is one machine or one pack, as in `Qty per machine`.
  per: [per, for each]
  # What follows is a pack, as in `Qty in box`.
  inside: [in]

# What follows a figure, or stands in a column of units.
units:
  pieces: [x, ×, pc, pcs, pce, piece, pieces, ea, each, off, no, nos, nr, unit, units, set, sets, kit, kits, item, items]
  pairs: [pair, pairs, pr, prs]
  dozens: [dozen, dozens, doz, dz]
  packs: [pack, packs, pk, pkg, pkt, packet, packets, package, packages, box, boxes, bx, bag, bags, carton, cartons,
    lot, lots]
  millimetres: [mm, millimetre*, millimeter*]
  centimetres: [cm, centimetre*, centimeter*]
  metres: [m, mtr, meter, meters, metre, metres]
  inches: [in, inch, inches, '"']
  feet: [ft, foot, feet]
  other: [g, kg, lb, lbs, oz, ml, l, '%']
  money: [$, €, £, ¥, ₩, ₽, usd, eur, gbp, cny, rmb, jpy, krw, chf, czk, pln, sek, rub, twd, inr]
  # These are pieces, unless a size follows, as in `set of 4`.
  sets: [set, sets, kit, kits]
  # Pieces too, but only in a column of units: `500 N` elsewhere is a load.
  pieces_in_a_column: [u, n, c62, h87, assy, assembly, number, count]

# Counts in words, as in `two AX20`.
numbers:
  one: [one, a single]
  two: [two, a pair of]
  three: [three]
  four: [four]
  five: [five]
  six: [six, half a dozen]
  seven: [seven]
  eight: [eight]
  nine: [nine]
  ten: [ten]
  twelve: [twelve, a dozen]
  sixteen: [sixteen]
  twenty: [twenty]
  eleven: [eleven]
  thirteen: [thirteen]
  fourteen: [fourteen]
  fifteen: [fifteen]
  seventeen: [seventeen]
  eighteen: [eighteen]
  nineteen: [nineteen]
  thirty: [thirty]
  forty: [forty]
  fifty: [fifty]
  # A count with one of these in it is not read.
  larger: [sixty, seventy, eighty, ninety, hundred, thousand]

# What a status, a remark or the heading of a section says about a row.
statuses:
  # The row is not ordered.
  withdrawn: [dnp, dnf, dni, dnm, do not place, do not populate, do not fit, do not install, do not order, do not buy,
    do not purchase, do not use, "don't order", "don't buy", not to be ordered, not fitted, not populated,
    not installed, not used, not needed, not required, no longer needed, no longer required, no longer used, no stuff,
    deleted, removed, cancelled, canceled, obsolete, withdrawn, omitted, excluded, superseded, reference only, ref only,
    for reference, for reference only, for information only, info only, customer supplied, supplied by customer,
    free issue, by others, no buy, not in scope, out of scope, not to order, do not reorder, "don't reorder",
    not necessary, not wanted, scrapped, suppressed, provided by customer, provided by the customer,
    supplied by the customer, customer provided, customer furnished, client supplied]
  # Another part has taken its place.
  replaced: [replaced by, replaced with, superseded by, changed to]
  # It is not settled whether the row is ordered.
  open: [on hold, hold, tbd, tbc, to be confirmed, to be decided, optional, option, options, if needed, if required,
    maybe, later, postponed, blocked, discontinued, not ordered, future, future use, for future use, deferred]
  # The row is on the list as usual.
  live: [released, approved, active, ok, new, open, current, valid, production, in production, preferred, confirmed,
    order, to order, buy, purchase, purchased, ordered, on order, delivered, received, shipped, in stock, stock,
    available, done, required, needed, add, added, changed, modified, unchanged, keep, fitted, fit, populate, standard,
    quoted, requested, pending, draft, in work, wip, in review, checked, final, primary, main, issued, in progress,
    work in progress, in process, in design, design, in development, development, prototype, pilot, preliminary,
    pre release, under review, review, reviewed, in approval, awaiting approval, awaiting delivery, submitted, created,
    planned, firm, firmed, scheduled, sent, acknowledged, accepted, in transit, partial, partially, partly, backorder,
    backordered, invoiced, paid, complete, completed, closed, working, normal, phantom, inseparable, live, in use, used,
    certified, qualified, verified, ready, reserved, allocated, revised, updated, rfq, not started, unreleased,
    under change, out of stock, low stock, not delivered, not yet delivered, not received, not yet received, get quote]
  yes: [yes, y, x, 'true', '1', ✓, ✔, ☑, √, ●, ○]
  no: [no, n, 'false', '0', none, ✗, ✘, ☐, n/a]
  # The same, where the word stands alone. With other words it means something else, as in `remove burrs`.
  withdrawn_if_alone: [delete, remove, cancel, void, omit, unused, dropped, replaced, rejected, inactive, ref]
  # Anywhere in a remark, these may take its row off the order.
  in_doubt_anywhere: [do not order, do not buy, do not purchase, "don't order", "don't buy", not to be ordered, dnp,
    included in item, included in the, included in kit, included with, comes with item, part of item, part of kit,
    part of the kit, supplied with the kit, supplied with item, comes with the kit, already have, we have these,
    reuse from, reused from, from the old machine]
  # As a whole clause of a remark, these may do so too.
  in_doubt_if_alone: [existing, reuse, reused, already ordered, already bought, already purchased, ignore, duplicate]
  # In a column that has circles for yes, as Japanese and Korean lists do, a cross means no.
  circles: [o, ○, 〇]
  crosses: [x, ×]
  # These withdraw a row only in a column of statuses: `Rail (reference)` is ordered.
  withdrawn_as_a_status: [reference]

# Rows that are more, or less, than a part and its quantity.
rows:
  total: [total, Σ, totals, subtotal, sub total, grand total, sum, carried forward, brought forward, overall total]
  alternate: [alt, alternate, alternates, alternative, alternatives, alternatively, substitute, substitutes, equivalent,
    second source, 2nd source, second choice, 2nd choice, fallback]
  or: [or, or else, or alternatively, otherwise]
  # The code of the row above.
  ditto: ['"', 〃, ditto, do, same, same as above, as above]
  # What may stand between a count and its code, as in `4 pcs of AX20`, or after the name of a section.
  fillers: [of, of the, the, type, model, part, parts, item, items, list]
  # The name of a sheet that holds an earlier state of the list.
  old_sheet: [old, obsolete, archive, archived, backup, superseded, previous, deleted, do not use, do not order]
  # What parts two counted codes in a sentence.
  and: [and]
  # This means "or" only between two codes of one kind, since another language has the word too.
  or_between_codes: []
  # What follows an `alternate` word is the part that the row stands in for, as in `alternative to item 3`.
  in_place_of: [to, for, of]
  # The name of a section or a sheet that adds up the others.
  summary: [summary, overview, recap, consolidated]
  # Before further pieces in a remark, as in `plus 2 spare`.
  plus: [plus, add, and]
  # What follows is counted for one machine of several.
  each_with: [each with, each has, each needs, each having, each of which]
  # The rows under this one are its parts.
  consists_of: [consisting of, consists of, comprising, made up of]
  # Between a code and an `alternate` word, as in `AX20 as an alternative`.
  as: [as, as an, as a]
  # With a letter or a figure after it, the heading of one of several sections of which one is built.
  variant: [option, variant, alternative, solution]
  # Anywhere in a remark, these may make its row one of several of which one is bought.
  one_of_several: [if item, only if, instead of item, in place of item, either this, or this, choose one, pick one,
    one of these]
  # In place of an item number, these probably mark an alternate.
  alternate_marks: [sub, subst]

# The words around a code that a row names and does not order.
mentions:
  # Before the code that the row's part goes with, or has taken the place of.
  before: [for, for the, fits, suits, to fit, to suit, replaces, supersedes, was, formerly, previously, instead of,
    changed from, for use with, used with, goes with, compatible with, mounts to, mounts on, to mount, to hold, holds,
    fixes, in place of, rather than, for a, for an, mounted on, under, beneath, between]
  # Before or after a code that a revision has taken off the list.
  removed: [deleted, removed, cancelled, canceled]
  # What may stand between the code and such a word, as in `AX20 is deleted`.
  is: [is, was, are]
  # After the code that the row's part is for.
  after: [end machined, end machining, machined ends, hole pattern, bolt pattern, footprint]
  # These begin like one of `after`, and say what the code's own part is used for.
  purpose: []
  # The last word in the name of a part that is made or bought to go with another. It may end a longer word.
  made_parts: [plate, adapter, adaptor, spacer, shim, cover, guard, plates, adapters, adaptors, spacers, spacer block,
    adapter block, shims, covers, guards, riser, risers, riser block, standoff, standoffs, packer, stop, stops, stopper,
    stoppers, bumper, plug, plugs, cap, caps, wiper, wipers, jig, fixture, gauge, alignment tool, alignment guide,
    drill guide, assembly tool, installation tool, dummy, retainer, lid, gasket, flag, cable, bolt, bolts, washer,
    washers, locknut, lock nut, circlip, t nut, t nuts, nut bar, socket head, button head, cap screw, shcs, bhcs,
    shield, tensioner, endstop, grease nipple, grease nipples, grease fitting, coupling, coupler, screws, pedestal,
    plinth]
  # These join a second part to the row's own, as in `actuator with cover`.
  links: [with, without, w, and, incl, including, plus, no, for, on, in, at, to, under]
  # Other things that have the very names of the shortest codes.
  namesakes: [diode, rectifier, schottky, ferrite, transformer, relay, solid state, transistor, mosfet, resistor,
    capacitor, fuse, tool holder, toolholder, collet, collets, chuck, spindle taper, hollow section, box section]
  # The same as `made_parts`, except that a support or a housing may be called so itself.
  holders: [bracket, brackets, holder, holders, housing, housings, mount, mounts, clamp, clamps, end support,
    end supports, support unit, base, foot, feet]
  # The same two, in the languages that put the noun first.
  made_parts_first: []
  holders_first: []
  # These end like a made part, and say what the code's own part is like.
  features: [flange mount, top mount, bottom mount, side mount, face mount, base mount, foot mount, surface mount,
    end cap, ball screws, ballscrews, lead screws]
  # What may follow the name of a made part, as in `riser left 20 mm v2`.
  qualifiers: [left, right, top, bottom, front, rear, back, upper, lower, mirror, mirrored, axis, x, y, z, a, b, l, r,
    m, t, v, mm, rev, din, iso, aluminium, aluminum, alu, steel, printed, machined, pla, petg, abs, stl, step, stp,
    sldprt]
  # A cell of its own, or the ending of a file, that shows a part to be made on a 3D printer.
  printed: [3d printed, printed, 3d print, fdm, pla, petg, abs, asa, stl, 3mf, gcode]
  # Before a code with which a remark gives the row's own part.
  introductions: [use, buy, order, eg, such as, type, model, part, part no, pn, mpn, code, prefer, preferred,
    recommended, now, new]
  # What may stand between `for` and the name of a part.
  articles: [a, an, the, each, both]
  # Words of three letters or fewer, which a sentence has around a code and which are no piece of it.
  small_words: [a, an, and, are, as, at, be, but, by, can, for, had, has, if, in, is, it, its, may, not, of, on, or,
    our, per, the, to, too, was]
  # Before a word of `before`, these ask for the part itself, as in `a quote for AX20`.
  requests: [quote, quotation, offer, price, prices, order, request, enquiry, inquiry, rfq, looking, ask, asking]
  # The same, but only before the code: `AX20 no need for grease` still orders it.
  not_wanted: [no longer need, no longer require, do not need, "don't need", no need for, cancel, already have]

# The columns and statuses of a company's item list. Its codes stand under `headings: order_code`.
items:
  number: [item number, item no, item, house number, internal number, internal part number, material]
  price: [price, unit price, price each, purchase price, net price, cost, unit cost]
  currency: [currency, curr, ccy]
  currency_signs: [kr, kč, zł, fr, sfr, ft]
  stock: [stock, in stock, on hand, qty on hand, stock qty, stock quantity, available, inventory]
  lead_time: [lead time, lead time days, delivery time]
  preferred: [preferred]
  phase_out: [phase out, phasing out, phased out, not for new designs, nrnd]
  blocked: [blocked, obsolete, do not use, do not order]
  # A status that changes nothing.
  active: [active, released, approved, standard, normal, ok]

# The columns of a list of axes, which `bom --from` reads.
axes:
  name: [axis, axis name]
  sensor: [sensor, sensors]
  cover: [cover]
  motor: [motor, motor model]
  support: [support, supports]
  motor_shaft: [motor shaft, motor shaft mm]
  with: [with, extras, accessories]
  form: [form]
  # What people write in such a column to ask for nothing.
  nothing: [none, "no", n/a]

# A table of revisions has one of `headings` and one of `further_headings`, or stands under one of `titles`.
revisions:
  headings: [rev, revision, rev no, ecn, eco]
  further_headings: [description, change, changes, date]
  titles: [revisions, revision history, change history, change log]

# The figures that a description repeats from the code.
figures:
  stroke: [stroke, stroke length, travel, travel length, travel distance, st=]
  lead: [lead]
  length: [length, long, l=]
  # A word before one of those that gives the figure to something else, as in `thread length`.
  stroke_of_another: [over, used, working, required, cylinder, gripper]
  lead_of_another: [cable, wire, flying, motor, sensor, switch, encoder, power, earth, delivery]
  length_of_another: [thread, threaded, effective, usable, useful, working, stroke, travel, journal, end, keyway, cable,
    wire, lead]
  # A word after one of those that makes another term of it, as in `lead screw`.
  compounds: [screw, screws, time, times, wire, cable, free, speed]
  # A figure in one of these is no number of millimetres.
  other_units: [m, cm, in, inch, inches, ft, '"', x, '%', mm/s, mm/sec, mm/min, m/s, m/min, km, kg, s, sec, day, days,
    wk, wks, week, weeks, month, months, working, business]

# What people call each kind of part. A short name such as `FK5` counts only in a row that names its kind.
kinds:
  actuator: [actuator, actuators, stage, module, robot, monocarrier, toughcarrier]
  guide: [guide, guides, guideway]
  rail: [rail, rails]
  block: [block, blocks, slider, sliders, carriage, carriages]
  screw: [screw, screws, ballscrew, ballscrews]
  nut: [nut, nuts, ballnut]
  support: [support, supports, fixed end, floating end, free end, fixed side]
  bearing: [bearing, bearings]
  housing: [housing, housings]
  coupling: [coupling, couplings, coupler]
  spline: [spline, splines]
  bushing: [bushing, bushings, bush, bushes]
  shaft: [shaft, shafts]
  accessory: [cover, bellows, sensor, bracket, plate, seal, protector, cap, nipple, grease]
  motor: [motor, motors, servo, servomotor, stepper]
  # What may stand among those words, as in `miniature linear rail`.
  adjectives: [linear, ball, miniature, profile, profiled, rolled, ground, precision, round, supported, l]
