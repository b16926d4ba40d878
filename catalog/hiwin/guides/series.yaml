# The grades and steels of HG, EG, QH, QE, WE and RG, for sets and loose parts alike.
format: 1
schemes: [hiwin-guide, hiwin-block, hiwin-rail]
rules:
  - id: grade-not-made
    forbid: { series: RG, grade: C }
    blame: [grade, series]
    verdict: invalid
    message: RG is not made in grade C; its lowest grade is H
    source: HIWIN Linear Guideway, table 2-2
    bad: RGH30CAZAC
  - id: grade-not-made
    schemes: [hiwin-block, hiwin-rail]
    require: { grade: [C, H, P] }
    blame: grade
    verdict: invalid
    message: grade {grade} is made only as a matched set, and loose parts end at grade P
    source: HIWIN Linear Guideway, table 2-2
    bad: HGR30R3960UP
  - id: material-not-made
    when: { material: stainless }
    require: { series: HG, size: ["15", "20", "25"] }
    blame: [material, size, series]
    verdict: invalid
    message: "{series}{size} is not made of stainless steel"
    source: HIWIN Linear Guideway, the model numbers of each series, and its 2022 edition
    bad: HGW35HCZAPM
  - id: material-not-made
    schemes: [hiwin-guide, hiwin-block]
    forbid: { material: stainless, load_type: H }
    blame: [material, load_type]
    verdict: invalid
    message: long blocks are not made of stainless steel
    source: HIWIN Linear Guideway, 2022 edition, HG series
    bad: HGH20HAZAPM
  - id: not-in-catalogue
    forbid: { material: stainless }
    blame: material
    verdict: consult
    message: stainless HG guides are newer than the 2018 catalogue
    help: confirm the code and its ratings with HIWIN; the figures shown are those of carbon steel
    source: HIWIN Linear Guideway, 2022 edition, HG series
    bad: HGH20CAZAPM
