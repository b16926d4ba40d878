# TM miniature guides: matched sets, and the blocks and rails that are sold loose. None takes a finish.
format: 1
maker: MOSIONX
shared:
  tm-material:
    one_of: { S: stainless, A: carbon-steel }
    meanings: { stainless: stainless steel, carbon-steel: carbon or alloy steel }
fields:
  series:
    one_of: [TM, TX]
    meanings: { TM: miniature guide, TX: special miniature guide }
  size: { one_of: ["03", "05", "07", "09", "12", "15"] }
  width:
    label: rail type
    one_of: [N, W]
    meanings: { N: narrow, W: wide }
  slider:
    label: block length
    one_of: [N, L]
    meanings: { N: normal, L: long }
  block_material: { use: tm-material, label: block material }
  rail_material: { use: tm-material, label: rail material }
  blocks: { use: guide-blocks }
  rail_length_mm: { use: guide-rail-length }
  grade:
    label: accuracy grade
    one_of: [N, H, P]
    meanings: { N: normal, H: high, P: precision }
  preload:
    one_of: [ZF, Z0, Z1]
    meanings: { ZF: slight clearance, Z0: no clearance, Z1: light preload }
  rails: { use: guide-rails }
  rail_holes: { use: guide-rail-holes }
  finish:                              # read only to say that TM has none
    other: { like: ["@", "@#", "@@", "@@#", "@#@", "@#@#"], sample: N1 }
    absent: none
    meanings: { none: no surface treatment }
schemes:
  tm:
    title: TM miniature guide, rail with blocks
    kind: guide
    source: MOSIONX General Catalogue, linear guides 3-1-8       # the order is that of the numbered legend
    pattern: "{series}{size}{width}{slider}{block_material}-{blocks}-{rail_length_mm}-{grade}{rail_material}-{preload}\
              [-{rails}][-{rail_holes}][+{finish}]"
    model: "{series}{size}{width}{slider}{block_material}"
    also: ["{series}{size:loose}{width}{slider}[{block_material}]"]
    example: TM12NNS-2-500-NS-Z0
    bad: TM05WNS-2-100-NS-Z0
  tm-block:
    title: TM loose block
    kind: guide-block
    source: MOSIONX General Catalogue, linear guides 3-1-8
    pattern: "{series}{size}{width}{slider}-{grade}{block_material}-{preload}[+{finish}]"
    example: TM07WL-NS-Z0
    bad: TM05NN-NS-Z0
  tm-rail:
    title: TM loose rail
    kind: guide-rail
    source: MOSIONX General Catalogue, linear guides 3-1-8
    pattern: "{series}{size}{width}-{rail_length_mm}-{grade}{rail_material}[-{rail_holes}][+{finish}]"
    example: TM07W-1000-NS-K
    bad: TM03N-100-NS
