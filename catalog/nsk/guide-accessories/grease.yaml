format: 1
schemes: [nsk-grease]
tables:
  guide-greases:
    source: NSK Linear Guides, table III-5.2
    key: [grease]
    values: [thickener, base_oil, temperature_range]
    rows:
      - [AS2, lithium soap, mineral, -10 to 110 °C]
      - [PS2, lithium soap, synthetic and mineral, -50 to 110 °C]
      - [LR3, lithium soap, ~, ~]      # not in the table; the thickener is from A-VI-1.5
      - [LG2, lithium soap, mineral and synthetic hydrocarbon, -10 to 80 °C]
      - [LGU, diurea, synthetic hydrocarbon, -30 to 120 °C]
      - [NF2, diurea, ~, ~]            # the table and the text differ on both
rules:
  - id: not-in-catalogue
    forbid: { grease: NF2 }
    blame: grease
    verdict: consult
    message: the catalogue describes NF2 grease, but does not list it among the tubes
    source: NSK Linear Guides, table III-5.2 and A-III-5, NSK grease unit
    bad: NSK GRS NF2
specs:
  - guide-greases
