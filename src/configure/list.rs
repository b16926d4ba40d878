//! The valid codes of a scheme.

use std::fmt;

use serde::{Serialize, Serializer};

use super::{Goal, QueryError, Solver, choose};
use crate::catalog::{Catalog, Scheme};
use crate::grammar::{Value, Values};

/// The fields of a code, by name. In JSON it is an object.
#[derive(Clone, Copy, Default)]
pub struct FieldValues<'c> {
    pub(crate) scheme: Option<&'c Scheme>,
    pub(crate) values: Values,
}

impl<'c> FieldValues<'c> {
    /// The value of one field, such as `stroke_mm`.
    pub fn get(&self, name: &str) -> Option<Value> {
        self.iter().find(|(field, _)| *field == name).map(|(_, value)| value)
    }

    /// Each known field with its value, in the order of the code.
    pub fn iter(&self) -> impl Iterator<Item = (&'c str, Value)> {
        let fields = self.scheme.into_iter().flat_map(|scheme| scheme.fields.iter().enumerate());
        fields.filter_map(|(index, field)| Some((field.name.as_str(), field.stated_value(self.values.get(index))?)))
    }
}

impl Serialize for FieldValues<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl fmt::Debug for FieldValues<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_map().entries(self.iter()).finish()
    }
}

/// A valid code with its fields.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "server", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Listed<'c> {
    /// The canonical spelling.
    pub code: String,
    /// What it says.
    pub fields: FieldValues<'c>,
}

impl Catalog {
    /// The valid codes of a scheme that have the chosen field values. Where a length is free there are millions, so
    /// they come one at a time.
    ///
    /// ```
    /// let catalog = partcode::Catalog::builtin();
    /// let mut codes = catalog.list("tch", &[("size", "06"), ("stroke_mm", "300"), ("lead_mm", "10")])?;
    /// assert!(codes.any(|listed| listed.code == "TCH06030H10K00"));
    /// # Ok::<(), partcode::QueryError>(())
    /// ```
    pub fn list<'c>(
        &'c self,
        scheme: &str,
        choices: &[(&str, &str)],
    ) -> Result<impl Iterator<Item = Listed<'c>> + use<'c>, QueryError> {
        let chosen = choose(self, scheme, choices)?;
        let scheme = chosen.scheme;
        let codes = chosen.unwritable.is_empty().then(|| Solver::new(scheme, Goal::Valid).completions(&chosen.values));
        let listed =
            move |values| Listed { code: scheme.code(&values), fields: FieldValues { scheme: Some(scheme), values } };
        Ok(codes.into_iter().flatten().map(listed))
    }
}
