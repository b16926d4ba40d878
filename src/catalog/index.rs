//! The set of schemes and makers, and the index that finds the schemes for a text.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::house::HouseItems;
use super::load::{self, CatalogError, Loaded};
use super::maker::{MakerInfo, MakerName, Uncovered};
use super::packed::{Packed, unpacked};
use super::sizing::SizedAs;
use super::{BomOption, Mounting, Scheme, SchemeInfo};
use crate::grammar::fold::Folded;
use crate::grammar::{Head, Pattern, Tolerance};

/// Every scheme that is known, and the way to ask questions about their codes. A clone shares the data.
pub struct Catalog {
    contents: Arc<Contents>,
    reads: Reads,
    /// The same contents for each maker in turn, then for none, then for all. See [`Catalog::of_maker`].
    views: OnceLock<Vec<Catalog>>,
    /// For each option of a bill, the values that any body takes, worked out when first asked for.
    pub(crate) vocabularies: [OnceLock<Vec<String>>; BomOption::COUNT],
}

/// Whose schemes a text is read with.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reads {
    AllMakers,
    /// An index into [`Contents::makers`].
    Maker(usize),
    /// A maker was named that no grammar file knows.
    NoMaker,
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Contents {
    entries: Vec<Entry>,
    #[serde(skip)]
    makers: Packed<Vec<MakerInfo>>,
    maker_names: Vec<MakerName>,
    #[serde(skip)]
    uncovered_by_initial: OnceLock<SeriesByInitial>,
    /// Each head with an entry whose codes can begin so, sorted by group, then by head, then by precedence, then by entry.
    heads: Vec<(Head, usize)>,
    /// Where the heads of each [`head_group`] start, and where they all end.
    head_starts: Vec<u32>,
    #[serde(skip)]
    house_items: Option<Arc<HouseItems>>,
}

/// For each character, the uncovered series whose codes can begin with it: the index of the maker, and of its series.
type SeriesByInitial = BTreeMap<u8, Vec<(usize, usize)>>;

/// A scheme, with what must be known of it before it is unpacked.
#[derive(Clone, Serialize, Deserialize)]
struct Entry {
    info: SchemeInfo,
    maker: usize,
    precedence: u8,
    mounting_kind: Option<String>,
    sized_as: Option<SizedAs>,
    #[serde(skip)]
    scheme: Packed<Scheme>,
}

impl Catalog {
    /// Adds the schemes of a folder that has its own `grammar/` and `catalog/`. One with a known name replaces it.
    pub fn with_folder(self, folder: impl AsRef<Path>) -> Result<Self, CatalogError> {
        let loaded = load::load(&load::read_folder(folder.as_ref())?, &|name| self.scheme(name))?;
        Ok(self.with(loaded))
    }

    /// The schemes, in the order of their files.
    pub fn schemes(&self) -> impl Iterator<Item = &SchemeInfo> {
        self.contents.entries.iter().map(|entry| &entry.info)
    }

    /// The makers, also those of which no series is covered.
    pub fn makers(&self) -> impl Iterator<Item = &MakerInfo> {
        self.contents.makers.get().iter()
    }

    /// The maker that `name` stands for. Case, punctuation and further words do not matter: `NSK Ltd.` is NSK.
    /// It is `None` for any other name, such as a shop's, and for a text that names two makers.
    pub fn maker(&self, name: &str) -> Option<&MakerInfo> {
        Some(&self.contents.makers.get()[self.maker_position(name)?])
    }

    /// The same catalogue, reading every text as a code of one maker. Any question can be put to it. A text that none of
    /// the maker's schemes claims is `unknown`, while fits and equivalents still reach other makers' parts.
    ///
    /// The name is looked up as by [`maker`](Self::maker). A blank one changes nothing.
    ///
    /// ```
    /// use partcode::{Catalog, Verdict};
    ///
    /// let catalog = Catalog::builtin();
    /// assert_eq!(catalog.of_maker("nsk").check("MCM06030H10K00").verdict, Verdict::Valid);
    /// let check = catalog.of_maker("MOSIONX").check("MCM06030H10K00");
    /// assert_eq!((check.verdict, check.also[0].maker), (Verdict::Unknown, "NSK"));
    /// ```
    pub fn of_maker(&self, name: &str) -> &Self {
        if name.trim().is_empty() {
            return self;
        }
        self.view(self.maker_position(name).map_or(Reads::NoMaker, Reads::Maker))
    }

    /// The catalogue that reads the codes of `scheme` as its maker does, whoever else spells a part alike.
    pub(crate) fn of_maker_of(&self, scheme: &Scheme) -> &Self {
        self.view(self.contents.maker_called(&scheme.info.maker).map_or(Reads::NoMaker, Reads::Maker))
    }

    /// Undoes [`of_maker`](Self::of_maker).
    pub(crate) fn of_all_makers(&self) -> &Self {
        self.view(Reads::AllMakers)
    }

    /// `None` if every maker's codes are read. Otherwise the maker that was named, if it is a known one.
    pub(crate) fn named_maker(&self) -> Option<Option<&MakerInfo>> {
        match self.reads {
            Reads::AllMakers => None,
            Reads::Maker(maker) => Some(Some(&self.contents.makers.get()[maker])),
            Reads::NoMaker => Some(None),
        }
    }

    pub(crate) fn empty() -> Self {
        Self::new(Arc::new(Contents { makers: Packed::from(Vec::new()), ..Contents::default() }), Reads::AllMakers)
    }

    pub(crate) fn with(self, loaded: Loaded) -> Self {
        let Self { contents, reads, views, .. } = self;
        // The views share the contents, which would otherwise have to be copied.
        drop(views);
        let mut contents = Arc::unwrap_or_clone(contents);
        loaded.makers.into_iter().for_each(|maker| contents.add_maker(maker));
        loaded.schemes.into_iter().for_each(|scheme| contents.add_scheme(scheme));
        contents.sort();
        Self::new(Arc::new(contents), reads)
    }

    pub(crate) fn with_house_items(self, items: Arc<HouseItems>) -> Self {
        let contents = Contents { house_items: Some(items), ..Contents::clone(&self.contents) };
        Self::new(Arc::new(contents), self.reads)
    }

    /// The company's item list, if one was added.
    pub(crate) fn house_items(&self) -> Option<&HouseItems> {
        self.contents.house_items.as_deref()
    }

    #[allow(dead_code, reason = "only the build script packs")]
    pub(crate) fn pack(&self) -> postcard::Result<Vec<u8>> {
        let schemes: Vec<_> = self.all().map(postcard::to_stdvec).collect::<Result<_, _>>()?;
        postcard::to_stdvec(&(&*self.contents, postcard::to_stdvec(self.contents.makers.get())?, schemes))
    }

    pub(crate) fn unpack(bytes: &'static [u8]) -> Self {
        let (mut contents, makers, schemes): (Contents, &'static [u8], Vec<&'static [u8]>) = unpacked(bytes);
        contents.makers = Packed::new(makers);
        contents.entries.iter_mut().zip(schemes).for_each(|(entry, packed)| entry.scheme = Packed::new(packed));
        Self::new(Arc::new(contents), Reads::AllMakers)
    }

    pub(crate) fn scheme(&self, name: &str) -> Option<&Scheme> {
        self.schemes_where(|entry| entry.info.scheme == name).next()
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &Scheme> {
        self.schemes_where(|_| true)
    }

    /// The schemes whose bodies take parts of the scheme `part`.
    pub(crate) fn bodies_taking(&self, part: &str) -> impl Iterator<Item = &Scheme> {
        self.schemes_where(move |entry| entry.info.takes.iter().any(|name| name == part))
    }

    /// The schemes whose parts can be offered in the place of one with this kind of mounting.
    pub(crate) fn offered_as(&self, kind: &str) -> impl Iterator<Item = (&Scheme, &Mounting)> {
        self.schemes_where(move |entry| entry.mounting_kind.as_deref() == Some(kind)).filter_map(Scheme::offered)
    }

    /// The schemes that are sized as this kind of part.
    pub(crate) fn sized_as(&self, kind: SizedAs) -> impl Iterator<Item = &Scheme> {
        self.schemes_where(move |entry| entry.sized_as == Some(kind))
    }

    pub(crate) fn maker_names(&self) -> &[MakerName] {
        &self.contents.maker_names
    }

    /// Every way in which a code of any maker can begin.
    pub(crate) fn heads(&self) -> impl Iterator<Item = Head> {
        self.contents.heads.iter().map(|(head, _)| *head)
    }

    /// The schemes whose codes can begin as `text` does, in the order in which they win a tie.
    pub(crate) fn beginning_like(&self, text: &Folded) -> impl Iterator<Item = &Scheme> {
        self.contents.beginning_like(text).filter(|entry| self.reads_maker(entry.maker)).map(Entry::scheme)
    }

    /// The same for all makers but one, whichever maker this catalogue reads.
    pub(crate) fn others_beginning_like(&self, text: &Folded, but: Option<&str>) -> impl Iterator<Item = &Scheme> {
        let is_other = move |entry: &&Entry| but != Some(&entry.info.maker);
        self.contents.beginning_like(text).filter(is_other).map(Entry::scheme)
    }

    /// The schemes whose codes can begin with what the first `length` characters of `text` may stand for.
    pub(crate) fn beginning_nearly_like(&self, text: &Folded, length: usize, tolerance: Tolerance) -> Vec<&Scheme> {
        let (head, entries) = (Pattern::head_of(text.bytes()), &self.contents.entries);
        let passes = |known: &Head| (0..length).all(|at| tolerance.accepts(head[at], known[at]));
        let certain = head[..length].iter().take_while(|typed| !tolerance.is_ambiguous(**typed)).count();
        let alike = self.contents.heads_near(head, certain).iter().filter(|(known, _)| passes(known));
        let mut found: Vec<_> = alike.map(|(_, at)| *at).filter(|at| self.reads_maker(entries[*at].maker)).collect();
        found.sort_unstable_by_key(|at| (entries[*at].precedence, *at));
        found.dedup();
        found.into_iter().map(|at| entries[at].scheme()).collect()
    }

    /// The series that is not covered and whose codes begin as `text` does. Of several, it has the longest name.
    pub(crate) fn uncovered_beginning_like(&self, text: &Folded) -> Option<Uncovered<'_>> {
        let (makers, first) = (self.contents.makers.get(), *text.bytes().first()?);
        let alike =
            self.contents.uncovered_by_initial().get(&first)?.iter().filter(|(maker, _)| self.reads_maker(*maker));
        let found = alike.filter_map(|&(maker, series)| {
            let (maker, series) = (&makers[maker], &makers[maker].not_covered[series]);
            Some(Uncovered { maker, series, name_length: series.name_length_in(text)? })
        });
        found.max_by_key(|found| found.name_length)
    }

    fn new(contents: Arc<Contents>, reads: Reads) -> Self {
        Self { contents, reads, views: OnceLock::new(), vocabularies: Default::default() }
    }

    fn view(&self, reads: Reads) -> &Self {
        if reads == self.reads {
            return self;
        }
        let views = self.views.get_or_init(|| {
            let all = (0..self.makers().count()).map(Reads::Maker).chain([Reads::NoMaker, Reads::AllMakers]);
            all.map(|reads| Self::new(self.contents.clone(), reads)).collect()
        });
        views.iter().find(|view| view.reads == reads).unwrap_or(self)
    }

    fn reads_maker(&self, maker: usize) -> bool {
        self.reads == Reads::AllMakers || self.reads == Reads::Maker(maker)
    }

    fn maker_position(&self, name: &str) -> Option<usize> {
        let only_one_named = || {
            let mut named = self.makers().enumerate().filter(|(_, maker)| maker.is_named_in(name));
            named.next().filter(|_| named.next().is_none()).map(|(at, _)| at)
        };
        let by_any_name = || self.makers().position(|maker| maker.is_called(name));
        self.contents.maker_called(name).or_else(by_any_name).or_else(only_one_named)
    }

    fn schemes_where(&self, is_wanted: impl Fn(&Entry) -> bool) -> impl Iterator<Item = &Scheme> {
        self.contents.entries.iter().filter(move |entry| is_wanted(entry)).map(Entry::scheme)
    }
}

impl Contents {
    fn maker_called(&self, name: &str) -> Option<usize> {
        self.makers.get().iter().position(|known| known.maker.eq_ignore_ascii_case(name))
    }

    fn add_maker(&mut self, maker: MakerInfo) {
        let names = maker.names().map(|name| MakerName { name: name.to_owned(), maker: maker.maker.clone() });
        self.maker_names.extend(names);
        match self.maker_called(&maker.maker) {
            Some(known) => self.makers.get_mut()[known].extend(maker),
            None => self.makers.get_mut().push(maker),
        }
        // In a part list, the name that stands for many sellers settles as little as a shop's does.
        let makers = self.makers.get();
        self.maker_names.retain(|known| !makers.iter().any(|it| it.many_sellers && it.maker == known.maker));
    }

    fn add_scheme(&mut self, mut scheme: Scheme) {
        let replaced = self.entries.iter().position(|entry| entry.info.scheme == scheme.name());
        let at = replaced.unwrap_or(self.entries.len());
        self.heads.retain(|(_, entry)| *entry != at);
        let heads = scheme.patterns.iter().flat_map(|pattern| pattern.heads(&scheme.fields));
        self.heads.extend(heads.map(|head| (head, at)));
        scheme.info.replaces_builtin =
            self.entries.get(at).is_some_and(|old| old.scheme.is_built_in() || old.info.replaces_builtin);
        let entry = Entry {
            info: scheme.info.clone(),
            maker: self.maker_called(&scheme.info.maker).unwrap_or_default(),
            precedence: scheme.precedence,
            mounting_kind: scheme.mounting.as_ref().map(|mounting| mounting.kind.clone()),
            sized_as: scheme.sizing.as_ref().map(|method| method.kind),
            scheme: Packed::from(scheme),
        };
        match replaced {
            Some(at) => self.entries[at] = entry,
            None => self.entries.push(entry),
        }
    }

    fn uncovered_by_initial(&self) -> &SeriesByInitial {
        self.uncovered_by_initial.get_or_init(|| {
            let mut index = SeriesByInitial::new();
            for (maker, info) in self.makers.get().iter().enumerate() {
                for (at, series) in info.not_covered.iter().enumerate() {
                    series.initials().for_each(|initial| index.entry(initial).or_default().push((maker, at)));
                }
            }
            index
        })
    }

    fn sort(&mut self) {
        self.uncovered_by_initial.take();
        self.maker_names.sort();
        self.maker_names.dedup();
        self.heads.sort_unstable_by_key(|(head, at)| (head_group(*head), *head, self.entries[*at].precedence, *at));
        self.heads.dedup();
        let start = |group| self.heads.partition_point(|(head, _)| head_group(*head) < group) as u32;
        self.head_starts = (0..=SYMBOLS * SYMBOLS).map(start).collect();
    }

    #[inline]
    fn beginning_like(&self, text: &Folded) -> impl Iterator<Item = &Entry> + use<'_> {
        let head = Pattern::head_of(text.bytes());
        // Numbers compare several times as fast as slices do.
        let key = |[one, two, three]: Head| u32::from_be_bytes([0, one, two, three]);
        let near = self.heads_near(head, head.len());
        let later = &near[near.partition_point(|(known, _)| key(*known) < key(head))..];
        later[..later.iter().take_while(|(known, _)| *known == head).count()].iter().map(|(_, at)| &self.entries[*at])
    }

    /// Some heads, among which are all that have their first `length` bytes in common with `head`.
    #[inline]
    fn heads_near(&self, head: Head, length: usize) -> &[(Head, usize)] {
        let group = head_group(head);
        let (first, count) = match length {
            0 => (0, SYMBOLS * SYMBOLS),
            1 => (group - group % SYMBOLS, SYMBOLS),
            _ => (group, 1),
        };
        let start = |group: usize| self.head_starts.get(group).map_or(0, |start| *start as usize);
        &self.heads[start(first)..start(first + count)]
    }
}

/// The digits, the capitals and the marks between them, and one more symbol for all that sorts before or after.
const SYMBOLS: usize = (b'[' - b'/' + 1) as usize;

/// Heads are grouped by their first two characters, so that finding one takes no search.
#[inline]
fn head_group([first, second, _]: Head) -> usize {
    let symbol = |byte: u8| usize::from(byte.clamp(b'/', b'[') - b'/');
    symbol(first) * SYMBOLS + symbol(second)
}

impl Entry {
    fn scheme(&self) -> &Scheme {
        self.scheme.get()
    }
}

impl Clone for Catalog {
    fn clone(&self) -> Self {
        Self::new(self.contents.clone(), self.reads)
    }
}

impl fmt::Debug for Catalog {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.schemes().map(|info| &info.scheme)).finish()
    }
}
