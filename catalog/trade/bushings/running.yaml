# What holds for every closed bushing, bare or in its block. A block has the ratings of the bushing in it.
format: 1
schemes: [trade-flanged-bushing, trade-bushing, trade-bushing-block]
sellers:
  table: trade-bushing-ratings
  lowest: [guide_dynamic_load_n, guide_static_load_n]
tables:
  trade-bushing-ratings:               # THK's other sizes are within 4 % of FBJ's
    source: FBJ, flanged bushings; THK 511RU, A4-52 to A4-73
    for: { style: standard, series: { not: [SCV, SCW] } }
    key: [shaft_diameter_mm]
    values: [seller, guide_dynamic_load_n, guide_static_load_n]
    rows:
      - [6, FBJ, 206, 265]
      - [8, FBJ, 274, 392]
      - [10, FBJ, 372, 549]
      - [12, FBJ, 510, 784]
      - [12, THK, 412, 598]
      - [13, FBJ, 510, 784]
      - [16, FBJ, 774, 1180]
      - [20, FBJ, 882, 1370]
      - [25, FBJ, 980, 1570]
      - [30, FBJ, 1570, 2740]
      - [35, FBJ, 1670, 3140]
      - [40, FBJ, 2160, 4020]
      - [50, FBJ, 3820, 7900]
fits:
  - role: shaft
    part: shaft
    same: [shaft_diameter_mm]
    quantity: 1
    reason: the {shaft_diameter_mm} mm shaft that the bushing runs on
    source: MOSIONX General Catalogue, linear bushings 1-1, SF and WV table
roles:
  - { role: shaft, kind: counterpart, advisory: true }     # any ground shaft will do
regularities:
  - holds: guide_static_load_n > guide_dynamic_load_n
