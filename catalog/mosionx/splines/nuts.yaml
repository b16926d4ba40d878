# Spline nuts, loose or in a set. Each series adds its rows to these tables in its own file:
#   spline-nuts     outline, mounting and mass
#   spline-ratings  load, torque and moment ratings of one nut, and the moment of two nuts in contact
# The moment factors are printed per mm.
format: 1
schemes: [spline, spline-nut]
sets:
  spline-sg-with-sl-factors: ["6", "8", "10", "13", "16"]
tables:
  spline-series:
    source: MOSIONX General Catalogue, ball splines 2-2-2, 3-1-1, 3-2-1 and 3-3-1
    key: [series, flange]
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [[SLF, SGF], round, 50, ball]
      - [SOF, cut, 50, ball]
      - [[SLT, SOT], none, 50, ball]
rules:
  - id: option-not-made
    require: spline-series
    blame: [flange, series]
    verdict: invalid
    message: the flange letter is wrong or missing for {series}
    help: write N for SLF and SGF, D for SOF, and no flange letter for SLT and SOT
    bad: SOT010T2DNS-400-P0
specs:
  - spline-series
  - spline-nuts
  - spline-ratings
regularities:
  - holds: guide_dynamic_load_n < guide_static_load_n
  - holds: dynamic_torque_n_m < static_torque_n_m
  - holds: nut_diameter_mm < bolt_circle_mm
  - holds: bolt_circle_mm < flange_diameter_mm
  # A moment factor is the static load over the static moment. Up to size 16, SG is printed with the factors of SL.
  - holds: static_moment_n_m * moment_factor_per_m / guide_static_load_n = 1
    within: 0.005
    except: { series: SGF, size: $spline-sg-with-sl-factors }
  - holds: guide_static_load_n / two_nut_static_moment_n_m = two_nut_moment_factor_per_m
    within: 0.5
    except: { series: SGF, size: $spline-sg-with-sl-factors }
