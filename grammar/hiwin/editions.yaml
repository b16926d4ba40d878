format: 1
maker: HIWIN
also_called: [上银, 上銀]
precedence: 2
editions:
  - HIWIN Linear Guideway Technical Information, 20th edition, August 2018 (G99TE20-1808)
  - HIWIN Compact, HIWIN Germany's stock catalogue, undated
not_covered:
  # HIWIN Linear Guideway, table 2-1 and 2-12.
  - { prefix: [CGH, CGL, CGW, CGR], note: CG ball guides for high moments }
  - { prefix: [QWH, QWW], note: QW quiet wide guides }
  - { prefix: [QRH, QRL, QRW], note: QR quiet roller guides }
  - { prefix: [PGHH, PGHL, PGHW], note: PG guides with a built-in encoder }
  # Earlier series, which are not in these editions but are still met in part lists.
  - { prefix: [LGH, LGW, LGR], note: earlier LG guides }
  - { prefix: [AGH, AGW, AGR], note: earlier AG guides }
