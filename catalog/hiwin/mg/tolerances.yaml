# What each accuracy grade of an MG set guarantees, and how true its mounting must be.
format: 1
schemes: [hiwin-mg]
for: { size: $mg-sizes }
tables:
  mg-tolerances:
    source: HIWIN Linear Guideway, table 2-4-3
    key: [grade]
    # A variation is the largest difference between the blocks of a matched set.
    values: [height_tolerance_upper_mm, height_tolerance_lower_mm, width_tolerance_upper_mm, width_tolerance_lower_mm,
             height_variation_mm, width_variation_mm]
    rows:
      - [C, 0.04, -0.04, 0.04, -0.04, 0.03, 0.03]
      - [H, 0.02, -0.02, 0.025, -0.025, 0.015, 0.02]
      - [P, 0.01, -0.01, 0.015, -0.015, 0.007, 0.01]
  mg-parallelism:
    source: HIWIN Linear Guideway, table 2-4-5
    key: [grade, rail_length_mm]
    values: [running_parallelism_um]
    rows:
      - [C, ..50, 12]
      - [C, 51..80, 13]
      - [C, 81..125, 14]
      - [C, 126..200, 15]
      - [C, 201..250, 16]
      - [C, 251..315, 17]
      - [C, 316..400, 18]
      - [C, 401..500, 19]
      - [C, 501..630, 20]
      - [C, 631..800, 22]
      - [C, 801..1000, 23]
      - [C, 1001..1300, 25]
      - [C, 1301..1400, 26]
      - [C, 1401..1500, 27]
      - [C, 1501..1600, 28]
      - [C, 1601..1700, 29]
      - [C, 1701..1900, 30]
      - [C, 1901.., 31]
      - [H, ..50, 6]
      - [H, 51..80, 7]
      - [H, 81..125, 8]
      - [H, 126..200, 9]
      - [H, 201..250, 10]
      - [H, 251..400, 11]
      - [H, 401..500, 12]
      - [H, 501..630, 13]
      - [H, 631..800, 14]
      - [H, 801..1000, 16]
      - [H, 1001..1300, 18]
      - [H, 1301..1500, 19]
      - [H, 1501..1700, 20]
      - [H, 1701..1900, 21]
      - [H, 1901.., 22]
      - [P, ..50, 2]
      - [P, 51..80, 3]
      - [P, 81..125, 3.5]
      - [P, 126..200, 4]
      - [P, 201..315, 5]
      - [P, 316..500, 6]
      - [P, 501..630, 7]
      - [P, 631..800, 8]
      - [P, 801..1000, 9]
      - [P, 1001..1300, 11]
      - [P, 1301..1500, 12]
      - [P, 1501..1600, 13]
      - [P, 1601..1800, 14]
      - [P, 1801..2000, 15]
      - [P, 2001.., 16]
  mg-mounting-errors:
    source: HIWIN Linear Guideway, tables 2-4-8 and 2-4-9
    key: [size, preload]
    # How far two parallel rails may be out of true: sideways, and in height when they are 200 mm apart.
    values: [max_parallelism_error_um, max_level_error_um]
    rows:
      - ["5", [ZF, Z0], 2, 20]
      - ["5", Z1, 2, 2]
      - ["7", [ZF, Z0], 3, 25]
      - ["7", Z1, 3, 3]
      - ["9", [ZF, Z0], 4, 35]
      - ["9", Z1, 3, 6]
      - ["12", [ZF, Z0], 9, 50]
      - ["12", Z1, 5, 12]
      - ["15", [ZF, Z0], 10, 60]
      - ["15", Z1, 6, 20]
specs:
  - mg-tolerances
  - mg-parallelism
  - mg-mounting-errors
regularities:
  - holds: max_level_error_um >= max_parallelism_error_um
