# The TS transport guide. It has one grade (L) and one clearance (S), and letters of its own for the rail.
format: 1
maker: NSK
shared:
  guide-slider-finish:
    one_of: { F: plated, F50: plated-lg2 }
    absent: untreated
    meanings:
      untreated: no surface treatment
      plated: fluoride low-temperature chrome plating, with AS2 grease
      plated-lg2: fluoride low-temperature chrome plating, with LG2 clean-room grease
fields:
  size: { one_of: ["15", "20", "25", "30", "35"] }
  shape: { use: guide-shape }
  rail_length_mm: { use: guide-length }
  rail_type:
    one_of: { P: counterbored, V: tapped, R: plated-counterbored, W: plated-tapped }
    meanings:
      counterbored: untreated, with counterbored holes (type I)
      tapped: untreated, with tapped holes (type II)
      plated-counterbored: fluoride low-temperature chrome plating, with counterbored holes (type I)
      plated-tapped: fluoride low-temperature chrome plating, with tapped holes (type II)
  design: { use: guide-design }
  variant: { use: guide-variant }
schemes:
  nsk-ts-guide:
    title: TS transport guide, rail with sliders
    kind: guide
    source: NSK Linear Guides, A-V-1.7 (7)
    pattern: "TS{size}{rail_length_mm}{shape}{rail_type}{blocks}[-{design}][{variant}]KLS"
    model: TS{size}{shape}
    also: ["TS{size}{rail_length_mm}{shape}{rail_type}{blocks}-KLS"]
    fixed: { series: TS }
    fields:
      blocks: { use: guide-blocks }
    example: TS302400ANP2-**KLS
    bad: TS302400ALP2-**KLS
  nsk-ts-rail:
    title: TS transport guide rail
    kind: guide-rail
    source: NSK Linear Guides, A-V-1.7 (7)
    pattern: "T1S{size}{rail_length_mm}L{rail_type}{joint}[-{design}][{variant}]PLS"
    also: ["T1S{size}{rail_length_mm}L{rail_type}{joint}-PLS"]
    fixed: { series: TS }
    fields:
      joint: { use: guide-joint }
    example: T1S302400LPN-**PLS
    bad: T1S302400LCN-**PLS
  nsk-ts-slider:
    title: TS transport guide slider
    kind: guide-block
    source: NSK Linear Guides, A-V-1.7 (7)
    pattern: "TAS{size}{shape}[-{finish}]"
    fixed: { series: TS }
    fields:
      finish: { use: guide-slider-finish }
    example: TAS30AN-F
    bad: TAS30EL
