# What the loose parts and accessories of NSK guides are to a set, a slider or a rail.
format: 1
schemes: [nsk-guide, nsk-guide-slider, nsk-ra-slider, nsk-guide-rail, nsk-ts-guide, nsk-ts-slider, nsk-ts-rail]
roles:
  - { role: block, schemes: [nsk-guide, nsk-ts-guide], kind: piece }
  - { role: rail, schemes: [nsk-guide, nsk-ts-guide], kind: piece }
  - { role: rail, schemes: [nsk-guide-slider, nsk-ra-slider, nsk-ts-slider], kind: counterpart }
  - role: cap
    schemes: [nsk-guide, nsk-guide-rail, nsk-ts-guide, nsk-ts-rail]
    advisory: true                 # a size 15 rail can have larger holes with no sign of it in its code
  - { role: seal, schemes: [nsk-guide], each: true }
  - { role: protector, schemes: [nsk-guide], each: true }
  - role: bellows
    schemes: [nsk-guide]
    each: true
    note: the end bellows are long enough for sliders that touch, and sliders that stand apart need middle bellows too;
      ask NSK about a vertical or hanging rail, and about greasing a slider whose end the bellows take up
  - { role: bellows, schemes: [nsk-guide-slider], each: true }
