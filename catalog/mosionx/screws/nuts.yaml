# What holds for every nut, on a shaft or loose.
#
# Each series has its rows of `screw-nuts` in its own file. The catalogue prints a nut twice, in the ground range and
# in the rolled one, with the same figures; here it has one row:
#   _ground, _rolled   the hands made in that range: R, R/L (a starred row), none, or ask (on request)
#   shaft_type         the shaft that lists the nut in tables 2.1.1 to 2.1.3 and 2.3.1 to 2.3.3
#   _stiffness         in kgf/µm
# The dimensions are, in the print's letters: nut diameter D, flange diameter A, flange thickness B, nut length L,
# bolt circle W, flange width H, flange hole X, counterbore Y and its depth Z, oil hole Q, and keyway L2, M and R.
format: 1
schemes: [screw, screw-nut]
sets:
  screw-flangeless: [SCNI, SCI, SCNH, XCNH, XCYA, BSH]
tables:
  screw-wipers:                        # the other nuts have no such note
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-4, notes to the SFU, SFK and BSH tables
    key: [series, shaft_diameter_mm]
    values: [wipers]
    rows:
      - [[SFU, XSU], 12, none as standard]
      - [SFK, 4, none as standard]
      - [[SFK, XSK], 6.., optional]
      - [BSH, 8..16, none as standard]
rules:
  - id: size-not-made
    require: screw-nuts
    on: [series, shaft_diameter_mm]
    blame: [shaft_diameter_mm, series]
    verdict: invalid
    message: "{series} is not made for a {shaft_diameter_mm} mm shaft"
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-4
    bad: SFNUR02205T4DGC5-600-P1
  - id: lead-not-made
    require: screw-nuts
    on: [series, shaft_diameter_mm, lead_mm]
    blame: [lead_mm, shaft_diameter_mm]
    verdict: invalid
    message: "{series} for a {shaft_diameter_mm} mm shaft is not made with a {lead_mm} mm lead"
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-4
    bad: SFNIR02004T4DGC5-600-P1
  - id: circuits-not-made
    require: screw-nuts
    blame: circuits
    verdict: invalid
    message: "{series} {shaft_diameter_mm} x {lead_mm} is not made with {circuits:meaning}"
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-4
    bad: SFAR02005T4DGC5-600-P1
  - id: process-not-made
    schemes: [screw]
    when: { process: rolled }
    forbid: screw-nuts
    where: { _rolled: none }
    blame: process
    verdict: invalid
    message: "{series} {shaft_diameter_mm} x {lead_mm} with {circuits:meaning} is made ground, not rolled"
    source: MOSIONX General Catalogue, ball screws 2-4
    bad: OFUR02510T4DFC7-600-P0
  - id: process-not-made
    schemes: [screw]
    when: { process: ground }
    forbid: screw-nuts
    where: { _ground: none }
    blame: process
    verdict: invalid
    message: "{series} is made rolled, not ground"
    source: MOSIONX General Catalogue, ball screws 2-2
    bad: XCYAR01220A2GC5-400-P0
  - id: not-sold-loose
    schemes: [screw-nut]
    forbid: screw-nuts
    where: { _rolled: none }
    blame: [lead_mm, shaft_diameter_mm, series, circuits]
    verdict: invalid
    message: "{series} {shaft_diameter_mm} x {lead_mm} with {circuits:meaning} is a ground nut, and only rolled ones are
              sold loose"
    help: order it on its shaft, as a ground screw
    source: MOSIONX General Catalogue, ball screws 2-3-2 and 2-4
    bad: GSFUR02506T4D
  - id: hand-not-made
    when: { hand: left }
    forbid: screw-nuts
    on: [series, shaft_diameter_mm, lead_mm]
    where: { _ground: [R, none] }      # no nut is made left hand in the rolled range alone
    blame: hand
    verdict: invalid
    message: "{series} {shaft_diameter_mm} x {lead_mm} is not made with a left-hand thread"
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-4, starred rows
    bad: SFUL01604T4DGC5-600-P1
  - id: hand-not-made
    when: { hand: left, process: rolled }
    forbid: screw-nuts
    where: { _ground: R/L, _rolled: R }
    blame: hand
    verdict: invalid
    message: "{series} {shaft_diameter_mm} x {lead_mm} is made left hand only when ground"
    source: MOSIONX General Catalogue, ball screws 2-4, starred rows
    bad: SFNUL01610T3DFC7-600-P0

  # The flange. D is shown for SFU, XSU, XSV and XSY, and taken for every flanged nut, as each has a width H.
  - id: flange-not-made
    when: { series: $screw-flangeless }
    forbid: { flange: [two-flats, one-flat] }
    blame: flange
    verdict: invalid
    message: "{series} has no flange"
    help: leave the flange letter out
    source: MOSIONX General Catalogue, ball screws 2-2-1 and 2-4-1
    bad: SCNIR02505T4DGC5-600-P1
  - id: spelling-unconfirmed
    when: { series: $screw-flangeless }
    forbid: { flange: round }
    blame: flange
    verdict: consult
    message: "{series} has no flange, and the one printed code of such a nut has no flange letter"
    help: leave the flange letter out
    source: MOSIONX General Catalogue, ball screws 2-4, XCYA table
    bad: SCNIR02505T4NGC5-600-P1
  - id: flange-missing
    when: { series: { not: [$screw-flangeless, SFSQ] } }
    forbid: { flange: none }
    blame: flange
    verdict: incomplete
    message: an order for {series} names its flange
    help: write D, for a flange with two flats, after the circuits
    source: MOSIONX General Catalogue, ball screws 2-1
    bad: SFNUR02505T4GC5-600-P1
  - id: not-in-catalogue
    when: { series: { not: [$screw-flangeless, SFSQ] } }
    forbid: { flange: [round, one-flat] }
    blame: flange
    verdict: consult
    message: the legend has a {flange:meaning}, but no table shows one on {series}
    help: the tabulated flange is D, with two flats
    source: MOSIONX General Catalogue, ball screws 2-1
    bad: SFNUR02505T4NGC5-600-P1

  # On request.
  - id: on-request
    when: { process: rolled }
    forbid: { shaft_diameter_mm: 50.. }
    blame: shaft_diameter_mm
    verdict: consult
    message: rolled sizes from 50 mm are supplied on request
    help: ask MOSIONX before ordering
    source: MOSIONX General Catalogue, ball screws 2-4, marked rows
    bad: SFNUR05010T4DFC7-1500-P0
  - id: on-request
    when: { process: rolled }
    forbid: screw-nuts
    where: { _rolled: ask }
    blame: circuits
    verdict: consult
    message: in the rolled range the long {series} nut is supplied on request
    help: ask MOSIONX before ordering
    source: MOSIONX General Catalogue, ball screws, note to table 2.3.1
    bad: SFYAR03232B2DFC7-1500-P0
  - id: on-request
    forbid: { series: [SFK, XSK], shaft_diameter_mm: 6.. }     # SFK00401 is left out of the note
    blame: series
    verdict: consult
    message: "{series} comes with or without wipers, and the code does not say which"
    help: tell MOSIONX which before ordering
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-4, notes to the SFK tables
    bad: SFKR00802T3DFC7-400-P0

  # What the catalogue leaves open.
  - id: sources-disagree
    forbid: { series: SFU, shaft_diameter_mm: 16..80, lead_mm: [5, 10, 20] }
    blame: series
    verdict: consult
    message: the tables list {shaft_diameter_mm} x {lead_mm} as SFNU, though the ordering example writes SFU for such a
             size
    help: order it as SFNU
    source: MOSIONX General Catalogue, ball screws 2-1 and the SFNU/SFU tables
    bad: SFUR02505T4DGC5-600-P1
  - id: sources-disagree
    forbid: { series: [SFNU, SFU], shaft_diameter_mm: 25, lead_mm: 5, process: rolled }
    blame: [lead_mm, shaft_diameter_mm]
    verdict: consult
    message: the rolled shaft SCR02505 lists this nut, but the rolled nut table lacks it
    help: confirm with MOSIONX that SFNU02505-4 is made rolled
    source: MOSIONX General Catalogue, ball screws, table 2.3.1 and the rolled SFNU/SFU table
    bad: SFNUR02505T4DFC7-600-P0
  - id: spelling-unconfirmed
    forbid: { series: [XCNH, XSY, XCYA, XSK, XSU] }
    blame: series
    verdict: consult
    message: the catalogue tabulates {series}, but shows no order code for it
    help: confirm the code with MOSIONX
    source: MOSIONX General Catalogue, ball screws 2-1 and 2-3-3
    bad: XCNHR01210A1GC5-400-P0
  - id: spelling-unconfirmed
    forbid: { series: SFSQ }
    blame: series
    verdict: consult
    message: the catalogue does not show which flange letter, if any, the square nut takes
    help: confirm the code with MOSIONX, and any need for parallelism
    source: MOSIONX General Catalogue, ball screws 2-1 and 2-3-3
    bad: SFSQR02005C1GC5-600-P1
  - id: spelling-unconfirmed
    forbid: { series: SFM }
    blame: lead_mm
    verdict: consult
    message: no order code or shaft is shown for the 5.08 mm lead of SFM
    help: confirm the code with MOSIONX
    source: MOSIONX General Catalogue, ball screws 2-1 and the SFM tables
    bad: SFMR0325TT4DGC5-1500-P0
specs:
  - screw-nuts
  - stiffness_n_per_um = _stiffness * 9.80665
  - screw-wipers
regularities:
  - holds: bolt_circle_mm > nut_diameter_mm + flange_hole_mm
  - holds: flange_diameter_mm > bolt_circle_mm + flange_hole_mm
  - holds: flange_width_mm >= nut_diameter_mm
  - holds: screw_static_load_n > screw_dynamic_load_n
  - holds: nut_diameter_mm > shaft_diameter_mm + ball_diameter_mm
  - holds: counterbore_mm > flange_hole_mm
  - holds: flange_thickness_mm > counterbore_depth_mm
  - holds: nut_length_mm > keyway_length_mm
  # A nut weighs less than its outline in solid steel, which is 0.00000617 kg times diameter squared times length.
  - holds: nut_mass_kg < 0.00000617 * nut_diameter_mm * nut_diameter_mm * nut_length_mm
    when: { series: $screw-flangeless }
  - holds: nut_mass_kg < 0.00000617 * (nut_diameter_mm * nut_diameter_mm * (nut_length_mm - flange_thickness_mm)
                                       + flange_diameter_mm * flange_diameter_mm * flange_thickness_mm)
