//! The shape of the YAML files, as `docs/writing-a-catalogue.md` describes it.

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::node::{Named, Node};
use super::sizing::SizingEntry;
use crate::catalog::{BomOption, Level, RoleKind, SchemeKind};

/// The version of the format that this release reads.
pub const FORMAT: u32 = 1;

/// Read before the rest, so that a file of a later version is refused for that and not for its new keys.
#[derive(Deserialize)]
pub struct Version {
    pub format: Option<u32>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GrammarFile {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    pub maker: String,
    #[serde(default)]
    pub also_called: Vec<String>,
    #[serde(default)]
    pub editions: Vec<String>,
    pub precedence: Option<u8>,
    #[serde(default)]
    pub many_sellers: bool,
    #[serde(default)]
    pub shared: Named<FieldEntry>,
    #[serde(default)]
    pub fields: Named<FieldEntry>,
    #[serde(default)]
    pub schemes: Named<SchemeEntry>,
    #[serde(default)]
    pub not_covered: Vec<NotCoveredEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NotCoveredEntry {
    /// One prefix, or a list of them.
    pub prefix: Node,
    pub like: Option<Node>,
    pub note: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SchemeEntry {
    pub title: String,
    pub kind: Option<SchemeKind>,
    pub source: String,
    pub pattern: String,
    pub model: Option<Node>,
    #[serde(default)]
    pub also: Vec<String>,
    #[serde(default)]
    pub fields: Named<FieldEntry>,
    #[serde(default)]
    pub fixed: Named<Node>,
    #[serde(default)]
    pub generic: bool,
    #[serde(default)]
    pub left_to_seller: Vec<String>,
    pub example: String,
    pub bad: Option<String>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FieldEntry {
    #[serde(rename = "use")]
    pub based_on: Option<String>,
    pub one_of: Option<Node>,
    pub digits: Option<Node>,
    pub times: Option<f64>,
    pub min: Option<f64>,
    pub max: Option<f64>,
    pub other: Option<OtherEntry>,
    pub absent: Option<Node>,
    pub left_to_seller: Option<bool>,
    pub usual: Option<Node>,
    pub meanings: Option<Named<String>>,
    pub label: Option<String>,
    pub spellings: Option<Named<Node>>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OtherEntry {
    pub like: Vec<String>,
    pub sample: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CatalogFile {
    #[serde(rename = "format")]
    _format: IgnoredAny,
    #[serde(default)]
    pub schemes: Vec<String>,
    #[serde(default, rename = "for")]
    pub scope: Named<Node>,
    #[serde(default)]
    pub sets: Named<Vec<Node>>,
    #[serde(default)]
    pub tables: Named<TableEntry>,
    #[serde(default)]
    pub rules: Vec<RuleEntry>,
    #[serde(default)]
    pub specs: Vec<String>,
    #[serde(default)]
    pub fits: Vec<FitEntry>,
    #[serde(default)]
    pub roles: Vec<RoleEntry>,
    #[serde(default)]
    pub regularities: Vec<RegularityEntry>,
    pub mounting: Option<MountingEntry>,
    #[serde(default)]
    pub sizing: Vec<SizingEntry>,
    pub sellers: Option<SellersEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SellersEntry {
    pub table: String,
    #[serde(default)]
    pub lowest: Vec<String>,
    #[serde(default)]
    pub highest: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct MountingEntry {
    pub kind: String,
    pub when: Option<Node>,
    pub series: Option<String>,
    pub same: Vec<String>,
    #[serde(default)]
    pub compare: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TableEntry {
    pub source: String,
    #[serde(default, rename = "for")]
    pub scope: Named<Node>,
    pub key: Vec<String>,
    #[serde(default)]
    pub values: Vec<String>,
    pub rows: Vec<Vec<Node>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RuleEntry {
    pub id: String,
    pub schemes: Option<Vec<String>>,
    pub when: Option<Node>,
    pub require: Option<Node>,
    pub forbid: Option<Node>,
    pub limit: Option<String>,
    pub at_most: Option<String>,
    pub at_least: Option<String>,
    pub times: Option<String>,
    pub on: Option<Vec<String>>,
    #[serde(rename = "where")]
    pub rows_where: Option<Node>,
    pub blame: Node,
    pub verdict: Level,
    pub message: String,
    pub help: Option<String>,
    pub suggest: Option<bool>,
    pub source: Option<String>,
    pub bad: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FitEntry {
    pub role: String,
    pub part: String,
    pub schemes: Option<Vec<String>>,
    #[serde(default)]
    pub same: Vec<String>,
    pub when: Option<Node>,
    pub via: Option<String>,
    pub quantity: Option<String>,
    #[serde(default)]
    pub included: bool,
    #[serde(default)]
    pub unconfirmed: bool,
    pub enough: Option<String>,
    pub room: Option<String>,
    pub prefer: Option<Node>,
    pub reason: String,
    pub source: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RoleEntry {
    pub role: String,
    pub schemes: Option<Vec<String>>,
    #[serde(default)]
    pub kind: RoleKind,
    pub option: Option<BomOption>,
    pub by: Option<String>,
    pub built_in: Option<String>,
    pub through: Option<String>,
    pub alike: Option<String>,
    #[serde(default)]
    pub each: bool,
    #[serde(default)]
    pub advisory: bool,
    pub note: Option<String>,
    #[serde(default)]
    pub needs: Vec<NeedEntry>,
    #[serde(default)]
    pub excludes: Vec<ExclusionEntry>,
    #[serde(default)]
    pub gaps: Vec<GapEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NeedEntry {
    pub role: String,
    pub when: Option<Node>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ExclusionEntry {
    pub role: String,
    pub when: Option<Node>,
    pub reason: String,
    pub source: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct GapEntry {
    pub when: Option<Node>,
    pub choice: Option<String>,
    pub reason: String,
    pub source: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RegularityEntry {
    pub holds: String,
    pub schemes: Option<Vec<String>>,
    #[serde(default)]
    pub within: f64,
    pub when: Option<Node>,
    pub except: Option<Node>,
}
