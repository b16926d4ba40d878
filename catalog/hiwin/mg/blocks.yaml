# The MGN and MGW blocks that are made. A block with -O has an outer recirculation module, and figures of its own.
format: 1
schemes: [hiwin-mg, hiwin-mg-block]
tables:
  mg-blocks:
    source: HIWIN Linear Guideway, 2-4-18
    key: [series, size, block_type, recirculation]
    values: [block_hole_span_across_mm, block_hole_span_along_mm, block_body_length_mm, block_length_mm,
             guide_dynamic_load_kn, guide_static_load_kn, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, block_mass_kg]
    rows:
      - [MGN, "7", C, standard, 12, 8, 13.5, 22.5, 0.98, 1.24, 4.7, 2.84, 2.84, 0.01]
      - [MGN, "7", H, standard, 12, 13, 21.8, 30.8, 1.37, 1.96, 7.64, 4.8, 4.8, 0.015]
      - [MGN, "9", C, standard, 15, 10, 18.9, 28.9, 1.86, 2.55, 11.76, 7.35, 7.35, 0.016]
      - [MGN, "9", H, standard, 15, 16, 29.9, 39.9, 2.55, 4.02, 19.6, 18.62, 18.62, 0.026]
      - [MGN, "12", C, standard, 20, 15, 21.7, 34.7, 2.84, 3.92, 25.48, 13.72, 13.72, 0.034]
      - [MGN, "12", H, standard, 20, 20, 32.4, 45.4, 3.72, 5.88, 38.22, 36.26, 36.26, 0.054]
      - [MGN, "15", C, standard, 25, 20, 26.7, 42.1, 4.61, 5.59, 45.08, 21.56, 21.56, 0.059]
      - [MGN, "15", H, standard, 25, 25, 43.4, 58.8, 6.37, 9.11, 73.5, 57.82, 57.82, 0.092]

      - [MGW, "7", C, standard, 19, 10, 21, 31.2, 1.37, 2.06, 15.7, 7.14, 7.14, 0.02]
      - [MGW, "7", H, standard, 19, 19, 30.8, 41, 1.77, 3.14, 23.45, 15.53, 15.53, 0.029]
      - [MGW, "9", C, standard, 21, 12, 27.5, 39.3, 2.75, 4.12, 40.12, 18.96, 18.96, 0.04]
      - [MGW, "9", H, standard, 23, 24, 38.5, 50.7, 3.43, 5.89, 54.54, 34, 34, 0.057]
      - [MGW, "12", C, standard, 28, 15, 31.3, 46.1, 3.92, 5.59, 70.34, 27.8, 27.8, 0.071]
      - [MGW, "12", H, standard, 28, 28, 45.6, 60.4, 5.1, 8.24, 102.7, 57.37, 57.37, 0.103]
      - [MGW, "15", C, standard, 45, 20, 38, 54.8, 6.77, 9.22, 199.34, 56.66, 56.66, 0.143]
      - [MGW, "15", H, standard, 45, 35, 57, 73.8, 8.93, 13.38, 299.01, 122.6, 122.6, 0.215]

      # Size 5 is made only with -O, so its figures also hold for a model that is named without it.
      - [MGN, "5", C, any, 8, ~, 9.6, 16, 0.54, 0.84, 2, 1.3, 1.3, 0.003]
      - [MGN, "5", H, any, 8, ~, 12.6, 19, 0.67, 1.08, 2.6, 2.3, 2.3, 0.004]
      - [MGN, "5", HL, any, ~, 7, 12.6, 19, 0.67, 1.08, 2.6, 2.3, 2.3, 0.004]
      - [MGN, "7", C, outer, 12, 8, 13.5, 22.5, 0.98, 1.24, 4.7, 2.84, 2.84, 0.008]
      - [MGN, "7", H, outer, 12, 13, 21.8, 30.8, 1.37, 1.96, 7.64, 4.8, 4.8, 0.012]
      - [MGN, "9", C, outer, 15, 10, 19.4, 30, 2.01, 2.84, 13.05, 8.97, 8.97, 0.012]
      - [MGN, "9", H, outer, 15, 16, 29.3, 39.9, 2.5, 3.93, 19.71, 21.47, 21.47, 0.02]
      - [MGN, "12", C, outer, 20, 15, 22, 35, 2.84, 3.92, 25.48, 13.72, 13.72, 0.025]
      - [MGN, "12", H, outer, 20, 20, 34.6, 47.6, 4.27, 5.9, 38.4, 37.49, 37.49, 0.047]
      - [MGN, "15", C, outer, 25, 20, 26.7, 41.3, 4.61, 5.59, 45.08, 21.56, 21.56, 0.057]
      - [MGN, "15", H, outer, 25, 25, 43.4, 58, 6.37, 9.11, 73.5, 57.82, 57.82, 0.088]

      - [MGW, "5", C, any, 13, ~, 14.1, 20.5, 0.68, 1.18, 5.5, 2.7, 2.7, 0.006]
      - [MGW, "5", CL, any, ~, 6.5, 14.1, 20.5, 0.68, 1.18, 5.5, 2.7, 2.7, 0.006]
      - [MGW, "7", C, outer, 19, 10, 21, 31.2, 1.37, 2.06, 15.7, 7.14, 7.14, 0.018]
      - [MGW, "7", H, outer, 19, 19, 30.8, 41, 1.77, 3.14, 23.45, 15.53, 15.53, 0.026]
      - [MGW, "9", C, outer, 21, 12, 27.5, 39.7, 2.75, 4.12, 40.12, 18.96, 18.96, 0.038]
      - [MGW, "9", H, outer, 23, 24, 38.5, 50.7, 3.43, 5.89, 54.54, 34, 34, 0.053]
      - [MGW, "12", C, outer, 28, 15, 31.3, 45.1, 3.92, 5.59, 70.34, 27.8, 27.8, 0.066]
      - [MGW, "12", H, outer, 28, 28, 45.6, 59.4, 5.1, 8.24, 102.7, 57.37, 57.37, 0.093]
      - [MGW, "15", C, outer, 45, 20, 38, 53.8, 6.77, 9.22, 199.34, 56.66, 56.66, 0.138]
      - [MGW, "15", H, outer, 45, 35, 57, 72.8, 8.93, 13.38, 299.01, 122.6, 122.6, 0.2]

      - [any, $mg-newer-sizes, [C, H], any, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]      # only in the 2022 edition
  mg-block-sections:
    source: HIWIN Linear Guideway, 2-4-18
    key: [series, size]                # the same for every block of a size
    values: [height_mm, rail_offset_mm, block_width_mm, nipple_protrusion_mm]
    rows:
      - [MGN, "5", 6, 3.5, 12, ~]
      - [MGN, "7", 8, 5, 17, ~]
      - [MGN, "9", 10, 5.5, 20, ~]
      - [MGN, "12", 13, 7.5, 27, ~]
      - [MGN, "15", 16, 8.5, 32, 4.5]
      - [MGW, "5", 6.5, 3.5, 17, ~]
      - [MGW, "7", 9, 5.5, 25, ~]
      - [MGW, "9", 12, 6, 30, ~]
      - [MGW, "12", 14, 8, 40, ~]
      - [MGW, "15", 16, 9, 60, 5.2]
  mg-block-holes:
    source: HIWIN Linear Guideway, 2-4-18
    key: [series, size, block_type]
    values: [block_hole_count, block_thread, block_thread_depth_mm]
    rows:                              # the threads of HL and CL go right through
      - [MGN, "5", [C, H], 2, M2, 1.5]
      - [MGN, "5", HL, 2, M2.6, ~]
      - [MGN, "7", any, 4, M2, 2.5]
      - [MGN, "9", any, 4, M3, 3]
      - [MGN, "12", any, 4, M3, 3.5]
      - [MGN, "15", any, 4, M3, 4]
      - [MGW, "5", C, 2, M2.5, 1.5]
      - [MGW, "5", CL, 2, M3, ~]
      - [MGW, ["7", "9"], any, 4, M3, 3]
      - [MGW, "12", any, 4, M3, 3.6]
      - [MGW, "15", any, 4, M4, 4.2]
  mg-block-clearances:
    source: HIWIN Linear Guideway, 2-4-18 and table 2-4-7
    key: [series, size, recirculation, seal]
    values: [block_ground_clearance_mm]       # H1. With a bottom seal it is printed for the standard block only.
    rows:
      - [any, "5", any, standard, 1.5]
      - [MGN, "7", any, standard, 1.5]
      - [MGN, "9", standard, standard, 2]
      - [MGN, "9", outer, standard, 2.2]
      - [MGN, "12", any, standard, 3]
      - [MGN, "15", any, standard, 4]
      - [MGW, "7", any, standard, 1.9]
      - [MGW, "9", standard, standard, 2.9]
      - [MGW, "9", outer, standard, 2.95]
      - [MGW, ["12", "15"], standard, standard, 3.4]
      - [MGW, ["12", "15"], outer, standard, 3.45]
      - [MGN, "9", standard, U, 1]
      - [MGN, "12", standard, U, 2]
      - [MGN, "15", standard, U, 3]
      - [MGW, "9", standard, U, 1.9]
      - [MGW, ["12", "15"], standard, U, 2.4]
  mg-series:
    source: HIWIN Linear Guideway, 1-4 and 1-10-6
    key: []
    values: [rolling_element, guide_rated_distance_km, _load_exponent, temperature_range]
    rows:
      - [ball, 50, 0.333333, up to 100 °C]
  mg-preloads:
    source: HIWIN Linear Guideway, table 2-4-6
    key: [preload]
    values: [_preload_share, radial_clearance_min_um, radial_clearance_max_um]     # a share of the dynamic load rating
    rows:
      - [ZF, 0, 4, 10]
      - [Z0, 0, ~, ~]
      - [Z1, 0.02, ~, ~]
rules:
  - id: slider-not-made
    require: mg-blocks
    on: [series, size, block_type]
    blame: [block_type, size]
    verdict: invalid
    message: "{series}{size} has no block of type {block_type}"
    bad: MGN12HLZ1HM
  - id: model-not-made
    when: { size: "5" }
    require: { recirculation: outer }
    blame: [recirculation, size]
    verdict: invalid
    message: size 5 is made only with the outer recirculation module, which is written -O
    source: HIWIN Linear Guideway, 2-4-10
    bad: MGN5CZ1PM
  - id: preload-not-made
    forbid: { preload: ZF, grade: P }
    blame: [preload, grade]
    verdict: invalid
    message: clearance ZF is not made in grade P
    source: HIWIN Linear Guideway, table 2-4-6
    bad: MGN9CZFPM
  - id: sources-disagree
    forbid: { preload: ZF, grade: H }
    blame: [preload, grade]
    verdict: consult
    message: the main catalogue has clearance ZF in grade C only, but HIWIN Germany's stock catalogue also in grade H
    source: HIWIN Linear Guideway, table 2-4-6, and HIWIN Compact, preload of the MG series
    bad: MGN12CZFH
  - id: seal-not-made
    forbid: { size: ["2", "3", "5", "7"], seal: U }
    blame: [seal, size]
    verdict: invalid
    message: there is no room for a bottom seal under a size {size} block
    source: HIWIN Linear Guideway, 2-4-14
    bad: MGN7CZ1HM+U
  - id: not-in-catalogue
    forbid: { block_option: EL }
    blame: block_option
    verdict: consult
    message: option EL is newer than the 2018 catalogue
    help: confirm the code with HIWIN; the figures shown are those of a block without it
    source: HIWIN Linear Guideway, 2022 edition, MG series
    bad: MGN12CZ1HM+U/EL
  - id: spelling-unconfirmed
    schemes: [hiwin-mg]
    forbid: { recirculation: outer, seal: standard, caps: standard }
    blame: recirculation
    verdict: consult
    message: the catalogue shows -O only after another option, as in +U/-O, and not how it is written alone
    help: confirm the code with HIWIN
    source: HIWIN Linear Guideway, 2-4-10
    bad: MGW7H1R560Z0P-O
  - id: spelling-unconfirmed
    schemes: [hiwin-mg-block]
    forbid: { recirculation: outer, seal: standard }
    blame: recirculation
    verdict: consult
    message: the catalogue shows -O only after another option, as in +U/-O, and not how it is written alone
    help: confirm the code with HIWIN
    source: HIWIN Linear Guideway, 2-4-10
    bad: MGN5CZ1PM-O
  - id: special-order
    forbid: { block_design: special }
    blame: block_design
    verdict: consult
    message: E marks a special block, which the code does not describe
    help: confirm the drawing with HIWIN; the figures shown are those of the standard block
    source: HIWIN Linear Guideway, 2-4-10
    bad: MGN12CEZ1PM
specs:
  - mg-block-sections
  - mg-blocks
  - mg-block-holes
  - mg-block-clearances
  - mg-series
  - mg-preloads
  - preload_min_n = floor(_preload_share * guide_dynamic_load_n + 0.5)
  - preload_max_n = preload_min_n
regularities:
  - holds: block_width_mm = rail_width_mm + 2 * rail_offset_mm
  - holds: block_width_mm > block_hole_span_across_mm
  - holds: block_body_length_mm > block_hole_span_along_mm
  - holds: block_length_mm > block_body_length_mm
  - holds: height_mm > rail_height_mm
  - holds: guide_static_load_n > guide_dynamic_load_n
  - holds: static_moment_yaw_n_m = static_moment_pitch_n_m
  # The static load acts at about half the rail's width to give the roll moment.
  - holds: 1000 * static_moment_roll_n_m / guide_static_load_n / rail_width_mm = 0.52
    within: 0.06
