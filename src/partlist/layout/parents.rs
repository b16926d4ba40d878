//! Multi-level lists in which each row names its assembly, as databases export them.

use foldhash::{HashMap, HashSet};

use super::header::Header;
use super::headings::Role;
use super::quantity;
use super::sample::{Ahead, Sample};
use crate::budget;
use crate::partlist::{Cell, cell_in, limits};

/// About how many bytes a row takes in the tables below, for the server's budget.
const ROW_BYTES: usize = 150;

/// How often each assembly occurs in the whole product.
pub struct Parents {
    column: usize,
    /// `None` where a quantity on the way is unclear, or an assembly contains itself.
    totals: HashMap<Box<str>, Option<f64>>,
}

/// For each assembly, the assemblies that it is in, with how many of it each has.
type Uses = HashMap<Box<str>, Vec<(Box<str>, Option<f64>)>>;

impl Parents {
    /// Reads all rows `ahead`, if the sample has a column whose texts are the numbers or names of other rows.
    pub fn of<'a>(header: &Header, sample: &Sample<'a>, mut ahead: Ahead<'a>) -> Option<Self> {
        let quantities = header.column(Role::Quantity)?;
        let with_role = |roles: &'static [Role]| header.labels().filter(|it| roles.contains(&it.1.role)).map(|it| it.0);
        let texts = |column| sample.cells(column).map(Cell::text).collect::<HashSet<_>>();
        let (column, names) = with_role(&[Role::Parent, Role::Related]).find_map(|column| {
            let mut naming = with_role(&[Role::Code, Role::Description, Role::Item, Role::Other]);
            Some((column, naming.find(|names| !texts(*names).is_disjoint(&texts(column)))?))
        })?;
        let (mut cells, mut rows) = (Vec::new(), Vec::new());
        let is_another_table = |cells: &[Cell<'_>], ahead: &Ahead<'_>| {
            ahead.vocabulary.header(cells, true).is_some_and(|other| other.names().ne(header.names()))
        };
        while ahead.fill(&mut cells).is_some() && !is_another_table(&cells, &ahead) && budget::charge(ROW_BYTES).is_ok()
        {
            let text = |column| cell_in(&cells, column).map(|cell| cell.text.clone());
            // An assembly without a quantity stands for one of itself.
            let count = cell_in(&cells, quantities).map_or(Some(1.0), quantity::count_in);
            rows.extend(text(names).map(|name| (name, text(column).unwrap_or_default(), count)));
        }
        let assemblies: HashSet<&str> = rows.iter().map(|(_, parent, _)| &**parent).collect();
        let mut uses = Uses::default();
        for (name, parent, count) in
            rows.iter().filter(|(name, parent, _)| name != parent && assemblies.contains(&**name))
        {
            uses.entry((**name).into()).or_default().push(((**parent).into(), *count));
        }
        let mut parents = Self { column, totals: HashMap::default() };
        uses.keys().for_each(|name| _ = parents.total(name, &uses, 0));
        Some(parents)
    }

    /// How many there are of the assembly that a row names.
    pub fn times(&self, cells: &[Cell<'_>]) -> Option<f64> {
        cell_in(cells, self.column).and_then(|cell| self.totals.get(cell.text()).copied()).unwrap_or(Some(1.0))
    }

    fn total(&mut self, name: &str, all_uses: &Uses, depth: usize) -> Option<f64> {
        let Some(uses) = all_uses.get(name) else { return Some(1.0) };
        if let Some(total) = self.totals.get(name) {
            return *total;
        }
        // An assembly that is met again on the way up contains itself.
        self.totals.insert(name.into(), None);
        let shares = uses.iter().map(|(parent, count)| {
            Some((*count).filter(|_| depth < limits::ASSEMBLY_DEPTH)? * self.total(parent, all_uses, depth + 1)?)
        });
        let total = shares.sum::<Option<f64>>();
        self.totals.insert(name.into(), total);
        total
    }
}
