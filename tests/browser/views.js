// The addresses that the tests of every view walk through.

/** @param {object[]} axes */
const machine = (...axes) => `machine?${new URLSearchParams({ file: JSON.stringify({ axes }) })}`;
const CYCLE = { mass: 5, speed: 250, cycle: [{ move: 200 }, { dwell: 1 }, { move: -200 }] };

/** Each of these shows one alert. */
export const REFUSED = [
  "select?stroke=600&speed=1000&mass=-2",
  machine({ name: "X", select: "actuator", ...CYCLE, cycle: [{ move: 200 }] }),
];

export const VIEWS = [
  "check",
  "check?code=TRH20FN-2-1200-N-Z0-II-K%2BN3N3",
  "check?code=TCH06007H20A00",
  "check?code=SFU1605",
  "check?code=TCH06007H20A00%0AMCM06035H10K00%0ALLTHC25A%0ATRH20VN%0AMCM06030H10K00",
  "configure",
  "configure?scheme=tch&f.size=06&f.stroke_mm=300&f.grade=high&f.lead_mm=10&f.slider=single&f.grease=standard&f.pin_holes=without&cover=top",
  "select?stroke=600&speed=1000&mass=10&life=20000",
  "select?kind=screw&stroke=300&speed=9000&accel=300&mass=1",
  "orders",
  "orders?rows=MCM06030H10K00%092%0ATCH06007H20A00%091%0AM5x20%098",
  "replace?code=HGH20CA2R1000ZAH",
  "replace?by=dimensions&height_mm=30&block_width_mm=44",
  machine({ name: "X", code: "MCM06030H10K00", motor: { model: "SGMJV-01A" }, ...CYCLE }),
  ...REFUSED,
];
