//! Reads a machine file, which is YAML or JSON, and words the faults that the YAML reader finds in it.

use super::error::{MachineError, MachineFile, nearest};
use super::request::MachineRequest;
use crate::catalog::load::yaml::{self, Position};
use crate::message::{join_or, message};
use crate::serde_message::{self, Refusal};

/// The keys that narrow a selection. A person who knows `partcode select` will try them on the axis.
const KEYS_OF_SELECT: [&str; 6] = ["series", "fields", "consult", "repeatability", "max_length", "clean_room"];

/// Where more keys than this are known, they are not listed.
const MOST_LISTED: usize = 12;

impl MachineRequest {
    /// The size of the largest machine file.
    pub const MAX_BYTES: usize = 256 << 10;

    /// Reads a machine file in YAML or JSON. Errors give `name` as the name of the file.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self, MachineError> {
        let mut file = MachineFile { name: name.to_owned(), text: String::new() };
        if bytes.len() > Self::MAX_BYTES {
            let message = message!("a machine file may have {size} KiB at most", size = Self::MAX_BYTES >> 10);
            return Err(MachineError::new(message).at(&file, None));
        }
        // A byte-order mark overrides UTF-8, so that UTF-16 from a Windows editor is read too.
        let (text, _, is_damaged) = encoding_rs::UTF_8.decode(bytes);
        file.text = text.into_owned();
        if is_damaged {
            let index = file.text.lines().position(|line| line.contains(char::REPLACEMENT_CHARACTER));
            let position = index.map(|index| Position { line: index + 1, column: 1 });
            return Err(MachineError::new(message!("this is not UTF-8; save the file as UTF-8")).at(&file, position));
        }
        // YAML reads nearly all JSON, but not the surrogate pairs in which some programs write rare characters. JSON's reader
        // comes second, since it would also take a list such as `[200, 100]` for a step, by the order of the step's fields.
        let as_json = |fault| match yaml::parse::<serde::de::IgnoredAny>(&file.text) {
            Ok(_) => Err(fault),
            Err(_) => serde_json::from_str::<Self>(&file.text).map_err(|_| fault),
        };
        match yaml::parse_with_position(&file.text).or_else(as_json) {
            Ok(request) => Ok(Self { file: Some(file), ..request }),
            Err((cause, position)) => Err(reworded(&cause).at(&file, position)),
        }
    }

    /// The file that this was read from as JSON, with its keys and units as they were written.
    #[cfg(feature = "server")]
    pub(crate) fn as_written(&self) -> Option<serde_json::Value> {
        let text = &self.file.as_ref()?.text;
        serde_json::from_str(text).ok().or_else(|| yaml::parse(text).ok())
    }
}

/// The reader's causes are such as ``axes[0].cycle[1]: unknown field `sped`, expected one of `move`, `speed` ``.
fn reworded(cause: &str) -> MachineError {
    let (path, cause) = cause.split_once(": ").filter(|(path, _)| !path.contains(' ')).unwrap_or(("", cause));
    let key = path.rsplit('.').next().and_then(|step| step.split('[').next()).unwrap_or_default();
    match Refusal::read(cause) {
        Some(Refusal::UnknownField(name, known)) if !known.is_empty() => {
            MachineError::new(message!("unknown key `{name}`", name)).with_help(instead_of(name, &known))
        }
        Some(Refusal::UnknownVariant(name, known)) => {
            MachineError::new(message!("`{key}` cannot be `{name}`", key, name)).with_help(instead_of(name, &known))
        }
        Some(Refusal::MissingField(name)) => {
            let help = (name == "format").then(|| message!("a machine file begins with `format: 1`"));
            MachineError::new(message!("`{name}` is required", name)).with_help(help)
        }
        Some(Refusal::DuplicateField(_)) => MachineError::new(serde_message::reworded(cause)),
        _ if key.is_empty() => MachineError::new(serde_message::reworded(cause)),
        _ => MachineError::new(message!("`{key}` is faulty: {cause}", key, cause = serde_message::reworded(cause))),
    }
}

fn instead_of(name: &str, known: &[&str]) -> String {
    // A name may also be a known one written out, such as `acceleration`, or one cut short, such as `rated_torque`.
    let begins_alike = |known: &&str| name.len() > 3 && (name.starts_with(known) || known.starts_with(name));
    let meant = nearest(name, known.iter().copied()).or_else(|| known.iter().copied().find(begins_alike));
    if known.contains(&"select") && KEYS_OF_SELECT.iter().any(|key| name.starts_with(key)) {
        message!("it belongs to the part that is selected, as in `select: {{ kind: actuator, {name}: ... }}`", name)
    } else if let Some(meant) = meant.or_else(|| (name == "name" && known.contains(&"model")).then_some("model")) {
        message!("did you mean `{meant}`?", meant)
    } else if known.len() <= MOST_LISTED {
        message!("choose {known}", known = join_or(known))
    } else {
        message!("the manual's page on machine files lists the keys")
    }
}
