//! The values that an option can have: on one body, and anywhere in the catalogue.

use super::{AccessoryRequest, Cause, OptionValue, Part, candidates, choose, motor};
use crate::catalog::{BomOption, Catalog, Role, Scheme};
use crate::configure::{Goal, Numbers, Solver, bodies_fitting};
use crate::grammar::Value;

/// A value of an option.
pub struct Offer {
    pub value: String,
    /// In plain words, where the catalogue has them.
    pub meaning: Option<String>,
}

/// The values of `option` that `body` takes along with the other `wanted`.
pub fn offers<'c>(
    catalog: &'c Catalog,
    body: Part<'c>,
    wanted: &AccessoryRequest<'c>,
    option: BomOption,
) -> Vec<Offer> {
    let Some(role) = body.scheme.roles.iter().find(|role| role.answers(option)) else { return Vec::new() };
    let parts: Vec<_> = match (body.scheme.built_in_field(role), &role.through) {
        // One symbol may stand for different parts in different sizes, so it is read in this body's own code.
        (Some(field), _) => {
            let slots = body.scheme.domains[field].iter().map(|class| body.scheme.fields[field].slot_near(*class, 0));
            slots.map(|slot| Part { values: body.values.with(field, slot), ..body }).collect()
        }
        (None, None) if role.built_in.is_none() => {
            let picks = candidates(catalog, body, role, body.scheme.fits_in(&role.name), &Cause::Asked);
            picks.into_iter().map(|pick| pick.part).collect()
        }
        _ => samples(catalog, body.scheme, role),
    };
    // The values of one part, such as a bracket's motors, stand or fall together.
    let works = |part: &Part<'c>| {
        let asking_for = |offer: &Offer| wanted.clone().with(option, Some(&offer.value));
        let first = offered_by(&[*part], role).first().map(asking_for);
        first.is_some_and(|wanted| choose(catalog, body.scheme, body.values, &wanted).is_ok())
    };
    offered_by(&parts.into_iter().filter(works).collect::<Vec<_>>(), role)
}

/// The values of `option` that any body takes.
pub fn vocabulary(catalog: &Catalog, option: BomOption) -> &[String] {
    catalog.vocabularies[option as usize].get_or_init(|| gather_vocabulary(catalog, option))
}

fn gather_vocabulary(catalog: &Catalog, option: BomOption) -> Vec<String> {
    let mut words = Vec::new();
    for (scheme, role) in roles_for(catalog, option) {
        for offer in offered_by(&samples(catalog, scheme, role), role) {
            if !words.contains(&offer.value) {
                words.push(offer.value);
            }
        }
    }
    words
}

/// The two motors that `wanted` name in place of one. The first call reads every scheme, so ask only in doubt.
pub fn two_motors(catalog: &Catalog, wanted: &AccessoryRequest<'_>) -> Option<[String; 2]> {
    let choice = wanted.options.iter().find(|choice| choice.option == BomOption::Motor)?;
    motor::two_names(vocabulary(catalog, BomOption::Motor), &choice.value)
}

/// The models that have a part for `choice`, each with its scheme.
pub fn models_taking<'c>(catalog: &'c Catalog, choice: &OptionValue) -> Vec<(&'c Scheme, String)> {
    let mut models = Vec::<(&Scheme, String)>::new();
    for (scheme, role) in roles_for(catalog, choice.option) {
        let Some((_, figure)) = &role.option else { continue };
        let answers = |part: &Part<'_>| part.get(figure).is_some_and(|listed| choice.met_by(&listed).is_some());
        for part in samples(catalog, scheme, role).into_iter().filter(answers) {
            let fits = scheme.fits_in(&role.name).filter(|fit| fit.part == part.scheme.name() && !fit.included);
            let mut bodies: Vec<_> =
                fits.flat_map(|fit| bodies_fitting(&part.figures(), fit, scheme)).map(|it| it.partial).collect();
            bodies.extend(role.built_in.as_ref().map(|_| part.values.only(scheme.fields_behind([&**figure]))));
            let solver = Solver::new(scheme, Goal::Valid);
            let sized = |body| solver.distinct(&scheme.with_fixed(body), scheme.model_fields(), Numbers::First);
            for model in bodies.into_iter().flat_map(sized).filter_map(|values| scheme.model(&values)) {
                if models.iter().all(|(_, known)| *known != model) {
                    models.push((scheme, model));
                }
            }
        }
    }
    models
}

fn roles_for(catalog: &Catalog, option: BomOption) -> impl Iterator<Item = (&Scheme, &Role)> {
    catalog.all().filter_map(move |scheme| Some((scheme, scheme.roles.iter().find(|role| role.answers(option))?)))
}

/// A code for each value of the role's option, whatever it fits.
fn samples<'c>(catalog: &'c Catalog, body: &'c Scheme, role: &Role) -> Vec<Part<'c>> {
    let mut schemes: Vec<_> = body.fits_in(&role.name).filter_map(|fit| catalog.scheme(&fit.part)).collect();
    schemes.dedup_by_key(|scheme| scheme.name());
    schemes.extend(role.built_in.as_ref().map(|_| body));
    let codes = |scheme: &'c Scheme| {
        let fields = scheme.fields_behind(role.option.iter().map(|(_, figure)| figure.as_str()));
        let codes = Solver::new(scheme, Goal::Orderable).distinct(&scheme.blank(), fields, Numbers::First);
        codes.map(move |values| Part { scheme, values })
    };
    schemes.into_iter().flat_map(codes).collect()
}

fn offered_by(parts: &[Part<'_>], role: &Role) -> Vec<Offer> {
    let mut offers = Vec::<Offer>::new();
    let Some((_, figure)) = &role.option else { return offers };
    for part in parts {
        let field = part.scheme.field_index(figure).map(|field| (&part.scheme.fields[field], part.values.get(field)));
        if field.is_some_and(|(field, slot)| field.usual == Some(slot.class)) {
            continue;
        }
        let meaning = field.and_then(|(field, slot)| field.meaning(slot));
        for value in part.get(figure).iter().flat_map(Value::members).map(Value::to_string) {
            if offers.iter().all(|known| known.value != value) {
                offers.push(Offer { value, meaning: meaning.map(str::to_owned) });
            }
        }
    }
    offers
}
