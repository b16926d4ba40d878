# Surface treatments, written after `+` in the codes of guides, splines and screws.
# MOSIONX General Catalogue, linear guides 2-2-4.
format: 1
maker: MOSIONX
shared:
  finish:
    # S holds the place of an untreated part beside a treated one, as in +SN3.
    one_of: { S: none, B1: B1, N1: N1, P: P, N3: N3, N4: N4, N5: N5 }
    absent: none
    meanings:
      none: no surface treatment
      B1: black oxide
      N1: chrome plating
      P: phosphate coating
      N3: electroless nickel plating
      N4: cold electroplating
      N5: black chrome plating
