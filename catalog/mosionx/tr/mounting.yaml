# How far two parallel TR or SR rails may be out of true, sideways (e1) and in height (e2).
format: 1
schemes: [tr]
tables:
  tr-mounting-errors:
    source: MOSIONX General Catalogue, linear guides, table 2.12.1
    key: [size, preload]
    values: [max_parallelism_error_um, max_level_error_um]
    rows:
      - ["15", ZF, 35, 190]
      - ["15", Z0, 25, 130]
      - ["15", Z1, 18, 85]
      - ["20", ZF, 35, 190]
      - ["20", Z0, 25, 130]
      - ["20", Z1, 20, 85]
      - ["20", Z2, 18, 50]
      - ["25", ZF, 42, 195]
      - ["25", Z0, 30, 130]
      - ["25", Z1, 22, 85]
      - ["25", Z2, 20, 70]
      - ["25", Z3, 15, 60]
      - ["30", ZF, 55, 250]
      - ["30", Z0, 40, 170]
      - ["30", Z1, 30, 110]
      - ["30", Z2, 27, 90]
      - ["30", Z3, 20, 80]
      - ["35", ZF, 68, 290]
      - ["35", Z0, 50, 210]
      - ["35", Z1, 35, 150]
      - ["35", Z2, 30, 120]
      - ["35", Z3, 22, 100]
      - ["45", ZF, 85, 350]
      - ["45", Z0, 60, 250]
      - ["45", Z1, 40, 170]
      - ["45", Z2, 35, 140]
      - ["45", Z3, 25, 110]
      - ["55", ZF, 98, 410]
      - ["55", Z0, 70, 300]
      - ["55", Z1, 50, 210]
      - ["55", Z2, 45, 170]
      - ["55", Z3, 34, 130]
      - ["65", ZF, 105, 460]
      - ["65", Z0, 80, 350]
      - ["65", Z1, 60, 250]
      - ["65", Z2, 55, 200]
      - ["65", Z3, 42, 150]
specs:
  - tr-mounting-errors
regularities:
  - holds: max_level_error_um > max_parallelism_error_um
