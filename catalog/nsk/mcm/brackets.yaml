# The motor sets are in ../motors.yaml. Table 5 puts several makers' rows under the bracket above their own; where a
# bracket has a page of its own, or one in another size, the page decides.
format: 1
schemes: [mcm-bracket]
tables:
  mcm-brackets:
    source: NSK Monocarrier, C-1-5.3.3 and its table 5
    key: [size, mount, variant]
    values: [motors]
    rows:
      - ["02", "128", "00", [SGMM-A1, SGMM-A2]]
      - ["02", "133", "00", [HC-AQ013, HC-AQ023]]
      - ["02", "223", "00", [PMU3305, PMC3305]]

      - ["03", "146", "00", [$yaskawa-30w, $yaskawa-50w, $yaskawa-100w, $yaskawa-150w, $mitsubishi-50w,
                             $mitsubishi-100w, $omron-30w, $omron-50w, $omron-100w,
                             $sanyo-p30b04]]          # only the Chinese edition has the Sanyo Denki row, garbled
      - ["03", "148", "01", ~]                        # two Sanyo Denki servo motors, whose names are illegible
      - ["03", "231", "00", [$sanyo-steppers-231, $oriental-steppers-231]]

      - ["05", "145", "00", [$panasonic-50w, $panasonic-100w]]
      - ["05", "146", "00", [$yaskawa-30w, $yaskawa-50w, $yaskawa-100w, $yaskawa-150w, $mitsubishi-50w,
                             $mitsubishi-100w, $omron-30w, $omron-50w, $omron-100w]]
      - ["05", "148", "00", [MAMA01]]
      - ["05", "160", "00", [$sanyo-p50b05]]
      - ["05", "250", "00", [$sanyo-steppers-250, $oriental-steppers-250]]

      - ["06", "145", "00", [$panasonic-50w, $panasonic-100w]]
      - ["06", "146", "00", [$yaskawa-50w, $yaskawa-100w, $yaskawa-150w, $mitsubishi-50w, $mitsubishi-100w,
                             $omron-30w, $omron-50w, $omron-100w, $sanyo-p30b04,
                             SGMJV-C2A]]              # the bracket's page has this one, and table 5 SGMAV-C2A
      - ["06", "148", "00", [MAMA01, $sanyo-p50b04]]
      - ["06", "160", "00", [$sanyo-p50b05]]
      - ["06", "170", "00", ~]                        # Yaskawa, Mitsubishi, Omron and Sanyo Denki; the models are lost
      - ["06", "170", "01", ~]                        # Panasonic; the models are lost
      - ["06", "250", "00", [$sanyo-steppers-250, $oriental-steppers-250]]

      - ["08", "145", "00", [$panasonic-100w]]
      - ["08", "146", "00", [$yaskawa-100w, $yaskawa-150w, $mitsubishi-100w, $sanyo-p30b04]]
      - ["08", "160", "00", [P50B05010, P50B05020]]   # the number is lost; these motors take 160 in the other sizes
      - ["08", "170", "00", [$yaskawa-200w, $yaskawa-400w, $mitsubishi-200w, $mitsubishi-400w, $omron-200w,
                             $omron-400w, $sanyo-p30b06]]
      - ["08", "170", "01", [$panasonic-200w, $panasonic-400w]]
      - ["08", "190", "00", [$sanyo-p50b07]]
      - ["08", "250", "00", [$sanyo-steppers-250, $oriental-steppers-250]]
      - ["08", "270", "00", [$sanyo-steppers-270, $oriental-steppers-270]]

      - ["10", "170", "00", [$yaskawa-200w, $yaskawa-400w, $mitsubishi-200w, $mitsubishi-400w, $omron-200w,
                             $omron-400w, $sanyo-p30b06]]
      - ["10", "170", "01", [$panasonic-200w, $panasonic-400w]]
      - ["10", "190", "00", [$panasonic-750w, $sanyo-p50b07]]
      - ["10", "270", "00", [$sanyo-steppers-270, $oriental-steppers-270]]
rules:
  - id: accessory-not-made
    require: mcm-brackets
    on: [size, mount]
    blame: [mount, size]
    verdict: invalid
    message: MCM{size} has no {mount} motor bracket
    bad: MC-BK05-170-00
  - id: accessory-not-made
    require: mcm-brackets
    blame: variant
    verdict: invalid
    message: the {mount} motor bracket for MCM{size} does not end in {variant:token}
    bad: MC-BK05-146-01
  - id: spelling-unconfirmed
    forbid: { size: "08", mount: "160" }
    blame: mount
    verdict: consult
    message: MCM08 has a bracket for P50B05 motors, but no edition gives its number; this one follows the other sizes
    help: confirm the number with NSK
    source: NSK Monocarrier, C-1-5.3.3, table 5
    bad: MC-BK08-160-00
specs:
  - mcm-brackets
