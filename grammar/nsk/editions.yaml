format: 1
maker: NSK
editions:
  - NSK Monocarrier and Toughcarrier, English edition, undated
  - NSK Monocarrier, Chinese edition, undated
  - NSK Toughcarrier, Chinese edition, undated
  - NSK Linear Guides, Chinese edition, undated
  - NSK Linear Guides NH and NS, Russian brochure of 2015 (NHNS/B/RU/04.15)
