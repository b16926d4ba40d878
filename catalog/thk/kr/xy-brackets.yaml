# Brackets that stand one actuator on another. Each is made for the size that it holds.
format: 1
schemes: [kr-xy-bracket]
rules:
  - id: accessory-not-made
    forbid: { mounting: slider-fixed, size: "46" }
    blame: [size, mounting]
    verdict: invalid
    message: no bracket holds a KR46 by its slider
    source: THK General Catalog (2006), B-344
    bad: KR-002XL
