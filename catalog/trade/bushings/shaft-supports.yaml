# SK and SHF supports, which clamp the end of a shaft.
format: 1
schemes: [trade-shaft-support]
tables:
  trade-shaft-supports:
    source: FBJ and THK 511RU, A4-108, for SK; FLI Industrie, Arbres de précision, p. 22, for SHF
    key: [series, shaft_diameter_mm]
    values: [centre_height_mm, housing_width_mm, housing_length_mm, housing_height_mm, housing_hole_span_across_mm]
    rows:
      - [SK, [8, 10], 20, 42, 14, 32.8, 32]         # the lengths of SK are from NopSCADlib
      - [SK, 12, 23, 42, 14, 37.5, 32]
      - [SK, 13, 23, 42, ~, 37.5, 32]
      - [SK, 16, 27, 48, 16, 44, 38]
      - [SK, 20, 31, 60, ~, 51, 45]
      - [SK, 25, 35, 70, ~, 60, 56]
      - [SK, 30, 42, 84, ~, 70, 64]
      - [SK, 35, 50, 98, ~, 82, 74]                 # THK's is 83 high
      - [SK, 40, 60, 114, ~, 96, 90]
      - [SK, 50, 70, 126, ~, 120, 100]
      - [SK, 60, ~, ~, ~, ~, ~]
      - [SHF, [8, 10], ~, ~, ~, ~, ~]               # in public part lists, and in no table
      - [SHF, 12, ~, 47, 13, ~, 36]
      - [SHF, 16, ~, 50, 16, ~, 40]
      - [SHF, 20, ~, 60, 20, ~, 48]
      - [SHF, 25, ~, 70, 25, ~, 56]
      - [SHF, 30, ~, 80, 30, ~, 64]
      - [SHF, 35, ~, 92, 35, ~, 72]
      - [SHF, 40, ~, 102, 40, ~, 80]
      - [SHF, 50, ~, 122, 50, ~, 96]
rules:
  - id: size-not-made
    require: { shaft_diameter_mm: [3, 4, 5, 6, 8, 10, 12, 13, 16, 20, 25, 30, 35, 40, 50, 60] }
    blame: shaft_diameter_mm
    verdict: invalid
    message: no seller's table has a support or a bushing for a shaft of {shaft_diameter_mm} mm
    source: FBJ; THK 511RU, A4
    bad: SHF14
  - id: not-in-catalogue
    require: trade-shaft-supports
    blame: shaft_diameter_mm
    verdict: consult
    message: the sellers' tables that are covered have no {series}{shaft_diameter_mm}
    help: another seller may have it; ask for its drawing
    bad: SHF13
specs:
  - trade-shaft-supports
fits:
  - role: shaft
    part: shaft
    same: [shaft_diameter_mm]
    quantity: 1
    reason: the {shaft_diameter_mm} mm shaft whose end the support clamps
    source: MOSIONX General Catalogue, linear bushings 1-1, SF and WV table
roles:
  - { role: shaft, kind: counterpart, advisory: true }     # any ground shaft will do
mounting:
  kind: shaft support
  same: [shaft_diameter_mm, centre_height_mm, housing_hole_span_across_mm]
  compare: [housing_width_mm, housing_length_mm, housing_height_mm]
  model: [series, shaft_diameter_mm]
  near: { shaft_diameter_mm: 0, centre_height_mm: 20 }
  fixing: [housing_through_hole_mm]
regularities:
  - holds: housing_hole_span_across_mm < housing_width_mm
  - holds: centre_height_mm + shaft_diameter_mm / 2 < housing_height_mm
