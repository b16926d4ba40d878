format: 1
maker: MOSIONX
also_called: [TBI] # TBI Motion
editions:
  - MOSIONX General Catalogue, Chinese edition 2026.06-CN
