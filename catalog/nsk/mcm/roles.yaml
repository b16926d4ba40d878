# How the accessories of an MCM are asked for, and what they need and exclude.
format: 1
schemes: [mcm]
roles:
  - role: sensor
    option: sensor
    needs: [{ role: sensor-rail }, { role: spacer, when: { size: "03", lead_mm: [1, 2] } }]
    excludes:
      - role: cover
        when: { part.cover: full }
        reason: a full cover cannot be used with a sensor unit
        source: NSK Monocarrier, C-1-5.3.2
  - role: cover
    option: cover
    needs: [{ role: spacer, when: { size: "03", lead_mm: [1, 2, 15] } }]
    gaps:
      - when: { lead_mm: 15 }
        choice: full
        reason: a full cover cannot be fitted to MCM{size} with a 15 mm lead
        source: NSK Monocarrier, C-1-5.3.2
      - when: { size: "02" }
        reason: the numbers of the covers for MCM02 are not known, so ask NSK for them
        source: NSK Monocarrier, C-1-5.3.2
  - { role: bracket, option: motor, by: motors }
