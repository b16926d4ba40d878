# What a numeral such as II means for the quantity of a HIWIN set.
format: 1
schemes: [hiwin-guide, hiwin-mg]
rules:
  - id: matched-rails
    forbid: { rails: { not: [1] } }
    blame: rails
    verdict: note
    message: this code is counted as one of {rails} matched rails, but HIWIN Germany delivers all of them for one code
    help: say on the order whether the quantity counts rails or matched sets
    source: HIWIN Compact, note 1 to the article numbers of HG and EG
    bad: HGH20CA2R1000ZAHII
