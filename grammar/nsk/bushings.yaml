format: 1
maker: NSK
schemes:
  nsk-bushing:
    title: LB linear ball bushing
    kind: bushing
    source: NSK Linear Guides, A-VI-1.12
    pattern: LB{shaft_diameter_mm}[{body}][{style}]Y[{seal}][{grade}]
    fields:
      shaft_diameter_mm: { digits: [1, 2] }
      body:
        one_of: { N: grooved, AN: short }
        absent: plain
        meanings:
          plain: no grooves for retaining rings
          grooved: grooves for retaining rings
          short: short, with grooves for retaining rings
      style:
        one_of: { T: adjustable, K: open }
        absent: closed
        meanings: { adjustable: "slit, so that the housing sets the clearance", open: "open, for a supported shaft" }
      seal:
        one_of: { D: one-end, DD: both-ends }
        absent: none
        meanings: { none: no seals, one-end: a seal at one end, both-ends: seals at both ends }
      grade:
        label: accuracy grade
        one_of: [S, SP]
        absent: unstated
        meanings: { S: precision (S), SP: super precision (SP), unstated: not stated }
    example: LB20NYDD
    bad: LB20NTYDD
