//! Finds the `partcode.toml` that applies, and loads what it names: catalogues, the item list and the files to leave out.

use std::collections::HashMap;
use std::fs;
use std::path::{self, Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use super::output::Failure;
use crate::message::{labelled, message};
use crate::partlist::{Document, Options};
use crate::{Catalog, LintConfig, ProjectFiles};

/// The flags that add to the built-in catalogues.
#[derive(clap::Args)]
pub struct DataFlags {
    /// Add the schemes of a folder with its own grammar/ and catalog/
    #[arg(long, global = true, value_name = "DIR")]
    pub catalog: Vec<PathBuf>,
    /// The company's item list, with house numbers, prices and stock
    #[arg(long, global = true, value_name = "FILE")]
    items: Option<PathBuf>,
    #[arg(skip)]
    pub cache: CatalogCache,
}

/// The files that a catalogue is made of, beside the built-in ones.
#[derive(Default, PartialEq, Eq, Hash)]
struct Sources {
    folders: Vec<PathBuf>,
    items: Option<PathBuf>,
}

/// The catalogues that are loaded already. Clones share them, so a program can keep them from one command to the next.
#[derive(Clone, Default)]
pub struct CatalogCache(Arc<Mutex<HashMap<Sources, Catalog>>>);

impl CatalogCache {
    /// A cache that starts with the built-in catalogue, whose schemes may be unpacked already.
    #[cfg(feature = "python")]
    pub fn with_builtin(builtin: Catalog) -> Self {
        Self(Arc::new(Mutex::new([(Sources::default(), builtin)].into())))
    }

    fn load(&self, Sources { folders, items }: Sources) -> Result<Catalog, Failure> {
        let key = Sources { folders: folders.iter().map(|it| real(it)).collect(), items: items.as_deref().map(real) };
        if let Some(loaded) = self.catalogs().get(&key) {
            return Ok(loaded.clone());
        }
        let mut catalog = folders.into_iter().try_fold(Catalog::builtin(), Catalog::with_folder)?;
        if let Some(items) = items {
            catalog = catalog.with_items(&Document::open(items, &Options::default())?)?;
        }
        self.catalogs().insert(key, catalog.clone());
        Ok(catalog)
    }

    fn catalogs(&self) -> MutexGuard<'_, HashMap<Sources, Catalog>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// All that a list is checked with.
pub struct Project {
    pub catalog: Catalog,
    pub config: LintConfig,
    /// The item list, which is no part list although it reads like one.
    pub items: Option<PathBuf>,
    excluded: Gitignore,
}

/// A settings file that has been read. Without a file, it has the defaults.
#[derive(Default)]
struct Settings {
    file: PathBuf,
    text: String,
    named: ProjectFiles,
}

/// The nearest `partcode.toml` above a file, or else the nearest above the current folder.
pub fn nearest_settings(file: &Path) -> Option<PathBuf> {
    let above = |path: &Path| {
        real(path).ancestors().map(|folder| folder.join(LintConfig::FILE_NAME)).find(|file| file.is_file())
    };
    above(file).or_else(|| above(Path::new(".")))
}

/// The absolute path, with its links followed as far as they can be.
pub fn real(path: &Path) -> PathBuf {
    fs::canonicalize(path).or_else(|_| path::absolute(path)).unwrap_or_else(|_| path.to_owned())
}

impl DataFlags {
    /// The catalogue for a command that reads no list, and so takes its settings from above the current folder.
    pub fn load(&self) -> Result<Catalog, Failure> {
        let settings = Settings::read(nearest_settings(Path::new(".")).as_deref())?;
        self.catalog_with(&settings)
    }

    /// The project of the settings in `file`.
    pub fn project(&self, file: Option<&Path>) -> Result<Project, Failure> {
        let settings = Settings::read(file)?;
        let catalog = self.catalog_with(&settings)?;
        let config = LintConfig::from_toml(&settings.text, &catalog).map_err(|cause| settings.refuse(cause))?;
        let mut excluded = GitignoreBuilder::new(real(settings.folder()));
        for pattern in &settings.named.exclude {
            excluded.add_line(None, pattern).map_err(|cause| settings.refuse(cause))?;
        }
        let excluded = excluded.build().map_err(|cause| settings.refuse(cause))?;
        Ok(Project { catalog, config, items: self.items_with(&settings).as_deref().map(real), excluded })
    }

    /// The project that a list belongs to.
    pub fn project_of(&self, list: &Path) -> Result<Project, Failure> {
        self.project(nearest_settings(list).as_deref())
    }

    fn catalog_with(&self, settings: &Settings) -> Result<Catalog, Failure> {
        let folders = settings.named.catalog.iter().map(|folder| settings.folder().join(folder));
        let folders = folders.chain(self.catalog.iter().cloned()).collect();
        self.cache.load(Sources { folders, items: self.items_with(settings) })
    }

    fn items_with(&self, settings: &Settings) -> Option<PathBuf> {
        self.items.clone().or_else(|| Some(settings.folder().join(settings.named.items.as_ref()?)))
    }
}

impl Project {
    /// Whether `exclude` leaves this file out.
    pub fn excludes(&self, file: &Path) -> bool {
        let file = real(file);
        let inside = file.strip_prefix(self.excluded.path()).ok().filter(|_| !self.excluded.is_empty());
        inside.is_some_and(|path| self.excluded.matched_path_or_any_parents(path, false).is_ignore())
    }
}

impl Settings {
    fn read(file: Option<&Path>) -> Result<Self, Failure> {
        let Some(file) = file else { return Ok(Self::default()) };
        let mut settings = Self { file: file.to_owned(), ..Self::default() };
        settings.text = fs::read_to_string(file)
            .map_err(|cause| Failure::new(message!("{file}: cannot be read: {cause}", file = file.display(), cause)))?;
        settings.named = ProjectFiles::from_toml(&settings.text).map_err(|cause| settings.refuse(cause))?;
        Ok(settings)
    }

    fn folder(&self) -> &Path {
        self.file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
    }

    fn refuse(&self, cause: impl std::fmt::Display) -> Failure {
        Failure::new(labelled(self.file.display(), cause))
    }
}
