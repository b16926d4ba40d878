# What each accuracy grade of an SRS or RSR set guarantees.
# A variation is the largest difference between the blocks of a matched set.
format: 1
schemes: [thk-miniature-guide]
sets:
  thk-sizes-from-7: ["7", "9", "12", "14", "15", "20", "25"]
tables:
  thk-miniature-tolerances:
    source: THK LM Guide General Catalog, A1-82
    key: [size, grade]
    values: [height_tolerance_upper_mm, height_tolerance_lower_mm, height_variation_mm, width_tolerance_upper_mm,
             width_tolerance_lower_mm, width_variation_mm]
    rows:
      - [["3", "5"], normal, 0.03, -0.03, 0.015, 0.03, -0.03, 0.015]
      - [["3", "5"], P, 0.015, -0.015, 0.005, 0.015, -0.015, 0.005]
      - [$thk-sizes-from-7, normal, 0.04, -0.04, 0.03, 0.04, -0.04, 0.03]
      - [$thk-sizes-from-7, H, 0.02, -0.02, 0.015, 0.025, -0.025, 0.02]
      - [$thk-sizes-from-7, P, 0.01, -0.01, 0.007, 0.015, -0.015, 0.01]
  thk-parallelism-to-size-5:
    source: THK LM Guide General Catalog, A1-82, table 31
    for: { size: ["3", "5"] }
    key: [grade, rail_length_mm]
    values: [running_parallelism_um]
    rows:
      - [normal, ..25, 2.5]
      - [normal, 26..50, 3.5]
      - [normal, 51..100, 5.5]
      - [normal, 101..150, 7]
      - [normal, 151..200, 8.4]
      - [P, ..25, 1.5]
      - [P, 26..50, 2]
      - [P, 51..100, 3]
      - [P, 101..150, 4]
      - [P, 151..200, 5]
  thk-parallelism-from-size-7:
    source: THK LM Guide General Catalog, A1-82, table 32
    for: { size: $thk-sizes-from-7 }
    key: [grade, rail_length_mm]
    values: [running_parallelism_um]
    rows:
      - [normal, ..40, 8]
      - [normal, 41..70, 10]
      - [normal, 71..100, 11]
      - [normal, 101..130, 12]
      - [normal, 131..160, 13]
      - [normal, 161..190, 14]
      - [normal, 191..220, 15]
      - [normal, 221..250, 16]
      - [normal, 251..310, 17]
      - [normal, 311..370, 18]
      - [normal, 371..400, 19]
      - [normal, 401..460, 20]
      - [normal, 461..520, 21]
      - [normal, 521..640, 22]
      - [normal, 641..820, 23]
      - [normal, 821..970, 24]
      - [normal, 971..1150, 25]
      - [normal, 1151..1330, 26]
      - [normal, 1331..1510, 27]
      - [normal, 1511..2000, 28]
      - [H, ..100, 4]
      - [H, 101..130, 5]
      - [H, 131..160, 6]
      - [H, 161..220, 7]
      - [H, 221..280, 8]
      - [H, 281..340, 9]
      - [H, 341..400, 10]
      - [H, 401..430, 11]
      - [H, 431..550, 12]
      - [H, 551..700, 13]
      - [H, 701..850, 14]
      - [H, 851..970, 15]
      - [H, 971..1150, 16]
      - [H, 1151..1330, 17]
      - [H, 1331..1510, 18]
      - [H, 1511..2000, 19]
      - [P, ..70, 1]
      - [P, 71..190, 2]
      - [P, 191..400, 3]
      - [P, 401..670, 4]
      - [P, 671..1030, 5]
      - [P, 1031..1420, 6]
      - [P, 1421..1830, 7]
      - [P, 1831..2000, 8]
specs:
  - thk-miniature-tolerances
  - thk-parallelism-to-size-5
  - thk-parallelism-from-size-7
