//! The formulas of conditional formats, such as `$D2="cancelled"`, in Excel's and in OpenDocument's spelling.
//!
//! A file does not say which cells a condition strikes out, so it has to be worked out. Only comparisons and the
//! functions of [`call`] are known. For any other formula the user is told that the strike could not be judged.

use std::cmp::Ordering;

use nom::{
    IResult, Parser,
    branch::alt,
    bytes::complete::{is_not, tag, take_while1},
    character::complete::{alpha1, char, multispace0, one_of, u32 as whole_number},
    combinator::{all_consuming, map_opt, opt, value},
    multi::{many0, separated_list0},
    number::complete::double,
    sequence::{delimited, preceded},
};

/// A row and a column, from 0.
pub type Place = (u32, u32);

/// These bound the depth of the parser, and the work for each cell.
const MOST_BRACKETS: usize = 24;
const LONGEST_FORMULA: usize = 500;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Empty,
    Number(f64),
    Text(String),
    Truth(bool),
    Error,
}

#[derive(Debug)]
enum Expression {
    Constant(Value),
    /// The place, and whether its row and its column are fixed by a `$`.
    Cell(Place, (bool, bool)),
    Comparison(Box<[Expression; 2]>, String),
    Call(String, Vec<Expression>),
}

/// A formula, and the cell that it is written for. For any other cell its references move along.
#[derive(Debug)]
pub struct Condition {
    expression: Expression,
    base: Place,
}

/// Stands for the cell that is being judged, as it does in OpenDocument.
pub const OWN_CELL: &str = "cell-content()";

impl Condition {
    pub fn parse(formula: &str, base: Place) -> Option<Self> {
        (formula.len() <= LONGEST_FORMULA && formula.matches('(').count() <= MOST_BRACKETS).then_some(())?;
        let (_, expression) = all_consuming(preceded(opt(char('=')), comparison)).parse(formula).ok()?;
        Some(Self { expression, base })
    }

    /// Whether it holds for the cell at `place`. `None` if it calls a function that is not known.
    pub fn holds(&self, place: Place, cells: &impl Fn(Place) -> Value) -> Option<bool> {
        Some(self.evaluate(&self.expression, place, cells)?.is_true())
    }

    fn evaluate(&self, expression: &Expression, place: Place, cells: &impl Fn(Place) -> Value) -> Option<Value> {
        let evaluate = |expression| self.evaluate(expression, place, cells);
        match expression {
            Expression::Constant(value) => Some(value.clone()),
            Expression::Cell(target, is_fixed) => {
                let moved = |target: u32, is_fixed, to: u32, from| match is_fixed {
                    true => target,
                    false => target.wrapping_add(to).wrapping_sub(from),
                };
                let row = moved(target.0, is_fixed.0, place.0, self.base.0);
                Some(cells((row, moved(target.1, is_fixed.1, place.1, self.base.1))))
            }
            Expression::Comparison(sides, operator) => {
                let order = evaluate(&sides[0])?.compare(&evaluate(&sides[1])?);
                Some(order.map_or(Value::Error, |order| Value::Truth(satisfies(operator, order))))
            }
            Expression::Call(name, _) if name == "CELL-CONTENT" => Some(cells(place)),
            Expression::Call(name, arguments) => {
                call(name, &arguments.iter().map(evaluate).collect::<Option<Vec<_>>>()?)
            }
        }
    }
}

/// Whether an operator such as `<=` accepts this order.
pub fn satisfies(operator: &str, order: Ordering) -> bool {
    match (operator, order) {
        ("!=", order) => order.is_ne(),
        (_, Ordering::Less) => operator.contains('<'),
        (_, Ordering::Equal) => operator.contains('='),
        (_, Ordering::Greater) => operator.contains('>'),
    }
}

fn call(name: &str, arguments: &[Value]) -> Option<Value> {
    let position = |part: String, whole: String| {
        whole.find(&part).map_or(Value::Error, |at| Value::Number((whole[..at].chars().count() + 1) as f64))
    };
    Some(match (name, arguments) {
        ("ISERROR" | "ISERR", [value]) => Value::Truth(*value == Value::Error),
        ("ISNUMBER", [value]) => Value::Truth(matches!(value, Value::Number(_))),
        ("ISTEXT", [value]) => Value::Truth(matches!(value, Value::Text(_))),
        ("ISBLANK", [value]) => Value::Truth(*value == Value::Empty),
        _ if arguments.contains(&Value::Error) => Value::Error,
        ("TRUE" | "FALSE", []) => Value::Truth(name == "TRUE"),
        ("IS-TRUE-FORMULA" | "FORMULA-IS", [value]) => value.clone(),
        ("IF", [test, then, otherwise]) => if test.is_true() { then } else { otherwise }.clone(),
        ("AND", values) => Value::Truth(values.iter().all(Value::is_true)),
        ("OR", values) => Value::Truth(values.iter().any(Value::is_true)),
        ("NOT", [value]) => Value::Truth(!value.is_true()),
        ("EXACT", [a, b]) => Value::Truth(a.text() == b.text()),
        ("FIND", [part, whole]) => position(part.text(), whole.text()),
        ("SEARCH", [part, whole]) if !part.text().contains(['*', '?']) => {
            position(part.text().to_lowercase(), whole.text().to_lowercase())
        }
        ("LEN", [value]) => Value::Number(value.text().chars().count() as f64),
        // Cells are trimmed already, and texts are compared without regard to case.
        ("TRIM" | "UPPER" | "LOWER", [value]) => Value::Text(value.text()),
        ("LEFT", [value, Value::Number(count)]) => Value::Text(value.text().chars().take(*count as usize).collect()),
        ("RIGHT", [value, Value::Number(count)]) => {
            let text = value.text();
            Value::Text(text.chars().skip(text.chars().count().saturating_sub(*count as usize)).collect())
        }
        _ => return None,
    })
}

impl Value {
    fn is_true(&self) -> bool {
        matches!(self, Self::Truth(true)) || matches!(self, Self::Number(number) if *number != 0.0)
    }

    fn text(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Number(number) => number.to_string(),
            Self::Truth(truth) => truth.to_string().to_uppercase(),
            Self::Empty | Self::Error => String::new(),
        }
    }

    /// An empty cell is equal to 0, to `""` and to FALSE. Numbers come before texts, and texts before truths.
    fn compare(&self, other: &Self) -> Option<Ordering> {
        let key = |value: &Self, other: &Self| match (value, other) {
            (Self::Error, _) => None,
            (Self::Number(number), _) => Some((0, *number, String::new())),
            (Self::Text(_), _) | (Self::Empty, Self::Text(_)) => Some((1, 0.0, value.text().to_lowercase())),
            (Self::Truth(_), _) | (Self::Empty, Self::Truth(_)) => Some((2, f64::from(value.is_true()), String::new())),
            (Self::Empty, _) => Some((0, 0.0, String::new())),
        };
        key(self, other)?.partial_cmp(&key(other, self)?)
    }
}

fn comparison(input: &str) -> IResult<&str, Expression> {
    let operator = take_while1(|c| "<>=!".contains(c));
    (operand, opt((operator, operand)))
        .map(|(left, rest): (_, Option<(&str, _)>)| match rest {
            Some((operator, right)) => Expression::Comparison(Box::new([left, right]), operator.to_owned()),
            None => left,
        })
        .parse(input)
}

fn operand(input: &str) -> IResult<&str, Expression> {
    let name = || take_while1(|c: char| c.is_ascii_alphabetic() || c == '-').map(str::to_ascii_uppercase);
    let arguments = delimited(char('('), separated_list0(one_of(",;"), comparison), char(')'));
    let text = delimited(char('"'), many0(alt((is_not("\""), value("\"", tag("\"\""))))), char('"'));
    let cell = alt((reference, delimited(tag("[."), reference, char(']'))));
    let operand = alt((
        delimited(char('('), comparison, char(')')),
        text.map(|parts: Vec<&str>| Expression::Constant(Value::Text(parts.concat()))),
        (name(), arguments).map(|(name, arguments)| Expression::Call(name, arguments)),
        cell.map(|(place, is_fixed)| Expression::Cell(place, is_fixed)),
        double.map(|number| Expression::Constant(Value::Number(number))),
        name().map(|name| Expression::Call(name, Vec::new())),
    ));
    delimited(multispace0, operand, multispace0).parse(input)
}

fn reference(input: &str) -> IResult<&str, (Place, (bool, bool))> {
    let is_fixed = || opt(char('$')).map(|sign| sign.is_some());
    let row = map_opt(whole_number, |row| row.checked_sub(1));
    (is_fixed(), map_opt(alpha1, column), is_fixed(), row)
        .map(|(fixed_column, column, fixed_row, row)| ((row, column), (fixed_row, fixed_column)))
        .parse(input)
}

fn column(letters: &str) -> Option<u32> {
    let digit = |letter: u8| u32::from(letter.to_ascii_uppercase() - b'A') + 1;
    (letters.len() <= 4).then(|| letters.bytes().fold(0, |column, letter| column * 26 + digit(letter)) - 1)
}

/// The place of `B7`, `$B$7` or `Sheet1.B7`.
pub fn place(address: &str) -> Option<Place> {
    let (_, (place, _)) = all_consuming(reference).parse(address.rsplit('.').next()?).ok()?;
    Some(place)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_condition_moves_with_its_cell_and_compares_as_excel_does() {
        let cells = |place| match place {
            (2, 3) => Value::Text("Cancelled in May".into()),
            (2, 1) => Value::Number(0.0),
            _ => Value::Empty,
        };
        for (formula, holds) in [
            ("$D2=\"cancelled in may\"", Some(true)),
            ("$D$2=\"cancelled in may\"", Some(false)),
            ("OR($B2>0, NOT(ISERROR(SEARCH(\"cancel\",$D2))))", Some(true)),
            ("is-true-formula(AND([.$B2]=0;LEFT([.$D2];1)<>\"x\"))", Some(true)),
            ("cell-content()<=0", Some(true)),
            ("$E2=TRUE", Some(false)),
            ("$E2=\"\"", Some(true)),
            ("$D2<TODAY()", None),
            ("COUNTIF(Old!A:A,$A2)>0", None),
        ] {
            assert_eq!(Condition::parse(formula, (1, 0)).and_then(|it| it.holds((2, 1), &cells)), holds, "{formula}");
        }
    }
}
