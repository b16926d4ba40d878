# The motors that a machine file can give by name. A figure that no source has is `~`.
#
# A row is: model, rated torque in N·m, peak torque in N·m, rotor inertia without a brake in kg·cm², the inertia that a
# brake adds in kg·cm², mass without a brake in kg, and the diameter of the shaft in mm.
#
# A rated torque follows from the rated power at 3000 rpm. The masses are those of the MOSIONX General Catalogue,
# single-axis robots tables 1.9.1 to 1.9.5. `second_hand` marks figures that were read from somebody's copy, and not
# from the maker's own document.
servos:
  - maker: Yaskawa
    source: Yaskawa Σ-II series manual, ratings and dimensions of SGMAH
    rated_speed_rpm: 3000
    max_speed_rpm: 5000
    rows:
      - [SGMAH-A3, 0.0955, 0.286, 0.0166, 0.0085, ~, ~]
      - [SGMAH-A5, 0.159, 0.477, 0.022, 0.0085, ~, ~]
      - [SGMAH-01, 0.318, 0.955, 0.0364, 0.0085, ~, ~]
      - [SGMAH-02, 0.637, 1.91, 0.106, 0.058, ~, 14]
      - [SGMAH-04, 1.27, 3.82, 0.173, 0.058, ~, 14]
      - [SGMAH-08, 2.39, 7.16, 0.672, 0.14, ~, 16]
  - maker: Yaskawa
    source: Yaskawa Σ-7 series product manual, ratings of SGM7J
    rated_speed_rpm: 3000
    max_speed_rpm: 6000
    rows:
      - [SGM7J-A5A, 0.159, 0.557, 0.0395, 0.008, 0.3, ~]
      - [SGM7J-01A, 0.318, 1.11, 0.0659, 0.008, 0.4, ~]
      - [SGM7J-C2A, 0.477, 1.67, 0.0915, ~, ~, ~]
      - [SGM7J-02A, 0.637, 2.23, 0.263, 0.07, 0.8, ~]
      - [SGM7J-04A, 1.27, 4.46, 0.486, 0.07, 1.1, ~]
      - [SGM7J-06A, 1.91, 6.69, 0.8, ~, ~, ~]
      - [SGM7J-08A, 2.39, 8.36, 1.59, 0.18, 2.2, ~]
  # The source gives no top speed.
  - maker: Yaskawa
    source: the servo calculator of github.com/heiniao-wan/mech-calc-tools
    second_hand: true
    rated_speed_rpm: 3000
    rows:
      - [SGM7A-01A, 0.318, 1.11, 0.0337, ~, ~, ~]
      - [SGM7A-02A, 0.637, 2.23, 0.139, ~, ~, ~]
      - [SGM7A-04A, 1.27, 4.46, 0.216, ~, ~, ~]
      - [SGM7A-08A, 2.39, 8.36, 0.775, ~, ~, ~]
  # Earlier versions of this source differ. These figures agree with Mitsubishi's manual for HG-KR23, and the inertias
  # are within 2 % of those of HG-KN.
  - maker: Mitsubishi
    source: the servo calculator of github.com/airpam-del/airpam-del.github.io
    second_hand: true
    rated_speed_rpm: 3000
    max_speed_rpm: 6000
    rows:
      - [HG-KR053, 0.159, 0.56, 0.045, ~, 0.34, ~]
      - [HG-KR13, 0.32, 1.1, 0.0777, ~, 0.54, ~]
      - [HG-KR23, 0.64, 2.2, 0.221, ~, 0.91, ~]
      - [HG-KR43, 1.3, 4.5, 0.371, ~, 1.4, ~]
      - [HG-KR73, 2.4, 8.4, 1.26, ~, 2.8, ~]
  - maker: Mitsubishi
    source: Mitsubishi Electric, MELSERVO-JE motor specifications, HG-KN
    rated_speed_rpm: 3000
    max_speed_rpm: 5000
    max_inertia_ratio: 15
    rows:
      - [HG-KN13, 0.32, 0.95, 0.0783, ~, ~, ~]
      - [HG-KN23, 0.64, 1.9, 0.225, ~, ~, ~]
      - [HG-KN43, 1.3, 3.8, 0.375, ~, ~, ~]
      - [HG-KN73, 2.4, 7.2, 1.28, ~, ~, ~]
  # One source puts the permitted inertia ratio at 20 to 30 and does not say for which size, so it is left out.
  - maker: Panasonic
    source: the servo calculators of github.com/airpam-del/airpam-del.github.io and github.com/heiniao-wan/mech-calc-tools
    second_hand: true
    rated_speed_rpm: 3000
    max_speed_rpm: 5000
    rows:
      - [MSMF5AZ, 0.159, 0.477, 0.026, ~, 0.32, ~]
      - [MSMF012, 0.318, 0.95, 0.048, ~, 0.47, ~]
      - [MSMF022, 0.637, 1.91, 0.14, ~, 0.82, ~] # the other source has an inertia of 0.13
      - [MSMF042, 1.27, 3.82, 0.26, ~, 1.2, ~]
      - [MSMF082, 2.39, 7.16, 0.96, ~, 2.3, ~]

# How the names of stepper motors begin, as the actuator catalogues list them. No stepper's torque curve is known.
steppers: [NEMA, AS4, AS6, AS9, ASC, CFK, CSK, PK2, PK5, PKE, PMC, PMM, PMU, RK5, RKS, UFK, UMK, UPK, PBM, 103F]
