format: 1
schemes: [kk-sensor-rail]
tables:
  kk-sensor-rails: # the stage that each is for; they are listed under the precision grade with one block
    source: HIWIN Compact, 3.4.2
    key: [article]
    values: [size, rail_length_mm]
    rows:
      - ["39", "40", 100]
      - ["40", "40", 150]
      - ["41", "40", 200]
      - ["42", "50", 150]
      - ["43", "50", 200]
      - ["44", "50", 250]
      - ["45", "50", 300]
      - ["46", "60", 150]
      - ["47", "60", 200]
      - ["48", "60", 300]
      - ["49", "60", 400]
      - ["50", "60", 500]
      - ["51", "60", 600]
      - ["52", "86", 340]
      - ["53", "86", 440]
      - ["54", "86", 540]
      - ["55", "86", 640]
      - ["56", "86", 740]
      - ["57", "86", 940]
      - ["58", "100", 980]
      - ["59", "100", 1080]
      - ["60", "100", 1180]
      - ["61", "100", 1280]
      - ["62", "100", 1380]
specs:
  - kk-sensor-rails
