# The sleeve of a bushing, which is the same with and without a flange. The sources list size 60 without its figures.
format: 1
schemes: [trade-flanged-bushing, trade-bushing]
tables:
  trade-bushing-sleeves:
    source: THK 511RU, A4-52 to A4-73, and FBJ; sizes 3 to 5 from NopSCADlib
    key: [style, shaft_diameter_mm]
    values: [bushing_diameter_mm, bushing_length_mm]
    rows:
      - [short, 8, 15, 17]
      - [standard, 3, 7, 10]
      - [standard, 4, 8, 12]
      - [standard, 5, 10, 15]
      - [standard, 6, 12, 19]
      - [standard, 8, 15, 24]
      - [standard, 10, 19, 29]
      - [standard, 12, 21, 30]
      - [standard, 13, 23, 32]
      - [standard, 16, 28, 37]
      - [standard, 20, 32, 42]
      - [standard, 25, 40, 59]
      - [standard, 30, 45, 64]
      - [standard, 35, 52, 70]
      - [standard, 40, 60, 80]
      - [standard, 50, 80, 100]
      - [long, 3, 7, 19]
      - [long, 4, 8, 23]
      - [long, 5, 10, 28]
      - [long, 6, 12, 35]
      - [long, 8, 15, 45]
      - [long, 10, 19, 55]
      - [long, 12, 21, 57]
      - [long, 13, 23, 61]
      - [long, 16, 28, 70]
      - [long, 20, 32, 80]
      - [long, 25, 40, 112]
      - [long, 30, 45, 123]
      - [long, 35, 52, 135]
      - [long, 40, 60, 154]
      - [long, 50, 80, 192]
specs:
  - trade-bushing-sleeves
regularities:
  - holds: bushing_diameter_mm > shaft_diameter_mm
  - holds: bushing_length_mm > bushing_diameter_mm
