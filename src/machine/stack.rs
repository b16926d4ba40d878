//! Which axes ride on which, and the order in which they must be sized.

use std::collections::BTreeSet;

use super::error::{MachineError, nearest};
use super::request::AxisRequest;
use crate::message::{join_and, message};

pub struct Stack {
    /// The indices of the axes, each after all that it carries.
    pub order: Vec<usize>,
    /// For each axis, all that ride on it, directly or on one another.
    pub riders: Vec<BTreeSet<usize>>,
}

impl Stack {
    pub fn of(axes: &[AxisRequest]) -> Result<Self, MachineError> {
        for (index, axis) in axes.iter().enumerate() {
            if axes[..index].iter().any(|earlier| earlier.name == axis.name) {
                let fault = MachineError::new(message!("another axis has this name")).under("name");
                return Err(fault.in_axis(index, &axis.name));
            }
        }
        let mut stack = Self { order: Vec::new(), riders: vec![BTreeSet::new(); axes.len()] };
        (0..axes.len()).try_for_each(|index| stack.add(axes, index, &mut Vec::new()))?;
        Ok(stack)
    }

    /// Adds an axis after its riders. `carriers` are the axes whose riders are being added, the outermost first.
    fn add(&mut self, axes: &[AxisRequest], index: usize, carriers: &mut Vec<usize>) -> Result<(), MachineError> {
        if self.order.contains(&index) {
            return Ok(());
        }
        let refuse = |fault: MachineError| fault.under("carries").in_axis(index, &axes[index].name);
        carriers.push(index);
        for name in &axes[index].carries {
            let rider = axes.iter().position(|axis| axis.name == *name).ok_or_else(|| refuse(unknown(name, axes)))?;
            if let Some(start) = carriers.iter().position(|carrier| *carrier == rider) {
                return Err(refuse(circle(&carriers[start..], axes)));
            }
            self.add(axes, rider, carriers)?;
            let further = self.riders[rider].clone();
            self.riders[index].extend(further.into_iter().chain([rider]));
        }
        carriers.pop();
        self.order.push(index);
        Ok(())
    }

    pub fn is_carried(&self, index: usize) -> bool {
        self.riders.iter().any(|riders| riders.contains(&index))
    }
}

fn unknown(name: &str, axes: &[AxisRequest]) -> MachineError {
    let names: Vec<_> = axes.iter().map(|axis| axis.name.as_str()).collect();
    let help = match nearest(name, names.iter().copied()) {
        Some(meant) => message!("did you mean `{meant}`?", meant),
        None => message!("the axes are {names}", names = join_and(&names)),
    };
    MachineError::new(message!("it carries `{name}`, and no axis has that name", name)).with_help(help)
}

fn circle(members: &[usize], axes: &[AxisRequest]) -> MachineError {
    let names: Vec<_> = members.iter().map(|index| axes[*index].name.as_str()).collect();
    let message = match names.len() {
        1 => message!("an axis cannot carry itself"),
        _ => message!("the axes {names} carry each other", names = join_and(&names)),
    };
    MachineError::new(message).with_help(message!("`carries` names the axes that ride on this one, towards the tool"))
}
