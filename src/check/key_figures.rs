//! Which of a part's figures people look up first, and how the rest are grouped. Both are read from
//! `catalog/figures.toml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::explain::Explanation;
use crate::catalog::SchemeKind;
use crate::message::phrase;

/// A part with no more figures than this shows them all, and one without key figures shows this many.
const FEW_FIGURES: usize = 10;

static PRESENTATION: LazyLock<Presentation> = LazyLock::new(|| {
    toml::from_str(include_str!("../../catalog/figures.toml")).expect("a test has read this very file")
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Presentation {
    key_figures: BTreeMap<SchemeKind, Vec<String>>,
    groups: Vec<GroupWords>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct GroupWords {
    group: FigureGroup,
    words: Vec<String>,
}

/// What a figure is about. The groups sort in the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FigureGroup {
    Dimensions,
    Ratings,
    Accuracy,
    Drive,
    Mass,
    Factors,
    Other,
}

impl FigureGroup {
    /// The group of a spec, such as [`Self::Ratings`] for `guide_static_load_n`.
    pub fn of(name: &str) -> Self {
        let name = format!("_{name}_");
        let is_named = |entry: &&GroupWords| entry.words.iter().any(|words| name.contains(&format!("_{words}_")));
        PRESENTATION.groups.iter().find(is_named).map_or(Self::Other, |entry| entry.group)
    }

    pub fn heading(self) -> &'static str {
        match self {
            Self::Dimensions => phrase!("Dimensions"),
            Self::Ratings => phrase!("Load ratings"),
            Self::Accuracy => phrase!("Accuracy and stiffness"),
            Self::Drive => phrase!("Speed and drive"),
            Self::Mass => phrase!("Mass"),
            Self::Factors => phrase!("Factors for sizing"),
            Self::Other => phrase!("Other figures"),
        }
    }
}

impl<'c> Explanation<'c> {
    /// The names of the few specs that people look up first for this kind of part.
    pub(crate) fn key_figures(&self) -> Vec<&'c str> {
        let kind = self.check.fields.scheme.and_then(|scheme| scheme.info.kind);
        key_figures(kind, self.specs.iter().map(|(name, _)| name).collect())
    }
}

/// Those of `all` the specs of a part that people look up first.
pub fn key_figures(kind: Option<SchemeKind>, all: Vec<&str>) -> Vec<&str> {
    let wanted = kind.and_then(|kind| PRESENTATION.key_figures.get(&kind)).into_iter().flatten();
    let mut names: Vec<_> = wanted.filter_map(|wanted| all.iter().copied().find(|name| name == wanted)).collect();
    if names.is_empty() || all.len() <= FEW_FIGURES {
        let others: Vec<_> = all.into_iter().filter(|name| !names.contains(name)).take(FEW_FIGURES).collect();
        names.extend(others);
    }
    names
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::Catalog;

    #[test]
    fn each_key_figure_is_a_spec_of_some_scheme_of_its_kind() {
        let catalog = Catalog::builtin();
        for (kind, names) in &PRESENTATION.key_figures {
            let schemes: Vec<_> = catalog.all().filter(|scheme| scheme.info.kind == Some(*kind)).collect();
            let is_unknown = |name: &&String| schemes.iter().all(|scheme| scheme.spec_index(name).is_none());
            assert_eq!(names.iter().find(is_unknown), None, "{kind:?}");
        }
    }

    #[test]
    fn a_figure_is_grouped_by_whole_words_of_its_name() {
        use FigureGroup::*;
        let names =
            ["max_speed_mm_s", "preload_n", "guide_static_load_n", "moment_factor_yaw_per_m", "width_mm", "drive"];
        assert_eq!(names.map(FigureGroup::of), [Drive, Accuracy, Ratings, Factors, Dimensions, Other]);
    }
}
