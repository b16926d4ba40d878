//! The set of schemes. A packed scheme is unpacked when it is first needed, so that start-up costs next to nothing.

use std::fmt;
use std::path::Path;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::load::{self, CatalogError, Loaded};
use super::{BomOption, Figures, Scheme, SchemeKind};
use crate::grammar::fold::Folded;
use crate::grammar::{Head, Pattern, Tolerance};

/// The spec that says as what kind of part a scheme is sized.
pub const SIZED_AS: &str = "_sized_as";

/// Every scheme that is known, and the way to ask questions about their codes.
pub struct Catalog {
    entries: Vec<Entry>,
    /// Sorted. Each head with an entry whose codes can begin so.
    heads: Vec<(Head, usize)>,
    /// Where the heads that begin with each ASCII character start, and where they all end.
    head_starts: [usize; 129],
    not_covered: Vec<NotCovered>,
    maker_names: Vec<MakerName>,
    /// For each option of a bill, the values that any body takes, worked out when first asked for.
    pub(crate) vocabularies: [OnceLock<Vec<String>>; BomOption::COUNT],
}

/// What a scheme is, in brief.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SchemeInfo {
    /// The name by which commands and records know it.
    pub scheme: String,
    /// Who makes its parts.
    pub maker: String,
    /// What its codes order, in words.
    pub title: String,
    /// What kind of part its codes order. A catalogue need not say.
    pub kind: Option<SchemeKind>,
    /// A code that can be ordered.
    pub example: String,
    /// The schemes whose parts fit this one's bodies.
    pub takes: Vec<String>,
}

/// A series that exists, and that the catalogues lack.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NotCovered {
    pub prefix: String,
    pub note: String,
}

/// A name by which part lists know a maker.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct MakerName {
    pub name: String,
    pub maker: String,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    info: SchemeInfo,
    mounting_kind: Option<String>,
    sized_as: Option<String>,
    #[serde(skip)]
    packed: &'static [u8],
    #[serde(skip)]
    scheme: OnceLock<Box<Scheme>>,
}

type Packed<'p> = (Vec<Entry>, Vec<(Head, usize)>, Vec<NotCovered>, Vec<MakerName>, Vec<&'p [u8]>);

impl Catalog {
    /// Adds the schemes of a folder that has its own `grammar/` and `catalog/`. One with a known name replaces it.
    pub fn with_folder(self, folder: impl AsRef<Path>) -> Result<Self, CatalogError> {
        let loaded = load::load(&load::read_folder(folder.as_ref())?, &self)?;
        Ok(self.with(loaded))
    }

    /// The schemes, in the order of their files.
    pub fn schemes(&self) -> impl Iterator<Item = &SchemeInfo> {
        self.entries.iter().map(|entry| &entry.info)
    }

    pub(crate) fn empty() -> Self {
        Self::new(Vec::new(), Vec::new(), Vec::new(), Vec::new())
    }

    fn new(
        entries: Vec<Entry>,
        heads: Vec<(Head, usize)>,
        not_covered: Vec<NotCovered>,
        maker_names: Vec<MakerName>,
    ) -> Self {
        let head_starts = std::array::from_fn(|first| heads.partition_point(|(head, _)| usize::from(head[0]) < first));
        Self { entries, heads, head_starts, not_covered, maker_names, vocabularies: Default::default() }
    }

    pub(crate) fn with(mut self, loaded: Loaded) -> Self {
        for mut scheme in loaded.schemes {
            let at = self.position(scheme.name()).unwrap_or(self.entries.len());
            self.heads.retain(|(_, entry)| *entry != at);
            let heads = scheme.patterns.iter().flat_map(|pattern| pattern.heads(&scheme.fields));
            self.heads.extend(heads.map(|head| (head, at)));
            scheme.info.takes = scheme.fits.iter().map(|fit| fit.part.clone()).collect();
            scheme.info.takes.sort();
            scheme.info.takes.dedup();
            let mounting_kind = scheme.mounting.as_ref().map(|mounting| mounting.kind.clone());
            let sized_as = Figures::new(&scheme, scheme.blank()).get(SIZED_AS).map(|kind| kind.to_string());
            let entry = Entry {
                info: scheme.info.clone(),
                mounting_kind,
                sized_as,
                packed: &[],
                scheme: Box::new(scheme).into(),
            };
            self.entries.splice(at..self.entries.len().min(at + 1), [entry]);
        }
        self.heads.sort_unstable();
        self.heads.dedup();
        self.not_covered.splice(..0, loaded.not_covered);
        self.maker_names.extend(loaded.maker_names);
        self.maker_names.sort();
        self.maker_names.dedup();
        Self::new(self.entries, self.heads, self.not_covered, self.maker_names)
    }

    #[allow(dead_code, reason = "only the build script packs")]
    pub(crate) fn pack(&self) -> postcard::Result<Vec<u8>> {
        let schemes: Vec<_> = self.all().map(postcard::to_stdvec).collect::<Result<_, _>>()?;
        postcard::to_stdvec(&(&self.entries, &self.heads, &self.not_covered, &self.maker_names, schemes))
    }

    pub(crate) fn unpack(bytes: &'static [u8]) -> Self {
        let (mut entries, heads, not_covered, maker_names, schemes): Packed<'static> = unpacked(bytes);
        entries.iter_mut().zip(schemes).for_each(|(entry, packed)| entry.packed = packed);
        Self::new(entries, heads, not_covered, maker_names)
    }

    pub(crate) fn scheme(&self, name: &str) -> Option<&Scheme> {
        Some(self.at(self.position(name)?))
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Scheme> {
        (0..self.entries.len()).map(|entry| self.at(entry))
    }

    /// The schemes whose bodies take parts of the scheme `part`.
    pub(crate) fn bodies_taking(&self, part: &str) -> impl Iterator<Item = &Scheme> {
        let takes = move |entry: &usize| self.entries[*entry].info.takes.iter().any(|name| name == part);
        (0..self.entries.len()).filter(takes).map(|entry| self.at(entry))
    }

    /// The schemes whose parts have this kind of mounting.
    pub(crate) fn mounting_as(&self, kind: &str) -> impl Iterator<Item = &Scheme> {
        let mounts = move |entry: &usize| self.entries[*entry].mounting_kind.as_deref() == Some(kind);
        (0..self.entries.len()).filter(mounts).map(|entry| self.at(entry))
    }

    pub(crate) fn maker_names(&self) -> &[MakerName] {
        &self.maker_names
    }

    /// Every way in which a code can begin.
    pub(crate) fn heads(&self) -> impl Iterator<Item = Head> {
        self.heads.iter().map(|(head, _)| *head)
    }

    /// The schemes that are sized as this kind of part.
    pub(crate) fn sized_as(&self, kind: &str) -> impl Iterator<Item = &Scheme> {
        let is_of_kind = move |entry: &usize| self.entries[*entry].sized_as.as_deref() == Some(kind);
        (0..self.entries.len()).filter(is_of_kind).map(|entry| self.at(entry))
    }

    /// The schemes whose codes can begin as `text` does.
    pub(crate) fn beginning_like(&self, text: &Folded) -> impl Iterator<Item = &Scheme> {
        self.heads_like(Pattern::head_of(text.bytes()), size_of::<Head>()).iter().map(|(_, entry)| self.at(*entry))
    }

    /// The schemes whose codes can begin with what the first `length` characters of `text` pass for.
    pub(crate) fn beginning_nearly_like(&self, text: &Folded, length: usize, tolerance: Tolerance) -> Vec<&Scheme> {
        let head = Pattern::head_of(text.bytes());
        let passes = |known: &Head| (0..length).all(|at| tolerance.passes(head[at], known[at]));
        let sure = head[..length].iter().take_while(|typed| !tolerance.bends(**typed)).count();
        let mut entries: Vec<_> =
            self.heads_like(head, sure).iter().filter(|(known, _)| passes(known)).map(|(_, at)| *at).collect();
        entries.sort_unstable();
        entries.dedup();
        entries.into_iter().map(|entry| self.at(entry)).collect()
    }

    /// The note on the series that `text` is of, if that is known and not covered.
    pub(crate) fn not_covered(&self, text: &Folded) -> Option<&NotCovered> {
        self.not_covered.iter().find(|series| {
            let rest = text.bytes().strip_prefix(series.prefix.as_bytes()).unwrap_or_default();
            rest.iter().find(|byte| **byte != b'-').is_some_and(u8::is_ascii_digit)
        })
    }

    /// The heads that have their first `length` bytes in common with `head`.
    fn heads_like(&self, head: Head, length: usize) -> &[(Head, usize)] {
        // Numbers compare several times as fast as slices do.
        let key = |&[one, two, three]: &Head| u32::from_be_bytes([0, one, two, three]) >> (8 * (head.len() - length));
        let wanted = key(&head);
        let alike = match self.head_starts.get(usize::from(head[0])..) {
            Some([start, end, ..]) if length > 0 => &self.heads[*start..*end],
            _ => &self.heads,
        };
        let later = &alike[alike.partition_point(|(head, _)| key(head) < wanted)..];
        &later[..later.iter().take_while(|(head, _)| key(head) == wanted).count()]
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.entries.iter().position(|entry| entry.info.scheme == name)
    }

    fn at(&self, entry: usize) -> &Scheme {
        let entry = &self.entries[entry];
        entry.scheme.get_or_init(|| unpacked(entry.packed))
    }
}

fn unpacked<T: Deserialize<'static>>(bytes: &'static [u8]) -> T {
    postcard::from_bytes(bytes).expect("the build script packed these very types")
}

impl fmt::Debug for Catalog {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.schemes().map(|info| &info.scheme)).finish()
    }
}
