//! Arithmetic on named figures, such as `stroke_mm + 140`.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_while1};
use nom::character::complete::{char, multispace0, one_of};
use nom::combinator::{all_consuming, value, verify};
use nom::multi::many0;
use nom::number::complete::double;
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};
use serde::{Deserialize, Serialize};

use crate::grammar::{Value, rounded};

/// Keeps the recursion of parsing and evaluating shallow.
const MAX_LENGTH: usize = 400;
const MAX_BRACKETS: usize = 20;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Formula {
    Number(f64),
    Name(String),
    Call(Function, Box<Formula>),
    Operation(Box<Formula>, char, Box<Formula>),
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Function {
    Floor,
    Ceil,
    Negate,
}

type Parsed<'t> = IResult<&'t str, Formula, ()>;

fn sum(text: &str) -> Parsed<'_> {
    chain(text, "+-", product)
}

fn product(text: &str) -> Parsed<'_> {
    chain(text, "*/", power)
}

fn power(text: &str) -> Parsed<'_> {
    chain(text, "^", factor)
}

fn chain<'t>(text: &'t str, operators: &str, operand: fn(&str) -> Parsed<'_>) -> Parsed<'t> {
    let (rest, (first, others)) = (operand, many0((one_of(operators), operand))).parse(text)?;
    let join = |left, (operator, right)| Formula::Operation(Box::new(left), operator, Box::new(right));
    Ok((rest, others.into_iter().fold(first, join)))
}

fn factor(text: &str) -> Parsed<'_> {
    let bracketed = || delimited(char('('), sum, char(')'));
    let function = alt((value(Function::Floor, tag("floor")), value(Function::Ceil, tag("ceil"))));
    let call = (function, bracketed()).map(|(function, argument)| Formula::Call(function, Box::new(argument)));
    let negative = preceded(char('-'), factor).map(|operand| Formula::Call(Function::Negate, Box::new(operand)));
    let word = take_while1(|letter: char| letter.is_ascii_alphanumeric() || "_.".contains(letter));
    let name = verify(word, |name: &str| !name.starts_with(|first: char| first.is_ascii_digit()));
    let name = name.map(|name: &str| Formula::Name(name.to_owned()));
    delimited(multispace0, alt((call, negative, bracketed(), name, double.map(Formula::Number))), multispace0)
        .parse(text)
}

impl Formula {
    pub fn new(text: &str) -> Result<Self, String> {
        if text.len() > MAX_LENGTH || text.matches(['(', '-']).count() > MAX_BRACKETS {
            return Err("the formula is too long; split it with a name that starts with `_`".to_owned());
        }
        let fault = |_| format!("`{}` is not a formula of names, numbers, + - * / ^, floor and ceil", text.trim());
        all_consuming(sum).parse(text).map(|(_, formula)| formula).map_err(fault)
    }

    pub fn as_name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    pub fn names(&self) -> Vec<&str> {
        match self {
            Self::Number(_) => Vec::new(),
            Self::Name(name) => vec![name],
            Self::Call(_, argument) => argument.names(),
            Self::Operation(left, _, right) => [left.names(), right.names()].concat(),
        }
    }

    /// A bare name gives its value, even a text. Anything else gives a number, if all its inputs are known.
    pub fn value(&self, value_of: &dyn Fn(&str) -> Option<Value>) -> Option<Value> {
        match self {
            Self::Name(name) => value_of(name),
            _ => self.number(value_of).map(Value::Number),
        }
    }

    pub fn number(&self, value_of: &dyn Fn(&str) -> Option<Value>) -> Option<f64> {
        let result = match self {
            Self::Number(number) => return Some(*number),
            Self::Name(name) => return value_of(name)?.as_number(),
            Self::Call(Function::Floor, argument) => argument.number(value_of)?.floor(),
            Self::Call(Function::Ceil, argument) => argument.number(value_of)?.ceil(),
            Self::Call(Function::Negate, argument) => -argument.number(value_of)?,
            Self::Operation(left, '+', right) => left.number(value_of)? + right.number(value_of)?,
            Self::Operation(left, '-', right) => left.number(value_of)? - right.number(value_of)?,
            Self::Operation(left, '*', right) => left.number(value_of)? * right.number(value_of)?,
            Self::Operation(left, '^', right) => left.number(value_of)?.powf(right.number(value_of)?),
            Self::Operation(left, _, right) => left.number(value_of)? / right.number(value_of)?,
        };
        result.is_finite().then(|| rounded(result, 12))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn result(text: &str) -> Option<f64> {
        Formula::new(text).unwrap().number(&|name| (name == "inner_mm").then_some(Value::Number(130.0)))
    }

    #[test]
    fn products_bind_tighter_than_sums_and_both_run_from_the_left() {
        assert_eq!(result("10 - 2 - 3 * -2"), Some(14.0));
        assert_eq!(result("2 * 8 ^ (1 / 3)"), Some(4.0));
        assert_eq!(result("floor((inner_mm - 20) / 60) + ceil(0.5)"), Some(2.0));
    }

    #[test]
    fn an_unknown_input_or_a_division_by_zero_gives_nothing() {
        assert_eq!(result("inner_mm + outer_mm"), None);
        assert_eq!(result("inner_mm / 0"), None);
    }
}
