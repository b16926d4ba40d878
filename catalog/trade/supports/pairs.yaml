# A fixed and a free support of one size, sold under one name. BKBF15 is BK15 with BF15.
format: 1
schemes: [trade-support-pair]
tables:
  trade-pair-sizes:                    # the sizes in which both units are listed
    source: TECHNIX, pp. 76 and 77; MOSIONX General Catalogue, support units 1-3
    key: [series, size]
    values: [fixed_end, free_end]
    rows:
      - [BKBF, [10, 12, 15, 17, 20, 25, 30, 35, 40], BK, BF]
      - [EKEF, [6, 8, 10, 12, 15, 20, 25], EK, EF]
      - [FKFF, [6, 10, 12, 15, 20, 25, 30], FK, FF]
rules:
  - id: size-not-made
    require: trade-pair-sizes
    blame: size
    verdict: invalid
    message: no seller's table has both units of {series} in size {size}
    bad: FKFF17
specs:
  - trade-pair-sizes
fits:                                  # a unit that MOSIONX lists is written as its `support`, as it is read
  - role: fixed-end
    part: support
    when: [{ grade: none, size: 8.. }, { grade: none, series: EKEF }]
    same: [fixed_end = part.series, size]
    quantity: 1
    reason: the fixed unit of the pair
    source: TECHNIX, p. 76
  - role: fixed-end
    part: trade-support
    when: [{ grade: [C3, C5, C7] }, { series: FKFF, size: 6 }]
    same: [fixed_end = part.series, size, grade]
    quantity: 1
    reason: the fixed unit of the pair
    source: TECHNIX, p. 76
  - role: free-end
    part: support
    when: { grade: none }
    same: [free_end = part.series, size]
    quantity: 1
    reason: the free unit of the pair
    source: TECHNIX, p. 77
  - role: free-end
    part: trade-support
    when: { grade: [C3, C5, C7] }
    same: [free_end = part.series, size, grade]
    quantity: 1
    reason: the free unit of the pair
    source: TECHNIX, p. 77
roles:
  - { role: fixed-end, kind: piece }
  - { role: free-end, kind: piece }
