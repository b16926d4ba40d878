# Loose shafts. Only rolled ones are sold loose; threads.yaml has their grades and lengths.
# `_ground` and `_rolled` are the hands made in each range. The thread starts are those of the rolled shaft, if any.
format: 1
schemes: [screw-shaft]
tables:
  screw-shafts:                        # the masses are those that 2-5 gives beside the nuts of each shaft
    source: MOSIONX General Catalogue, ball screws 2-5 and tables 2.1.1 to 2.1.3 and 2.3.1 to 2.3.3
    key: [shaft_type, shaft_diameter_mm, lead_mm]
    values: [_ground, _rolled, ball_diameter_mm, thread_starts, shaft_mass_kg_per_m]
    rows:
      - [SC, 6, 1, R, R, 0.8, 1, 0.22]
      - [SC, 6, 6, R, R, 1.2, 2, 0.2]
      - [SC, 8, 1, R/L, R, 0.8, 1, 0.39]
      - [SC, 8, 2, R/L, R, 1.2, 1, 0.39]
      - [SC, 8, 2.5, R, R, 1.2, 1, 0.39]
      - [SC, 8, 8, R, R, 1.2, 4, 0.405]
      - [SC, 10, 2, R/L, R, 1.2, 1, 0.61]
      - [SC, 10, 4, R, R, 2, 1, 0.61]
      - [SC, 12, 2, R/L, R, 1.2, 1, 0.88]
      - [SC, 12, 4, R, R, 2.5, 1, 0.87]
      - [SC, 12, 5, R, R, 2.5, 1, 0.87]
      - [SC, 12, 10, R, R, 2.5, 1, 0.87]
      - [SC, 12, 20, none, R, 2.5, 4, 0.87]
      - [SC, 14, 2, R/L, R, 1.2, 1, 1.21]
      - [SC, 14, 4, R, R, 2.5, 1, 1.2]
      - [SC, 16, 4, R, R, 2.381, 1, 1.57]
      - [SC, 16, 5, R/L, R/L, 3.175, 1, 1.56]
      - [SC, 16, 10, R/L, R, 3.175, 1, 1.56]
      - [SC, 16, 16, R, R, 2.778, 4, 1.55]
      - [SC, 16, 32, R, R, 2.778, 8, 1.55]
      - [SC, 20, 4, R, R, 2.381, 1, 2.45]
      - [SC, 20, 5, R/L, R/L, 3.175, 1, 2.45]
      - [SC, 20, 20, R, R, 3.175, 4, 2.42]
      - [SC, 20, 40, R, R, 3.175, 8, 2.42]
      - [SC, 25, 4, R, R, 2.381, 1, 3.84]
      - [SC, 25, 5, R/L, R/L, 3.175, 1, 3.83]
      - [SC, 25, 10, R/L, R, 4.762, 1, 3.81]
      - [SC, 25, 25, R, R, 3.969, 4, 3.79]
      - [SC, 25, 50, R, R, 3.969, 8, 3.79]
      - [SC, 32, 4, R, R, 2.381, 1, 6.30]
      - [SC, 32, 5, R/L, R/L, 3.175, 1, 6.29]
      - [SC, 32, 10, R/L, R/L, 6.35, 1, 6.23]
      - [SC, 32, 32, R, R, 4.762, 4, 6.22]
      - [SC, 32, 64, R, R, 4.762, 8, 6.22]
      - [SC, 40, 5, R/L, R/L, 3.175, 1, 9.84]
      - [SC, 40, 10, R/L, R/L, 6.35, 1, 9.78]
      - [SC, 40, 20, R, R, 6.35, 1, 9.78]
      - [SC, 40, 40, R, R, 6.35, 4, 9.70]
      - [SC, 40, 80, R, R, 6.35, 8, 9.70]
      - [SC, 50, 5, R, R, 3.175, 1, 15.39]
      - [SC, 50, 10, R/L, R/L, 6.35, 1, 15.33]
      - [SC, 50, 20, R, R, 9.525, 1, 15.23]        # the ground shaft for SFNU has 7.144 mm balls under the same name
      - [SC, 50, 50, R, R, 7.938, 4, 15.15]
      - [SC, 50, 100, R, R, 7.938, 8, 15.15]
      - [SC, 63, 10, R, R, 6.35, 1, 24.39]
      - [SC, 63, 20, R, R, 9.525, 1, 24.28]
      - [SC, 80, 10, R, R, 6.35, 1, 39.38]
      - [SC, 80, 20, R, R, 9.525, 1, 39.27]
      - [SS, 12, 5, R, R, 2.5, 1, 0.87]
      - [SS, 20, 20, R, R, 3.175, 4, 2.45]
      - [SS, 12, 10, R, R, 2.5, 2, 0.87]
      - [SS, 16, 5, R, R, 2.778, 1, 1.37]
      - [SS, 16, 10, R, R, 2.778, 2, 1.37]
      - [SS, 16, 16, R, R, 2.778, 4, 1.37]
      - [SS, 16, 20, R, R, 2.778, 4, 1.37]
      - [SS, 20, 10, R, R, 3.175, 2, 2.45]
      - [SS, 25, 10, R, R, 3.175, 2, 3.83]
      - [SS, 25, 25, R, R, 3.175, 4, 3.83]
      - [SS, 32, 10, R, R, 3.969, 1, 5.89]
      - [SS, 32, 20, R, R, 3.969, 2, 5.89]
      - [SS, 32, 32, R, R, 3.969, 4, 5.89]         # the ground table prints 6.35 mm balls, which none of its nuts has
      - [SS, 40, 10, R, R, 6.35, 1, 8.82]
      - [SS, 40, 20, R, R, 6.35, 2, 8.82]
      - [SS, 40, 40, R, R, 6.35, 4, 8.82]
      - [SS, 50, 10, R, R, 6.35, 1, 14.12]
      - [SS, 50, 20, R, R, 6.35, 2, 14.12]
      - [SS, 50, 50, R, R, 6.35, 4, 14.12]
      # These can be named, and are ordered only with a nut.
      - [SC, 4, 1, R, none, 0.8, 1, 0.1]
      - [SC, 15, [10, 20], R, none, 3.175, 1, 1.37]
      - [SC, 16, 2, R/L, none, 1.2, 1, 1.58]
      - [SC, 20, 2, R, none, 1.2, 1, 2.46]
      - [SC, 20, 10, R, none, 3.969, 1, 2.43]
      - [SC, 25, 2, R, none, 1.2, 1, 3.85]
      - [SC, 25, 6, R, none, 3.969, 1, 3.82]
      - [SC, 25, 8, R, none, 4.762, 1, 3.81]
      - [SC, 32, 6, R, none, 3.969, 1, 6.28]
      - [SC, 32, 8, R, none, 4.762, 1, 6.27]
      - [SC, 32, 20, R, none, 6.35, 1, 6.23]
      - [SC, 40, 6, R, none, 3.969, 1, 9.83]
      - [SC, 40, 8, R, none, 4.762, 1, 9.82]
      - [SS, 16, 30, R, none, 2.778, 1, 1.37]
  screw-shaft-marks:
    source: MOSIONX General Catalogue, ball screws, tables 2.1.1 and 2.3.1
    for: { shaft_type: SC }
    key: [shaft_diameter_mm, lead_mm, mark]
    values: [ball_diameter_mm, shaft_mass_kg_per_m]
    rows:                              # `~`: as without the mark
      - [12, 10, B, ~, ~]
      - [[16, 20, 25, 32], 4, N, ~, ~]
      - [25, 10, A, ~, ~]
      - [25, 10, B, 6.35, 3.77]        # made ground only
  screw-shortest-nuts:
    source: MOSIONX General Catalogue, ball screws 2-4
    key: [shaft_diameter_mm]
    values: [_shortest_nut_mm]
    rows:
      - [6, 15]
      - [8, 16]
      - [10, 22]
      - [12, 28]
      - [14, 23]
      - [16, 31]
      - [20, 33]
      - [25, 33]
      - [32, 35]
      - [40, 39]
      - [50, 42]
      - [63, 85]
      - [80, 85]
rules:
  - id: size-not-made
    require: screw-shafts
    on: [shaft_type, shaft_diameter_mm]
    blame: [shaft_diameter_mm, shaft_type]
    verdict: invalid
    message: there is no {shaft_diameter_mm} mm {shaft_type} shaft
    bad: SCR01805FC7-600
  - id: lead-not-made
    require: screw-shafts
    blame: [lead_mm, shaft_diameter_mm, shaft_type]
    verdict: invalid
    message: the {shaft_diameter_mm} mm {shaft_type} shaft is not made with a {lead_mm} mm lead
    bad: SSR02505FC7-1000
  - id: hand-not-made
    when: { hand: left }
    forbid: screw-shafts
    where: { _ground: [R, none] }
    blame: hand
    verdict: invalid
    message: the {shaft_diameter_mm} x {lead_mm} {shaft_type} shaft is not made with a left-hand thread
    bad: SCL02020FC7-600
  - id: hand-not-made
    when: { hand: left, process: rolled }
    forbid: screw-shafts
    where: { _ground: R/L, _rolled: R }
    blame: hand
    verdict: invalid
    message: the {shaft_diameter_mm} x {lead_mm} {shaft_type} shaft is made left hand only when ground
    help: order a right-hand shaft, or a ground screw with its nut
    bad: SCL01610FC7-600
  - id: not-sold-loose
    forbid: { process: ground }
    blame: process
    verdict: invalid
    message: ground shafts are not sold loose
    help: order a rolled shaft, or a ground screw with its nut
    source: MOSIONX General Catalogue, ball screws 2-3-3
    bad: SSR01610GC5-600
  - id: process-not-made
    when: { process: rolled }
    forbid: screw-shafts
    where: { _rolled: none }
    blame: [process, lead_mm, shaft_diameter_mm]
    verdict: invalid
    message: the {shaft_diameter_mm} x {lead_mm} {shaft_type} shaft is made ground, not rolled
    help: order it as a ground screw with its nut
    bad: SCR00401FC7-200
  - id: process-not-made
    forbid: { process: rolled, shaft_type: SC, shaft_diameter_mm: 25, lead_mm: 10, mark: B }
    blame: [process, mark]
    verdict: invalid
    message: SCR02510-B is made ground, not rolled
    help: order it as a ground screw with its nut
    source: MOSIONX General Catalogue, ball screws, table 2.3.1
    bad: SCR02510-BFC7-600
  - id: option-not-made
    when: { mark: { not: [none] } }
    require: screw-shaft-marks
    blame: mark
    verdict: invalid
    message: the {shaft_diameter_mm} x {lead_mm} {shaft_type} shaft has no mark {mark}
    help: leave the mark out
    bad: SCR01605-AFC7-600
  - id: spelling-unconfirmed
    when: { process: rolled }
    require: { mark: none }
    blame: mark
    verdict: consult
    message: the shaft tables print this mark, but the order code shows no place for it
    help: leave the mark out; diameter and lead identify a rolled shaft
    source: MOSIONX General Catalogue, ball screws 2-3-3
    bad: SCR02510-AFC7-600
  - id: length-too-short
    limit: screw-shortest-nuts
    at_least: _shortest_nut_mm
    blame: length_mm
    verdict: invalid
    message: a {length_mm} mm shaft is shorter than any nut for it
    bad: SCR02505FC7-10
  - id: on-request
    forbid: { shaft_diameter_mm: 50.. }
    blame: shaft_diameter_mm
    verdict: consult
    message: rolled sizes from 50 mm are supplied on request
    help: ask MOSIONX before ordering
    source: MOSIONX General Catalogue, ball screws, tables 2.3.2 and 2.3.3
    bad: SCR05050FC7-1500
specs:
  - screw-shaft-marks
  - screw-shafts
  - mass_kg = shaft_mass_kg_per_m * length_mm / 1000
fits:
  - role: nut
    part: screw-nut
    same: [shaft_type, hand, shaft_diameter_mm, lead_mm, ball_diameter_mm]
    reason: runs on the {shaft_diameter_mm} x {lead_mm} {shaft_type} shaft
    source: MOSIONX General Catalogue, ball screws, tables 2.3.1 to 2.3.3
  - role: nut
    part: screw-nut
    same: [hand, shaft_diameter_mm, lead_mm]
    when:
      - { shaft_diameter_mm: 20, lead_mm: 20, shaft_type: SC, part.shaft_type: SS }
      - { shaft_diameter_mm: 20, lead_mm: 20, shaft_type: SS, part.shaft_type: SC }
    reason: SCR02020 and SSR02020 take the same nuts
    source: MOSIONX General Catalogue, ball screws, table 2.3.1
roles:
  - { role: nut, kind: counterpart }
