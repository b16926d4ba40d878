# MG miniature guides, narrow (MGN) and wide (MGW): matched sets, and the blocks and rails that are sold loose.
format: 1
maker: HIWIN
fields:
  series:
    one_of: [MGN, MGW]
    meanings: { MGN: narrow miniature guide, MGW: wide miniature guide }
  size:                                # 2, 3 and 14 are of the 2022 edition. Sellers also write MGN09 for MGN9.
    one_of: { "2": "2", "3": "3", "5": "5", "7": "7", "9": "9", "12": "12", "14": "14", "15": "15",
              "02": "2", "03": "3", "05": "5", "07": "7", "09": "9" }
  block_type:
    one_of: [C, H, CL, HL]
    meanings:
      C: standard length
      H: long
      CL: standard length with two holes along the rail
      HL: long with two holes along the rail
  block_design: { use: guide-block-design }
  blocks: { use: guide-blocks }
  rail_length_mm: { use: guide-rail-length }
  rail_design: { use: guide-rail-design }
  preload:
    one_of: [ZF, Z0, Z1]
    meanings: { ZF: light clearance, Z0: very light preload, Z1: light preload }
  grade:
    label: accuracy grade
    one_of: [C, H, P]
    meanings: { C: normal, H: high, P: precision }
  material:
    one_of: { M: stainless, HC: hard-chrome, NC: black-chrome }
    absent: carbon-steel
    meanings:
      carbon-steel: carbon steel
      stainless: stainless steel
      hard-chrome: carbon steel with hard chrome
      black-chrome: carbon steel with black chrome
  rails: { use: guide-rails }
  seal:
    one_of: [U]
    absent: standard
    meanings: { standard: end seals, U: end and bottom seals }
  block_option:
    one_of: [EL]
    absent: none
    meanings: { none: no option, EL: an option of the 2022 edition }
  caps: { use: guide-caps }
  recirculation:
    one_of: { O: outer }
    absent: standard
    meanings: { standard: the standard block, outer: the lighter block with an outer recirculation module }
schemes:
  hiwin-mg:
    title: MGN or MGW miniature guide, rail with blocks
    kind: guide
    source: HIWIN Linear Guideway, 2-4-10
    pattern: "{series}{size}{block_type}[{block_design}]{blocks}R{rail_length_mm}[{rail_design}]{preload}{grade}\
              [{material}][{rails}][{+/}{seal}][{+/}{block_option}][{+/}{caps}][/-{recirculation}]"
    model: "{series}{size}{block_type}[-{recirculation}]"
    also:
      # -O is also read straight after the code, as in a model's name.
      - "{series}{size}{block_type}[{block_design}]{blocks}R{rail_length_mm}[{rail_design}]{preload}{grade}\
         [{material}][{rails}][+{seal}][{+/}{caps}][-{recirculation}]"
      # The catalogue gives the options no fixed order.
      - "{series}{size}{block_type}[{block_design}]{blocks}R{rail_length_mm}[{rail_design}]{preload}{grade}\
         [{material}][{rails}]+{caps}/{seal}[/-{recirculation}]"
      # The trade parts the code with hyphens, as in MGN12H-1-R300-Z0-C, or leaves out the preload.
      - "{series}-{size}-{block_type}-{blocks}-R-{rail_length_mm}-{preload}-{grade}[-{material}][-{rails}][+{seal}]"
      - "{series}{size}{block_type}{blocks}R{rail_length_mm:3-4}{grade}[{material}]"
      # Its short forms, such as MGN-12H, MGN12H 400mm, MGN12H-L400, MGN12H-400L and MGN12Hx400.
      - "{series}{size}{block_type}-[L]{rail_length_mm:2-4}MM"
      - "{series}{size}{block_type}-[L]{rail_length_mm:3-4}"
      - "{series}-{size}-{block_type}[-{rail_length_mm:3-4}[MM]]"
      - "{series}{size}{block_type}-{rail_length_mm:3-4}L"
      - "{series}{size}{block_type}X{rail_length_mm:3-4}[MM]"
    example: MGN12H1R400Z0HM
    bad: MGN12C2R400ZFPM
  hiwin-mg-block:
    title: MGN or MGW loose block
    kind: guide-block
    source: HIWIN Linear Guideway, 2-4-10
    pattern: "{series}{size}{block_type}[{block_design}]{preload}{grade}[{material}]\
              [{+/}{seal}][{+/}{block_option}][/-{recirculation}]"
    also:
      # -O is also read straight after the code, as in a model's name.
      - "{series}{size}{block_type}[{block_design}]{preload}{grade}[{material}][+{seal}][-{recirculation}]"
      # The trade parts the code with hyphens, as in MGN12H-Z1-HM, or leaves out the preload, as in MGN12HHM.
      - "{series}-{size}-{block_type}-{preload}-{grade}[-{material}][+{seal}]"
      - "{series}{size}{block_type}{grade}[{material}]"
    example: MGN12HZ0HM
    bad: MGN7CZ1HM+U
  hiwin-mg-rail:
    title: MGN or MGW loose rail
    kind: guide-rail
    source: HIWIN Linear Guideway, 2-4-10
    pattern: "{series}R{size}R{rail_length_mm}[{rail_design}]{grade}[{material}][+{caps}]"
    model: "{series}R{size}"
    also:
      # The trade names a rail without its R, as in MGN12, MGN12-400mm, MGN12R400 and MGNR12x400.
      - "{series}[R]-{size}[R]"
      - "{series}[R]{size}[R]-[L]{rail_length_mm:2-4}MM"
      - "{series}[R]{size}[R]-[L]{rail_length_mm:3-4}"
      - "{series}[R]{size}[R]X{rail_length_mm:3-4}[MM]"
      - "{series}[R]{size}[R]X{rail_length_mm:2}MM"
      - "{series}[R]{size}[R]-{rail_length_mm:3-4}L"
      # A stock rail, with or without the length to cut it to, as in MGNR12RHM 400mm.
      - "{series}R{size}[R]{grade}[{material}][-{rail_length_mm:3-4}MM]"
      - "{series}R-{size}-R-{rail_length_mm}-{grade}[-{material}]"
    example: MGNR12R1000HM
    bad: MGNR5R200H
