# The sizes of MGN and MGW, and the section of the rail that a set, a loose block or a loose rail belongs to.
format: 1
schemes: [hiwin-mg, hiwin-mg-block, hiwin-mg-rail]
sets:
  mg-sizes: ["5", "7", "9", "12", "15"]
  mg-newer-sizes: ["2", "3", "14"]     # those that the 2022 edition adds
tables:
  mg-rails:
    source: HIWIN Linear Guideway, 2-4-18
    key: [series, size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_end_distance_mm, rail_hole_span_across_mm, rail_hole_mm,
             rail_counterbore_mm, rail_counterbore_depth_mm, rail_bolt, rail_mass_kg_per_m]
    rows:
      - [MGN, "5", 5, 3.6, 15, 5, ~, 2.4, 3.6, 0.8, M2x6, 0.15]
      - [MGN, "7", 7, 4.8, 15, 5, ~, 2.4, 4.2, 2.3, M2x6, 0.22]
      - [MGN, "9", 9, 6.5, 20, 7.5, ~, 3.5, 6, 3.5, M3x8, 0.38]
      - [MGN, "12", 12, 8, 25, 10, ~, 3.5, 6, 4.5, M3x8, 0.65]
      - [MGN, "15", 15, 10, 40, 15, ~, 3.5, 6, 4.5, M3x10, 1.06]
      - [MGW, "5", 10, 4, 20, 5, ~, 3, 5.5, 1.6, M2.5x7, 0.34]
      - [MGW, "7", 14, 5.2, 30, 10, ~, 3.5, 6, 3.2, M3x6, 0.51]
      - [MGW, "9", 18, 7, 30, 10, ~, 3.5, 6, 4.5, M3x8, 0.91]
      - [MGW, "12", 24, 8.5, 40, 15, ~, 4.5, 8, 4.5, M4x8, 1.49]
      - [MGW, "15", 42, 9.5, 40, 15, 23, 4.5, 8, 4.5, M4x10, 2.86]
rules:
  - id: size-not-made
    forbid: { series: MGN, size: "14" }
    blame: [size, series]
    verdict: invalid
    message: MGN is not made in size 14
    source: HIWIN Linear Guideway, 2-4-10, and its 2022 edition
    bad: MGN14CZ1HM
  - id: not-in-catalogue
    forbid: { size: $mg-newer-sizes }
    blame: size
    verdict: consult
    message: size {size} is newer than the 2018 catalogue, so its figures and options were not checked
    help: confirm the code with HIWIN
    source: HIWIN Linear Guideway, 2022 edition, MG series
    bad: MGW14CZ1HM
specs:
  - mg-rails
regularities:
  - holds: rail_counterbore_mm > rail_hole_mm
  - holds: rail_height_mm > rail_counterbore_depth_mm
  - holds: hole_pitch_mm > 2 * rail_end_distance_mm
  # Steel weighs 7.85 g per cubic centimetre, and grooves and holes take about a tenth of the rail's section.
  - holds: 1000 * rail_mass_kg_per_m / (7.85 * rail_width_mm * rail_height_mm) = 0.88
    within: 0.07
    except: { size: "5" }              # both are printed a little heavier than solid steel
