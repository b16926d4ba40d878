//! A machine's axes: what they carry, the parts that are selected for them, their bill, and the faults of a file.

use partcode::{Criterion, Fitness, Machine, MachineError, MachineRequest};
use serde_json::{Value as Json, json};

use crate::{CATALOG, assert_near, limit, size};

fn from_text(text: &str) -> Result<Machine, MachineError> {
    CATALOG.machine(&MachineRequest::from_bytes("m.yaml", text.as_bytes())?)
}

pub fn machine(axes: Json) -> Machine {
    from_text(&json!({ "format": 1, "axes": axes }).to_string()).unwrap()
}

pub fn rules(machine: &Machine) -> Vec<&str> {
    machine.diagnostics.iter().map(|found| &*found.diagnostic.rule).collect()
}

fn ordered(machine: &Machine) -> Vec<(&str, u64)> {
    machine.bill.lines.iter().filter(|line| !line.included).map(|line| (&*line.code, line.quantity)).collect()
}

#[test]
fn an_axis_gives_what_size_gives_and_its_years_follow_from_the_shifts() {
    let file = "format: 1\nlife: { years: 1, hours_per_day: 16 }\naxes:
      - { name: X, code: MCM08060H20K00, mass: 20, offset_up: 80, stroke: 600, speed: 0.8m/s, accel: 5 }";
    let axis = &from_text(file).unwrap().axes[0];
    let alone = size("MCM08060H20K00", json!({ "mass": 20, "offset_up": 80, "stroke": 600, "speed": 800, "accel": 5 }));
    // Each move takes 0.75 s at its speed, and 0.16 s more for its ramps.
    let years = alone.life_km.unwrap() * 1e6 / 1200.0 * 1.82 / 3600.0 / (16.0 * 250.0);
    assert_near([axis.cycle_time_s, axis.life_years.unwrap()], [1.82, years]);
    assert_eq!((axis.life_km, &axis.parts[0].sizing.guide), (alone.life_km, &alone.guide));
    let speeds: Vec<_> = axis.profile.iter().map(|phase| phase.end_speed_mm_s).collect();
    assert_eq!(speeds, [800.0, 800.0, 0.0, -800.0, -800.0, 0.0]);
}

#[test]
fn a_carrier_moves_the_parts_motor_and_heaviest_load_of_each_rider_once() {
    let cycle = json!([{ "move": 100 }, { "move": -100, "mass": 3.5 }]);
    let machine = machine(json!([
        { "name": "X", "code": "MCM10040H20K00", "carries": ["Y", "Z"], "mass": 1, "speed": 100, "cycle": cycle },
        { "name": "Y", "code": "MCM08030H10K00", "carries": "Z", "own_mass": 6, "stroke": 200, "speed": 100 },
        { "name": "Z", "code": "MCM05020H10K00", "quantity": 2, "motor": { "mass": 0.5 }, "mass": 2, "speed": 100, "cycle": cycle },
    ]));
    let both_z = 2.0 * (machine.axes[2].parts[0].sizing.mass_kg.unwrap() + 0.5 + 3.5);
    assert_near([0, 1, 2].map(|at| machine.axes[at].mass_kg), [3.5 + 6.0 + both_z, both_z, 3.5]);
    assert_near([machine.axes[0].parts[0].sizing.motion.phases[0].mass_kg], [1.0 + 6.0 + both_z]);
    assert_eq!(ordered(&machine), [("MCM10040H20K00", 1), ("MCM08030H10K00", 1), ("MCM05020H10K00", 2)]);
    assert!(!rules(&machine).contains(&"mass-not-known"));
}

#[test]
fn a_mass_that_is_not_known_is_not_left_out_in_silence() {
    let axis = |name: &str, carries: Json| json!({ "name": name, "code": "MCM08030H10K00", "carries": carries, "mass": 1, "stroke": 200, "speed": 100 });
    let machine = machine(json!([axis("X", json!("Y")), axis("Y", json!([]))]));
    assert_eq!((rules(&machine), &*machine.diagnostics[0].axis), (vec!["mass-not-known"], "Y"));
}

#[test]
fn a_selected_screw_travels_as_far_as_its_guide_and_the_bill_has_what_was_sized() {
    for stroke in [300, 430, 777] {
        let machine = machine(
            json!([{ "name": "X", "select": ["screw", { "kind": "guide", "series": "HG" }], "mass": 40,
            "stroke": stroke, "speed": 300, "rail_span": 200, "support": "BK", "end_fixing": "fixed-fixed", "with": "nut-housing" }]),
        );
        let [screw, guide] = &machine.axes[0].parts[..] else { panic!("{:?}", machine.diagnostics) };
        let [screw_mm, guide_mm] = [screw, guide].map(|part| limit(&part.sizing, Criterion::Stroke).available);
        assert!(guide_mm >= f64::from(stroke) && (0.0..10.0).contains(&(screw_mm - guide_mm)), "{screw_mm} {guide_mm}");
        let (ordered, support) = (ordered(&machine), &screw.sizing.drive[0].code);
        assert!([(&*screw.code, 1), (&*guide.code, 2), (&**support, 2)].iter().all(|line| ordered.contains(line)));
        assert!(ordered.iter().all(|(code, _)| !code.starts_with("BF")), "{ordered:?}");
    }
}

#[test]
fn given_parts_that_differ_in_travel_are_noted_and_a_model_is_completed() {
    let machine = machine(
        json!([{ "name": "X", "code": ["SFNU1605", "TRH20VN-2-1200-N-Z0"], "mass": 5, "stroke": 300, "speed": 100 }]),
    );
    assert!(rules(&machine).contains(&"travels-differ") && rules(&machine).contains(&"supports-not-included"));
    assert!(CATALOG.check(ordered(&machine)[0].0).verdict.is_orderable());
}

#[test]
fn loose_blocks_are_ordered_for_every_place_that_carries_the_load() {
    let axis = json!({ "name": "X", "code": "HGH20CAZ0C", "blocks": 2, "slider_span": 200, "rail_span": 200, "mass": 20,
        "stroke": 600, "speed": 300 });
    assert_eq!(ordered(&machine(json!([axis]))), [("HGH20CAZ0C", 4)]);
}

#[test]
fn an_axis_without_a_part_leaves_no_bill_and_one_that_fails_marks_its_lines() {
    let good = json!({ "name": "Y", "code": "MCM06030H10K00", "mass": 5, "stroke": 300, "speed": 100 });
    let hopeless =
        machine(json!([good, { "name": "X", "select": "actuator", "mass": 5, "stroke": "9m", "speed": 100 }]));
    assert_eq!(
        (hopeless.fitness, rules(&hopeless), ordered(&hopeless)),
        (Fitness::Fails, vec!["no-part-meets-duty"], vec![])
    );
    let short =
        machine(json!([good, { "name": "X", "code": "MCM05020H10K00", "mass": 5, "stroke": 400, "speed": 100 }]));
    let caveats: Vec<_> = short.bill.lines.iter().map(|line| line.caveats.join("")).collect();
    assert_eq!(caveats, ["", "axis X fails its duty"]);
}

#[test]
fn each_fault_of_a_file_is_placed_at_its_line() {
    let sound = "format: 1
life: { years: 2 }
axes:
  - name: Z
    code: MCM05020H10K00
    mass_kg: 2
    motor: { rated_torque: 0.3 }
    cycle:
      - { move: 100, speed: 200 }
      - { move: -100, speed: 250 }
  - name: X
    select: actuator
    carries: Z
    mass: 1
    stroke: 300
    speed: 100";
    assert!(from_text(sound).is_ok());
    let faults = [
        ("format: 1", "format: 2"),
        ("format: 1", ""),
        ("years: 2", "years: -2"),
        ("years: 2", "yaers: 2"),
        ("mass_kg: 2", "mas_kg: 2"),
        ("mass_kg: 2", "mass_kg: 2mm"),
        ("mass_kg: 2", "mass_kg: .nan"),
        ("mass: 1", "mass: -1"),
        ("mass: 1", "name: Y"),
        ("mass: 1", "series: MCM"),
        ("mass: 1", "orientation: vertcal"),
        ("mass: 1", "sensor: radar"),
        ("mass: 1", "quantity: 0"),
        ("rated_torque: 0.3", "rated_torque: 3 kg"),
        ("rated_torque: 0.3", "rated_torque_n_m: 0"),
        ("rated_torque: 0.3", "name: PK566"),
        ("speed: 250", "sped: 250"),
        ("speed: 250", "accel: 5"),
        ("move: -100", "move: -90"),
        ("mass_kg: 2", "carries: X"),
        ("carries: Z", "carries: X"),
        ("carries: Z", "carries: z"),
        ("name: X", "name: Z"),
        ("name: X", "brake: true"),
        ("select: actuator", "select: [actuator, screw]"),
        ("select: actuator", "select: { kind: actuator, series: XY }"),
        ("select: actuator", "brake: true"),
        ("speed: 100", "speed: [100"),
    ];
    let refusals = faults.map(|(old, new)| {
        format!("{new}\n    {}", from_text(&sound.replace(old, new)).map(drop).expect_err(new).with_its_help())
    });
    insta::assert_snapshot!(refusals.join("\n"));
}

#[test]
fn a_file_past_a_limit_is_refused_with_that_limit() {
    let axes = |count: usize, axis: &str| format!("format: 1\naxes:\n{}", format!("  - {axis}\n").repeat(count));
    let steps = format!("{{ name: X, cycle: [{}] }}", "{ dwell: 1 },".repeat(900));
    let aliases = format!("{}{}", axes(1, &format!("&a {steps}")), "  - *a\n".repeat(60));
    let files = [
        (axes(65, "{ name: X }"), "64 axes at most"),
        (axes(6, &steps), "5000 steps in all"),
        (aliases, "aliases make the file"),
        ("[".repeat(99), "nested more than 64"),
        ("#".repeat(300_000), "256 KiB"),
    ];
    for (file, limit) in files {
        let refusal = from_text(&file).map(drop).unwrap_err().to_string();
        assert!(refusal.contains(limit), "{refusal}");
    }
}
