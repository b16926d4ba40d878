# Grease in tubes, and the hand pump that takes them.
format: 1
maker: NSK
schemes:
  nsk-grease:
    title: Grease in an 80 g tube
    kind: consumable
    source: NSK Linear Guides, A-III-5, NSK grease unit
    pattern: NSK GRS {grease}
    also: ["GRS {grease}"]
    fields:
      grease:
        one_of: [AS2, PS2, LR3, LG2, LGU, NF2]
        meanings:
          AS2: AS2, for general use and heavy loads
          PS2: PS2, for low temperatures and light loads at high speed
          LR3: LR3, a lithium soap grease
          LG2: LG2, for clean rooms
          LGU: LGU, for clean rooms and high temperatures
          NF2: NF2, against fretting
    example: NSK GRS AS2
    bad: NSK GRS AS3
  nsk-grease-pump:
    title: Hand grease pump, or a nozzle for it
    kind: tool
    source: NSK Linear Guides, A-III-5, NSK grease unit, and table III-5.5
    pattern: NSK HGP[ {item}]
    fields:
      item:
        one_of: [NZ1, NZ2, NZ3, NZ4, NZ5, NZ6, NZ7, NZ8]
        absent: pump
        meanings:
          pump: the pump, with one straight nozzle NZ1
          NZ1: straight nozzle
          NZ2: chuck nozzle
          NZ3: nozzle for 3 mm drive-in nipples
          NZ4: point nozzle, for sliders without a nipple
          NZ5: flexible nozzle
          NZ6: flexible extension pipe
          NZ7: straight extension pipe
          NZ8: nozzle for MCH Monocarriers    # from NSK Monocarrier, C-3-4.1
    example: NSK HGP NZ1
    bad: NSK HGP NZ0
