//! An XML element as it is written, so that one can be changed and its neighbours copied as they are.

use quick_xml::events::attributes::Attributes;

use crate::message::phrase;
use crate::partlist::{
    error::ErrorKind,
    spreadsheet::xml::{Element, Xml},
};

pub struct Node<'t> {
    pub element: Element<'t>,
    /// From its start tag to its end tag.
    pub whole: &'t str,
    /// What stands between the two.
    pub inner: &'t str,
    /// The start tag without its angle brackets.
    tag: &'t str,
}

impl<'t> Node<'t> {
    pub fn root(text: &'t str) -> Result<Self, ErrorKind> {
        let (mut xml, root) = Xml::open(text)?;
        Self::read(text, &mut xml, root)
    }

    pub fn children(&self) -> Result<Vec<Self>, ErrorKind> {
        let (mut children, (mut xml, parent)) = (Vec::new(), Xml::open(self.whole)?);
        while let Some(child) = xml.child_of(&parent)? {
            children.push(Self::read(self.whole, &mut xml, child)?);
        }
        Ok(children)
    }

    /// Reads to the end of the element whose start tag `xml` has just given.
    fn read(text: &'t str, xml: &mut Xml<'t>, element: Element<'t>) -> Result<Self, ErrorKind> {
        let tag_end = xml.position();
        xml.skip(&element)?;
        let end = xml.position();
        let last_bracket = |before: usize| text.get(..before)?.rfind('<');
        let node = || {
            let start = last_bracket(tag_end)?;
            let inner = text.get(tag_end..last_bracket(end)?).unwrap_or_default();
            let tag = text.get(start + 1..tag_end - 1)?.trim_end_matches('/');
            Some(Self { element, whole: text.get(start..end)?, inner, tag })
        };
        node().ok_or_else(|| ErrorKind::damaged(phrase!("one of its parts is not well-formed XML")))
    }

    pub fn is(&self, name: &str) -> bool {
        self.element.name() == name
    }

    /// Its name with its namespace prefix.
    fn full_name(&self) -> &'t str {
        self.tag.split_ascii_whitespace().next().unwrap_or_default()
    }

    /// The element with other content. Each attribute in `changes` gets a new value, or is removed by `None`.
    pub fn changed(&self, changes: &[(&str, Option<&str>)], inner: &str) -> String {
        let name = self.full_name();
        let mut attributes = Attributes::new(self.tag, name.len());
        attributes.with_checks(false);
        let kept = attributes.map_while(Result::ok).filter(|it| changes.iter().all(|(key, _)| *key != it.key.0));
        let mut xml = format!("<{name}");
        xml.extend(kept.map(|it| format!(" {}=\"{}\"", it.key.0, it.value.replace('"', "&quot;"))));
        xml.extend(changes.iter().filter_map(|(key, value)| value.map(|value| format!(" {key}=\"{value}\""))));
        xml + &if inner.is_empty() { "/>".to_owned() } else { format!(">{inner}</{name}>") }
    }

    /// `xml`, which has no namespace prefixes, with the prefix of this element on each of its own.
    pub fn in_its_namespace(&self, xml: &str) -> String {
        match self.full_name().split_once(':') {
            Some((prefix, _)) => {
                xml.replace('<', &format!("<{prefix}:")).replace(&format!("<{prefix}:/"), &format!("</{prefix}:"))
            }
            None => xml.to_owned(),
        }
    }

    /// The element with `xml` after its last child.
    pub fn with_added(&self, xml: &str) -> String {
        self.changed(&[], &(self.inner.to_owned() + &self.in_its_namespace(xml)))
    }
}
