# HG, EG, QH, QE, WE and RG guides: matched sets, and the blocks and rails that are sold loose.
# HIWIN calls a set non-interchangeable, and a loose part interchangeable.
format: 1
maker: HIWIN
shared:                                # the MG guides use these too
  guide-blocks: { digits: [1, 2], label: blocks per rail }
  guide-rail-length: { digits: [1, 5] }
  guide-block-design:
    one_of: { E: special }
    absent: standard
    meanings: { standard: standard block, special: block made to a drawing }
  guide-rail-design:
    one_of: { E: special }
    absent: standard
    meanings: { standard: standard rail, special: rail made to a drawing }
  guide-rails:
    label: parallel rails
    one_of: { II: 2, III: 3, IV: 4, V: 5, VI: 6, VII: 7, VIII: 8, "2": 2 }      # HIWIN Compact writes a pair as 2
    absent: 1
    meanings:
      1: a rail used alone
      2: a matched pair of rails
      3: three matched rails
      4: four matched rails
      5: five matched rails
      6: six matched rails
      7: seven matched rails
      8: eight matched rails
  guide-caps:
    label: bolt caps
    one_of: { RC: reinforced }
    absent: standard
    meanings: { standard: standard caps, reinforced: reinforced caps with an O-ring }
fields:
  series:
    one_of: [HG, EG, QH, QE, WE, RG]
    spellings:
      alone: { HG: HG }                # with only a size, the others are too like other things: EG25 is a modem
    meanings:
      HG: heavy-load ball guide
      EG: low-profile ball guide
      QH: quiet heavy-load ball guide
      QE: quiet low-profile ball guide
      WE: wide ball guide
      RG: roller guide
  block_type:
    one_of: [H, L, W, S, F]
    spellings:
      common: { H: H, L: L, W: W }     # in a short form; RGS20 is an encoder scale
    meanings: { H: square, L: low square, W: flanged, S: type S, F: type F }    # S and F are of the 2022 edition
  size: { one_of: ["15", "17", "20", "21", "25", "27", "30", "35", "45", "50", "55", "65"] }
  load_type:
    one_of: [S, C, H]
    meanings: { S: medium load (short), C: heavy load (standard length), H: super heavy load (long) }
  block_mounting:
    one_of: [A, B, C]
    meanings: { A: bolted from above, B: bolted from below, C: bolted from above or below }
  block_design: { use: guide-block-design }
  blocks: { use: guide-blocks }
  rail_mounting:
    one_of: [R, T, U]
    usual: R
    meanings: { R: bolted from above, T: bolted from below, U: bolted from above with larger bolts }
  rail_length_mm: { use: guide-rail-length }
  rail_design: { use: guide-rail-design }
  preload:
    one_of: [Z0, ZA, ZB]               # each series has its own words and forces for these
    meanings: { Z0: lightest preload, ZA: middle preload, ZB: heaviest preload }
  grade:
    label: accuracy grade
    one_of: [C, H, P, SP, UP]
    meanings: { C: normal, H: high, P: precision, SP: super precision, UP: ultra precision }
  material:                            # stainless steel is of the 2022 edition
    one_of: { M: stainless }
    absent: carbon-steel
    meanings: { carbon-steel: carbon steel, stainless: stainless steel }
  rails: { use: guide-rails }
  seal:
    one_of: [ZZ, DD, KK, SH, ZH, DH, KH, SW, ZW]
    absent: standard
    meanings:
      standard: end and bottom seals
      ZZ: end and bottom seals with scrapers
      DD: double end seals and bottom seals
      KK: double end seals and bottom seals with scrapers
      SH: high dust-proof end, bottom and top seals
      ZH: high dust-proof end, bottom and top seals with scrapers      # printed "spacer", but as long as ZZ
      DH: high dust-proof double end seals, bottom and top seals
      KH: high dust-proof double end seals, bottom and top seals with scrapers
      SW: ultra-high dust-proof end, bottom and top seals
      ZW: ultra-high dust-proof end, bottom and top seals with scrapers
  block_option:
    one_of: [E2, SE]
    absent: none
    meanings: { none: no option, E2: self-lubrication kit, SE: metal end caps for high temperatures }
  caps: { use: guide-caps }
schemes:
  hiwin-guide:
    title: HG, EG, QH, QE, WE or RG linear guide, rail with blocks
    kind: guide
    source: HIWIN Linear Guideway, 2-1-3, 2-2-3, 2-3-3, 2-5-3, 2-6-2 and 2-9-3
    pattern: "{series}{block_type}{size}{load_type}{block_mounting}[{block_design}]{blocks}{rail_mounting}\
              {rail_length_mm}[{rail_design}]{preload}{grade}[{material}][{rails}]\
              [{+/}{seal}][{+/}{block_option}][{+/}{caps}]"
    model: "{series}{block_type}{size}{load_type}{block_mounting}"
    also:
      # QH prints the caps before E2.
      - "{series}{block_type}{size}{load_type}{block_mounting}[{block_design}]{blocks}{rail_mounting}\
         {rail_length_mm}[{rail_design}]{preload}{grade}[{material}][{rails}]\
         [{+/}{seal}][{+/}{caps}][{+/}{block_option}]"
      # The catalogue gives the options no fixed order, so the seal may also follow another option.
      - "{series}{block_type}{size}{load_type}{block_mounting}[{block_design}]{blocks}{rail_mounting}\
         {rail_length_mm}[{rail_design}]{preload}{grade}[{material}][{rails}]+{block_option}/{seal}[/{caps}]"
      - "{series}{block_type}{size}{load_type}{block_mounting}[{block_design}]{blocks}{rail_mounting}\
         {rail_length_mm}[{rail_design}]{preload}{grade}[{material}][{rails}]+{caps}/{seal}[/{block_option}]"
      # The trade parts the code with hyphens, as in HGH25CA-2R1000-ZA-H-II, or leaves out the preload.
      - "{series}{block_type}-{size}-{load_type}{block_mounting}-{blocks}-{rail_mounting}-{rail_length_mm}-{preload}-\
         {grade}[-{rails}][+{seal}]"
      - "{series}{block_type}{size}{load_type}{block_mounting}{blocks}{rail_mounting}{rail_length_mm:3-4}{grade}"
      # Its short forms, such as HG20, HGH20, HGH20CA-1000mm, HGH20CA-L1000 and HGW15 500mm.
      - "{series:alone}{size}"
      - "{series}{block_type:common}{size}"
      - "{series}{block_type:common}{size}[{load_type}{block_mounting}]-[L]{rail_length_mm:3-4}[MM]"
    example: HGH20CA2R1000ZAH
    bad: HGH15HA2R1000ZAH
  hiwin-block:
    title: HG, EG, QH, QE, WE or RG loose block
    kind: guide-block
    source: HIWIN Linear Guideway, 2-1-3, 2-2-3, 2-3-3, 2-5-3, 2-6-2 and 2-9-3
    pattern: "{series}{block_type}{size}{load_type}{block_mounting}[{block_design}]{preload}{grade}[{material}]\
              [{+/}{seal}][{+/}{block_option}]"
    also:
      - "{series}{block_type}{size}{load_type}{block_mounting}[{block_design}]{preload}{grade}[{material}]\
         +{block_option}/{seal}"
      # The trade parts the code with hyphens, as in HGH20CA-ZA-C, or leaves out the preload, as in HGH20CAC.
      - "{series}{block_type}-{size}-{load_type}{block_mounting}-{preload}-{grade}[+{seal}]"
      - "{series}{block_type}{size}{load_type}{block_mounting}{grade}[+{seal}]"
    example: HGH20CAZ0C
    bad: HGH20CAZBC
  hiwin-rail:
    title: HG, EG, WE or RG loose rail
    kind: guide-rail
    source: HIWIN Linear Guideway, 2-1-3, 2-2-3, 2-3-3 and 2-9-3
    pattern: "{series}R{size}{rail_mounting}{rail_length_mm}[{rail_design}]{grade}[{material}][+{caps}]"
    model: "{series}R{size}[{rail_mounting}]"
    also:
      - "{series}R-{size}-{rail_mounting}-{rail_length_mm}-{grade}[+{caps}]"
      # The trade's short forms, such as HGR20-1000mm, HGR20R-L1000, HGR20-1000L, HGR20x1000 and HGR20C.
      - "{series}R{size}[-{rail_mounting}]-[L]{rail_length_mm:3-4}[MM]"
      - "{series}R{size}[{rail_mounting}]-{rail_length_mm:3-4}L"
      - "{series}R{size}[{rail_mounting}]X{rail_length_mm:3-4}[MM]"
      - "{series}R{size}[{rail_mounting}]{grade}"
      # A stock rail and the length to cut it to, as in HGR25RC 3000mm.
      - "{series}R{size}[{rail_mounting}]{grade}-[L]{rail_length_mm:3-4}MM"
    example: HGR20R1000C
    bad: HGR20U1000C
