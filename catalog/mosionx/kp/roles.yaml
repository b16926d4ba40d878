# The options of a KP have no codes of their own: they are written into its order code.
format: 1
schemes: [kp]
roles:
  - { role: motor, built_in: motor, option: motor, by: motors }
  - { role: drive, built_in: drive }
  - { role: flange, built_in: flange }
  - { role: cover, built_in: cover, option: cover }
  - { role: switches, built_in: switch, option: sensor }
