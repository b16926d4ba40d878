# Seals of TR and SR blocks. With no seal in the code, a TR block has the figures of XN and an SR block those of XNC.
format: 1
schemes: [tr, tr-block]
sets:
  tr-lubricating-seals: [BN, WW, WU, WZ, DU, DZ]
tables:
  tr-end-seals:                        # the seals that are a plain end seal, with nothing that lengthens the block
    source: MOSIONX General Catalogue, linear guides 2-2, notes to the dimension tables
    key: [series, seal]
    values: [_end_seal]
    rows:
      - [TR, standard, reinforced]
      - [SR, standard, low-drag]
      - [any, [XN, UN], reinforced]
      - [any, XNC, low-drag]
  tr-end-seal-figures:
    source: MOSIONX General Catalogue, linear guides, tables 2.10.2 and 2.11.1
    key: [_end_seal, size]
    values: [_seal_extra_mm, end_seal_drag_kgf]      # the drag is the most for one seal
    rows:
      - [reinforced, "15", 0, 0.3]
      - [reinforced, "20", 0, 0.4]
      - [reinforced, "25", 0, 0.6]
      - [reinforced, "30", 0, 0.8]
      - [reinforced, "35", 0, 1.7]
      - [reinforced, "45", 0, 2.3]
      - [reinforced, "55", 0, 2.5]
      - [reinforced, "65", 0, 4.1]
      - [low-drag, "15", -1, 0.18]
      - [low-drag, "20", -1.6, 0.25]
      - [low-drag, "25", -1, 0.34]
      - [low-drag, "30", -1.6, 0.45]
      - [low-drag, "35", -1.6, ~]
      - [low-drag, "45", -2.6, ~]
      - [low-drag, "55", -3.6, ~]
      - [low-drag, "65", -3.7, ~]
  tr-seal-lengths:
    source: MOSIONX General Catalogue, linear guides, table 2.10.2
    key: [seal, size]
    # The table prints whole lengths. Each seal adds the same to every block of a size.
    values: [_seal_extra_mm]
    rows:
      - [ZN, "15", 7.6]
      - [ZN, ["20", "30", "35"], 9]
      - [ZN, "25", 8.4]
      - [ZN, "45", 10]
      - [ZN, "55", 11]
      - [ZN, "65", 10.9]
      - [SU, "15", 4.2]
      - [SU, ["20", "25", "30", "35", "45", "55"], 5]
      - [SU, "65", 4.9]
      - [SZ, "15", 11.8]
      - [SZ, ["20", "30", "35"], 14]
      - [SZ, "25", 13.4]
      - [SZ, "45", 15]
      - [SZ, "55", 16]
      - [SZ, "65", 15.9]
      - [BN, "15", 15.5]
      - [BN, "20", 17]
      - [BN, ["25", "30", "35"], 16]
      - [BN, "45", 19.5]
      - [[WW, WU], ["15", "20", "25", "30", "35", "45"], 11.5]
      - [WZ, "15", 19.1]
      - [WZ, ["20", "30", "35"], 20.5]
      - [WZ, "25", 19.9]
      - [WZ, "45", 21.5]
      - [DU, "15", 15.7]
      - [DU, ["20", "25", "30", "35", "45"], 16.5]
      - [DZ, "15", 23.3]
      - [DZ, ["20", "30", "35"], 25.5]
      - [DZ, "25", 24.9]
      - [DZ, "45", 26.5]
rules:
  - id: seal-not-made
    when: { size: ["55", "65"] }
    forbid: { seal: $tr-lubricating-seals }
    blame: [seal, size]
    verdict: invalid
    message: size {size} takes no self-lubricating seal such as {seal}
    source: MOSIONX General Catalogue, linear guides, tables 2.10.2 and 4.1.1
    bad: TRH55VL-2-WW-1200-H-Z1
  - id: sources-disagree
    when: { series: TR, size: "35" }   # the dimension tables of SR35 are drawn with XNC
    forbid: { seal: XNC }
    blame: [seal, size]
    verdict: consult
    message: the accessory table offers XNC seals on TR35, but the nipple and seal drag tables leave them out
    help: confirm with MOSIONX, or order XN
    source: MOSIONX General Catalogue, linear guides, tables 4.1.1, 2.8.1 and 2.11.1
    bad: TRH35VN-2-XNC-1200-H-Z1
  - id: not-in-catalogue
    forbid: { seal: [U, UZ, UD] }
    blame: seal
    verdict: consult
    message: seal {seal} is on the enquiry form, but in none of the seal tables
    source: MOSIONX General Catalogue, linear guides, table 2.1.2 and the enquiry form
    bad: TRH20VN-2-UZ-1200-N-Z0
specs:
  - tr-end-seals
  - tr-end-seal-figures
  - tr-seal-lengths
