# Three stacks and a press, with every part left to be selected.
format: 1
name: Ten axes
life: { years: 8, hours_per_day: 16 }
axes:
  - { name: Z1, select: actuator, orientation: vertical, mass: 2, offset_up: 50, stroke: 100, speed: 250, dwell: 1,
      motor: SGMAH-01, brake: true, sensor: photo }
  - { name: Y1, select: actuator, carries: Z1, mass: 2, offset_up: 90, stroke: 300, speed: 500, dwell: 1, cover: top }
  - { name: X1, select: [screw, guide], carries: Y1, mass: 12, offset_up: 150, rail_span: 250, slider_span: 160,
      support: BK, stroke: 700, speed: 750, dwell: 1, motor: SGM7J-04A }
  - { name: Z2, select: actuator, orientation: vertical, mass: 15, offset_up: 80, stroke: 200, speed: 200, dwell: 2,
      motor: HG-KR23, brake: true }
  - { name: Y2, select: [screw, guide], carries: Z2, mass: 10, offset_up: 120, support: BK, stroke: 500, speed: 400,
      dwell: 2, motor: SGMAH-04 }
  - { name: X2, select: [screw, guide], carries: Y2, mass: 60, offset_up: 200, rail_span: 500, slider_span: 300,
      support: BK, stroke: 1500, speed: 800, dwell: 2, motor: SGM7J-08A }
  - { name: Z3, select: actuator, orientation: vertical, mass: 1, offset_up: 30, stroke: 50, speed: 100, dwell: 0.5 }
  - { name: Y3, select: actuator, carries: Z3, orientation: wall, mass: 1, offset_up: 60, stroke: 200, speed: 400,
      dwell: 0.5, sensor: proximity-nc }
  - { name: X3, select: actuator, carries: Y3, mass: 3, offset_up: 100, stroke: 600, speed: 1m/s, dwell: 0.5,
      motor: SGMAH-04 }
  - name: Press
    select: [screw, guide]
    orientation: vertical
    mass: 80
    offset_up: 150
    support: BK
    motor: SGM7J-08A
    brake: true
    cycle: [{ move: -260, speed: 200 }, { move: -40, speed: 20, thrust: 3kN }, { move: 300, speed: 200 }, { dwell: 6 }]
