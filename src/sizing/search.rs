//! Tries the bodies in turn, and keeps what meets the request and what comes near.

use super::bodies::Body;
use super::range::Range;
use super::trial::{Trial, Trials};
use super::{Fitness, PartKind};
use crate::configure::Goal;
use crate::grammar::Values;

const MOST_NEAREST: usize = 3;

/// Accessories are slow to find, so only this many near misses are tried with theirs.
const MOST_NEAREST_TRIED: usize = 24;

pub struct Search<'s> {
    trials: &'s Trials<'s>,
    pub met: Vec<Trial<'s>>,
    /// The best code of each body that has none that meets the request, with how far it is off.
    misses: Vec<(f64, &'s Range<'s>, Values)>,
    /// The bodies that are not made long enough.
    too_short: Vec<(&'s Range<'s>, Values)>,
    pub not_sized: Vec<Trial<'s>>,
}

impl<'s> Search<'s> {
    /// Stops at `wanted` codes, so that the usual question tries only the small bodies.
    pub fn new(trials: &'s Trials<'s>, bodies: &[Body<'s>], wanted: usize) -> Self {
        let mut search =
            Self { trials, met: Vec::new(), misses: Vec::new(), too_short: Vec::new(), not_sized: Vec::new() };
        search.run(bodies, wanted);
        search
    }

    fn run(&mut self, bodies: &[Body<'s>], wanted: usize) {
        let mut longer = Vec::new();
        for body in bodies {
            let mut lengths = self.lengths(body);
            if self.first_that_meets(body, &mut lengths) {
                longer.push((body.range, lengths));
            }
            if self.met.len() >= wanted {
                return;
            }
        }
        let trials = self.trials;
        let longer = longer
            .into_iter()
            .flat_map(|(range, lengths)| lengths.map(move |(partial, code)| trials.best(range, &partial, code)));
        let room = wanted - self.met.len();
        self.met.extend(longer.filter(|trial| trial.sheet.fitness() == Fitness::Meets).take(room));
    }

    /// An actuator is offered in every standard stroke that is long enough, and other parts are cut to length.
    fn lengths(&self, body: &Body<'s>) -> impl Iterator<Item = (Values, Values)> + use<'s> {
        let (range, job) = (body.range, self.trials.job);
        let is_actuator = range.kind == PartKind::Actuator;
        let mut valid = range.lengths(body.values, job, Goal::Valid).peekable();
        let first = valid.peek().map(|(partial, _)| *partial);
        let made_to_order = (self.trials.request.consult && (is_actuator || first.is_none()))
            .then(|| range.lengths(body.values, job, Goal::Orderable).next())
            .flatten()
            .filter(|(partial, _)| Some(*partial) != first);
        made_to_order.into_iter().chain(valid.take(if is_actuator { usize::MAX } else { 1 }))
    }

    fn first_that_meets(&mut self, body: &Body<'s>, lengths: impl Iterator<Item = (Values, Values)>) -> bool {
        let (mut miss, mut not_sized) = (None, None);
        for (partial, code) in lengths {
            let trial = self.trials.best(body.range, &partial, code);
            match trial.sheet.fitness() {
                Fitness::Meets => {
                    self.met.push(trial);
                    return true;
                }
                Fitness::NotSized => not_sized = not_sized.or(Some(trial)),
                Fitness::Fails if trial.is_hopeless_if_longer() => {
                    miss = miss.or(Some(trial));
                    break;
                }
                Fitness::Fails => miss = miss.or(Some(trial)),
            }
        }
        if let Some(trial) = not_sized {
            self.not_sized.push(trial);
        } else if let Some(trial) = miss {
            self.misses.push((trial.shortfall(), body.range, trial.sheet.figures.values));
        } else {
            self.too_short.push((body.range, body.values));
        }
        false
    }

    pub fn nearest(&mut self) -> Vec<Trial<'s>> {
        for (range, body) in &self.too_short {
            let longest = range.longest(body, self.trials.goal());
            self.misses.extend(longest.map(|code| (self.trials.bare(range, code).shortfall(), *range, code)));
        }
        self.misses.sort_by(|(one, ..), (other, ..)| one.total_cmp(other));
        let mut nearest = Vec::<Trial<'s>>::new();
        for (shortfall, range, code) in self.misses.iter().take(MOST_NEAREST_TRIED) {
            // Accessories can only add to a shortfall, so no later miss can be nearer.
            if nearest.get(MOST_NEAREST - 1).is_some_and(|last| last.shortfall() <= *shortfall) {
                break;
            }
            let trial = self.trials.equipped(range, self.trials.bare(range, *code));
            nearest.extend(Some(trial).filter(|trial| trial.sheet.fitness() == Fitness::Fails));
            nearest.sort_by(|one, other| one.shortfall().total_cmp(&other.shortfall()));
        }
        nearest.truncate(MOST_NEAREST);
        nearest
    }
}
