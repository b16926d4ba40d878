# Intermediate plates for motors. The motors follow each plate's own page, since table 5 repeats them under the wrong
# plates. The plate digit is the last digit of an MCS or MCR number.
format: 1
schemes: [mch-bracket]
sets:
  mch-146-motors: [$yaskawa-50w, $yaskawa-100w, $mitsubishi-50w, $mitsubishi-100w, $omron-50w, $omron-100w, P30B04xxx]
  mch-170-motors: [$yaskawa-200w, $yaskawa-400w, $mitsubishi-200w, $mitsubishi-400w, $omron-200w, $omron-400w,
                   P30B06xxx]
  mch-250-motors: [$oriental-steppers-250, PBM603xx, PBM604xx, 103F78xx]
tables:
  mch-brackets:
    source: NSK Monocarrier, C-1-6.3.3 and C-1-6.1, table 3
    key: [size, mount, variant]
    values: [plate_digit, motors]
    rows:
      - ["06", "145", "00", 1, [$panasonic-50w, $panasonic-100w]] # its page is lost; as table 5 and MCH09
      - ["06", "146", "00", 2, [$yaskawa-30w, $omron-30w, $mch-146-motors]]
      - ["06", "231", "00", 3, [$oriental-steppers-231, $sanyo-steppers-231]]
      - ["06", "250", "00", 4, [$mch-250-motors, MUMS02, MUMS04]]

      # P30B04, R88M-W05, R88M-W10 and P30B06 are printed beside 170-01, a row too low; MCH06 and MCH10 place them.
      - ["09", "145", "00", 1, [$panasonic-50w, $panasonic-100w]]
      - ["09", "146", "00", 2, [$mch-146-motors]]
      - ["09", "170", "00", 3, [$mch-170-motors]]
      - ["09", "170", "01", 4, [MSMD02, MSMA02, MSMD04, MSMA04]]
      - ["09", "231", "00", 5, [$oriental-steppers-231, $sanyo-steppers-231]]
      - ["09", "250", "00", 6, [$mch-250-motors]]

      - ["10", "170", "00", 1, [$mch-170-motors]]
      - ["10", "170", "01", 2, [MSMD02, MSMA02, MSMD04, MSMA04]]
      - ["10", "190", "00", 3, [$mitsubishi-750w]]
      - ["10", "190", "01", 4, [P50B07xxx]]
      - ["10", "250", "00", 5, [$mch-250-motors, UMK56x]]
      - ["10", "270", "00", 6, [$oriental-steppers-270, ASC98, UMK59x]]
rules:
  - id: accessory-not-made
    require: mch-brackets
    on: [size, mount]
    blame: [mount, size]
    verdict: invalid
    message: size {size} has no motor plate {mount}
    bad: MC-BKH10-145-00
  - id: accessory-not-made
    require: mch-brackets
    blame: [variant, mount]
    verdict: invalid
    message: motor plate {mount} of size {size} has no variant {variant}
    bad: MC-BKH06-145-01
specs:
  - mch-brackets
