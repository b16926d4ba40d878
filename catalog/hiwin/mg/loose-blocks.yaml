# A loose MG block: its steels, its accuracy, and the rails that it runs on.
format: 1
schemes: [hiwin-mg-block]
rules:
  - id: not-in-catalogue
    forbid: { material: [hard-chrome, black-chrome] }
    blame: material
    verdict: consult
    message: the order code of a set offers {material:meaning}, but that of a loose block does not
    source: HIWIN Linear Guideway, 2-4-10
    bad: MGN12CZ1PHC
specs:
  - mg-tolerances                      # table 2-4-4 repeats those of a set
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: hiwin-mg-rail
    same: [size, series]
    quantity: 1
    reason: a loose block runs on any loose {series}R{size} rail
    source: HIWIN Linear Guideway, 2-4-10
roles:
  - { role: rail, kind: counterpart }
