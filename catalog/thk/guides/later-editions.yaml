# Blocks that other editions of THK's catalogue are said to have, or that part lists name. No source here confirms them,
# so they have no figures and are left to THK to confirm.
format: 1
tables:
  thk-blocks:
    source: not in THK's catalogues of these editions
    key: [series, size, width, shape]
    values: [_edition]
    rows:
      - [HSR, ["45", "55", "65"], any, C, later]
      - [HSR, ["15", "20", "25", "30", "35", "45", "55", "65"], any, LC, later]
      - [HSR, "15", any, LR, later]
      - [SSR, ["30", "35"], any, [XV, XTB], later]
      - [SSR, ["15", "20", "25", "30", "35"], any, XSB, later]
      - [SRS, "9", standard, [N, GN], later]     # the long blocks that SRS9XN and SRS9XGN replaced
      - [RSR, "1", [standard, wide], N, later]
      - [RSR, ["9", "12", "15"], wide, M, later]
