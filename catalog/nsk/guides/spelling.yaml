# What the catalogue leaves open about writing the code of a set or a rail, in every series.
format: 1
schemes: [nsk-guide, nsk-guide-rail, nsk-ts-guide, nsk-ts-rail, nsk-nh-ns-guide, nsk-nh-ns-rail]
rules:
  - id: design-number-repeated
    forbid: { design: { not: [omitted] }, variant: other }
    blame: [variant, design]
    verdict: invalid
    message: "{variant:token} reads as a second design number, where the accuracy symbol should follow the first"
    help: keep the design number on NSK's drawing, and write the accuracy symbol straight after it
    source: NSK Linear Guides, A-V-3.1 (8)
    bad: LH301000ANC2-01B01P53
  - id: design-number-omitted
    schemes: [nsk-guide, nsk-guide-rail, nsk-ts-guide, nsk-ts-rail]
    forbid: { design: omitted, variant: none }
    blame: design
    verdict: consult
    message: the design number is left out, which the catalogue allows in an enquiry and does not show in an order
    help: write the number that NSK assigned, or ** until there is one
    source: NSK Linear Guides, A-V-1.1 (8) and A-V-1.3 (8)
    bad: LH301000ANC2-P53
  - id: spelling-unconfirmed
    forbid: { variant: other }
    blame: variant
    verdict: consult
    message: a letter in place of the hyphen occurs in real orders, but the catalogue does not say what it means
    help: confirm the code against NSK's drawing
    source: NSK Linear Guides, A-V-3.1 (8)
    bad: LH100120ANK1B01PN1
  - id: spelling-unconfirmed
    schemes: [nsk-guide, nsk-ts-guide, nsk-nh-ns-guide]
    forbid: { blocks: 10.. }
    blame: blocks
    verdict: consult
    message: the catalogue does not show how {blocks} sliders on one rail are written
    source: NSK Linear Guides, A-V-3.1 (8)
    bad: LH303000ANC12-**P53
  - id: on-request
    schemes: [nsk-guide-rail, nsk-ts-rail]
    forbid: { joint: butted }
    blame: joint
    verdict: consult
    message: butted rails are on request
    help: agree the lengths of the pieces with NSK
    source: NSK Linear Guides, A-V, notes to the tables of rail lengths
    bad: R1A351000LCL-**P6Z
