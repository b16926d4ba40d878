//! Loads and checks the `sizing` entries of catalogue files.

use super::fault::{At, Problem};
use super::node::{Named, Node};
use super::schema::{ByEndFixing, OfferEntry, PairEntry, ShaftEntry, SizingEntry};
use super::sizing_names;
use super::tables::{Tables, cited};
use super::unknown::unknown_figure;
use crate::catalog::formula::Formula;
use crate::catalog::sizing::{
    LoadFactors, Offering, PairRating, ShaftCoefficients, SizingMethod, SizingSettings, SpeedBand,
};
use crate::catalog::template::Template;
use crate::catalog::{Condition, Place, Scheme};
use crate::message::{join_list, message, phrase};

/// The figures that `assume` may give. They belong to a method, and no load rating is among them.
const ASSUMABLE: [&str; 5] =
    ["contact_angle_deg", "guide_static_reverse_ratio", "guide_static_lateral_ratio", "ball_diameter_mm", "dn_limit"];

/// An entry that applies to some scheme, with its file's `for` and its place.
pub struct PlacedEntry<'e> {
    pub entry: &'e SizingEntry,
    pub scope: Condition,
    pub place: Place,
}

/// The method of a scheme whose specs are complete. The entries come before whatever the old `_names` say.
pub fn load_sizing(
    scheme: &Scheme,
    entries: &[PlacedEntry<'_>],
    tables: &Tables,
    scheme_place: &Place,
) -> Result<Option<SizingMethod>, Problem> {
    let (mut kind, mut offer, mut settings) = (None, None, Vec::new());
    for PlacedEntry { entry, scope, place } in entries {
        let reader = EntryReader { scheme, place: place.clone() };
        let loaded = reader.settings(entry, scope, tables)?;
        if (entry.kind.is_some() || entry.offer.is_some()) && !loaded.when.is_empty() {
            let message =
                phrase!("`kind` and `offer` are for a whole scheme, so they cannot stand under `when` or `for`");
            return Err((place.clone(), message.to_owned()));
        }
        let twice = |key: &str| {
            Err((place.at(key), message!("the scheme `{scheme}` has a second `{key}`", scheme = scheme.name(), key)))
        };
        if entry.kind.is_some_and(|given| kind.replace((given, loaded.source.clone())).is_some()) {
            return twice("kind");
        }
        if let Some(given) = &entry.offer
            && offer.replace(reader.at("offer").offering(given)?).is_some()
        {
            return twice("offer");
        }
        settings.push(loaded);
    }
    let Some((kind, source)) = kind.or_else(|| sizing_names::kind(scheme)) else {
        let message = message!("no `sizing` entry gives the `kind` of the scheme `{scheme}`", scheme = scheme.name());
        return entries.first().map_or(Ok(None), |first| Err((first.place.clone(), message)));
    };
    settings.extend(sizing_names::settings(scheme, &source));
    let offer = offer.unwrap_or_else(|| sizing_names::offering(scheme, scheme_place));
    Ok(Some(SizingMethod { kind, source, offer, entries: settings }))
}

/// Reads the values at one place of an entry, and checks the names in them against the scheme.
struct EntryReader<'s> {
    scheme: &'s Scheme,
    place: Place,
}

impl EntryReader<'_> {
    fn at(&self, key: &str) -> Self {
        Self { scheme: self.scheme, place: self.place.at(key) }
    }

    fn settings(&self, entry: &SizingEntry, scope: &Condition, tables: &Tables) -> Result<SizingSettings, Problem> {
        let own = entry.when.as_ref().map(|when| tables.condition(when, &self.place.at("when"))).transpose()?;
        self.at("when").check_names(own.iter().flat_map(Condition::names))?;
        let scope = Some(scope.clone()).filter(|scope| scope.names().next().is_some());
        let bands = entry.load_factors.as_deref().map(|bands| self.at("load_factors").bands(bands));
        Ok(SizingSettings {
            when: scope.into_iter().chain(own).collect(),
            source: Some(cited(Some(&entry.source)).at(&self.place.at("source"))?),
            guide_method: entry.guide_method,
            screw_method: entry.screw_method,
            derive_moment_factors: entry.derive_moment_factors,
            pair: entry.pair.as_ref().map(|pair| self.at("pair").pair(pair)).transpose()?,
            load_factors: bands.transpose()?,
            shaft: entry.shaft.as_ref().map(|shaft| self.at("shaft").shaft(shaft)).transpose()?,
            drag_n: self.optional("drag_n", &entry.drag_n)?,
            guideline_speed_mm_s: self.optional("guideline_speed_mm_s", &entry.guideline_speed_mm_s)?,
            least_reliable_life_km: self.optional("least_reliable_life_km", &entry.least_reliable_life_km)?,
            largest_motor_w: self.optional("largest_motor_w", &entry.largest_motor_w)?,
            assume: self.at("assume").assumed(&entry.assume)?,
            caveat: entry.caveat.as_deref().map(|text| self.at("caveat").template(text)).transpose()?,
            note: entry.note.as_deref().map(|text| self.at("note").template(text)).transpose()?,
            clean_room: entry.clean_room,
            precision: entry.precision,
        })
    }

    fn offering(&self, entry: &OfferEntry) -> Result<Offering, Problem> {
        let field = |name: &String| {
            self.check_names([name.as_str()])?;
            self.scheme
                .field_index(name)
                .ok_or(message!("`{name}` is a spec, and a field is needed", name))
                .at(&self.place)
        };
        let length_field = entry.length.as_ref().map(field).transpose()?;
        let body_fields = entry.body.iter().map(field).collect::<Result<_, _>>()?;
        Ok(Offering { body_fields, length_field, plain_code: entry.plain_code.clone(), place: self.place.clone() })
    }

    fn pair(&self, entry: &PairEntry) -> Result<PairRating, Problem> {
        Ok(PairRating {
            factors_per_m: [
                self.figure("roll_per_m", &entry.roll_per_m)?,
                self.figure("pitch_per_m", &entry.pitch_per_m)?,
                self.figure("yaw_per_m", &entry.yaw_per_m)?,
            ],
            dynamic_share: self.optional("dynamic_share", &entry.dynamic_share)?,
            static_share: self.optional("static_share", &entry.static_share)?,
        })
    }

    fn shaft(&self, entry: &ShaftEntry) -> Result<ShaftCoefficients, Problem> {
        Ok(ShaftCoefficients {
            buckling: self.at("buckling").by_end_fixing(&entry.buckling)?,
            whirling: self.at("whirling").by_end_fixing(&entry.whirling)?,
            yielding: self.figure("yield", &entry.yielding)?,
            ball_circle_excess: self.optional("ball_circle_excess", &entry.ball_circle_excess)?,
        })
    }

    fn by_end_fixing(&self, entry: &ByEndFixing) -> Result<[Formula; 4], Problem> {
        Ok([
            self.figure("fixed-fixed", &entry.fixed_fixed)?,
            self.figure("fixed-supported", &entry.fixed_supported)?,
            self.figure("supported-supported", &entry.supported_supported)?,
            self.figure("fixed-free", &entry.fixed_free)?,
        ])
    }

    fn assumed(&self, figures: &Named<Node>) -> Result<Vec<(String, Formula)>, Problem> {
        let assumed = |(name, node): &(String, Node)| match ASSUMABLE.contains(&name.as_str()) {
            true => Ok((name.clone(), self.figure(name, node)?)),
            false => Err((
                self.place.at(name),
                message!("`{name}` cannot be assumed; {known} can", name, known = join_list(&ASSUMABLE)),
            )),
        };
        figures.0.iter().map(assumed).collect()
    }

    fn bands(&self, bands: &[SpeedBand]) -> Result<LoadFactors, Problem> {
        let is_sound = |band: &SpeedBand| band.above_mm_s >= 0.0 && band.factor >= 1.0 && band.factor.is_finite();
        if bands.iter().all(is_sound) && bands.is_sorted_by(|slow, fast| slow.above_mm_s < fast.above_mm_s) {
            return Ok(LoadFactors::Bands(bands.to_vec()));
        }
        Err((self.place.clone(), message!("the bands must run from slow to fast, each with a factor of 1 or more")))
    }

    fn optional(&self, key: &str, node: &Option<Node>) -> Result<Option<Formula>, Problem> {
        node.as_ref().map(|node| self.figure(key, node)).transpose()
    }

    fn figure(&self, key: &str, node: &Node) -> Result<Formula, Problem> {
        let here = self.at(key);
        let value = node.value().at(&here.place)?;
        let formula = match value.as_number() {
            Some(number) if number <= 0.0 => return Err((here.place, message!("`{key}` must be above zero", key))),
            Some(number) => Formula::Number(number),
            None => Formula::new(&value.to_string()).at(&here.place)?,
        };
        here.check_names(formula.names())?;
        Ok(formula)
    }

    fn template(&self, text: &str) -> Result<Template, Problem> {
        let template = Template::new(text).at(&self.place)?;
        self.check_names(template.names())?;
        Ok(template)
    }

    fn check_names<'n>(&self, names: impl IntoIterator<Item = &'n str>) -> Result<(), Problem> {
        let unknown = names.into_iter().find(|name| !self.scheme.has_figure(name));
        unknown.map_or(Ok(()), |name| Err((self.place.clone(), unknown_figure(name, self.scheme))))
    }
}
