//! Tries the bodies from small to large, ranks what meets the request, and keeps what comes near.

use super::bodies::{Body, Length, ProductLine};
use super::candidate::{Candidate, Drawback, Requirements};
use super::record::Fitness;
use super::travel::Cut;
use crate::budget;
use crate::catalog::sizing::SizedAs;
use crate::configure::Goal;
use crate::grammar::Values;

const MOST_NEAREST: usize = 3;

/// Accessories are slow to find, so only this many near misses are tried with theirs.
const MOST_NEAREST_TRIED: usize = 24;

type Lengths<'s> = Box<dyn Iterator<Item = Length> + 's>;

/// The codes of one family of bodies that meet the request.
pub struct Family<'s> {
    /// The one with the fewest drawbacks, and of those the smallest.
    pub lead: Candidate<'s>,
    size_rank: usize,
    pub variants: Vec<Candidate<'s>>,
    /// The longer standard strokes of each body, which are tried only if the list has room for them.
    longer: Vec<(&'s ProductLine<'s>, Lengths<'s>)>,
}

impl Family<'_> {
    /// Less is better.
    fn rank(&self) -> (usize, usize) {
        (self.lead.drawbacks.len(), self.size_rank)
    }
}

pub struct Search<'s> {
    requirements: &'s Requirements<'s>,
    /// Those with the fewest drawbacks first, and among equals the smallest.
    pub met: Vec<Family<'s>>,
    /// The size rank of the smallest body that meets the request, whatever its drawbacks.
    smallest_met: usize,
    pub not_sized: Vec<Candidate<'s>>,
    /// The bodies that would do but for an accessory.
    lacking_accessories: Vec<Candidate<'s>>,
    /// The best code of each other body that fails, with how far it is off.
    misses: Vec<(f64, &'s ProductLine<'s>, Values)>,
    /// The bodies that are not made long enough.
    too_short: Vec<Body<'s>>,
}

impl<'s> Search<'s> {
    /// Stops once no later family can be among the first `wanted`, so that most questions try only the small bodies.
    pub fn new(requirements: &'s Requirements<'s>, families: &[Vec<Body<'s>>], wanted: usize) -> Self {
        let mut search = Self {
            requirements,
            met: Vec::new(),
            smallest_met: usize::MAX,
            not_sized: Vec::new(),
            lacking_accessories: Vec::new(),
            misses: Vec::new(),
            too_short: Vec::new(),
        };
        for bodies in families {
            let is_ahead = |family: &&Family<'_>| family.rank() < (0, bodies[0].size_rank);
            if search.met.iter().filter(is_ahead).count() >= wanted || budget::check().is_err() {
                break;
            }
            let family = search.try_family(bodies);
            search.met.extend(family);
        }
        search.met.sort_by_key(Family::rank);
        search
    }

    /// Whether the first family has gone ahead of a smaller body that has more drawbacks.
    pub fn has_passed_over(&self) -> bool {
        self.met.first().is_some_and(|first| first.size_rank > self.smallest_met)
    }

    /// Adds longer strokes to the variants, until there are `wanted` codes in all.
    pub fn add_longer_strokes(&mut self, wanted: usize) {
        let requirements = self.requirements;
        let mut room = wanted.saturating_sub(self.met.iter().map(|family| 1 + family.variants.len()).sum());
        for family in &mut self.met {
            let longer = family.longer.drain(..);
            let longer = longer.flat_map(|(line, lengths)| lengths.map(|length| requirements.best(line, length)));
            let met: Vec<_> = longer.filter(|candidate| candidate.fitness() == Fitness::Meets).take(room).collect();
            room -= met.len();
            family.variants.extend(met);
        }
    }

    fn try_family(&mut self, bodies: &[Body<'s>]) -> Option<Family<'s>> {
        let (mut met, mut longer, short_before) = (Vec::new(), Vec::new(), self.too_short.len());
        for body in bodies {
            let mut lengths = self.lengths(*body);
            let Some(shortest) = self.first_that_meets(*body, &mut lengths) else { continue };
            let lacks_overrun = shortest.drawbacks.contains(&Drawback::NoOverrun);
            self.smallest_met = self.smallest_met.min(body.size_rank);
            met.push((shortest, body.size_rank));
            if body.line.method.kind == SizedAs::Actuator {
                let next = lacks_overrun.then(|| lengths.next()).flatten();
                let next = next.map(|length| self.requirements.best(body.line, length));
                met.extend(next.filter(|next| next.fitness() == Fitness::Meets).map(|next| (next, body.size_rank)));
                longer.push((body.line, lengths));
            }
        }
        // A body's longest code is slow to find, so the smallest and the largest stand for a family that is too short.
        if self.too_short.len() > short_before + 2 {
            self.too_short.drain(short_before + 1..self.too_short.len() - 1);
        }
        let (lead, size_rank) = met.remove((0..met.len()).min_by_key(|at| met[*at].0.drawbacks.len())?);
        Some(Family { lead, size_rank, variants: met.into_iter().map(|(variant, _)| variant).collect(), longer })
    }

    /// An actuator comes in every standard stroke that is long enough. A rail or a screw is cut with some overrun, or
    /// else without.
    fn lengths(&self, body: Body<'s>) -> Lengths<'s> {
        let (case, consult) = (self.requirements.case, self.requirements.request.consult);
        let lengths = move |goal, cut| body.line.lengths(body.values, case, goal, cut);
        if body.line.method.kind == SizedAs::Actuator {
            let mut valid = lengths(Goal::Valid, Cut::Tight).peekable();
            let first = valid.peek().map(|length| length.partial);
            let made_to_order = consult.then(|| lengths(Goal::Orderable, Cut::Tight).next()).flatten();
            return Box::new(made_to_order.filter(|length| Some(length.partial) != first).into_iter().chain(valid));
        }
        let cuts = move |goal| [Cut::Generous, Cut::Tight].into_iter().filter_map(move |cut| lengths(goal, cut).next());
        let mut valid = cuts(Goal::Valid).peekable();
        if valid.peek().is_none() && consult { Box::new(cuts(Goal::Orderable)) } else { Box::new(valid) }
    }

    /// If no length meets the request, this notes why.
    fn first_that_meets(&mut self, body: Body<'s>, lengths: &mut Lengths<'s>) -> Option<Candidate<'s>> {
        let (mut miss, mut not_sized) = (None::<Candidate<'s>>, None);
        for length in lengths {
            let candidate = self.requirements.best(body.line, length);
            match candidate.fitness() {
                Fitness::Meets => return Some(candidate),
                Fitness::NotSized => not_sized = not_sized.or(Some(candidate)),
                Fitness::Fails => {
                    let may_pass = candidate.may_pass_in_another_length();
                    if miss.as_ref().is_none_or(|miss| candidate.shortfall() < miss.shortfall()) {
                        miss = Some(candidate);
                    }
                    if !may_pass {
                        break;
                    }
                }
            }
        }
        match (not_sized, miss) {
            (Some(candidate), _) => self.not_sized.push(candidate),
            (None, Some(miss)) if miss.lacks_only_accessories() => self.lacking_accessories.push(miss),
            (None, Some(miss)) => {
                self.misses.push((miss.shortfall(), body.line, miss.calculation.inputs.figures.values))
            }
            (None, None) => self.too_short.push(body),
        }
        None
    }

    /// The codes that come nearest to a request that none meets. Those that lack only an accessory are the nearest.
    pub fn nearest(&mut self) -> Vec<Candidate<'s>> {
        let mut nearest = std::mem::take(&mut self.lacking_accessories);
        nearest.sort_by_key(|candidate| (candidate.calculation.errors().count(), candidate.drawbacks.len()));
        if nearest.len() < MOST_NEAREST {
            nearest.extend(self.nearest_misses());
        }
        nearest.truncate(MOST_NEAREST);
        nearest
    }

    fn nearest_misses(&mut self) -> Vec<Candidate<'s>> {
        let requirements = self.requirements;
        for Body { line, values, .. } in &self.too_short {
            let longest = line.longest(values, requirements.request.goal());
            self.misses.extend(longest.map(|code| (requirements.bare(line, code).shortfall(), *line, code)));
        }
        self.misses.sort_by(|(one, ..), (other, ..)| one.total_cmp(other));
        let mut nearest = Vec::<Candidate<'s>>::new();
        for (shortfall, line, code) in self.misses.iter().take(MOST_NEAREST_TRIED) {
            // Accessories can only add to a shortfall, so no later miss can be nearer.
            if nearest.get(MOST_NEAREST - 1).is_some_and(|last| last.shortfall() <= *shortfall) {
                break;
            }
            let candidate = requirements.equipped(line, requirements.bare(line, *code));
            nearest.extend(Some(candidate).filter(|candidate| candidate.fitness() == Fitness::Fails));
            nearest.sort_by(|one, other| one.shortfall().total_cmp(&other.shortfall()));
        }
        nearest
    }
}
