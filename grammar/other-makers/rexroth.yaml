# Rexroth's parts go by a material number, written R1651 214 20, whose first digits name the kind of part.
format: 1
maker: Bosch Rexroth
also_called: [Rexroth, 力士乐]
not_covered:
  - { prefix: [R1605, R1606, R1607, R1645, R1647, R1675, R2045, R2047], note: these are rails of ball guides }
  - prefix: [R1621, R1622, R1623, R1624, R1631, R1632, R1651, R1653, R1661, R1662, R1665, R1666, R1671, R1672, R1693,
             R1694, R2000, R2001, R2002, R2010, R2011, R2012]
    note: these are runner blocks of ball guides
  - { prefix: [R205A, R205B, R205C, R205D, R205E, R205F], note: these are runner blocks of compact ball guides }
  - { prefix: [R1805, R1807, R1821, R1822, R1823, R1824, R1851, R1853], note: these are parts of roller guides }
  - { prefix: [R0442, R0443, R0444, R0445, R0455], note: these are parts of miniature guides }
  - { prefix: [R1502, R1511, R1512, R1531, R1532], note: these are parts of ball screws }
  - { prefix: [R0600, R0602, R0658, R0670], note: these are linear bushings }
  - { prefix: [KWD, KWE, KSA, KSE], note: these are the type codes of ball guides }
