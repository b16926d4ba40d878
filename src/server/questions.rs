//! Each question as JSON, and the library call that answers it.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Problem;
use super::limits::CODES_IN_A_BATCH;
use crate::budget;
use crate::{
    Bill, BomChoices, BomRequest, Catalog, Check, CrossRequest, Duty, Explanation, Options, Replacements, SchemeInfo,
    SelectRequest, Selection, SizeRequest, Sizing,
};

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
        Some(Problem::unanswerable(format!("{key}: {fault}")).at(&key))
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

#[derive(Deserialize, JsonSchema)]
#[serde(untagged, expecting = "a field's value must be a string or a number")]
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
            let detail = format!("a request takes {CODES_IN_A_BATCH} codes at most, and this has {count}; split it");
            return Err(Problem::too_large(detail));
        }
        let catalog = of_maker(catalog, &self.maker);
        let results = self.codes.iter().map(|code| budget::check().map(|()| answer(catalog, code)));
        Ok(Results { results: results.collect::<Result<_, _>>()? })
    }
}

fn of_maker<'c>(catalog: &'c Catalog, maker: &Option<String>) -> &'c Catalog {
    catalog.of_maker(maker.as_deref().unwrap_or_default())
}

pub fn check(catalog: &Catalog, CheckRequest(codes): CheckRequest) -> Result<Results<Check<'_>>, Problem> {
    codes.answer_each(catalog, Catalog::check)
}

pub fn explain(catalog: &Catalog, codes: Codes) -> Result<Results<Explanation<'_>>, Problem> {
    codes.answer_each(catalog, Catalog::explain)
}

pub fn options(catalog: &Catalog, OptionsRequest { scheme, fields }: OptionsRequest) -> Result<Options, Problem> {
    let written = |(name, value)| match value {
        FieldValue::Text(text) => (name, text),
        FieldValue::Number(number) => (name, number.to_string()),
    };
    let fields: Vec<(String, String)> = fields.into_iter().map(written).collect();
    let choices: Vec<_> = fields.iter().map(|(name, value)| (name.as_str(), value.as_str())).collect();
    catalog.options(&scheme, &choices).map_err(Problem::from)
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

pub fn health() -> Health {
    Health { status: "ok" }
}
