# Today's spelling. The catalogue of 2006 cannot judge it, so nothing in it is refused, and it gets no figure that
# depends on the rail: which rail goes with a stroke is not known.
format: 1
schemes: [kr-by-stroke]
rules:
  - id: spelling-unconfirmed
    forbid: {}
    blame: stroke_mm
    verdict: consult
    message: >-
      this is THK's current spelling, which states the stroke and not the rail length; the catalogue at
      hand is of 2006 and cannot check it, and any rating shown is of that year
    help: check the code against THK's current catalogue
    suggest: false
    source: THK General Catalog (2006), B-290 and B-300
specs:
  - kr-block-types
  - kr-sizes
  - kr-screws
  - kr-blocks
