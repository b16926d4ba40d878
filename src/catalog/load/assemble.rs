//! Puts one scheme together from its grammar entry and the catalogue files that speak of it.

use std::collections::BTreeSet;

use super::claims::Claims;
use super::fault::{At, Problem, keep};
use super::fields::SpelledField;
use super::fits::load_fit;
use super::maker_folder::{MakerFolder, applies};
use super::mounting::load_mounting;
use super::node::Node;
use super::roles::{load_role, with_plain_roles};
use super::rules::{DraftRule, RuleContext};
use super::schema::{FieldEntry, GrammarFile, SchemeEntry};
use super::sizing::{PlacedEntry, load_sizing};
use super::specs::{Step, add_specs};
use super::tables::cited;
use crate::catalog::relation::Relation;
use crate::catalog::{Clause, Condition, Fit, Mounting, Place, Role, Scheme, SchemeInfo};
use crate::grammar::fold::Folded;
use crate::grammar::{ClassId, Field, FieldSet, MAX_FIELDS, Pattern, Tolerance, Values};
use crate::message::message;

const DEFAULT_PRECEDENCE: u8 = 1;

/// A scheme as its grammar file gives it.
pub struct SchemeSource<'s> {
    pub name: &'s str,
    pub entry: &'s SchemeEntry,
    pub file: &'s GrammarFile,
    pub file_place: &'s Place,
    pub maker: &'s MakerFolder<'s>,
}

/// What the catalogue files say of a scheme, still by name.
#[derive(Default)]
struct Draft<'t> {
    rules: Vec<DraftRule>,
    steps: Vec<Step<'t>>,
    fits: Vec<Fit>,
    roles: Vec<Role>,
    mounting: Option<Mounting>,
    sizing: Vec<PlacedEntry<'t>>,
}

impl<'s> SchemeSource<'s> {
    pub fn place(&self) -> Place {
        self.file_place.at("schemes").at(self.name)
    }

    pub fn assemble(&self, claims: &mut Claims, problems: &mut Vec<Problem>) -> Result<Scheme, Problem> {
        let (place, texts) = (self.place(), self.pattern_texts()?);
        let entries = self.field_entries(&texts)?;
        let mut draft = self.draft(&entries, problems);

        let mut clauses: Vec<&Clause> = draft.rules.iter().flat_map(DraftRule::clauses).collect();
        clauses.extend(draft.steps.iter().flat_map(Step::clauses));
        clauses.extend(draft.fits.iter().flat_map(|fit| &fit.conditions).flat_map(|condition| &condition.0));
        let spelled = entries.iter().map(|(name, entry, place)| {
            let cells = clauses.iter().flat_map(|clause| &clause.cells).filter(|(field, _)| field == name);
            SpelledField::new(name, entry, &cells.map(|(_, cell)| cell).collect::<Vec<_>>()).at(place)
        });
        let spelled: Vec<_> = spelled.collect::<Result<_, _>>()?;
        claims.clauses.insert(self.name.to_owned(), clauses.into_iter().cloned().collect());

        let fields: Vec<Field> = spelled.iter().map(|spelled| spelled.field.clone()).collect();
        let resolve = |reference: &str| {
            let (name, variant) =
                reference.split_once(':').map_or((reference, None), |(name, variant)| (name, Some(variant)));
            let index =
                fields.iter().position(|field| field.name == name).ok_or(message!("unknown field `{name}`", name))?;
            Ok((index, spelled[index].spelling(variant)?))
        };
        let patterns = texts.iter().map(|(text, place)| Pattern::new(text, &fields, resolve).at(place));
        let patterns: Vec<_> = patterns.collect::<Result<_, _>>()?;

        let source = cited(Some(&self.entry.source)).at(&place.at("source"))?;
        draft.rules.extend(DraftRule::for_brackets(&patterns[0], &fields, &source).at(&place.at("pattern"))?);
        let mut rules: Vec<_> = draft.rules.iter().filter_map(|rule| rule.compile(&fields)).collect();
        rules.sort_by_key(|rule| (rule.level, rule.blame[0]));
        let rules_on = |field| (0..rules.len()).filter(|rule| rules[*rule].fields.contains(field)).collect();

        let takes: BTreeSet<_> = draft.fits.iter().map(|fit| fit.part.clone()).collect();
        let mut scheme = Scheme {
            info: SchemeInfo {
                takes: takes.into_iter().collect(),
                replaces_builtin: false,
                scheme: self.name.to_owned(),
                maker: self.file.maker.clone(),
                title: self.entry.title.clone(),
                kind: self.entry.kind,
                example: self.entry.example.clone(),
            },
            source,
            precedence: self.maker.precedence.unwrap_or(DEFAULT_PRECEDENCE),
            generic: self.entry.generic || self.maker.many_sellers,
            many_sellers: self.maker.many_sellers,
            left_to_seller: self.entry.left_to_seller.iter().map(|what| what.as_str().into()).collect(),
            model_count: self.entry.model.as_ref().map_or(0, |model| model.members().len()),
            required: patterns[0].fields.iter().filter(|field| fields[*field].absent.is_none()).collect(),
            may_be_absent: (0..fields.len()).filter(|field| fields[*field].absent.is_some()).collect(),
            fixed: (fields.len() - self.entry.fixed.0.len()..fields.len()).collect::<FieldSet>(),
            domains: domains(&patterns[0], &fields),
            typical: Values::default(),
            suspects: Relation::of_rows(&fields, rules.len(), |rule, field| {
                rules[rule].fields.contains(field).then(|| rules[rule].can_break(field, fields[field].class_ids()))
            }),
            rules_on: (0..fields.len()).map(rules_on).collect(),
            rules,
            specs: Vec::new(),
            shown_specs: Vec::new(),
            tables: Vec::new(),
            sellers: None,
            roles: with_plain_roles(draft.roles, &draft.fits),
            fits: draft.fits,
            mounting: draft.mounting,
            sizing: None,
            completions_by_class: Default::default(),
            patterns,
            fields,
        };
        scheme.typical = typical_values(&scheme);
        add_specs(&mut scheme, &draft.steps, &place)?;
        scheme.sizing = load_sizing(&scheme, &draft.sizing, &self.maker.tables, &place)?;
        claims.spec_places.insert(self.name.to_owned(), draft.steps.iter().flat_map(Step::placed_outputs).collect());
        Ok(scheme)
    }

    fn pattern_texts(&self) -> Result<Vec<(String, Place)>, Problem> {
        let place = self.place();
        let mut texts = vec![(self.entry.pattern.clone(), place.at("pattern"))];
        for model in self.entry.model.iter().flat_map(Node::members) {
            texts.push((model.value().at(&place.at("model"))?.to_string(), place.at("model")));
        }
        texts
            .extend(self.entry.also.iter().enumerate().map(|(index, text)| (text.clone(), place.at("also").at(index))));
        Ok(texts)
    }

    fn field_entries(&self, texts: &[(String, Place)]) -> Result<Vec<(String, FieldEntry, Place)>, Problem> {
        let mut entries: Vec<(String, FieldEntry, Place)> = Vec::new();
        for (text, pattern_place) in texts {
            for name in Pattern::field_names(text) {
                if entries.iter().any(|(known, ..)| known == name) {
                    continue;
                }
                let own = self.entry.fields.get(name).map(|entry| (entry, self.place()));
                let found = own.or_else(|| Some((self.file.fields.get(name)?, self.file_place.clone())));
                let (entry, owner) = found.ok_or(message!("unknown field `{name}`", name)).at(pattern_place)?;
                let place = owner.at("fields").at(name);
                entries.push((name.to_owned(), self.maker.resolved(entry).at(&place)?, place));
            }
        }
        for (name, value) in &self.entry.fixed.0 {
            let place = self.place().at("fixed").at(name);
            if entries.iter().any(|(known, ..)| known == name) {
                return Err((place, message!("`{name}` is spelled, so it cannot be fixed", name)));
            }
            let only_value = Some(Node::List(vec![Node::Scalar(value.value().at(&place)?.clone())]));
            entries.push((name.clone(), FieldEntry { one_of: only_value, ..FieldEntry::default() }, place));
        }
        if entries.len() > MAX_FIELDS {
            return Err((self.place(), message!("a scheme may have {most} fields at most", most = MAX_FIELDS)));
        }
        Ok(entries)
    }

    fn draft(&self, fields: &[(String, FieldEntry, Place)], problems: &mut Vec<Problem>) -> Draft<'s> {
        let tables = &self.maker.tables;
        let context = RuleContext { scheme: self.name, fields, tables };
        let mut draft = Draft::default();
        for (place, file) in
            self.maker.files.iter().filter(|(_, file)| file.schemes.iter().any(|name| name == self.name))
        {
            let scope = tables.clause(&file.scope, &place.at("for"));
            let scope = scope.and_then(|scope| context.on_fields(Condition(vec![scope]), &place.at("for")));
            let Some(scope) = keep(scope, problems) else { continue };
            for (index, rule) in file.rules.iter().enumerate().filter(|(_, rule)| applies(&rule.schemes, self.name)) {
                draft.rules.extend(keep(context.draft(rule, &scope, &place.at("rules").at(index)), problems));
            }
            if let Some(entry) = &file.mounting {
                let mounting = keep(load_mounting(entry, &scope, tables, &place.at("mounting")), problems);
                if std::mem::replace(&mut draft.mounting, mounting).is_some() {
                    problems.push((
                        place.at("mounting"),
                        message!("the scheme `{scheme}` has a second `mounting`", scheme = self.name),
                    ));
                }
            }
            if let Some(entry) = &file.sellers {
                draft.steps.extend(keep(Step::of_sellers(entry, tables, &place.at("sellers")), problems));
            }
            for (index, entry) in file.sizing.iter().enumerate().filter(|(_, it)| applies(&it.schemes, self.name)) {
                draft.sizing.push(PlacedEntry { entry, scope: scope.clone(), place: place.at("sizing").at(index) });
            }
            for (index, step) in file.specs.iter().enumerate() {
                draft.steps.extend(keep(Step::new(step, &scope, tables, &place.at("specs").at(index)), problems));
            }
            for (index, fit) in file.fits.iter().enumerate().filter(|(_, fit)| applies(&fit.schemes, self.name)) {
                draft.fits.extend(keep(load_fit(fit, &scope, tables, &place.at("fits").at(index)), problems));
            }
            for (index, role) in file.roles.iter().enumerate().filter(|(_, role)| applies(&role.schemes, self.name)) {
                draft.roles.extend(keep(load_role(role, tables, &place.at("roles").at(index)), problems));
            }
        }
        draft
    }
}

fn domains(order: &Pattern, fields: &[Field]) -> Vec<Vec<ClassId>> {
    let domain = |(index, field): (usize, &Field)| {
        let is_orderable = |class: &_| match order.spelling(index) {
            Some(spelling) => field.absent == Some(*class) || spelling.writes(field, *class),
            None => field.absent.is_none_or(|absent| absent == *class),
        };
        let mut classes: Vec<_> = field.class_ids().filter(is_orderable).collect();
        if field.number.is_some() {
            let size = |class: &_| field.class_value(*class).and_then(|value| value.as_number()).unwrap_or(f64::MIN);
            classes.sort_by(|one, other| size(one).total_cmp(&size(other)));
        }
        classes.sort_by_key(|class| field.number.is_none() && field.absent != Some(*class));
        classes
    };
    fields.iter().enumerate().map(domain).collect()
}

fn typical_values(scheme: &Scheme) -> Values {
    let mut typical = scheme.blank();
    if let Some(example) = Folded::new(&scheme.info.example) {
        scheme.order_pattern().parse(&scheme.fields, &example, Tolerance::Exact, &mut |parse, _| {
            typical = scheme.with_absent(scheme.with_fixed(parse.values));
            parse.cut_short_at.is_none()
        });
    }
    typical
}
