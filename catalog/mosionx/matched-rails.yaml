# What II means for the quantity of a MOSIONX set. The catalogue calls it "two rails used in parallel", counts the blocks
# of one rail, and nowhere says how many rails one code delivers.
format: 1
schemes: [tr, tm]
rules:
  - id: matched-rails
    forbid: { rails: { not: [1] } }
    blame: rails
    verdict: note
    message: this code is counted as one of {rails} parallel rails; the catalogue does not say whether it delivers them all
    help: say on the order whether the quantity counts rails or matched sets
    source: MOSIONX General Catalogue, linear guides 2-2-4 and 3-1-8
    bad: TRH20VN-2-1200-N-Z0-II
