//! Explains why a bill is refused, and names the nearest choice that works.

use std::cmp::Reverse;

use super::choices::extras;
use crate::accessories::{self, AccessoryRequest, Cause, MOST_CANDIDATES, OptionValue, Part, Pick, Refusal, motor};
use crate::catalog::{BomOption, Catalog, Overrun, Role, RoleKind};
use crate::grammar::{figure_words, name_words, rounded, split_unit};
use crate::message::{join_and, join_clauses, join_or, message};
use crate::rules::{Diagnostic, Verdict, registry};

/// A longer list of codes is cut short.
const MOST_NAMED: usize = 12;
/// A motor's name must begin with this many characters of the typed one to be put first.
const ALIKE_START: usize = 4;

pub struct Explainer<'r, 'c> {
    pub catalog: &'c Catalog,
    pub body: Part<'c>,
    pub wanted: &'r AccessoryRequest<'c>,
}

impl<'c> Explainer<'_, 'c> {
    pub fn explain(&self, refusal: &Refusal<'c>) -> Diagnostic {
        let body = self.body_name();
        match refusal {
            Refusal::Unmet(choice, role) => self.unmet(choice, *role),
            Refusal::Taken { choice, has } => registry::OPTION_TAKEN
                .finding(message!("{body} already has {has}, which is not {choice}", body, has, choice))
                .with_help(message!(
                    "leave out the {option}, or start from a code without one",
                    option = choice.option.words()
                )),
            Refusal::Empty(name) => self.empty(name),
            Refusal::Misfit(part) => self.misfit(**part),
            Refusal::NoRoom(pick) => self.no_room(pick),
            Refusal::TwoMotors([first, second]) => registry::MOTOR_AMBIGUOUS
                .finding(message!("the motor's name holds two names, {first} and {second}", first, second))
                .with_help(message!("give one motor; an axis with another needs a bill or a row of its own")),
            Refusal::Undecided(role, parts) => registry::CHOICE_NEEDED
                .finding(message!("several parts fit {body} as its {role}", body, role = role.words()))
                .with_help(message!("ask for one by its code: {codes}", codes = some_codes(parts))),
            Refusal::NoHolder { role, holder } => {
                let option = holder.option.as_ref().map(|(option, _)| *option);
                let name = option.map_or_else(|| holder.words(), BomOption::words);
                registry::CHOICE_NEEDED
                    .finding(message!(
                        "the {role} depends on the {name}, and none is chosen",
                        role = role.words(),
                        name
                    ))
                    .with_help(option.and_then(|option| self.instead(option, &AccessoryRequest::default())))
            }
            Refusal::NoCompanion { code, role, needed } => {
                let needed = name_words(needed);
                let message =
                    message!("{code} needs a {needed}, and the catalogue has none for {body}", code, needed, body);
                let maker = &self.body.scheme.info.maker;
                registry::COMPANION_NOT_MADE.finding(message).with_help(message!(
                    "ask {maker} for the {needed}, or leave out the {role}",
                    maker,
                    needed,
                    role = role.words()
                ))
            }
            Refusal::Excluded { link, roles } => {
                let options = roles.iter().filter_map(|role| Some(role.option.as_ref()?.0));
                let mut ways: Vec<_> = options.filter_map(|option| self.instead(option, self.wanted)).collect();
                ways.push(message!(
                    "leave out the {role} or the {other_role}",
                    role = roles[0].words(),
                    other_role = roles[1].words()
                ));
                let found = registry::ACCESSORIES_EXCLUSIVE.finding(link.reason(&self.body.figures()));
                Diagnostic {
                    source: link.source.clone(),
                    ..found.with_help(ways.into_iter().reduce(|one, other| message!("{one}; or {other}", one, other)))
                }
            }
            Refusal::NoPieces => self.no_pieces(),
            Refusal::NoAssembly => registry::NO_ASSEMBLED_FORM
                .finding(message!("no one code orders {body} with these accessories assembled", body))
                .with_help(message!("order the parts loose")),
        }
    }

    /// The body as it was given, without what an option would add.
    fn body_name(&self) -> String {
        let is_whole = (self.body.scheme.required - self.body.values.known()).is_empty();
        self.body.scheme.model(&self.body.values).filter(|_| !is_whole).unwrap_or_else(|| self.body.code())
    }

    fn offered(&self, option: BomOption, wanted: &AccessoryRequest<'c>) -> Vec<String> {
        accessories::offers(self.catalog, self.body, wanted, option).into_iter().map(|offer| offer.value).collect()
    }

    /// The values of `option` that work with the other `wanted`.
    fn instead(&self, option: BomOption, wanted: &AccessoryRequest<'c>) -> Option<String> {
        let values = self.offered(option, wanted);
        (!values.is_empty())
            .then(|| message!("choose {values} as the {option}", values = join_or(&values), option = option.words()))
    }

    fn unmet(&self, choice: &OptionValue, role: Option<&'c Role>) -> Diagnostic {
        let (body, option) = (self.body_name(), choice.option.words());
        let Some(role) = role else {
            return registry::ACCESSORY_NOT_OFFERED
                .finding(message!("the catalogue offers no choice of {option} for {body}", option, body))
                .with_help(message!("leave out the {option}", option));
        };
        if choice.option == BomOption::Motor {
            return self.unmet_motor(choice, role);
        }
        // Another option may be refused too, and would then hide every value of this one.
        let help = self
            .instead(choice.option, self.wanted)
            .or_else(|| self.instead(choice.option, &AccessoryRequest::default()));
        let help = help.unwrap_or_else(|| message!("leave out the {option}", option));
        let message = match choice.option {
            BomOption::MotorShaft => message!("no {role} for {body} takes {choice}", role = role.words(), body, choice),
            _ => message!("the catalogue has no {value} {option} for {body}", value = choice.value, option, body),
        };
        self.with_gap(registry::ACCESSORY_NOT_MADE.finding(message), role, Some(&choice.value)).with_help(help)
    }

    fn unmet_motor(&self, choice: &OptionValue, role: &'c Role) -> Diagnostic {
        let (body, scheme) = (self.body_name(), self.body.scheme);
        let (same, other): (Vec<_>, Vec<_>) =
            accessories::models_taking(self.catalog, choice).into_iter().partition(|(of, _)| std::ptr::eq(*of, scheme));
        let models =
            cut_short(if same.is_empty() { other } else { same }.into_iter().map(|(_, model)| model).collect());
        let mut motors = self.offered(BomOption::Motor, &AccessoryRequest::default());
        motors.sort_by_key(|motor| {
            Reverse(Some(motor::shared_start(motor, &choice.value)).filter(|n| *n >= ALIKE_START))
        });
        let motors = cut_short(motors);

        let mut help = Vec::new();
        help.extend((!models.is_empty()).then(|| message!("it fits {models}", models = join_and(&models))));
        help.extend((!motors.is_empty()).then(|| message!("{body} takes {motors}", body, motors = join_or(&motors))));
        let unlisted =
            accessories::candidates(self.catalog, self.body, role, scheme.fits_in(&role.name), &Cause::Asked);
        let lists_none = |part: &Part<'_>| role.option.as_ref().is_some_and(|(_, figure)| part.get(figure).is_none());
        let unlisted: Vec<_> = unlisted.into_iter().map(|pick| pick.part).filter(lists_none).collect();
        if !unlisted.is_empty() {
            help.push(message!(
                "ask {maker} about {codes}, whose motors are not known",
                maker = scheme.info.maker,
                codes = some_codes(&unlisted)
            ));
        }
        let message = match role.supplies_motor() {
            true => message!("{body} is not supplied with {choice}", body, choice),
            false => message!("no {role} of {body} is listed for {choice}", role = role.words(), body, choice),
        };
        registry::MOTOR_DOES_NOT_FIT.finding(message).with_help((!help.is_empty()).then(|| join_clauses(&help)))
    }

    fn empty(&self, name: &str) -> Diagnostic {
        let (body, role) = (self.body_name(), self.body.scheme.roles.iter().find(|role| role.is_called(name)));
        let extras: Vec<_> = extras(self.catalog, self.body).into_iter().map(|extra| extra.value).collect();
        let help = match role {
            Some(role) if role.kind == RoleKind::Piece => message!("ask for the body split into its pieces"),
            Some(role) if role.kind == RoleKind::Assembly => message!("ask for the assembled form"),
            _ if extras.is_empty() => message!("leave it out"),
            _ => message!("it can have {extras}", extras = join_or(&extras)),
        };
        let found = registry::ACCESSORY_NOT_OFFERED.finding(message!(
            "the catalogue has no `{name}` to add to {body}",
            name,
            body
        ));
        match role {
            Some(role) if role.gap(&self.body.figures(), None).is_some() => {
                self.with_gap(found, role, None).with_help(message!("leave it out"))
            }
            Some(role) => self.with_gap(found, role, None).with_help(help),
            None => found.with_help(help),
        }
    }

    fn misfit(&self, part: Part<'c>) -> Diagnostic {
        let scheme = self.body.scheme;
        let of_its_kind = |role: &'c Role| {
            let fits = scheme.fits_in(&role.name).filter(|fit| fit.part == part.scheme.name());
            accessories::candidates(self.catalog, self.body, role, fits, &Cause::Asked)
        };
        let fitting = scheme.roles.iter().filter(|role| role.is_added()).flat_map(of_its_kind);
        let fitting: Vec<_> = fitting.filter(|pick| pick.overrun().is_none()).map(|pick| pick.part).collect();
        let help = if fitting.is_empty() {
            message!("leave it out")
        } else {
            message!("choose {codes}", codes = some_codes(&fitting))
        };
        registry::PART_DOES_NOT_FIT
            .finding(message!("{code} does not fit {body}", code = part.code(), body = self.body_name()))
            .with_help(help)
    }

    fn no_room(&self, pick: &Pick<'c>) -> Diagnostic {
        let (body, code) = (self.body_name(), pick.part.code());
        let message = match pick.overrun() {
            Some(Overrun { figure, takes, room }) => {
                let unit = split_unit(figure).1;
                let show =
                    |size: f64| format!("{} {}", rounded(size, 4), unit.unwrap_or_default()).trim_end().to_owned();
                message!(
                    "{body} has no room for {code}: its {figure} is {needed}, and {free} is free for each",
                    body,
                    code,
                    figure = figure_words(figure),
                    needed = show(takes),
                    free = show(room.max(0.0)),
                )
            }
            None => message!("{body} has no room for {code}", body, code),
        };
        registry::NO_ROOM
            .finding(message)
            .with_help(message!("take a longer body, or leave out the {role}", role = pick.role.words()))
            .citing(&pick.fit.source)
    }

    fn no_pieces(&self) -> Diagnostic {
        let Part { scheme, values } = self.body;
        let varied = (scheme.order_pattern().fields - scheme.model_fields()).iter();
        let neighbours = varied.filter(|field| scheme.fields[*field].number.is_none()).flat_map(|field| {
            let slots = scheme.domains[field].iter().map(move |class| scheme.fields[field].slot_near(*class, 0));
            slots.map(move |slot| Part { scheme, values: values.with(field, slot) })
        });
        let splits =
            |near: &Part<'c>| near.verdict() == Verdict::Valid && accessories::pieces(self.catalog, *near).is_ok();
        let nearest: Vec<_> = neighbours.filter(splits).take(3).collect();
        let help = match nearest.is_empty() {
            true => message!("order it whole"),
            false => message!("order it whole, or split {codes}", codes = some_codes(&nearest)),
        };
        registry::NOT_SOLD_APART
            .finding(message!("{body} is not sold as loose pieces", body = self.body_name()))
            .with_help(help)
    }

    /// The catalogue's own reason, where it gives one.
    fn with_gap(&self, found: Diagnostic, role: &Role, choice: Option<&str>) -> Diagnostic {
        let figures = self.body.figures();
        match role.gap(&figures, choice) {
            Some(gap) => Diagnostic { message: figures.fill(&gap.reason), ..found }.citing(&gap.source),
            None => {
                Diagnostic { source: self.body.scheme.fits_in(&role.name).next().map(|it| it.source.clone()), ..found }
            }
        }
    }
}

fn some_codes(parts: &[Part<'_>]) -> String {
    let mut codes: Vec<_> = parts.iter().take(MOST_NAMED).map(Part::code).collect();
    match parts.len() {
        ..=MOST_NAMED => {}
        count if count < MOST_CANDIDATES / 2 => codes.push(message!("{count} more", count = count - MOST_NAMED)),
        _ => codes.push(message!("many more")),
    }
    join_or(&codes)
}

/// The first few names, and then how many are left.
fn cut_short(mut names: Vec<String>) -> Vec<String> {
    if names.len() > MOST_NAMED + 1 {
        let count = names.split_off(MOST_NAMED).len();
        names.push(message!("{count} more", count));
    }
    names
}
