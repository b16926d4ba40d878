//! The languages that partcode speaks, and the one in which the current thread answers.
//!
//! Each language is a folder of gettext files in the top-level `locales/`, which `pack.rs` packs at build time. They are
//! unpacked when a first text is looked up, so English pays nothing for them.

mod phrase;

use std::cell::Cell;
use std::collections::HashMap;
use std::fmt;
use std::str::FromStr;
use std::sync::{LazyLock, OnceLock};

use serde::{Deserialize, Serialize};

pub use self::phrase::{Phrase, serialize_translated, serialize_translated_option, translate_catalog};

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::ENGLISH) };
}

static LOCALES: LazyLock<Vec<Locale<'static>>> =
    LazyLock::new(|| postcard::from_bytes(crate::locales::PACKED).unwrap_or_default());

/// Whose texts a file of translations holds. The same English word may need another translation in each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    /// The library, the command and the server.
    Program,
    /// The built-in catalogues.
    Catalog,
    /// The web page.
    Page,
}

#[allow(dead_code, reason = "the build script and the tests read the files")]
impl Domain {
    pub const ALL: [Self; 3] = [Self::Program, Self::Catalog, Self::Page];

    pub fn file_name(self) -> &'static str {
        ["program.po", "catalog.po", "page.po"][self as usize]
    }
}

/// The translations of one language.
#[derive(Serialize, Deserialize)]
pub struct Locale<'b> {
    tag: &'b str,
    name: &'b str,
    /// For each domain, its packed pairs of an English text and its translation.
    packed: [&'b [u8]; 3],
    #[serde(skip)]
    texts: [OnceLock<HashMap<&'b str, &'b str>>; 3],
}

impl<'b> Locale<'b> {
    #[allow(dead_code, reason = "the build script makes the locales")]
    pub fn new(tag: &'b str, name: &'b str, packed: [&'b [u8]; 3]) -> Self {
        Self { tag, name, packed, texts: Default::default() }
    }

    fn texts(&self, domain: Domain) -> &HashMap<&'b str, &'b str> {
        let at = domain as usize;
        self.texts[at].get_or_init(|| postcard::from_bytes(self.packed[at]).unwrap_or_default())
    }
}

/// A language for messages, labels and meanings. Keys, rule ids, verdicts and field values are the same in all.
///
/// A thread answers in English, except within [`Language::run`].
///
/// ```
/// use partcode::{Catalog, Language};
///
/// let catalog = Catalog::builtin();
/// let chinese = Language::named("zh-CN").unwrap();
/// let check = chinese.run(|| catalog.check("TCH06007H20A00"));
/// assert_eq!(&*check.diagnostics[0].rule, "lead-not-made");
/// ```
#[derive(Clone, Copy, Default)]
pub struct Language(Option<&'static Locale<'static>>);

impl Language {
    /// The language of the source. A text without a translation is given in it.
    pub const ENGLISH: Self = Self(None);

    /// English, and then every language that has translations.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::ENGLISH].into_iter().chain(LOCALES.iter().map(Some).map(Self))
    }

    /// The language that a tag or a locale's name stands for, such as `zh`, `zh-Hans-CN` or `zh_CN.UTF-8`.
    pub fn named(name: &str) -> Option<Self> {
        let tag = name.trim().split(['.', '@']).next()?.replace('_', "-");
        let mut ever_shorter = std::iter::successors(Some(tag.as_str()), |tag| Some(tag.rsplit_once('-')?.0));
        ever_shorter.find_map(|tag| Self::all().find(|language| language.tag().eq_ignore_ascii_case(tag)))
    }

    /// The language in which the current thread answers.
    pub fn current() -> Self {
        CURRENT.get()
    }

    /// Its short tag, such as `zh`.
    pub fn tag(self) -> &'static str {
        self.0.map_or("en", |locale| locale.tag)
    }

    /// What its speakers call it.
    pub fn name(self) -> &'static str {
        self.0.map_or("English", |locale| locale.name)
    }

    /// Does `work` with this as the language of the current thread.
    ///
    /// Some texts are worded only when they are shown, so display an error or serialise a record within `work` too.
    pub fn run<T>(self, work: impl FnOnce() -> T) -> T {
        /// Puts the earlier language back, also after a panic.
        struct Restore(Language);
        impl Drop for Restore {
            fn drop(&mut self) {
                CURRENT.set(self.0);
            }
        }
        let _restore = Restore(CURRENT.replace(self));
        work()
    }

    /// A name such as `stroke` may come from the program or from a catalogue, so each domain falls back on the other.
    pub(crate) fn translate(self, domain: Domain, english: &str) -> &str {
        let Some(locale) = self.0 else { return english };
        let mut domains = [domain, Domain::Program, Domain::Catalog].into_iter();
        domains.find_map(|domain| locale.texts(domain).get(english).copied()).unwrap_or(english)
    }

    /// Each text of the web page, with its translation.
    pub(crate) fn page_texts(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.0.into_iter().flat_map(|locale| locale.texts(Domain::Page)).map(|(english, own)| (*english, *own))
    }
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.tag() == other.tag()
    }
}

impl Eq for Language {}

impl fmt::Debug for Language {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Language").field(&self.tag()).finish()
    }
}

/// A name that stands for none of the languages. Its message is in English, since no other language was understood.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("partcode does not speak `{name}`; its languages are {}", known())]
#[non_exhaustive]
pub struct UnknownLanguage {
    /// The name that was given.
    pub name: String,
}

fn known() -> String {
    let described = Language::all().map(|language| format!("{} ({})", language.tag(), language.name()));
    described.collect::<Vec<_>>().join(", ")
}

impl FromStr for Language {
    type Err = UnknownLanguage;

    fn from_str(name: &str) -> Result<Self, UnknownLanguage> {
        Self::named(name).ok_or_else(|| UnknownLanguage { name: name.to_owned() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_language_is_found_by_its_tag_or_by_the_name_of_a_locale() {
        let tag = |name| Language::named(name).map(Language::tag);
        for name in ["zh", "ZH", "zh-Hans-CN", "zh_CN.UTF-8", "zh_SG@pinyin"] {
            assert_eq!(tag(name), Some("zh"), "{name}");
        }
        assert_eq!([tag("en_GB.UTF-8"), tag("zhx"), tag("C"), tag("")], [Some("en"), None, None, None]);
    }

    #[test]
    fn a_language_lasts_as_long_as_its_work_and_stays_on_its_thread() {
        let chinese = Language::named("zh").unwrap();
        let seen = chinese.run(|| (Language::current(), std::thread::spawn(Language::current).join().unwrap()));
        assert_eq!((seen, Language::current()), ((chinese, Language::ENGLISH), Language::ENGLISH));
        assert_eq!(chinese.translate(Domain::Catalog, "a text of a user's own"), "a text of a user's own");
    }
}
