# How the accessories of MCH, MCL and the Toughcarrier are asked for. None excludes another.
format: 1
schemes: [mch, mcs, tch, tch-special, tcs]
roles:
  - { role: sensor, option: sensor, needs: [{ role: sensor-rail }] }
  - { role: cover, option: cover }
  - { role: bracket, option: motor, by: motors }
  - { role: assembled, schemes: [mch], kind: assembly }
  - { role: bare-body, schemes: [mcs], kind: piece }
