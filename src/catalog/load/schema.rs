//! The shape of the YAML files, as `docs/writing-a-catalogue.md` describes it.
//!
//! The doc comments are the descriptions in `schemas/`, which an editor shows to the author of a catalogue.

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::node::{Named, Node};
use crate::catalog::sizing::{GuideMethod, ScrewMethod, SizedAs, SpeedBand};
use crate::catalog::{BomOption, Level, RoleKind, SchemeKind};

/// The version of the format that this release reads.
pub const FORMAT: u32 = 1;

/// Read before the rest, so that a file of a later version is refused for that and not for its new keys.
#[derive(Deserialize)]
pub struct Version {
    pub format: Option<u32>,
}

/// How one maker's order codes are spelled. It is a file under `grammar/MAKER/`.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct GrammarFile {
    /// The version of the file format, which is 1.
    #[serde(rename = "format")]
    #[cfg_attr(test, schemars(with = "u32", range(min = 1, max = 1)))]
    _format: IgnoredAny,
    /// The name by which records know the maker.
    pub maker: String,
    /// Other names for the maker, in part lists and after `--maker`.
    #[serde(default)]
    pub also_called: Vec<String>,
    /// The printed catalogues that these files follow.
    #[serde(default)]
    pub editions: Vec<String>,
    /// Where two makers give a text the same verdict, the one with the lower number reads it. By default it is 1.
    pub precedence: Option<u8>,
    /// The maker stands for a whole trade, whose names many sellers share.
    #[serde(default)]
    pub many_sellers: bool,
    /// Fields that any of this maker's files can start from, with `use`.
    #[serde(default)]
    pub shared: Named<FieldEntry>,
    /// Fields for the schemes of this file, by name. A name ends in its unit, as `stroke_mm` does.
    #[serde(default)]
    pub fields: Named<FieldEntry>,
    /// The ways of spelling a code, by name.
    #[serde(default)]
    pub schemes: Named<SchemeEntry>,
    /// Series that exist and are not checked.
    #[serde(default)]
    pub not_covered: Vec<NotCoveredEntry>,
    /// Whole names of other trades' parts that are not to be taken for faulty codes: `#` is a number and `@` a letter.
    #[serde(default)]
    pub look_alikes: Vec<String>,
}

/// A series that exists, and that no scheme describes.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct NotCoveredEntry {
    /// What its codes have before their first digit, or a list of such texts.
    pub prefix: Node,
    /// How its codes begin, where the letters are not all in front, such as `AX#M`: `#` is a number and `@` a letter.
    pub like: Option<Node>,
    /// What the series is, or why it is not covered.
    pub note: Option<String>,
}

/// One way of spelling a code.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SchemeEntry {
    /// What its codes order, in words.
    pub title: String,
    /// What kind of part its codes order.
    pub kind: Option<SchemeKind>,
    /// Where the catalogue shows the spelling.
    pub source: String,
    /// The order code: `{field}` is a field, `[...]` is optional, and the rest is literal text.
    pub pattern: String,
    /// The pattern of the maker's name for a model, or a list of such patterns.
    pub model: Option<Node>,
    /// Patterns that are read and never written, such as short forms.
    #[serde(default)]
    pub also: Vec<String>,
    /// Fields of this scheme alone. They take the place of the file's fields of the same name.
    #[serde(default)]
    pub fields: Named<FieldEntry>,
    /// Fields that have one value and no spelling, for sharing tables and rules.
    #[serde(default)]
    pub fixed: Named<Node>,
    /// Many makers sell under this name, in more sizes than the catalogue has.
    #[serde(default)]
    pub generic: bool,
    /// What a shared name has no field for, in plain words.
    #[serde(default)]
    pub left_to_seller: Vec<String>,
    /// A code that is valid, or `consult` where nothing is valid.
    pub example: String,
    /// A code that is invalid.
    pub bad: Option<String>,
}

/// A field of a code. It needs `one_of`, `digits` or `other`.
#[derive(Clone, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct FieldEntry {
    /// The `shared` field to start from. The other keys replace its own.
    #[serde(rename = "use")]
    pub based_on: Option<String>,
    /// A list of tokens that stand for themselves, or a map from token to value.
    pub one_of: Option<Node>,
    /// The digits of a whole number: `4`, or `[2, 4]` for two to four.
    pub digits: Option<Node>,
    /// What the written number is multiplied by.
    pub times: Option<f64>,
    /// The least value that can be written. By default it is the smallest above zero.
    pub min: Option<f64>,
    /// The greatest value that can be written.
    pub max: Option<f64>,
    /// Free text, which tables and rules call `other`.
    pub other: Option<OtherEntry>,
    /// The value when nothing is written.
    pub absent: Option<Node>,
    /// A name may leave the field out and still be whole. Tables and rules then call it `unstated`.
    pub left_to_seller: Option<bool>,
    /// The value that the printed figures of a bare model assume. By default it is `absent`.
    pub usual: Option<Node>,
    /// Plain words for values, which `explain` shows.
    pub meanings: Option<Named<String>>,
    /// The field's name in a sentence. By default it is the name without its unit.
    pub label: Option<String>,
    /// Further token maps by name, for `{field:name}` in `model` and `also`.
    pub spellings: Option<Named<Node>>,
}

/// The free text that a field may hold.
#[derive(Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct OtherEntry {
    /// Its shapes, of up to eight marks: `#` is a digit, `@` a letter and `?` either.
    pub like: Vec<String>,
    /// A text of one of these shapes.
    pub sample: String,
}

/// What a maker makes, and what fits what. It is a file under `catalog/MAKER/`.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct CatalogFile {
    /// The version of the file format, which is 1.
    #[serde(rename = "format")]
    #[cfg_attr(test, schemars(with = "u32", range(min = 1, max = 1)))]
    _format: IgnoredAny,
    /// The schemes whose rules, specs, fits and regularities these are.
    #[serde(default)]
    pub schemes: Vec<String>,
    /// Field values that limit all that this file defines.
    #[serde(default, rename = "for")]
    pub scope: Named<Node>,
    /// Lists of values by name. `$name` stands for one in any cell.
    #[serde(default)]
    pub sets: Named<Vec<Node>>,
    /// Tables by name. Those of one name in several files are one table.
    #[serde(default)]
    pub tables: Named<TableEntry>,
    /// What makes a code invalid, incomplete or doubtful.
    #[serde(default)]
    pub rules: Vec<RuleEntry>,
    /// Where a code's figures come from: a table's name, or `name = formula`. The first that gives a figure wins.
    #[serde(default)]
    pub specs: Vec<String>,
    /// Which parts go with this scheme's bodies.
    #[serde(default)]
    pub fits: Vec<FitEntry>,
    /// What the parts of each role are to their body.
    #[serde(default)]
    pub roles: Vec<RoleEntry>,
    /// What `audit` expects of the figures, to catch a mistyped one.
    #[serde(default)]
    pub regularities: Vec<RegularityEntry>,
    /// Which figures make a part of another series an equivalent.
    pub mounting: Option<MountingEntry>,
    /// How `size` and `select` treat the schemes. Each setting comes from the first entry that has it and applies.
    #[serde(default)]
    pub sizing: Vec<SizingEntry>,
    /// The figures that several sellers print for one name.
    pub sellers: Option<SellersEntry>,
}

/// A table with a row for each seller, and how one figure is taken from them.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SellersEntry {
    /// The name of a table that has the value column `seller`.
    pub table: String,
    /// The columns whose lowest figure counts: the ratings, the main one first.
    #[serde(default)]
    pub lowest: Vec<String>,
    /// The columns whose highest figure counts.
    #[serde(default)]
    pub highest: Vec<String>,
}

/// How a scheme's parts mount.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct MountingEntry {
    /// Only parts of one kind are compared.
    pub kind: String,
    /// A condition on the codes that mount so.
    pub when: Option<Node>,
    /// The field that tells this scheme's series apart, if it has several.
    pub series: Option<String>,
    /// The figures that must be known and equal.
    #[serde(default)]
    pub same: Vec<String>,
    /// The figures whose differences are shown.
    #[serde(default)]
    pub compare: Vec<String>,
    /// What must agree as well for a drop-in replacement: each a figure, or a list of the ways to fix one thing.
    #[serde(default)]
    pub fixing: Vec<Node>,
    /// The fields that make one candidate differ from the next. By default, those of the model's name.
    #[serde(default)]
    pub model: Vec<String>,
    /// The figures by which a part is of about the right size, each with the percentage by which it may differ.
    #[serde(default)]
    pub near: Named<f64>,
    /// The figures that a replacement must have unchanged.
    #[serde(default)]
    pub keep: Vec<String>,
    /// The figures that a replacement must reach.
    #[serde(default)]
    pub at_least: Vec<String>,
    /// The options that a replacement has as nearly as it can, the most important first.
    #[serde(default)]
    pub nearest: Vec<String>,
    /// The values of a replacement's fields where the original does not decide them.
    #[serde(default)]
    pub defaults: Named<Node>,
    /// What to know when one of these parts replaces another, or is replaced.
    #[serde(default)]
    pub notes: Vec<MountingNoteEntry>,
    /// Those of the file's schemes that are replaced but never offered.
    #[serde(default)]
    pub not_offered: Vec<String>,
    /// The part that the maker has put in the place of these.
    pub successor: Option<SuccessorEntry>,
}

/// What to know when a part replaces another, or is replaced.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct MountingNoteEntry {
    /// A condition on the part's fields and specs.
    pub when: Option<Node>,
    /// Plain words.
    pub text: String,
    /// `true` if no replacement is then a drop-in.
    #[serde(default)]
    pub rules_out_drop_in: bool,
}

/// The part that a maker has put in the place of an older one.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SuccessorEntry {
    /// The scheme of the successor.
    pub scheme: String,
    /// Each field of the successor's model, with the figure of the older part that gives its value.
    pub fields: Named<String>,
}

/// A table of the catalogue.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct TableEntry {
    /// The catalogue and its section or table.
    pub source: String,
    /// Key cells that are added to every row.
    #[serde(default, rename = "for")]
    pub scope: Named<Node>,
    /// The fields or specs that pick a row.
    pub key: Vec<String>,
    /// The names of the figures in a row. Each ends in its unit.
    #[serde(default)]
    pub values: Vec<String>,
    /// The key cells, then the figures. A key cell is a value, a list, a range such as `100..600`, `any` or `{ not:
    /// [...] }`. A figure that the catalogue does not give is `~`.
    pub rows: Vec<Vec<Node>>,
}

/// A rule. It has one of `require`, `forbid` and `limit`.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct RuleEntry {
    /// Names the fault, and never changes.
    pub id: String,
    /// Narrows the file's `schemes`.
    pub schemes: Option<Vec<String>>,
    /// The rule applies only where this condition holds.
    pub when: Option<Node>,
    /// A table that must have a row for the code, or a condition that must hold.
    pub require: Option<Node>,
    /// A table that must have no row for the code, or a condition that must not hold.
    pub forbid: Option<Node>,
    /// A table whose row limits the first blamed field.
    pub limit: Option<String>,
    /// The column of the `limit` table that has the greatest value.
    pub at_most: Option<String>,
    /// The column of the `limit` table that has the least value.
    pub at_least: Option<String>,
    /// A count or a length by which the limit is multiplied.
    pub times: Option<String>,
    /// The keys of the table to look at. By default they all are.
    pub on: Option<Vec<String>>,
    /// A condition on the table's value columns that picks rows.
    #[serde(rename = "where")]
    pub rows_where: Option<Node>,
    /// The field to mark, or a list with the main one first.
    pub blame: Node,
    /// What breaking the rule makes of a code.
    pub verdict: Level,
    /// What is wrong. `{field}` is a field's value, `{field:token}` its token and `{field:meaning}` its meaning.
    pub message: String,
    /// What to do. By default it lists the values of the blamed field that are made.
    pub help: Option<String>,
    /// It is `false` where the nearest code that is made would be the wrong part.
    pub suggest: Option<bool>,
    /// The catalogue and its section or table. By default it is the table's.
    pub source: Option<String>,
    /// A code that breaks the rule.
    pub bad: Option<String>,
}

/// When a part fits a body: all of `same`, `when` and `via` must hold.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct FitEntry {
    /// What the part is to the body, such as `cover`.
    pub role: String,
    /// The scheme of the part.
    pub part: String,
    /// Narrows the file's `schemes`.
    pub schemes: Option<Vec<String>>,
    /// Figures that must be equal: `size`, or `rail_length_mm = part.length_mm`.
    #[serde(default)]
    pub same: Vec<String>,
    /// A condition on the body's names and on `part.` names.
    pub when: Option<Node>,
    /// A table that is keyed by the body's names and by `part.` names.
    pub via: Option<String>,
    /// How many of the part one body takes. It is a number or a formula, and by default 1.
    #[cfg_attr(test, schemars(with = "Option<Node>"))]
    pub quantity: Option<String>,
    /// The part ships with the body.
    #[serde(default)]
    pub included: bool,
    /// The sources leave the pairing in doubt. The `reason` says why.
    #[serde(default)]
    pub unconfirmed: bool,
    /// `part.FIGURE >= FORMULA`: a bill takes the first part that is large enough.
    pub enough: Option<String>,
    /// `part.FIGURE <= FORMULA`: a bill refuses a part that is larger.
    pub room: Option<String>,
    /// A bill takes a part that meets this condition, if one does.
    pub prefer: Option<Node>,
    /// Why it fits, in plain words.
    pub reason: String,
    /// The catalogue and its section or table. By default it is that of the `via` table.
    pub source: Option<String>,
}

/// What the parts of one role are to their body.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct RoleEntry {
    /// The name that the fits use.
    pub role: String,
    /// Narrows the file's `schemes`.
    pub schemes: Option<Vec<String>>,
    /// How the parts belong to the body.
    #[serde(default)]
    pub kind: RoleKind,
    /// The option of `bom` that asks for it.
    pub option: Option<BomOption>,
    /// The part's figure that must hold the option's value. By default it is named like the option.
    pub by: Option<String>,
    /// The field or spec of the body that stands for it, where it has no code of its own.
    pub built_in: Option<String>,
    /// The role whose part it is fitted to, rather than to the body.
    pub through: Option<String>,
    /// A figure in which the parts that one option picks should agree.
    pub alike: Option<String>,
    /// A body takes one part for each fit of the role, rather than one in all.
    #[serde(default)]
    pub each: bool,
    /// A part that fits no body may still be right.
    #[serde(default)]
    pub advisory: bool,
    /// What whoever orders it should know.
    pub note: Option<String>,
    /// The roles whose parts must come with it.
    #[serde(default)]
    pub needs: Vec<NeedEntry>,
    /// The roles whose parts cannot share a body with it.
    #[serde(default)]
    pub excludes: Vec<ExclusionEntry>,
    /// Why some bodies have no such part.
    #[serde(default)]
    pub gaps: Vec<GapEntry>,
}

/// A role whose part must come too.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct NeedEntry {
    /// Its name.
    pub role: String,
    /// A condition on the body.
    pub when: Option<Node>,
}

/// A role whose part cannot be on the same body.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ExclusionEntry {
    /// Its name.
    pub role: String,
    /// A condition on the body and on the other `part.`.
    pub when: Option<Node>,
    /// Why not, in plain words.
    pub reason: String,
    /// The catalogue and its section or table.
    pub source: String,
}

/// Why some bodies have no part in a role.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct GapEntry {
    /// A condition on the body.
    pub when: Option<Node>,
    /// The value of the option that it is about, if not all.
    pub choice: Option<String>,
    /// The words of the refusal.
    pub reason: String,
    /// The catalogue and its section or table.
    pub source: String,
}

/// Something that holds for the figures of every valid code.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct RegularityEntry {
    /// Two formulas, compared with `=`, `<`, `<=`, `>` or `>=`.
    pub holds: String,
    /// Narrows the file's `schemes`.
    pub schemes: Option<Vec<String>>,
    /// By how much the two sides may differ.
    #[serde(default)]
    pub within: f64,
    /// It is tested only where this condition holds.
    pub when: Option<Node>,
    /// It is not tested where this condition holds.
    pub except: Option<Node>,
}

/// Settings for sizing.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SizingEntry {
    /// The catalogue and its section or table. That of the entry with the `kind` is cited as the method.
    pub source: String,
    /// Narrows the file's `schemes`.
    pub schemes: Option<Vec<String>>,
    /// A condition on the codes that the entry is for. `kind` and `offer` take none.
    pub when: Option<Node>,
    /// As what the scheme is sized.
    pub kind: Option<SizedAs>,
    /// How `select` makes codes of the scheme. Without this, it is sized but never offered.
    pub offer: Option<OfferEntry>,
    /// How the forces and moments on a block make one equivalent load.
    pub guide_method: Option<GuideMethod>,
    /// Which axial loads wear the screw. By default it is `both-ways`.
    pub screw_method: Option<ScrewMethod>,
    /// Where a moment factor is not printed, take the static load rating over the static moment.
    #[serde(default)]
    pub derive_moment_factors: bool,
    /// How two touching sliders are rated. Without this, their span is used.
    pub pair: Option<PairEntry>,
    /// The load factor to assume in each band of speed, from slow to fast.
    pub load_factors: Option<Vec<SpeedBand>>,
    /// The coefficients for a screw's shaft.
    pub shaft: Option<ShaftEntry>,
    /// The resistance of an actuator's blocks and seals. It is a number or a formula.
    pub drag_n: Option<Node>,
    /// A guide's speed limit where it has no `max_speed_mm_s`. It is a number or a formula.
    pub guideline_speed_mm_s: Option<Node>,
    /// The life below which to warn. It is a number or a formula.
    pub least_reliable_life_km: Option<Node>,
    /// The output of the largest motor that an actuator ships with. It is a number or a formula.
    pub largest_motor_w: Option<Node>,
    /// Figures to take, and to list as assumed, where the part has none.
    #[serde(default)]
    pub assume: Named<Node>,
    /// The text of a warning. `{name}` stands for a field or spec.
    pub caveat: Option<String>,
    /// The text of a note. `{name}` stands for a field or spec.
    pub note: Option<String>,
    /// These codes have clean-room grease.
    #[serde(default)]
    pub clean_room: bool,
    /// These codes cost more for their accuracy.
    #[serde(default)]
    pub precision: bool,
}

/// How `select` makes codes of a scheme.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct OfferEntry {
    /// The fields that tell bodies apart.
    #[serde(default)]
    pub body: Vec<String>,
    /// The field that the stroke decides.
    pub length: Option<String>,
    /// A code whose values are preferred in all other fields. By default it is the example.
    pub plain_code: Option<String>,
}

/// How two touching sliders are rated. Each value is a number or a formula.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct PairEntry {
    /// The load on one slider from a roll moment of 1 N·m on the pair.
    pub roll_per_m: Node,
    /// The load on one slider from a pitch moment of 1 N·m on the pair.
    pub pitch_per_m: Node,
    /// The load on one slider from a yaw moment of 1 N·m on the pair.
    pub yaw_per_m: Node,
    /// What is left of each slider's dynamic rating.
    pub dynamic_share: Option<Node>,
    /// What is left of each slider's static rating.
    pub static_share: Option<Node>,
}

/// The coefficients of the handbook formulas for a screw shaft, which work in kgf and mm.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ShaftEntry {
    /// The coefficient of the buckling load.
    pub buckling: ByEndFixing,
    /// The coefficient of the critical speed.
    pub whirling: ByEndFixing,
    /// The coefficient of the load at which the shaft yields.
    #[serde(rename = "yield")]
    pub yielding: Node,
    /// By how many balls the ball circle exceeds the shaft, where the circle is not printed.
    pub ball_circle_excess: Option<Node>,
}

/// A number or a formula for each way of holding the ends of a shaft.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub struct ByEndFixing {
    /// Both ends are fixed.
    pub fixed_fixed: Node,
    /// One end is fixed, and the other supported.
    pub fixed_supported: Node,
    /// Both ends are supported.
    pub supported_supported: Node,
    /// One end is fixed, and the other free.
    pub fixed_free: Node,
}
