format: 1
maker: CPC
also_called: [Chieftek]
not_covered:
  - { prefix: MR, like: ["MR#MN", "MR#ML", "MR#WN", "MR#WL"], note: these are miniature guides }    # MR105ZZ is a bearing
  - { prefix: ARC, like: ["ARC#M@", "ARC#F@"], note: these are ball guides }
  - { prefix: HRC, like: ["HRC#M@", "HRC#F@"], note: these are ball guides }
