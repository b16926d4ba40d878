# Motor brackets. The motors follow each bracket's own page. Where that is lost, they come from the compatibility
# table, whose rows have slid, and are placed as on the Monocarrier bracket of the same number.
format: 1
schemes: [tch-bracket]
sets:
  tch-146-motors: [$yaskawa-100w, $yaskawa-150w, SGMJV-C2A, $mitsubishi-100w, R2AA04010]
  tch-170-motors: [$yaskawa-200w, $yaskawa-400w, $mitsubishi-200w, $mitsubishi-400w, $omron-200w, $omron-400w,
                   $sanyo-p30b06, R2AA06020, R2AA06040]
tables:
  tch-brackets:
    source: NSK Toughcarrier, C-2-6.3 and C-2-7
    key: [size, mount, variant]
    values: [motors]
    rows:
      - ["06", "145", "00", [$panasonic-50w, $panasonic-100w]] # MSMD01 is printed as MSMD10
      - ["06", "146", "00", [$tch-146-motors, $yaskawa-50w, $mitsubishi-50w, $omron-30w, $omron-50w, $omron-100w,
                             $sanyo-p30b04, R2AA04005]]
      - ["06", "148", "00", [MAMA01, $sanyo-p50b04]]
      - ["06", "160", "00", [$sanyo-p50b05]]
      - ["06", "250", "00", [$sanyo-steppers-250]] # its Oriental Motor models are lost

      - ["09", "145", "00", [$panasonic-100w]]
      - ["09", "146", "00", [$tch-146-motors, P30B04005, P30B04010]] # the motors are listed; the number is inferred
      - ["09", "160", "00", [$sanyo-p50b05]]
      - ["09", "170", "00", [$tch-170-motors, R2AA06010]]
      - ["09", "170", "01", [$panasonic-200w, $panasonic-400w]]
      - ["09", "190", "00", [$sanyo-p50b07]]
      - ["09", ["250", "270"], "00", ~] # inferred from MCM08

      - ["10", "170", "00", [$tch-170-motors]]
      - ["10", "170", "01", [MAMA02, MAMA04]] # the motors are listed; the number is inferred
      - ["10", "190", "00", [$panasonic-750w, $sanyo-p50b07]]
      - ["10", "270", "00", [$sanyo-steppers-270, $oriental-steppers-270]]
rules:
  - id: accessory-not-made
    require: tch-brackets
    on: [size, mount]
    blame: [mount, size]
    verdict: invalid
    message: TCH{size} has no motor bracket {mount}
    bad: TC-BKH10-145-00
  - id: accessory-not-made
    require: tch-brackets
    blame: [variant, mount]
    verdict: invalid
    message: motor bracket {mount} of TCH{size} has no variant {variant}
    bad: TC-BKH06-145-01
  - id: not-in-catalogue
    forbid:
      - { size: "09", mount: ["146", "250", "270"] }
      - { size: "10", mount: "170", variant: "01" }
    blame: [mount, variant]
    verdict: consult
    message: the Monocarrier has such a bracket, but the pages that would show it for TCH{size} are missing
    help: ask NSK for the bracket that takes your motor
    source: NSK Toughcarrier, C-2-7
    bad: TC-BKH09-146-00
specs:
  - tch-brackets
