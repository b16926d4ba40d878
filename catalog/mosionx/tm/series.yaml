# What holds for TM sets and loose parts alike.
format: 1
schemes: [tm, tm-block, tm-rail]
sets:
  tm-smallest-sizes: ["03", "05"]
rules:
  - id: size-not-made
    schemes: [tm-block, tm-rail]
    forbid: { size: $tm-smallest-sizes }
    blame: size
    verdict: invalid
    message: size {size} is made only as a set, and loose parts start at size 07
    source: MOSIONX General Catalogue, linear guides 3-1-8
    bad: TM05NN-NS-Z0
  - id: finish-not-made
    require: { finish: none }
    blame: finish
    verdict: invalid
    message: miniature guides are not made with a surface treatment
    help: leave out the + and what follows it
    source: MOSIONX General Catalogue, linear guides 3-1-8
    bad: TM12NN-NS-Z0+N1
  - id: special-order
    forbid: { series: TX }
    blame: series
    verdict: consult
    message: TX marks a special part, which is made to a drawing
    help: confirm the drawing with MOSIONX
    source: MOSIONX General Catalogue, linear guides 3-1-8
    bad: TX12NN-NS-Z0
