//! Walks the XML parts of a workbook. Names are taken without their namespaces.

use std::{borrow::Cow, str::FromStr};

use quick_xml::{
    Reader,
    events::{BytesStart, Event},
};

use crate::message::{message, phrase};
use crate::{
    budget,
    partlist::{entities, error::ErrorKind, limits, tags::local},
};

pub struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    /// How many elements are open.
    depth: usize,
}

pub struct Element<'a> {
    tag: BytesStart<'a>,
    pub depth: usize,
}

pub enum Node<'a> {
    Element(Element<'a>),
    Text(Cow<'a, str>),
}

impl<'a> Xml<'a> {
    /// The document, and its root element.
    pub fn open(text: &'a str) -> Result<(Self, Element<'a>), ErrorKind> {
        let mut xml = Self { reader: Reader::from_str(text), depth: 0 };
        loop {
            if let Some(Node::Element(root)) = xml.step()? {
                return Ok((xml, root));
            }
        }
    }

    fn step(&mut self) -> Result<Option<Node<'a>>, ErrorKind> {
        Ok(match self.reader.read_event().map_err(ErrorKind::damaged)? {
            Event::Start(tag) if tag.name().0.len() > limits::NAME_BYTES => {
                return Err(ErrorKind::damaged(phrase!("the name of an element is too long")));
            }
            Event::Start(tag) => {
                budget::check()?;
                self.depth += 1;
                Some(Node::Element(Element { tag, depth: self.depth }))
            }
            Event::Empty(tag) => Some(Node::Element(Element { tag, depth: self.depth + 1 })),
            Event::End(_) => {
                self.depth = self.depth.saturating_sub(1);
                None
            }
            Event::Text(text) if text.contains('\r') => Some(Node::Text(text.replace("\r\n", "\n").into())),
            Event::Text(text) => Some(Node::Text(text.into_inner())),
            Event::CData(text) => Some(Node::Text(text.into_inner())),
            Event::GeneralRef(name) => {
                Some(Node::Text(entities::decoded(&format!("&{};", &*name)).into_owned().into()))
            }
            Event::Eof => return Err(ErrorKind::Truncated(message!("its sheets end early"))),
            _ => None,
        })
    }

    /// The next element or text at any depth inside `parent`.
    pub fn node_in(&mut self, parent: &Element<'_>) -> Result<Option<Node<'a>>, ErrorKind> {
        while self.depth >= parent.depth {
            if let Some(node) = self.step()? {
                return Ok(Some(node));
            }
        }
        Ok(None)
    }

    /// The next element at any depth inside `parent`.
    pub fn element_in(&mut self, parent: &Element<'_>) -> Result<Option<Element<'a>>, ErrorKind> {
        while let Some(node) = self.node_in(parent)? {
            if let Node::Element(element) = node {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    /// The next element directly inside `parent`.
    pub fn child_of(&mut self, parent: &Element<'_>) -> Result<Option<Element<'a>>, ErrorKind> {
        while let Some(element) = self.element_in(parent)? {
            if element.depth == parent.depth + 1 {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    /// All the text that is left inside `element`.
    pub fn text_of(&mut self, element: &Element<'_>) -> Result<Cow<'a, str>, ErrorKind> {
        let mut whole = Cow::Borrowed("");
        while let Some(node) = self.node_in(element)? {
            if let Node::Text(text) = node {
                whole += text;
            }
        }
        Ok(whole)
    }

    pub fn skip(&mut self, element: &Element<'_>) -> Result<(), ErrorKind> {
        while self.node_in(element)?.is_some() {}
        Ok(())
    }

    /// How many bytes of the document have been read.
    pub fn position(&self) -> usize {
        self.reader.buffer_position() as usize
    }

    /// How many elements are open around the node that was given last.
    pub fn depth(&self) -> usize {
        self.depth
    }
}

impl Element<'_> {
    pub fn name(&self) -> &str {
        local(self.tag.name().0)
    }

    /// The value of each attribute of this name, of which each namespace can have one.
    pub fn all<'s>(&'s self, name: &'s str) -> impl Iterator<Item = Cow<'s, str>> {
        let mut attributes = self.tag.attributes();
        attributes.with_checks(false);
        attributes.map_while(Result::ok).filter(move |it| local(it.key.0) == name).map(|it| match it.value {
            Cow::Borrowed(value) => entities::decoded(value),
            owned => owned,
        })
    }

    pub fn get<'s>(&'s self, name: &'s str) -> Option<Cow<'s, str>> {
        self.all(name).next()
    }

    /// An attribute that names a style.
    pub fn style(&self, name: &str) -> Option<String> {
        self.get(name).map(|style| limits::name(&style).to_owned())
    }

    pub fn is(&self, name: &str, value: &str) -> bool {
        self.all(name).any(|found| found == value)
    }

    pub fn number<T: FromStr>(&self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        self.get(name).map(|value| matches!(&*value, "1" | "true"))
    }
}
