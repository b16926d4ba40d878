//! Turns YAML files into schemes. The build script and `--catalog` both come through here.

mod assemble;
mod claims;
mod fault;
mod fields;
mod fits;
mod folder;
mod maker_folder;
mod mounting;
mod node;
mod roles;
mod rules;
pub mod schema;
mod sizing;
pub mod sizing_names;
mod source;
mod specs;
mod tables;
mod unknown;
pub(crate) mod yaml;

use serde::de::DeserializeOwned;

use self::assemble::SchemeSource;
pub use self::claims::{Claims, Example, Expected, Regularity};
use self::fault::{At, keep};
pub use self::fault::{CatalogError, CatalogFault, Problem, locate};
pub use self::folder::read_folder;
use self::maker_folder::{MakerFolder, gather_makers};
use self::node::Node;
use self::schema::{CatalogFile, FORMAT, GrammarFile, Version};
pub use self::source::{Kind, SourceFile};
use super::{Condition, MakerInfo, PART, Place, Scheme, UncoveredSeries};
use crate::grammar::fold::Folded;
use crate::message::{message, phrase};

pub struct Loaded {
    pub schemes: Vec<Scheme>,
    /// What each grammar file says of its maker.
    pub makers: Vec<MakerInfo>,
    pub claims: Claims,
}

/// Finds a scheme that was loaded before, by its name.
pub type Known<'k> = dyn Fn(&str) -> Option<&'k Scheme> + 'k;

/// The fits of these files may also name the schemes that `known` has.
pub fn load(files: &[SourceFile], known: &Known<'_>) -> Result<Loaded, CatalogError> {
    let mut faults = Vec::new();
    let grammars: Vec<(Place, &str, GrammarFile)> = parse_all(files, Kind::Grammar, &mut faults);
    let catalogs: Vec<(Place, &str, CatalogFile)> = parse_all(files, Kind::Catalog, &mut faults);
    if !faults.is_empty() {
        return Err(CatalogError { faults });
    }

    let mut problems = Vec::new();
    let makers = gather_makers(&grammars, &catalogs, &mut problems);
    let mut loaded = Loaded { schemes: Vec::new(), makers: Vec::new(), claims: Claims::default() };
    for (file_place, maker, file) in &grammars {
        for (name, entry) in &file.schemes.0 {
            let source = SchemeSource { name, entry, file, file_place, maker: &makers[maker] };
            let scheme = source.assemble(&mut loaded.claims, &mut problems);
            loaded.schemes.extend(keep(scheme, &mut problems));
            let examples = [
                ("example", Some(&entry.example), Expected::Orderable),
                ("bad", entry.bad.as_ref(), Expected::Invalid),
            ];
            loaded.claims.examples.extend(examples.into_iter().filter_map(|(key, code, expected)| {
                Some(Example {
                    code: code?.clone(),
                    schemes: vec![name.clone()],
                    expected,
                    place: source.place().at(key),
                })
            }));
        }
        loaded.makers.extend(keep(maker_info(file, file_place), &mut problems));
    }
    for (name, maker) in makers {
        gather_claims(name, &maker, &mut loaded.claims, &mut problems);
        loaded.claims.tables.insert(name.to_owned(), maker.tables);
    }
    // A scheme that failed would make every mention of it look wrong too.
    if problems.is_empty() {
        check_names(&loaded, known, &mut problems);
    }
    if problems.is_empty() { Ok(loaded) } else { Err(CatalogError { faults: locate(problems, files) }) }
}

fn maker_info(file: &GrammarFile, place: &Place) -> Result<MakerInfo, Problem> {
    let folded = |name: &str| {
        let folded = Folded::new(name).filter(|folded| !folded.bytes().is_empty());
        let folded = folded.ok_or(phrase!("a `prefix`, `like` or look-alike is blank, or longer than a code"))?;
        Ok::<_, String>(String::from_utf8_lossy(folded.bytes()).into_owned())
    };
    let look_alikes: Result<Vec<_>, _> = file.look_alikes.iter().map(|name| folded(name)).collect();
    let mut not_covered = Vec::new();
    for (index, entry) in file.not_covered.iter().enumerate() {
        let place = place.at("not_covered").at(index);
        let folded = |node: &Node| folded(&node.value()?.to_string());
        let all_folded = |node: &Node| node.members().iter().map(folded).collect::<Result<Vec<_>, String>>().at(&place);
        let like = entry.like.as_ref().map(all_folded).transpose()?;
        for prefix in all_folded(&entry.prefix)? {
            let like = like.clone().unwrap_or_else(|| vec![format!("{prefix}#")]);
            not_covered.push(UncoveredSeries { prefix, like, note: entry.note.clone() });
        }
    }
    Ok(MakerInfo {
        maker: file.maker.clone(),
        also_called: file.also_called.clone(),
        many_sellers: file.many_sellers,
        editions: file.editions.clone(),
        not_covered,
        look_alikes: look_alikes.at(&place.at("look_alikes"))?,
    })
}

fn parse_all<'f, T: DeserializeOwned>(
    files: &'f [SourceFile],
    kind: Kind,
    faults: &mut Vec<CatalogFault>,
) -> Vec<(Place, &'f str, T)> {
    let parse = |text: &str| match yaml::parse::<Option<Version>>(text)?.and_then(|version| version.format) {
        Some(FORMAT) => yaml::parse(text),
        Some(format) => Err((
            message!("the file is of format {format}, and this release reads format {known}", format, known = FORMAT),
            None,
        )),
        None => Err((message!("the file must name its version with `format: {known}`", known = FORMAT), Some(1))),
    };
    let mut parsed = Vec::new();
    for file in files.iter().filter(|file| file.kind == kind) {
        match parse(&file.text) {
            Ok(content) => {
                parsed.push((Place { file: file.path.as_str().into(), path: Vec::new() }, file.maker.as_str(), content))
            }
            Err((message, line)) => faults.push(CatalogFault { file: file.path.clone(), line, message }),
        }
    }
    parsed
}

fn gather_claims(folder: &str, maker: &MakerFolder<'_>, claims: &mut Claims, problems: &mut Vec<Problem>) {
    for (place, file) in &maker.files {
        if let Some(stranger) = file.schemes.iter().find(|name| !maker.schemes.contains(&name.as_str())) {
            problems.push((
                place.at("schemes"),
                message!("unknown scheme `{stranger}`: `grammar/{folder}` has none of that name", stranger, folder),
            ));
        }
        if file.schemes.is_empty()
            && file.rules.len() + file.specs.len() + file.fits.len() + file.roles.len() + file.regularities.len() > 0
        {
            problems.push((place.clone(), message!("`schemes` must say whose rules, specs and fits these are")));
        }
        let mut schemes_of = |narrowed_to: &Option<Vec<String>>, place: &Place| {
            if let Some(stranger) = narrowed_to.iter().flatten().find(|name| !file.schemes.contains(name)) {
                problems
                    .push((place.at("schemes"), message!("`{stranger}` is not among the file's `schemes`", stranger)));
            }
            narrowed_to.as_ref().unwrap_or(&file.schemes).clone()
        };
        let mut uses: Vec<(Option<&str>, Vec<String>)> =
            file.specs.iter().map(|step| (Some(step.as_str()), file.schemes.clone())).collect();
        uses.extend(file.sellers.iter().map(|sellers| (Some(sellers.table.as_str()), file.schemes.clone())));
        for (index, rule) in file.rules.iter().enumerate() {
            let place = place.at("rules").at(index);
            let schemes = schemes_of(&rule.schemes, &place);
            let tested = rule.require.as_ref().or(rule.forbid.as_ref()).and_then(|test| test.text());
            uses.push((tested.or(rule.limit.as_deref()), schemes.clone()));
            let expected = Expected::Breaks { rule: rule.id.clone(), level: rule.verdict };
            claims.examples.extend(rule.bad.clone().map(|code| Example {
                code,
                schemes,
                expected,
                place: place.at("bad"),
            }));
        }
        for (index, fit) in file.fits.iter().enumerate() {
            uses.push((fit.via.as_deref(), schemes_of(&fit.schemes, &place.at("fits").at(index))));
        }
        for (index, role) in file.roles.iter().enumerate() {
            schemes_of(&role.schemes, &place.at("roles").at(index));
        }
        for (table, schemes) in uses.into_iter().filter_map(|(table, schemes)| Some((table?, schemes))) {
            claims.uses.extend(schemes.into_iter().map(|scheme| (folder.to_owned(), table.to_owned(), scheme)));
        }
        let scope = Condition(maker.tables.clause(&file.scope, &place.at("for")).into_iter().collect());
        let mut regularities = Vec::new();
        for (index, entry) in file.regularities.iter().enumerate() {
            let place = place.at("regularities").at(index);
            regularities.push(Regularity::new(
                entry,
                &schemes_of(&entry.schemes, &place),
                &scope,
                &maker.tables,
                &place,
            ));
        }
        claims.regularities.extend(regularities.into_iter().filter_map(|regularity| keep(regularity, problems)));
    }
}

/// Checks the names that can be judged only once every scheme is whole.
fn check_names(loaded: &Loaded, known: &Known<'_>, problems: &mut Vec<Problem>) {
    let scheme = |name: &str| loaded.schemes.iter().find(|scheme| scheme.name() == name).or_else(|| known(name));
    let is_figure_of = |schemes: &[&String], name| {
        schemes.iter().filter_map(|name| scheme(name)).any(|scheme| scheme.has_figure(name))
    };
    for body in &loaded.schemes {
        problems.extend(mounting::check_names(body, loaded.schemes.iter()));
        problems.extend(body.fits.iter().filter_map(|fit| fits::check_names(fit, body, scheme(&fit.part)).err()));
        problems.extend(body.roles.iter().filter_map(|role| roles::check_names(role, body, scheme).err()));
    }
    for regularity in &loaded.claims.regularities {
        let schemes: Vec<_> = regularity.schemes.iter().collect();
        let strangers = regularity.names().into_iter().filter(|name| !is_figure_of(&schemes, name));
        problems
            .extend(strangers.map(|name| (regularity.place.clone(), message!("unknown field or spec `{name}`", name))));
    }
    for (folder, tables) in &loaded.claims.tables {
        for (name, table) in &tables.by_name {
            let uses = loaded.claims.uses.iter().filter(|(maker, table, _)| maker == folder && table == name);
            let users: Vec<_> = uses.map(|(.., scheme)| scheme).collect();
            for (key, place) in &table.keys {
                if !users.is_empty() && !key.starts_with(PART) && !is_figure_of(&users, key) {
                    problems.push((
                        place.clone(),
                        message!("unknown field `{key}`: no scheme that uses `{name}` has it", key, name),
                    ));
                }
            }
        }
    }
}
