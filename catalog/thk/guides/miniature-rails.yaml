# SRS and RSR rails, which are cut to any length up to the longest.
format: 1
schemes: [thk-miniature-guide, thk-miniature-rail]
rules:
  - id: size-not-made
    schemes: [thk-miniature-rail]
    require: thk-miniature-rails
    blame: [size, width, series]
    verdict: invalid
    message: "{series} is not made in size {size} with {width:meaning}"
    source: THK LM Guide General Catalog, dimension tables
    bad: SRS14W-710LM
  - id: grade-not-made
    forbid: [{ grade: [SP, UP] }, { grade: H, size: ["1", "2", "3", "5"] }]
    blame: [grade, size]
    verdict: invalid
    message: "{series}{size} is not made in grade {grade}"
    source: THK LM Guide General Catalog, A1-82 and A1-252
    bad: 3SRS5NUU+220LHM
  - id: sources-disagree
    forbid: { size: "14", grade: H }
    blame: grade
    verdict: consult
    message: the table of accuracy has grade H for RSR14, but the legend of its order code does not
    source: THK LM Guide General Catalog, A1-82 and A1-252
    bad: 2RSR14WVMUU+430LHM
  - id: not-in-catalogue
    forbid: { size: "2", grade: P }
    blame: grade
    verdict: consult
    message: the legend of the order code has grade P, but the table of accuracy has no row for RSR2
    source: THK LM Guide General Catalog, A1-82 and A1-252
    bad: 2RSR2N+80LPM
  - id: rail-needs-joint
    limit: thk-miniature-rails
    at_most: max_rail_length_mm
    blame: [rail_length_mm, size]
    verdict: consult
    message: "{rail_length_mm} mm is more than the longest rail of this {series}{size}, so it is joined from several"
    help: agree the joints with THK
    source: THK LM Guide General Catalog, A1-160 and A1-254
    bad: 4SRS20MUU+1920LM
  - id: spelling-unconfirmed
    schemes: [thk-miniature-guide]
    forbid: { joint: jointed }
    blame: joint
    verdict: consult
    message: the catalogue does not show T, for a jointed rail, in the code of a miniature guide
    source: THK LM Guide General Catalog, A1-523
    bad: 2SRS12MUU+470LTM
specs:
  - thk-miniature-rails
  - thk-miniature-tapped-holes
regularities:
  - holds: rail_counterbore_mm > rail_hole_mm
  - holds: rail_height_mm > rail_counterbore_depth_mm
  - holds: rail_end_distance_mm <= hole_pitch_mm / 2
  - holds: rail_mass_kg_per_m / (0.00785 * rail_width_mm * rail_height_mm) = 0.92
    within: 0.11
