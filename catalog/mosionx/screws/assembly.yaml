# A shaft with its nuts: grade, length and preload. nuts.yaml has what concerns the nut, and xsv.yaml the XSV screws.
format: 1
schemes: [screw]
sets:
  screw-ss-nuts: [SFA, SFB, SCNH, SFSQ]          # these run on the SS shafts, some of which are thinner than coded
tables:
  screw-ground-preloads:
    source: MOSIONX General Catalogue, ball screws, table 2.2.1
    key: [series, shaft_diameter_mm, preload]
    rows:
      - [[SFI, SCI, OFI, SFNI, SCNI, SFU, OFU, XSU, SFNU], any, [P0, P1, P2, P3]]
      - [SFJ, any, [P0, P1]]
      - [[SFA, SFB, SFSQ], any, [P0, P1, P2, P3]]
      - [[SFY, SFYA], any, [P0, P1, P2, P3]]
      - [[SFV, OFV, XSV], any, [P0, P1, P2, P3, P4]]
      - [BSH, ..12, P0]
      - [BSH, 14.., [P0, P1, P2]]
      - [[SFK, XSK], any, [P0, P1]]
  screw-seventy-diameters:             # 70 times the real diameter
    source: MOSIONX General Catalogue, ball screws 1-4-3
    key: [series, shaft_diameter_mm, lead_mm]
    values: [_slender_length_mm]
    rows:
      - [any, 4, any, 280]
      - [any, 6, any, 420]
      - [any, 8, any, 560]
      - [any, 10, any, 700]
      - [any, 12, any, 840]
      - [any, 14, any, 980]
      - [any, 15, any, 1050]
      - [any, 20, any, 1400]
      - [any, 25, any, 1750]
      - [any, 63, any, 4410]
      - [any, 80, any, 5600]
      - [any, 100, any, 7000]
      - [{ not: [$screw-ss-nuts] }, 16, any, 1120]
      - [{ not: [$screw-ss-nuts] }, 32, any, 2240]
      - [{ not: [$screw-ss-nuts] }, 40, any, 2800]
      - [{ not: [$screw-ss-nuts] }, 50, any, 3500]
      - [$screw-ss-nuts, 16, any, 1050]
      - [$screw-ss-nuts, 32, 5, 2240]
      - [$screw-ss-nuts, 32, 10.., 2170]
      - [$screw-ss-nuts, 40, 5, 2800]
      - [$screw-ss-nuts, 40, 10.., 2660]
      - [$screw-ss-nuts, 50, 5, 3500]
      - [$screw-ss-nuts, 50, 10.., 3360]
  screw-tolerance-lengths:             # the longest thread for which a grade has a lead tolerance
    source: MOSIONX General Catalogue, ball screws, table 1.3.2
    key: [grade]
    values: [_toleranced_length_mm]
    rows:
      - [C0, 1600]
      - [C1, 4000]
      - [C2, 6300]
      - [C3, 8000]
      - [C5, 12500]
  screw-axial-play:
    source: MOSIONX General Catalogue, ball screws, table 1.3.5
    for: { preload: P0 }
    key: [process, shaft_diameter_mm]
    values: [max_axial_play_mm]
    rows:
      - [rolled, 4..14, 0.05]
      - [rolled, 15..40, 0.08]
      - [rolled, 50..100, 0.12]
      - [ground, 4..14, 0.015]
      - [ground, 15..40, 0.025]
      - [ground, 50..100, 0.05]
  screw-dn-limits:                     # ball circle diameter in mm times revolutions per minute
    source: MOSIONX General Catalogue, ball screws 1-4-3
    key: [process, grade]
    values: [dn_limit]
    rows:
      - [ground, { not: [C10] }, 70000]
      - [rolled, any, 50000]
rules:
  - id: on-request
    when: { process: ground, series: { not: [XSV] } }
    require: { grade: [C3, C5, C7] }
    blame: grade
    verdict: consult
    message: ground screws in grade {grade} are made on request
    help: the standard grades are C3, C5 and C7
    source: MOSIONX General Catalogue, ball screws, tables 2.1.1 to 2.1.3
    bad: SFNUR02505T4DGC1-600-P1

  - id: not-in-catalogue # the length is held against ten at most
    forbid: { nuts: 11.. }
    blame: nuts
    verdict: consult
    message: the catalogue does not say whether {nuts} nuts go on one shaft
    source: MOSIONX General Catalogue, ball screws 2-1
    bad: SFNUR02505T4DGC5-600-P1-B20
  - id: length-too-short
    limit: screw-nuts
    at_least: nut_length_mm
    times: nuts
    blame: length_mm
    verdict: invalid
    message: a {length_mm} mm shaft is too short to carry its nuts
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-4
    bad: SFNUR02505T4DGC5-50-P1
  # Rolled shafts are stocked far longer than 70 diameters, so the note is taken to concern ground ones.
  - id: length-not-standard
    when: { process: ground, series: { not: [XSV] } }
    limit: screw-seventy-diameters
    at_most: _slender_length_mm
    blame: length_mm
    verdict: consult
    message: a ground shaft longer than 70 diameters is made by special arrangement
    bad: SFNUR02505T4DGC5-1751-P1
  - id: not-in-catalogue
    when: { process: ground }
    limit: screw-tolerance-lengths
    at_most: _toleranced_length_mm
    blame: [length_mm, grade]
    verdict: consult
    message: grade {grade} has no lead tolerance for a thread as long as {length_mm} mm
    bad: SFNUR08010T4DGC1-4500-P1

  - id: preload-not-made
    when: { process: ground, series: { not: [SCNH, XCNH, SFM] } }
    require: screw-ground-preloads
    blame: preload
    verdict: invalid
    message: ground {series} for a {shaft_diameter_mm} mm shaft is not made with preload {preload}
    bad: SFNUR02005T4DGC5-600-P4
  - id: not-in-catalogue
    when: { process: ground, series: [SCNH, XCNH, SFM] }
    require: { preload: P0 }
    blame: preload
    verdict: consult
    message: the preload table has no column for {series}
    help: ask MOSIONX whether {preload} is made
    source: MOSIONX General Catalogue, ball screws, table 2.2.1
    bad: SCNHR01605E1GC5-600-P1
  - id: preload-not-made
    when: { process: rolled }
    require: { preload: [P0, P1] }
    blame: [preload, process]
    verdict: invalid
    message: rolled screws are not made with preload {preload}
    source: MOSIONX General Catalogue, ball screws 2-3-4
    bad: SFVR02005D1DFC7-600-P4
  - id: on-request
    forbid: { process: rolled, preload: P1 }
    blame: preload
    verdict: consult
    message: rolled screws with preload P1 are made on request
    help: the standard is P0
    source: MOSIONX General Catalogue, ball screws 2-3-4
    bad: SFNUR02005T4DFC7-600-P1

  - id: on-request
    forbid: { series: OFV }
    blame: series
    verdict: consult
    message: double nuts are made on request
    help: ask MOSIONX before ordering
    source: MOSIONX General Catalogue, ball screws 2-2, note to the OFV table
    bad: OFVR02505D1DGC5-600-P2
  - id: on-request
    forbid: { series: [OFU, OFI] }
    blame: series
    verdict: consult
    message: a note under OFV says that double nuts are made on request, and may cover {series} too
    help: ask MOSIONX before ordering
    source: MOSIONX General Catalogue, ball screws 2-2, note to the OFV table
    bad: OFUR02005T4DGC5-600-P2

  # Nuts that their shaft's row does not bear out.
  - id: sources-disagree
    forbid:
      - { series: SFV, shaft_diameter_mm: 16, lead_mm: 4, process: rolled }
      - { series: SFB, shaft_diameter_mm: 32, lead_mm: 5, process: rolled }
    blame: series
    verdict: consult
    message: the rolled nut table lists {series} {shaft_diameter_mm} x {lead_mm}, but the row of its shaft omits it
    help: confirm the pair with MOSIONX
    source: MOSIONX General Catalogue, ball screws, table 2.3.1
    bad: SFVR01604C1DFC7-600-P0
  - id: sources-disagree
    forbid: { series: SFI, shaft_diameter_mm: 25, lead_mm: 4, hand: left }
    blame: hand
    verdict: consult
    message: the nut is marked as made left hand, but its shaft is listed as right hand only
    help: confirm the hand with MOSIONX
    source: MOSIONX General Catalogue, ball screws, table 2.1.1 and the ground SFNI/SFI table
    bad: SFIL02504T4DGC5-600-P1
  - id: not-in-catalogue
    forbid: { shaft_diameter_mm: 100 }
    blame: shaft_diameter_mm
    verdict: consult
    message: the nut is tabulated, but no shaft table goes beyond 80 mm
    help: ask MOSIONX before ordering
    source: MOSIONX General Catalogue, ball screws, tables 2.1.2 and 2.3.2
    bad: SFUR10020T4DGC5-1500-P1
specs:
  - screw-axial-play
  - screw-dn-limits
  - mass_kg = nuts * nut_mass_kg + shaft_mass_kg_per_m * length_mm / 1000
