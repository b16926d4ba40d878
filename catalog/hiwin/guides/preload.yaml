# The preloads of HG, EG, QH, QE, WE and RG blocks.
format: 1
schemes: [hiwin-guide, hiwin-block]
tables:
  guide-preloads:
    source: HIWIN Linear Guideway, tables 2-1-12, 2-2-8, 2-3-6, 2-5-12, 2-6-8 and 2-9-13
    key: [series, preload]
    values: [preload_class, _preload_min_share, _preload_max_share]    # shares of the dynamic load rating
    rows:
      - [[HG, QH], Z0, light, 0, 0.02]
      - [[HG, QH], ZA, medium, 0.05, 0.07]
      - [[HG, QH], ZB, heavy, 0.1, 0.12]
      - [[EG, QE, WE], Z0, very light, 0, 0.02]
      - [[EG, QE, WE], ZA, light, 0.03, 0.05]
      - [[EG, QE, WE], ZB, medium, 0.06, 0.08]
      - [RG, Z0, light, 0.02, 0.04]
      - [RG, ZA, medium, 0.07, 0.09]
      - [RG, ZB, heavy, 0.12, 0.14]
rules:
  - id: preload-not-made
    schemes: [hiwin-block]
    forbid: { preload: ZB }
    blame: preload
    verdict: invalid
    message: preload ZB is made only in a matched set, not as a loose block
    source: HIWIN Linear Guideway, table 2-3
    bad: HGH20CAZBC
  - id: sources-disagree
    schemes: [hiwin-guide]
    forbid: { series: [HG, EG, QH, QE], size: "15", preload: ZB }
    blame: [preload, size]
    verdict: consult
    message: the order code offers preload ZB, but HIWIN advises against it below size 20, where it shortens the life
    help: confirm with HIWIN, or order ZA
    source: HIWIN Linear Guideway, 2-1-6, 2-2-6, 2-5-6 and 2-6-5
    bad: EGH15CA1R280ZBP
specs:
  - guide-preloads
  - preload_min_n = floor(_preload_min_share * guide_dynamic_load_n + 0.5)
  - preload_max_n = floor(_preload_max_share * guide_dynamic_load_n + 0.5)
