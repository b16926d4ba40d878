# NH and NS, the guides that succeed LH and LS. They are spelled like those, and add the grade PH and the preload ZH.
format: 1
maker: NSK
fields:
  size: { one_of: ["15", "20", "25", "30", "35", "45", "55", "65"] }
  rail_length_mm: { use: guide-length }
  shape: { use: guide-shape }
  material: { use: guide-material, usual: carbon-steel }
  design: { use: guide-design, usual: unassigned }
  variant: { use: guide-variant }
  grade:
    label: accuracy grade
    one_of: { N: PN, "6": P6, "5": P5, "4": P4, "3": P3, C: PC, H: PH }
    meanings:
      PN: normal (PN)
      P6: precision (P6)
      P5: high precision (P5)
      P4: super precision (P4)
      P3: ultra precision (P3)
      PC: normal, interchangeable (PC)
      PH: high precision, interchangeable (PH)
schemes:
  nsk-nh-ns-guide:
    title: NH and NS linear guide, rail with sliders
    kind: guide
    source: NSK Linear Guides NH and NS, 11 (1)
    pattern: "{series}{size}{rail_length_mm}{shape}{material}{blocks}[-{design}][{variant}]{lubricator}{grade}{preload}"
    model: "{series}{size}{shape}"
    also:
      - "{series}{size}{shape}-{preload:name}"
      - "{series}{size}{rail_length_mm}{shape}{material}{blocks}-{lubricator}{grade}{preload}"
    fields:
      series: { one_of: [NH, NS], meanings: { NH: "NH, general-purpose guide", NS: "NS, compact guide" } }
      blocks: { use: guide-blocks }
      lubricator: { use: guide-lubricator }
      preload:
        one_of: { "0": Z0, "1": Z1, "3": Z3, T: ZT, Z: ZZ, H: ZH }
        spellings:
          name: { Z0: Z0, Z1: Z1, Z3: Z3, ZT: ZT, ZZ: ZZ, ZH: ZH }
        meanings:
          Z0: fine clearance (Z0)
          Z1: slight preload (Z1)
          Z3: medium preload (Z3)
          ZT: fine clearance, interchangeable (ZT)
          ZZ: slight preload, interchangeable (ZZ)
          ZH: medium preload, interchangeable (ZH)
    example: NH301200ANC2-**P53
    bad: NH301200ANC2-**PN3
  nsk-nh-ns-slider:
    title: Interchangeable NH and NS slider
    kind: guide-block
    source: NSK Linear Guides NH and NS, 11 (2)
    pattern: "{series}{size}{shape}[{material}][{preload}][-{lubricator}][-{finish}]"
    fields:
      series: { one_of: { NAH: NH, NAS: NS } }
      material:
        one_of: { S: stainless }
        absent: carbon-steel
        meanings: { carbon-steel: high-carbon steel, stainless: stainless steel }
      preload:
        one_of: { Z: ZZ, H: ZH }
        absent: ZT
        meanings: { ZT: fine clearance (ZT), ZZ: slight preload (ZZ), ZH: medium preload (ZH) }
      lubricator:
        label: lubrication unit
        one_of: { K: k1 }
        absent: none
        meanings: { none: no lubrication unit, k1: NSK K1 }
      finish: { use: guide-slider-finish }
    example: NAH30ANSZ-K
    bad: NAH20CL
  nsk-nh-ns-rail:
    title: Interchangeable NH and NS rail
    kind: guide-rail
    source: NSK Linear Guides NH and NS, 11 (2)
    pattern: "{series}{size}{rail_length_mm}{rail_shape}{material}{joint}[-{design}][{variant}]P{grade}{preload}"
    also: ["{series}{size}{rail_length_mm}{rail_shape}{material}{joint}-P{grade}{preload}"]
    fields:
      series: { one_of: { N1H: NH, N1S: NS } }
      rail_shape: { one_of: [L, T], usual: L, meanings: { L: standard rail, T: NS15 rail with holes for M4 bolts } }
      joint: { use: guide-joint }
      grade:
        label: accuracy grade
        one_of: { C: PC, H: PH }
        meanings: { PC: "normal, interchangeable (PC)", PH: "high precision, interchangeable (PH)" }
      preload:
        one_of: { T: ZT, Z: ZZ }
        meanings: { ZT: fine clearance (ZT), ZZ: for sliders with slight or medium preload (ZZ and ZH) }
    example: N1H301200LCN-**PCZ
    bad: N1H301200LCN-**PHT
