format: 1
schemes: [mcm-spacer]
rules:
  - id: accessory-not-made
    require: { size: "03" }
    blame: size
    verdict: invalid
    message: spacer plates are made for MCM03 only
    source: NSK Monocarrier, C-1-5.3.2
    bad: MC-SP05-00
