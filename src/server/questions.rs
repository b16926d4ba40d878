//! Each question as JSON, and the library call that answers it.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Problem;
use super::limits::{CODES_IN_A_BATCH, MOST_LISTED, MOST_SKIPPED, USUALLY_LISTED};
use crate::message::message;
use crate::serde_message::reworded;
use crate::{
    Bill, BomChoices, BomRequest, Catalog, Check, CrossRequest, Duty, Explanation, Listed, MakerInfo, Options,
    Replacements, SchemeInfo, SelectRequest, Selection, SizeRequest, Sizing,
};
use crate::{budget, count};

pub trait Question: DeserializeOwned + JsonSchema + Send + 'static {
    /// Whether answering takes less time than handing the work to another thread would.
    fn is_quick(&self) -> bool {
        false
    }

    /// The fault of a refused body with its key, where serde's own message would not name the key.
    fn hidden_fault(_body: &[u8]) -> Option<Problem> {
        None
    }
}

impl Question for CheckRequest {
    fn is_quick(&self) -> bool {
        self.0.codes.len() <= 1
    }
}

impl Question for Codes {}
impl Question for CrossRequest {}
impl Question for OptionsRequest {}
impl Question for ListRequest {}
impl Question for AccessoriesRequest {}
impl Question for BomRequest {}

impl Question for SelectRequest {
    fn hidden_fault(body: &[u8]) -> Option<Problem> {
        fault_in_duty(body)
    }
}

impl Question for SizeRequest {
    fn hidden_fault(body: &[u8]) -> Option<Problem> {
        fault_in_duty(body)
    }
}

/// A duty is flattened into its request, which loses the path to a fault. So each key is tried alone.
fn fault_in_duty(body: &[u8]) -> Option<Problem> {
    let members: BTreeMap<String, serde_json::Value> = serde_json::from_slice(body).ok()?;
    members.into_iter().find_map(|(key, value)| {
        let read = |value| Duty::deserialize(serde_json::json!({ &key: value }));
        // Null suits every key of a duty, and no other.
        let fault = read(serde_json::Value::Null).ok().and(read(value).err())?;
        Some(Problem::faulty_value(&key, reworded(&fault.to_string())))
    })
}

/// A batch of codes.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Codes {
    /// Each gets a record, a blank one too, so that codes and results pair up.
    #[schemars(length(max = CODES_IN_A_BATCH))]
    codes: Vec<String>,
    /// Reads the codes as this maker's. Any other code is then unknown.
    maker: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct CheckRequest(Codes);

/// A scheme, and the fields that are already chosen.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct OptionsRequest {
    /// As `/v1/schemes` names it.
    scheme: String,
    /// By name. Any value that an answer offers can be passed back.
    #[serde(default)]
    fields: BTreeMap<String, FieldValue>,
}

/// A scheme, and which of its valid codes to list.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ListRequest {
    /// As `/v1/schemes` names it.
    scheme: String,
    /// Only codes with these values, by the field's name.
    #[serde(default)]
    fields: BTreeMap<String, FieldValue>,
    /// The most codes to list.
    #[serde(default = "usually_listed", deserialize_with = "count::read")]
    #[schemars(range(min = 1, max = MOST_LISTED))]
    limit: usize,
    /// How many codes to pass over first. Their order is the same in every request.
    #[serde(default, deserialize_with = "count::read")]
    #[schemars(range(max = MOST_SKIPPED))]
    offset: usize,
}

fn usually_listed() -> usize {
    USUALLY_LISTED
}

/// Valid codes of a scheme.
#[derive(Serialize, JsonSchema)]
pub struct CodeList<'c> {
    results: Vec<Listed<'c>>,
    /// Whether further codes follow these.
    has_more: bool,
}

#[derive(Deserialize, JsonSchema)]
#[serde(untagged, expecting = "a string or a number")]
enum FieldValue {
    Text(String),
    Number(f64),
}

/// The body that accessories are wanted for.
#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct AccessoriesRequest {
    /// Its order code.
    code: String,
    /// Reads the code as this maker's.
    maker: Option<String>,
}

/// Records, in the order of what they answer.
#[derive(Serialize, JsonSchema)]
#[schemars(rename = "{T}Results")]
pub struct Results<T> {
    results: Vec<T>,
}

/// The server is up.
#[derive(Serialize, JsonSchema)]
pub struct Health {
    /// Always `ok`.
    status: &'static str,
}

/// What a client must know before it sends a file.
#[derive(Serialize, JsonSchema)]
pub struct UploadLimits {
    /// The size of the largest file that is taken.
    pub upload_bytes: usize,
}

impl Codes {
    fn answer_each<'c, T>(
        &self,
        catalog: &'c Catalog,
        answer: impl Fn(&'c Catalog, &str) -> T,
    ) -> Result<Results<T>, Problem> {
        let count = self.codes.len();
        if count > CODES_IN_A_BATCH {
            let detail = message!(
                "a request takes {most} codes at most, and this has {count}; split it",
                most = CODES_IN_A_BATCH,
                count
            );
            return Err(Problem::too_large(detail));
        }
        let catalog = of_maker(catalog, &self.maker);
        let results = self.codes.iter().map(|code| budget::check().map(|()| answer(catalog, code)));
        Ok(Results { results: results.collect::<Result<_, _>>()? })
    }
}

pub fn of_maker<'c>(catalog: &'c Catalog, maker: &Option<String>) -> &'c Catalog {
    catalog.of_maker(maker.as_deref().unwrap_or_default())
}

pub fn check(catalog: &Catalog, CheckRequest(codes): CheckRequest) -> Result<Results<Check<'_>>, Problem> {
    codes.answer_each(catalog, Catalog::check)
}

pub fn explain(catalog: &Catalog, codes: Codes) -> Result<Results<Explanation<'_>>, Problem> {
    codes.answer_each(catalog, Catalog::explain)
}

pub fn options(catalog: &Catalog, OptionsRequest { scheme, fields }: OptionsRequest) -> Result<Options, Problem> {
    Ok(with_choices(fields, |choices| catalog.options(&scheme, choices))?)
}

pub fn list(catalog: &Catalog, request: ListRequest) -> Result<CodeList<'_>, Problem> {
    let ListRequest { scheme, fields, limit, offset } = request;
    for (key, value, least, most) in [("limit", limit, 1, MOST_LISTED), ("offset", offset, 0, MOST_SKIPPED)] {
        if !(least..=most).contains(&value) {
            return Err(Problem::faulty_value(
                key,
                message!("expected a whole number from {least} to {most}", least, most),
            ));
        }
    }
    let codes = with_choices(fields, |choices| catalog.list(&scheme, choices))?;
    let mut codes = codes.take_while(|_| budget::check().is_ok()).skip(offset);
    Ok(CodeList { results: codes.by_ref().take(limit).collect(), has_more: codes.next().is_some() })
}

/// Asks with the fields as the pairs of texts that the library takes.
fn with_choices<T>(fields: BTreeMap<String, FieldValue>, ask: impl FnOnce(&[(&str, &str)]) -> T) -> T {
    let written = |(name, value)| match value {
        FieldValue::Text(text) => (name, text),
        FieldValue::Number(number) => (name, number.to_string()),
    };
    let fields: Vec<(String, String)> = fields.into_iter().map(written).collect();
    ask(&fields.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect::<Vec<_>>())
}

pub fn cross(catalog: &Catalog, request: CrossRequest) -> Result<Replacements<'_>, Problem> {
    catalog.cross(&request).map_err(Problem::from)
}

pub fn select(catalog: &Catalog, request: SelectRequest) -> Result<Selection<'_>, Problem> {
    catalog.select(&request).map_err(Problem::from)
}

pub fn size(catalog: &Catalog, request: SizeRequest) -> Result<Sizing, Problem> {
    of_maker(catalog, &request.maker).size(&request.code, &request.duty).map_err(Problem::from)
}

pub fn accessories(catalog: &Catalog, request: AccessoriesRequest) -> Result<BomChoices, Problem> {
    Ok(of_maker(catalog, &request.maker).bom_choices(&request.code))
}

pub fn bom(catalog: &Catalog, request: BomRequest) -> Result<Bill, Problem> {
    catalog.bom(&request).map_err(Problem::from)
}

pub fn schemes(catalog: &Catalog) -> Results<&SchemeInfo> {
    Results { results: catalog.schemes().collect() }
}

pub fn makers(catalog: &Catalog) -> Results<&MakerInfo> {
    Results { results: catalog.makers().collect() }
}

pub fn health() -> Health {
    Health { status: "ok" }
}
