format: 1
maker: MOSIONX
editions:
  - MOSIONX General Catalogue, Chinese edition 2026.06-CN
