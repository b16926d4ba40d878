//! Optional content: which layers a viewer shows on opening the file (ISO 32000-1, 8.11).
//!
//! hayro leaves out the content of a layer that is off. It does not look at the layer of an annotation, at a layer's
//! own wish to be off in a viewer, or at expressions over several layers.

use std::collections::HashSet;

use hayro_interpret::hayro_syntax::object::{Dict, Name, Object, ObjectIdentifier};

use super::objects::{dicts, name_is};

/// An expression that is nested deeper is taken to be true.
const DEEPEST_EXPRESSION: usize = 4;
const MOST_OPERANDS: usize = 16;

#[derive(Default)]
pub struct Layers {
    off: HashSet<ObjectIdentifier>,
}

impl Layers {
    pub fn new(root: &Dict<'_>) -> Self {
        let properties = root.get::<Dict<'_>>("OCProperties").unwrap_or_default();
        let settings = properties.get::<Dict<'_>>("D").unwrap_or_default();
        let ids = |dict, key| dicts(dict, key).iter().filter_map(Dict::obj_id).collect::<HashSet<_>>();
        let mut off = ids(&settings, "OFF");
        if name_is(&settings, "BaseState", "OFF") {
            off.extend(&ids(&properties, "OCGs") - &ids(&settings, "ON"));
        }
        for usage in dicts(&settings, "AS").iter().filter(|usage| name_is(usage, "Event", "View")) {
            let view =
                |layer: &Dict<'_>| Some(name_is(&layer.get::<Dict<'_>>("Usage")?.get("View")?, "ViewState", "OFF"));
            off.extend(dicts(usage, "OCGs").iter().filter(|it| view(it) == Some(true)).filter_map(Dict::obj_id));
        }
        Self { off }
    }

    /// Whether the content of a layer, or of a set of them, shows.
    pub fn shows(&self, layer: &Dict<'_>) -> bool {
        if !name_is(layer, "Type", "OCMD") {
            return self.is_on(layer);
        } else if let Some(expression) = layer.get::<Object<'_>>("VE") {
            return self.holds(expression, 0);
        }
        let members = dicts(layer, "OCGs");
        let on = members.iter().filter(|member| self.is_on(member)).count();
        match layer.get::<Name<'_>>("P").as_deref() {
            _ if members.is_empty() => true,
            Some(b"AllOn") => on == members.len(),
            Some(b"AnyOff") => on < members.len(),
            Some(b"AllOff") => on == 0,
            _ => on > 0,
        }
    }

    fn is_on(&self, layer: &Dict<'_>) -> bool {
        layer.obj_id().is_none_or(|id| !self.off.contains(&id))
    }

    fn holds(&self, expression: Object<'_>, depth: usize) -> bool {
        match expression {
            Object::Dict(layer) => self.is_on(&layer),
            Object::Array(terms) if depth < DEEPEST_EXPRESSION => {
                let mut terms = terms.iter::<Object<'_>>();
                let operator = terms.next().and_then(Object::into_name);
                let mut operands = terms.take(MOST_OPERANDS >> depth).map(|term| self.holds(term, depth + 1));
                match operator.as_deref() {
                    Some(b"Not") => operands.next() != Some(true),
                    Some(b"Or") => operands.any(|holds| holds),
                    _ => operands.all(|holds| holds),
                }
            }
            _ => true,
        }
    }
}
