//! What is wrong with a machine file, and where.

use std::fmt;
use std::sync::Arc;

use miette::{LabeledSpan, NamedSource, SourceCode, SourceSpan};

use crate::bom::BomError;
use crate::catalog::load::yaml::{self, Position};
use crate::escape::escaped;
use crate::message::{join_clauses, message};
use crate::sizing::DutyError;

/// A fault names a key without its unit, and the file may have it with one of these.
const UNIT_ENDINGS: [&str; 9] = ["", "_mm", "_mm_s", "_m_s2", "_kg", "_n", "_km", "_s", "_per_min"];

/// A longer line, such as a whole machine in JSON, is not shown.
const LONGEST_SHOWN_LINE: usize = 300;

/// The text that a request was read from.
#[derive(Clone, Debug)]
pub struct MachineFile {
    pub name: String,
    pub text: String,
}

impl MachineFile {
    /// Where the keys and list indices of `path` lead. If that is not in the file, where the way to it ends.
    pub fn position(&self, path: &[Arc<str>]) -> Option<Position> {
        let (last, way) = path.split_last()?;
        let with_unit = |ending: &str| [way, &[Arc::from(format!("{last}{ending}"))]].concat();
        let found = UNIT_ENDINGS.into_iter().find_map(|ending| yaml::position_of(&self.text, &with_unit(ending)));
        found.or_else(|| (0..=way.len()).rev().find_map(|length| yaml::position_of(&self.text, &way[..length])))
    }
}

/// A machine that cannot be worked with. As a `miette::Diagnostic`, it shows the line at fault.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MachineError {
    /// What is wrong.
    pub message: String,
    /// What to do.
    pub help: Option<String>,
    /// The name of the file, if the request was read from one.
    pub file: Option<String>,
    /// The line at fault, counted from 1.
    pub line: Option<usize>,
    origin: Box<Origin>,
    excerpt: Option<Box<(NamedSource<String>, SourceSpan)>>,
}

/// Where in the request a fault is.
#[derive(Clone, Debug, Default)]
struct Origin {
    /// The keys and list indices that lead to it.
    path: Vec<Arc<str>>,
    /// The message as it was before the name of its axis was added.
    within_axis: Option<String>,
}

impl MachineError {
    pub(super) fn new(message: String) -> Self {
        Self { message, help: None, file: None, line: None, origin: Box::default(), excerpt: None }
    }

    pub(super) fn with_help(self, help: impl Into<Option<String>>) -> Self {
        Self { help: help.into(), ..self }
    }

    /// The same fault, found under a key or at a list index. A path is built from the inside out.
    pub(super) fn under(mut self, step: impl ToString) -> Self {
        self.origin.path.insert(0, step.to_string().into());
        self
    }

    pub(super) fn in_axis(mut self, index: usize, name: &str) -> Self {
        self.origin.within_axis = Some(self.message.clone());
        let message = message!("axis {name}: {fault}", name, fault = self.message);
        Self { message, ..self }.under(index).under("axes")
    }

    /// Looks the fault's path up in the file.
    pub(super) fn found_in(self, file: &MachineFile) -> Self {
        let position = file.position(&self.origin.path);
        self.at(file, position)
    }

    pub(super) fn at(self, file: &MachineFile, position: Option<Position>) -> Self {
        let excerpt = position.and_then(|position| excerpt(file, position)).map(Box::new);
        Self { file: Some(file.name.clone()), line: position.map(|position| position.line), excerpt, ..self }
    }

    /// The way to the fault, such as `axes.0.mass`.
    #[cfg(feature = "server")]
    pub(crate) fn dotted_path(&self) -> Option<String> {
        Some(self.origin.path.join(".")).filter(|path| !path.is_empty())
    }

    /// The same fault without its file, line and axis, for a form that shows it at its key.
    #[cfg(feature = "server")]
    pub(crate) fn without_place(self) -> Self {
        Self::new(self.origin.within_axis.unwrap_or(self.message)).with_help(self.help)
    }

    /// The message followed by the help, for where no diagnostic can be drawn.
    pub fn with_its_help(&self) -> String {
        self.help
            .as_ref()
            .map_or_else(|| self.to_string(), |help| join_clauses([self.to_string(), escaped(help).into_owned()]))
    }
}

/// The file as a terminal may show it, and the word at `position` in that text.
fn excerpt(file: &MachineFile, position: Position) -> Option<(NamedSource<String>, SourceSpan)> {
    let shown = |text: &str| escaped(&text.replace('\t', " ")).into_owned();
    let index = position.line.checked_sub(1)?;
    let line = file.text.lines().nth(index).filter(|line| line.len() <= LONGEST_SHOWN_LINE)?;
    let start = line.char_indices().nth(position.column.saturating_sub(1)).map_or(line.len(), |(at, _)| at);
    let word = line[start..].split([':', ',', '}', ']', '#']).next().unwrap_or_default().trim_end();
    let lines: Vec<_> = file.text.lines().map(|line| shown(line) + "\n").collect();
    let offset = lines[..index].iter().map(String::len).sum::<usize>() + shown(&line[..start]).len();
    Some((NamedSource::new(escaped(&file.name), lines.concat()), (offset, shown(word).len()).into()))
}

/// The known name that a slip of the hand has most likely turned into `name`.
pub fn nearest<'k>(name: &str, known: impl IntoIterator<Item = &'k str>) -> Option<&'k str> {
    let name = name.to_lowercase().replace(['-', ' '], "_");
    let slips = |known: &str| strsim::osa_distance(&name, &known.to_lowercase());
    let (slips, nearest) = known.into_iter().map(|known| (slips(known), known)).min()?;
    (slips <= name.chars().count() / 3 || slips == 1 && name.len() > 1).then_some(nearest)
}

impl From<DutyError> for MachineError {
    fn from(fault: DutyError) -> Self {
        let error = Self::new(fault.to_string());
        fault.step.into_iter().fold(error, Self::under).under(fault.name)
    }
}

impl From<BomError> for MachineError {
    fn from(fault: BomError) -> Self {
        let key = match &fault {
            BomError::UnknownChoice { option, .. } => *option,
            BomError::Quantity => "quantity",
            BomError::SplitAndAssembled => "split",
            _ => "code",
        };
        Self::new(fault.to_string()).under(key)
    }
}

impl fmt::Display for MachineError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = match (&self.file, self.line) {
            (Some(file), Some(line)) => format!("{file}:{line}: "),
            (Some(file), None) => format!("{file}: "),
            (None, _) => String::new(),
        };
        let lines: Vec<_> = self.message.lines().map(escaped).collect();
        write!(out, "{}{}", escaped(&place), lines.join("\n"))
    }
}

impl std::error::Error for MachineError {}

impl miette::Diagnostic for MachineError {
    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(escaped(self.help.as_ref()?)))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(&self.excerpt.as_ref()?.0)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new([LabeledSpan::underline(self.excerpt.as_ref()?.1)].into_iter()))
    }
}
