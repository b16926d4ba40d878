# The telescopic covers of HSR25 to HSR55, in their listed lengths.
format: 1
schemes: [thk-guide-cover]
tables:
  thk-guide-covers:
    source: THK LM Guide General Catalog, A1-511
    key: [size]
    values: [cover_width_mm, cover_height_mm]
    rows:
      - ["25", 55, 28]
      - ["30", 60, 34]
      - ["35", 70, 38]
      - ["45", 90, 48]
      - ["55", 100, 55]
  thk-guide-cover-lengths:
    source: THK LM Guide General Catalog, A1-511
    key: [size, compressed_length_mm, extended_length_mm]
    values: [cover_stages, stroke_mm]
    rows:
      - ["25", 100, 230, 3, 130]
      - [["25", "30", "35"], 150, 380, 3, 230]
      - [["25", "30", "35", "45"], 200, 530, 3, 330]
      - [["30", "35", "45"], 250, 680, 3, 430]
      - [["35", "45"], 300, 830, 3, 530]
      - ["45", 350, 980, 3, 630]
      - ["55", 250, 860, 4, 610]
      - ["55", 300, 1060, 4, 760]
      - ["55", 350, 1330, 4, 980]      # its neighbours suggest 1260, but the printed stroke agrees with 1330
      - ["55", 400, 1460, 4, 1060]
rules:
  - id: length-not-standard
    require: thk-guide-cover-lengths
    blame: [extended_length_mm, compressed_length_mm]
    verdict: consult
    message: the catalogue lists no TPH{size} cover that goes from {compressed_length_mm} to {extended_length_mm} mm
    bad: TPH25-300/830
specs:
  - thk-guide-covers
  - thk-guide-cover-lengths
regularities:
  - holds: stroke_mm = extended_length_mm - compressed_length_mm
