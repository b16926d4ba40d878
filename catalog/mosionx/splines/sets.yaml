# What only a matched set has.
format: 1
schemes: [spline]
rules:
  - id: length-too-short
    limit: spline-nuts
    at_least: nut_length_mm
    blame: length_mm
    verdict: invalid
    message: a {length_mm} mm shaft is shorter than its nut
    bad: SLF025T4NNS-50-P0
  - id: length-too-short
    when: { nuts: 2.. }
    limit: spline-nuts
    at_least: nut_length_mm
    times: nuts
    blame: [length_mm, nuts]
    verdict: consult
    message: "{nuts} nuts leave no travel on a {length_mm} mm shaft"
    bad: SLF025T4NNS-150-P0-B3
  - id: preload-not-made
    forbid: { size: ["6", "8", "10", "12", "13"], preload: P2 }
    blame: [preload, size]
    verdict: invalid
    message: size {size} is not made with medium preload
    source: MOSIONX General Catalogue, ball splines table 2.4.2
    bad: SLF013T2NHS-400-P2
  - id: sources-disagree
    forbid: { series: [SOF, SOT], preload: P2 }
    blame: [preload, series]
    verdict: consult
    message: the SO order code has no P2, but the clearance table gives one for size {size}
    source: MOSIONX General Catalogue, ball splines table 2.4.2 and 3-2-1
    bad: SOT015T2NS-400-P2
specs:
  - spline-shaft-types
  - mass_kg = nuts * nut_mass_kg + shaft_mass_kg_per_m * length_mm / 1000
