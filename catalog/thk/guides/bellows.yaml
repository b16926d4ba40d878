# Bellows are made to the two lengths in their code.
format: 1
schemes: [thk-bellows]
tables:
  thk-bellows:
    source: THK LM Guide General Catalog, A1-498 to A1-504
    key: [style, size]
    values: [bellows_width_mm, bellows_height_mm, extension_ratio]    # W, H and A
    rows:
      - [JSH, "15", 53, 26, 5]
      - [JSH, "20", 60, 30, 6]
      - [JSH, "25", 75, 36, 7]
      - [JSH, "30", 80, 38, 7]
      - [JSH, "35", 86, 40.5, 7]
      - [JSH, "45", 97, 46, 7]
      - [JSH, "55", 105, 48, 7]
      - [JSH, "65", 126, 63, 9]
      - [JSSR, 15X, 51, 24, 5]
      - [JSSR, 20X, 58, 26, 5]
      - [JSSR, 25X, 71, 33, 7]
      - [JSSR, 30X, 76, 37.5, 7]
      - [JSSR, 35X, 84, 39, 7]
      - [JH, "15", 55, 27, 5]
      - [JH, "20", 66, 32, 6]
      - [JH, "25", 78, 38, 7]
      - [JH, "30", 84, 42, 7]
      - [JH, "35", 88, 43, 7]
      - [JH, "45", 100, 51, 7]
      - [JH, "55", 108, 54, 7]
      - [JH, "65", 132, 68, 7]
      - [JH, "85", 170, 88, 10]
      - [DH, "15", 35, 19.5, 4]
      - [DH, "20", 45, 25, 5]
      - [DH, "25", 52, 29.5, 5]
      - [JS, "15", 51, 24, 5]
      - [JS, "20", 58, 26, 5]
      - [JS, "25", 71, 33, 7]
      - [JS, "30", 76, 37.5, 7]
      - [JS, "35", 84, 39, 7]
      - [JS, "45", 95, 47.5, 7]
      - [JS, "55", 108, 55.5, 9]
      - [JS, "70", 144, 67, 10]
      - [DS, "15", 38, 19, 5]
      - [DS, "20", 49, 22, 5]
      - [DS, "25", 56, 26, 5]
  thk-bellows-at-rest:
    source: THK LM Guide General Catalog, A1-498
    key: []
    values: [_least_ratio]
    rows:
      - [1]
rules:
  - id: accessory-not-made
    require: thk-bellows
    blame: [size, style]
    verdict: invalid
    message: "{style} bellows are not made in size {size}"
    bad: JSH70-60/420
  - id: length-too-short
    limit: thk-bellows-at-rest
    at_least: _least_ratio
    times: compressed_length_mm
    blame: [extended_length_mm, compressed_length_mm]
    verdict: invalid
    message: the compressed length comes first, and {compressed_length_mm} mm is more than {extended_length_mm} mm
    suggest: false
    bad: JH25-420/60
  - id: length-too-long
    limit: thk-bellows
    at_most: extension_ratio
    times: compressed_length_mm
    blame: [extended_length_mm, compressed_length_mm]
    verdict: consult
    message: "{style}{size} bellows that compress to {compressed_length_mm} mm do not stretch to {extended_length_mm} mm"
    bad: JH25-60/600
specs:
  - thk-bellows
  - stroke_mm = extended_length_mm - compressed_length_mm
regularities:
  - holds: bellows_width_mm / bellows_height_mm = 2
    within: 0.3
