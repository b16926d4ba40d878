# What holds for every ball screw that goes by a trade name.
#
# Each series has its rows in its own file. `trade-nut-sellers` has a row for each seller that prints a nut, because
# they give one name different lengths and ratings. `trade-nut-flanges` has the dimensions on which they agree. In the
# prints' letters these are: nut diameter D, flange diameter A, flange thickness B, bolt circle W, flange width H and
# flange hole X.
format: 1
schemes: [trade-screw]
sellers:
  table: trade-nut-sellers
  lowest: [screw_dynamic_load_n, screw_static_load_n]
  highest: [nut_length_mm, ball_diameter_mm]     # a longer nut costs stroke, and a larger ball leaves a thinner root
tables:
  trade-nut-ranges:                    # the diameters, leads and circuits that the sellers' tables of a series span
    source: TECHNIX, pp. 78 to 80, and the tables of NBS, LIMON, DLY, Wangong and TBI
    key: [series, shaft_diameter_mm, lead_mm, circuits]
    rows:
      - [[SFU, DFU, SFI, DFI], 10.., 4..20, [unstated, 1x3, 1x4]]
      - [SFE, 16..50, 10.., [unstated, 1.7x2, 1.7x2-long, 1.7x4, 0.7x2, 0.7x4]]
      - [SFY, 16..50, 16.., [unstated, 0.8x2, 1.8x2, 2.8x2]]
      - [[SFS, SFH], 12..50, 5..50, [unstated, 1.8x1, 2.8x1, 3.8x1]]
      - [SFK, ..25, ..5, [unstated, 1x2, 1x3, 1x4, 1x5, 1x6]]
      - [RM, 12, 4, unstated]
      - [RM, [16, 20, 25, 32], [5, 10], unstated]
rules:
  - id: size-not-made
    require: trade-nut-ranges
    on: [series, shaft_diameter_mm]
    blame: [shaft_diameter_mm, series]
    verdict: invalid
    message: no seller's table has {series} for a shaft of about {shaft_diameter_mm} mm
    bad: DFU0805
  - id: lead-not-made
    require: trade-nut-ranges
    on: [series, lead_mm]
    blame: lead_mm
    verdict: invalid
    message: no seller's table has {series} with a lead of about {lead_mm} mm
    suggest: false                     # a screw of another lead moves the axis at another speed
    bad: DFU1650
  # TBI's table of SFH is whole. Other numbers after SFH and RM are photodiodes and resistors.
  - id: lead-not-made
    when: { series: SFH }
    require: trade-nut-sellers
    on: [series, shaft_diameter_mm, lead_mm]
    blame: [lead_mm, shaft_diameter_mm]
    verdict: invalid
    message: SFH for a {shaft_diameter_mm} mm shaft is not made with a {lead_mm} mm lead
    suggest: false
    source: TBI Motion General Product Catalogue 23.07, C44, as copied in ProtoLab-3D
    bad: SFH4050
  - id: lead-not-made
    when: { series: RM }
    require: trade-nut-ranges
    on: [series, shaft_diameter_mm, lead_mm]
    blame: [lead_mm, shaft_diameter_mm]
    verdict: invalid
    message: no common screw of {shaft_diameter_mm} mm has a {lead_mm} mm lead
    suggest: false
    bad: RM1210
  - id: circuits-not-made
    require: trade-nut-ranges
    on: [series, circuits]
    blame: circuits
    verdict: invalid
    message: no seller's table has {series} with {circuits:meaning}
    bad: DFU1605-3.8
  - id: not-in-catalogue
    when: { series: { not: [RM] } }
    require: trade-nut-sellers
    on: [series, shaft_diameter_mm, lead_mm]
    blame: [lead_mm, shaft_diameter_mm]
    verdict: consult
    message: the sellers' tables that are covered have no {series} of {shaft_diameter_mm} mm with a {lead_mm} mm lead
    help: another seller may have it; ask for its drawing and ratings
    suggest: false
    source: TECHNIX, pp. 78 to 80, and the tables of NBS, LIMON, DLY, Wangong and TBI
    bad: SFU2020
  - id: not-in-catalogue
    when: { series: { not: [RM] }, circuits: { not: [unstated] } }
    require: trade-nut-sellers
    blame: circuits
    verdict: consult
    message: the sellers' tables that are covered have no {series} {shaft_diameter_mm} x {lead_mm} with {circuits:meaning}
    help: another seller may have it; ask for its drawing and ratings
    source: TECHNIX, pp. 78 to 80, and the tables of NBS, LIMON, DLY, Wangong and TBI
    bad: SFU2010-4
  - id: name-is-ambiguous
    forbid: { series: RM }
    blame: series
    verdict: note
    message: RM names the diameter and the lead of a screw, and no seller's table says which nut comes with it
    help: name the nut, as in SFU{shaft_diameter_mm:token}{lead_mm:token}, to have its dimensions and ratings
    source: public part lists, which write RM1605 beside SFU1605
    bad: RM1605
specs:
  - trade-nut-flanges
  - trade-thin-shafts
regularities:
  - holds: bolt_circle_mm > nut_diameter_mm + flange_hole_mm
  - holds: flange_diameter_mm > bolt_circle_mm + flange_hole_mm
  - holds: flange_width_mm >= nut_diameter_mm
  - holds: nut_diameter_mm > shaft_diameter_mm + ball_diameter_mm
  - holds: nut_length_mm > flange_thickness_mm
  - holds: screw_static_load_n > screw_dynamic_load_n
