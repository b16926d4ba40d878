# Double-seal sets, protector sets and bellows fastener kits, for adding to a finished guide.
format: 1
schemes: [nsk-double-seal, nsk-protector, nsk-bellows-fastener]
tables:
  guide-sets:
    source: NSK Linear Guides, tables V-1.3-12 to V-1.3-16, V-1.4-13 to V-1.4-17, V-1.6-13 and V-1.6-14
    key: [kit, series, size]
    values: [added_length_mm]          # at one end of the slider
    rows:
      - [double-seal, LH, ["15", "20"], 2.5]
      - [double-seal, LH, "25", 2.8]
      - [double-seal, LH, ["30", "35"], 3.6]
      - [double-seal, LH, ["45", "55"], 4.3]
      - [double-seal, LS, ["15", "25"], 2.8]
      - [double-seal, LS, "20", 2.5]
      - [double-seal, LS, ["30", "35"], 3.6]
      - [double-seal, LW, "17", 2.6]
      - [double-seal, LW, "21", 2.8]
      - [double-seal, LW, "27", 2.5]
      - [double-seal, LW, "35", 3]
      - [double-seal, LW, "50", 3.6]
      - [protector, LH, "15", 2.7]
      - [protector, LH, "20", 2.9]
      - [protector, LH, "25", 3.2]
      - [protector, LH, ["30", "35"], 4.2]
      - [protector, LH, ["45", "55"], 4.9]
      - [protector, LS, "15", 3]
      - [protector, LS, "20", 2.7]
      - [protector, LS, "25", 3.2]
      - [protector, LS, ["30", "35"], 4.2]
      - [protector, LW, ["17", "21"], 3.2]
      - [protector, LW, "27", 2.9]
      - [protector, LW, "35", 3.6]
      - [protector, LW, "50", 4.2]
      - [bellows-fastener, LH, ["20", "25", "30", "35", "45", "55", "65"], ~]
      - [bellows-fastener, LS, ["15", "20", "25", "30", "35"], ~]
      # Guide sizes with no printed code; see the `consult` rules.
      - [[double-seal, protector], LH, ["08", "10", "12", "65", "85"], ~]
      - [bellows-fastener, LH, ["08", "10", "12", "15", "85"], ~]
rules:
  - id: accessory-not-made
    forbid: { series: SH }
    blame: series
    verdict: invalid
    message: no set is named after the SH series, which takes those of LH
    help: write LH for SH
    source: NSK Linear Guides, tables V-1.1-13, V-1.1-14 and V-1.1-17
    bad: SH25WS-01
  - id: accessory-not-made
    forbid: [{ series: SS }, { series: HS, kit: [double-seal, protector] }]
    blame: series
    verdict: invalid
    message: no set is named after the {series} series, which takes those of LS
    help: write LS for {series}
    source: NSK Linear Guides, tables V-1.2-13, V-1.2-14, V-1.2-17, V-4.2-11 and V-4.2-12
    bad: SS25PT-01
  - id: accessory-not-made
    forbid: { series: [VH, RA, LA, HA], kit: [double-seal, protector] }
    blame: series
    verdict: invalid
    message: double seals and protectors of the {series} series are fitted at the factory, and are not sold as sets
    help: ask for them when ordering the guide
    source: NSK Linear Guides, A-III-6 (2)
    bad: RA25WS-01
  - id: accessory-not-made
    forbid: { series: TS, kit: [double-seal, protector] }
    blame: series
    verdict: invalid
    message: no double-seal or protector set is listed for the TS series, whose protector is an option of the slider
    help: ask for it when ordering the guide
    source: NSK Linear Guides, A-V-1.7 (6)
    bad: TS25PT-01
  - id: accessory-not-made
    forbid: { series: [LW, LA], kit: bellows-fastener }
    blame: series
    verdict: invalid
    message: "{series} bellows are screwed to the end of the rail, and have no fastener kit"
    help: ask for tapped rail ends when ordering the guide
    source: NSK Linear Guides, figures III-6.8 and III-6.9
    bad: LW27FS-01
  - id: accessory-not-made
    forbid: { series: [HS, VH, TS, RA, HA], kit: bellows-fastener }
    blame: series
    verdict: invalid
    message: the {series} series has no bellows of its own, and no fastener kit
    help: ask NSK about bellows for this guide
    source: NSK Linear Guides, A-III-6 (2)
    bad: RA25FS-01
  - id: accessory-not-made
    forbid: { series: $guide-miniature }
    blame: series
    verdict: invalid
    message: the {series} series has no double seals, protectors or bellows
    help: ask NSK about dust protection for this guide
    source: NSK Linear Guides, A-V-3, dust-proofing of each series
    bad: PU15WS-01
  - id: size-not-made
    require: guide-sets
    blame: [size, series]
    verdict: invalid
    message: the {series} series has no size {size}
    bad: LS45FS-01
  - id: on-request
    schemes: [nsk-double-seal, nsk-protector]
    forbid: { size: ["15", "17"], connector: with-connector }
    blame: [connector, size]
    verdict: consult
    message: "{series}{size} has a drive-in nipple, whose connector is on request and has no printed code"
    source: NSK Linear Guides, notes to tables V-1.3-13, V-1.4-14 and V-1.6-14
    bad: LH15WSC-01
  - id: on-request
    forbid: { size: ["08", "10", "12"], kit: [double-seal, protector] }
    blame: size
    verdict: consult
    message: double seals and protectors for LH{size} are on request, and have no printed code
    source: NSK Linear Guides, note to table V-1.3-13
    bad: LH12WS-01
  - id: on-request
    forbid: { series: LH, size: ["08", "10", "12", "15"], kit: bellows-fastener }
    blame: size
    verdict: consult
    message: bellows for LH{size} are on request, and their fastener kit has no printed code
    source: NSK Linear Guides, A-V-1.3 (7)
    bad: LH15FS-01
  - id: not-in-catalogue
    forbid: [{ size: "85" }, { size: "65", kit: [double-seal, protector] }]
    blame: size
    verdict: consult
    message: LH{size} is made, but the catalogue's table of these sets stops short of it
    source: NSK Linear Guides, tables V-1.3-12, V-1.3-13 and V-1.3-16
    bad: LH65WS-01
specs:
  - guide-sets
