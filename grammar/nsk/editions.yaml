format: 1
maker: NSK
editions: # none of them bears a date or a catalogue number
  - NSK Monocarrier and Toughcarrier, English edition, undated
  - NSK Monocarrier, Chinese edition, undated
  - NSK Toughcarrier, Chinese edition, undated
  - NSK Linear Guides, Chinese edition, undated
