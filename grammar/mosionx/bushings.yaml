# Linear bushings with their housings, shafts and shaft supports. The trade drops the hyphen and the leading zero.
format: 1
maker: MOSIONX
fields:
  shaft_diameter_mm: { digits: 2 }
  style:
    label: bushing length
    one_of: { L: long }
    absent: standard
schemes:
  bushing:
    title: LM or LF sealed linear bushing
    kind: bushing
    source: MOSIONX General Catalogue, linear bushings 1-1, LM, LM-L, LF and LF-L tables
    pattern: "{series}-{shaft_diameter_mm}[{style}]UU"
    also: ["{series}-{shaft_diameter_mm:1-2}[{style}]UU"]
    fields:
      series:
        one_of: [LM, LF]
        meanings: { LM: plain bushing, LF: flanged bushing }
    generic: true
    example: LM-20LUU
    bad: LM-35UU
  bushing-unit:
    title: LU linear bushing in an aluminium housing
    kind: bushing-unit
    source: MOSIONX General Catalogue, linear bushings 1-1, LU and LP table
    pattern: LU-{shaft_diameter_mm}[{style}]UU
    also: ["LU-{shaft_diameter_mm:1-2}[{style}]UU"]
    generic: true
    example: LU-20UU
    bad: LU-06UU
  bushing-housing:
    title: LP aluminium housing without a bushing
    kind: bushing-housing
    source: MOSIONX General Catalogue, linear bushings 1-1, LU and LP table
    pattern: LP-{shaft_diameter_mm}[{style}][{seal}]       # the suffixes are read only to say that LP has none
    also: ["LP-{shaft_diameter_mm:1-2}[{style}][{seal}]"]
    fields:
      seal: { one_of: [UU], absent: none }
    generic: true
    example: LP-20
    bad: LP-06
  shaft:
    title: SF or WV hardened shaft for linear bushings
    kind: shaft
    source: MOSIONX General Catalogue, linear bushings 1-1, SF and WV table
    pattern: "{series}-{shaft_diameter_mm}"
    also: ["{series}-{shaft_diameter_mm:1-2}"]
    fields:
      series:
        one_of: [SF, WV]
        meanings: { SF: unplated shaft, WV: chrome-plated shaft }
    generic: true
    example: SF-20
    bad: SF-05
  shaft-support:
    title: SS shaft support
    kind: shaft-support
    source: MOSIONX General Catalogue, linear bushings 1-1, SS table
    pattern: SS-{shaft_diameter_mm}
    also: ["SS-{shaft_diameter_mm:1-2}"]
    generic: true
    example: SS-20
    bad: SS-32
