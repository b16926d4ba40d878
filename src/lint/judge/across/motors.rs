//! Brackets that do not take the motor on the list.

use foldhash::{HashMap, HashSet};

use super::machine::{Fault, Machine, likest};
use crate::accessories::motor;
use crate::budget;
use crate::catalog::{BomOption, Figures, Role, Scheme};
use crate::configure::{Goal, Numbers, Solver};
use crate::grammar::Value;
use crate::lint::count::orders_the_motor;
use crate::lint::find::{Joint, Words};
use crate::lint::item::RelatedRow;
use crate::message::message;
use crate::partlist::List;
use crate::rules::{Diagnostic, registry};

/// Motors are looked up by so many of their first letters and digits.
const HEAD: usize = 3;

/// No machine has more kinds of motor.
const MOST_MOTORS: usize = 200;

impl<'c> Machine<'_, 'c> {
    /// A motor that one bracket takes says nothing about another, whose own motor may be bought elsewhere.
    pub fn wrong_brackets(&self, list: &List<'_>) -> Vec<Fault> {
        let mut brackets = Vec::new();
        for (name, parts) in &self.joints.by_scheme {
            let Some((role, figure)) = self.catalog.bodies_taking(name).find_map(|taker| motor_role(taker, name))
            else {
                continue;
            };
            for part in parts {
                // A bracket whose motors are not known may be the one for any of them.
                let Some(motors) = self.parts[*part].figures.get(figure) else { return Vec::new() };
                brackets.push((*part, role, figure, motors));
            }
        }
        if brackets.is_empty() {
            return Vec::new();
        }
        let listed = self.motors_on(list);
        let Some(spare) = listed.iter().find(|motor| !brackets.iter().any(|it| takes(&it.3, &motor.code))) else {
            return Vec::new();
        };
        brackets.retain(|it| self.parts[it.0].is_sound && !listed.iter().any(|motor| takes(&it.3, &motor.code)));
        brackets.into_iter().map(|(part, role, figure, _)| self.wrong_bracket(part, role, figure, spare)).collect()
    }

    fn wrong_bracket(&self, part: usize, role: &Role, figure: &str, motor: &RelatedRow) -> Fault {
        let joint = self.joints.of[part].iter().find(|joint| joint.is_certain);
        let offered = joint.map(|joint| self.offered(joint.body, &role.name)).unwrap_or_default();
        let taking = offered
            .iter()
            .map(|(_, it)| it)
            .filter(|it| it.get(figure).is_some_and(|motors| takes(&motors, &motor.code)));
        let (replacement, kind) = (likest(taking, &self.row(part).code), role.words());
        let help = joint.map(|joint| match &replacement {
            Some(code) => {
                message!("{code} joins this motor to {body}", code = code, body = self.row(joint.body).named())
            }
            None => message!(
                "the catalogue has no {kind} that joins this motor to {body}",
                kind = kind,
                body = self.row(joint.body).named()
            ),
        });
        let message = message!("this {kind} is not listed for the motor {motor}", kind = kind, motor = motor.named());
        let finding = registry::MOTOR_MISMATCH.finding(message).with_help(help);
        let finding = Diagnostic { source: joint.map(|joint| joint.fit.source.clone()), ..finding };
        Fault { part, finding, related: vec![motor.clone()], replacement }
    }

    /// The first place of each motor that the list orders, and that any bracket of the catalogue takes.
    fn motors_on(&self, list: &List<'_>) -> Vec<RelatedRow> {
        let known = self.known_motors();
        let has_a_head = |text: &str| {
            let mut head = [0; HEAD];
            !text.is_ascii()
                || text.bytes().filter(u8::is_ascii_alphanumeric).any(|byte| {
                    head = [head[1], head[2], byte.to_ascii_uppercase()];
                    known.contains_key(&head[..])
                })
        };
        let (mut motors, mut seen, mut rows) = (Vec::new(), HashSet::default(), list.rows());
        while let Some(row) = rows.next_row().filter(|_| motors.len() < MOST_MOTORS && budget::check().is_ok()) {
            let may_name_one =
                |text: &str| text.contains(char::is_numeric) && text.contains(char::is_alphabetic) && has_a_head(text);
            for cell in row.cells().iter().filter(|cell| may_name_one(cell.text())) {
                let words = Words::new(cell.text(), &[]);
                for first in 0..words.list.len() {
                    let last =
                        words.reach(first, |word| words.gap_before(word) != "/" && words.joint(word) == Joint::Tight);
                    let (typed, head) = (words.text(first, last), words.letters(first, last).get(..HEAD));
                    let is_known =
                        head.and_then(|head| known.get(head)).is_some_and(|it| it.iter().any(|it| takes(it, typed)));
                    if is_known
                        && orders_the_motor(&row, cell, words.span(first, last))
                        && seen.insert(typed.to_owned())
                    {
                        motors.push(RelatedRow {
                            code: typed.to_owned(),
                            location: row.location(cell, words.list[first].span.start),
                        });
                    }
                }
            }
        }
        motors
    }

    fn known_motors(&self) -> HashMap<Vec<u8>, Vec<Value>> {
        let mut known = HashMap::<Vec<u8>, Vec<Value>>::default();
        for name in self.catalog.schemes().map(|info| &info.scheme) {
            let Some((_, figure)) = self.catalog.bodies_taking(name).find_map(|taker| motor_role(taker, name)) else {
                continue;
            };
            let Some(scheme) = self.catalog.scheme(name) else { continue };
            let brackets = Solver::new(scheme, Goal::Orderable).distinct(
                &scheme.blank(),
                scheme.fields_behind([figure]),
                Numbers::First,
            );
            for motors in brackets.filter_map(|values| Figures::new(scheme, values).get(figure)) {
                for motor in motors.members() {
                    let head = motor
                        .to_string()
                        .to_ascii_uppercase()
                        .bytes()
                        .filter(u8::is_ascii_alphanumeric)
                        .take(HEAD)
                        .collect();
                    let alike = known.entry(head).or_default();
                    alike.extend((!alike.contains(motor)).then(|| motor.clone()));
                }
            }
        }
        known
    }
}

fn takes(listed: &Value, typed: &str) -> bool {
    motor::find(listed, typed).is_some()
}

/// The role in which `taker` takes the scheme `part` for a motor, with the figure that lists the motors.
fn motor_role<'c>(taker: &'c Scheme, part: &str) -> Option<(&'c Role, &'c str)> {
    let mut roles = taker.fits.iter().filter(|fit| fit.part == part).filter_map(|fit| taker.role(&fit.role));
    roles.find_map(|role| match &role.option {
        Some((BomOption::Motor, figure)) => Some((role, figure.as_str())),
        _ => None,
    })
}
