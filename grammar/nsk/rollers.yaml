# Crossed roller guides, roller packs and linear roller bearings, with the parts that preload them.
format: 1
maker: NSK
fields:
  height_class:
    one_of: [A, B, C, D, E]
    absent: unsorted
    meanings: { unsorted: anywhere in the 10 µm height tolerance }
schemes:
  nsk-crossed-roller:
    title: CRG crossed roller guide
    kind: roller-guide
    source: NSK Linear Guides, A-VI-2.11 and A-VI-2.12
    # The dimension table writes a model with dots where the rest goes. The full form is inferred from that.
    pattern: CRG{size}-{rail_length_mm}{section}{grade}
    model: CRG{size}...{section}
    also: ["CRG{size}{section}"]
    fields:
      size: { one_of: ["04", "06", "09", "12"], label: roller diameter }
      rail_length_mm: { digits: [2, 4] }
      section: { one_of: { A: standard, T: low-wide }, label: rail section, meanings: { low-wide: lower and wider } }
      grade: { one_of: [P5, P6], label: accuracy grade, meanings: { P5: high precision (P5), P6: precision (P6) } }
    example: CRG06-200AP5
    bad: CRG06-400TP5
  nsk-roller-pack:
    title: WRP roller pack
    kind: roller-guide
    source: NSK Linear Guides, A-VI-3.10
    pattern: WRP {size}[{height_class}]
    fields:
      size: { one_of: ["251907", "312609", "383310", "454014"] }
    example: WRP 251907
    bad: WRP 251909
  nsk-fitting-plate:
    title: WFT fitting plate for a roller pack
    kind: plate
    source: NSK Linear Guides, A-VI-3.10
    pattern: WFT {size}
    fields:
      size: { one_of: ["25", "31", "38", "45"] }
    example: WFT 25
    bad: WFT 30
  nsk-wedge-block:
    title: WED wedge block for a roller pack
    kind: accessory
    source: NSK Linear Guides, A-VI-3.10
    pattern: WED {size}
    fields:
      size: { one_of: ["25", "31", "38", "45"] }
    example: WED 25
    bad: WED 30
  nsk-roller-bearing:
    title: LRB linear roller bearing
    kind: roller-guide
    source: NSK Linear Guides, A-VI-4.8
    pattern: LRB {size}[{height_class}]
    fields:
      size: { one_of: [14X53, 19X69, 29X92, 38X132] }
    example: LRB 14X53
    bad: LRB 20X69
  nsk-preload-pad:
    title: PRP preload pad for a linear roller bearing
    kind: accessory
    source: NSK Linear Guides, A-VI-4.8
    pattern: PRP {size}
    fields:
      size: { one_of: [14X53, 19X69, 29X92, 38X132] }
    example: PRP 14X53
    bad: PRP 19X53
