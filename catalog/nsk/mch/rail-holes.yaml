# The mounting holes of the standard rails, which MCH, MCL and Toughcarrier have in common. The pitch is the printed
# L3 over one less than the number of holes; the end distance is G.
format: 1
schemes: [mch, mcs]
tables:
  mch-rail-holes:
    source: NSK Monocarrier, C-1-6.2, and NSK Toughcarrier, C-2-5
    key: [size, rail_length_mm]
    values: [hole_pitch_mm, rail_holes_per_row, rail_end_distance_mm]
    rows:
      - ["06", 150, 100, 2, 25]
      - ["06", 200, 100, 2, 50]
      - ["06", 300, 100, 3, 50]
      - ["06", 400, 100, 4, 50]
      - ["06", 500, 100, 5, 50]
      - ["06", 600, 100, 6, 50]

      - ["09", 240, 100, 2, 70]
      - ["09", 340, 100, 3, 70]
      - ["09", 440, 100, 4, 70]
      - ["09", 540, 100, 5, 70]
      - ["09", 640, 100, 6, 70]
      - ["09", 740, 100, 7, 70]
      - ["09", 840, 100, 8, 70]
      - ["09", 940, 100, 9, 70]

      - ["10", 280, 150, 2, 65]
      - ["10", 380, 150, 3, 40]
      - ["10", 480, 150, 4, 15]
      - ["10", 580, 150, 4, 65]
      - ["10", 680, 150, 5, 40]
      - ["10", 780, 150, 6, 15]
      - ["10", 880, 150, 6, 65]
      - ["10", 980, 150, 7, 40]
      - ["10", 1080, 150, 8, 15]
      - ["10", 1180, 150, 8, 65]
      - ["10", 1280, 150, 9, 40]
      - ["10", 1380, 150, 10, 15]
