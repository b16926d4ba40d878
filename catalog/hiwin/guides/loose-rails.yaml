# What holds for a loose HG, EG, WE or RG rail alone.
format: 1
schemes: [hiwin-rail]
rules:
  - id: model-not-made
    forbid: { series: [QH, QE] }
    blame: series
    verdict: invalid
    message: "{series} has no rail of its own"
    help: order HGR for QH blocks, and EGR for QE blocks
    suggest: false
    source: HIWIN Linear Guideway, 2-5-3 and 2-6-2
    bad: QHR25R1200P
specs:
  - mass_kg = rail_length_mm * rail_mass_kg_per_m / 1000
