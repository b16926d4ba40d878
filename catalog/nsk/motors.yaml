# Motor families that recur on the bracket pages of NSK Monocarrier (C-1-5.3.3, C-1-6.3.3) and NSK Toughcarrier
# (C-2-7). A motor that only some of those pages list is named beside its bracket. `x` is any one character.
format: 1
sets:
  # Yaskawa servo motors. Some pages print SGMAV as SGM4V, SGMVA or a second SGMJV, and -A5A as -ASA.
  yaskawa-30w: [SGMAH-A3]
  yaskawa-50w: [SGMJV-A5A, SGMAV-A5A]
  yaskawa-100w: [SGMJV-01A, SGMAV-01A]
  yaskawa-150w: [SGMAV-C2A]
  yaskawa-200w: [SGMJV-02A, SGMAV-02A]
  yaskawa-400w: [SGMJV-04A, SGMAV-04A]

  # Mitsubishi Electric servo motors. Some pages drop the last 3 of 053, or the S of KFS and MFS.
  mitsubishi-50w: [HF-KP053, HF-MP053, HC-KFS053, HC-MFS053]
  mitsubishi-100w: [HF-KP13, HF-MP13, HC-KFS13, HC-MFS13]
  mitsubishi-200w: [HF-KP23, HF-MP23, HC-KFS23, HC-MFS23]
  mitsubishi-400w: [HF-KP43, HF-MP43, HC-KFS43, HC-MFS43]
  mitsubishi-750w: [HF-KP73, HF-MP73, HC-KFS73, HC-MFS73]

  # Omron servo motors. Some pages print W03 as W003, and W as V or VV.
  omron-30w: [R88M-W03]
  omron-50w: [R88M-W05]
  omron-100w: [R88M-W10]
  omron-200w: [R88M-W20]
  omron-400w: [R88M-W40]

  # Panasonic servo motors. MAMA01 is not in the 100 W set: it takes a bracket of its own.
  panasonic-50w: [MSMD5A]
  panasonic-100w: [MSMD01]
  panasonic-200w: [MSMD02, MAMA02] # the MCH pages list MSMA02 and MSMA04 where the others list MAMA
  panasonic-400w: [MSMD04, MAMA04]
  panasonic-750w: [MSMD08, MAMA08]

  # Sanyo Denki servo motors, by frame. The MCH pages name whole frames instead, as P30B04xxx.
  sanyo-p30b04: [P30B04003, P30B04005, P30B04010]
  sanyo-p30b06: [P30B06020, P30B06040]
  sanyo-p50b04: [P50B04006, P50B04010]
  sanyo-p50b05: [P50B05005, P50B05010, P50B05020]
  sanyo-p50b07: [P50B07020, P50B07030, P50B07040]

  # Sanyo Denki stepping motors, by the bracket that takes them.
  sanyo-steppers-231: [PBM423xxx, 103F55xx]
  sanyo-steppers-250: [PBM603xxx, PBM604xxx, 103F78xx]
  sanyo-steppers-270: [103F85xx]

  # Oriental Motor stepping motors, by the bracket that takes them. Only MCH10 adds UMK56x, ASC98 and UMK59x.
  oriental-steppers-231: [AS46, ASC46, UPK54x, PK54x, CSK54x, CFK54x, UMK24x, CSK24x, PK24x]
  oriental-steppers-250: [AS66, ASC66, UPK56x, UFK56x, PK56x, CSK56x, CFK56x]
  oriental-steppers-270: [AS98, UPK59x, UFK59x, PK59x, CSK59x, CFK59x]
