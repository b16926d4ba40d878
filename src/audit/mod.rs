//! Finds what a catalogue's author gets wrong, beyond what stops it from loading.

mod codes;
mod regularities;
mod sizing;
mod tables;

use std::path::Path;

use serde::Serialize;

use crate::builtin;
use crate::catalog::Catalog;
use crate::catalog::load::{self, CatalogError, CatalogFault, SourceFile};

/// What an audit looked at, and what it found.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Audit {
    /// How many YAML files were read.
    pub files: usize,
    /// How many schemes they define; none if they cannot be loaded.
    pub schemes: usize,
    /// Whether the faults stop the catalogue from being used at all.
    pub is_broken: bool,
    /// The faults, by file and line.
    pub faults: Vec<CatalogFault>,
    /// The built-in schemes that the folder replaces with its own of the same name. That is no fault.
    pub replaced: Vec<String>,
}

impl Audit {
    /// Audits the built-in grammars and catalogues.
    pub fn of_builtin() -> Self {
        Self::of_files(&builtin::sources(), Catalog::empty())
    }

    /// Audits a folder with its own `grammar/` and `catalog/`, as it would stand beside the built-in ones.
    /// It is an error only if the files cannot be read.
    pub fn of_folder(folder: impl AsRef<Path>) -> Result<Self, CatalogError> {
        Ok(Self::of_files(&load::read_folder(folder.as_ref())?, Catalog::builtin()))
    }

    fn of_files(files: &[SourceFile], beside: Catalog) -> Self {
        let mut loaded = match load::load(files, &|name| beside.scheme(name)) {
            Ok(loaded) => loaded,
            Err(CatalogError { faults }) => {
                return Self { files: files.len(), schemes: 0, is_broken: true, faults, replaced: Vec::new() };
            }
        };
        let claims = std::mem::take(&mut loaded.claims);
        let catalog = beside.with(loaded);
        let schemes: Vec<_> = claims.clauses.keys().filter_map(|name| catalog.scheme(name)).collect();

        let mut problems = tables::unused_and_repeated(&claims);
        problems.extend(tables::unreachable_values(&catalog, &claims));
        problems.extend(schemes.iter().flat_map(|scheme| tables::conflicting_rows(scheme)));
        problems.extend(claims.examples.iter().flat_map(|example| codes::check_example(&catalog, example)));
        problems.extend(schemes.iter().flat_map(|scheme| sizing::faults(&catalog, &claims, scheme)));
        problems.extend(codes::idle_fits(&catalog, &schemes));
        problems.extend(claims.regularities.iter().flat_map(|regularity| regularities::breaks(&catalog, regularity)));
        let replaced = catalog.schemes().filter(|info| info.replaces_builtin).map(|info| info.scheme.clone()).collect();
        let faults = load::locate(problems, files);
        Self { files: files.len(), schemes: schemes.len(), is_broken: false, faults, replaced }
    }
}
