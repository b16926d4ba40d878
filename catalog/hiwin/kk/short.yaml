# The spelling that part lists mostly have. The Compact catalogue does not print it, and HIWIN's range has grown since,
# so nothing in it is refused. Its fields are read as the catalogue's, and what the catalogue lacks is pointed out.
format: 1
schemes: [kk-short]
sets:
  kk-other-sizes: ["30", "80", "130"]
rules:
  - id: spelling-unconfirmed
    forbid: {}
    blame: flange
    verdict: consult
    message: >-
      HIWIN's Compact catalogue spells KK stages another way; size, lead, grade, rail, blocks and cover are read by its
      tables, and the flange and any further letters are not checked
    help: check the code against HIWIN's current catalogue
    suggest: false
    source: HIWIN Compact, 3.2
  - id: not-in-catalogue
    forbid: { size: $kk-other-sizes }
    blame: size
    verdict: consult
    message: the Compact catalogue has no KK{size}, so none of this code was checked
    help: check the code against HIWIN's current catalogue
    suggest: false
    source: HIWIN Compact, 3.2
    bad: KK8010P-340A1-F0
  - id: not-in-catalogue
    when: { size: { not: [$kk-other-sizes] } }
    require: kk-screws
    blame: [lead_mm, grade, size]
    verdict: consult
    message: the Compact catalogue has no KK{size} with a {lead_mm} mm lead in the {grade:meaning}
    bad: KK6020P-300A1-F0
  - id: length-not-standard
    when: { size: { not: [$kk-other-sizes] } }
    require: kk-rails
    blame: [rail_length_mm, size]
    verdict: consult
    message: the Compact catalogue has no KK{size} with a {rail_length_mm} mm rail
    bad: KK6010P-350A1-F0
  - id: not-in-catalogue
    when: { size: { not: [$kk-other-sizes] } }
    require: kk-sliders
    on: [size, slider]
    blame: [slider, size]
    verdict: consult
    message: the Compact catalogue has no KK{size} with short blocks
    bad: KK8610P-340S1-F0
  - id: rail-too-short
    forbid:
      - { size: "40", sliders: 2, rail_length_mm: ..100 }
      - { size: "50", sliders: 2, rail_length_mm: ..150 }
      - { size: "60", slider: standard, sliders: 2, rail_length_mm: ..200 }
    blame: [rail_length_mm, sliders]
    verdict: consult
    message: the Compact catalogue gives two blocks no stroke on a {rail_length_mm} mm rail of KK{size}
    source: HIWIN Compact, 3.3.4 to 3.3.6
    bad: KK6010P-200A2-F0
