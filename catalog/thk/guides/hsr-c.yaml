# HSR-C takes its ratings from hsr-2006.yaml.
format: 1
schemes: [thk-guide, thk-guide-block]
for: { series: HSR, shape: C }
specs:
  - thk-ratings-of-2006
  - thk-moment-factors-of-2006
