format: 1
maker: PMI
also_called: [银泰, 銀泰]
not_covered:
  - { prefix: [MSA, MSB, MSG, SME], note: these are ball guides }
  - { prefix: [MSC, MSD], note: these are miniature guides }
  - { prefix: [MSR, SMR], note: these are roller guides }
