//! Parts that go together only by a fit that the catalogue leaves in doubt.

use super::joints::Joint;
use super::machine::{Fault, Machine};
use crate::catalog::RoleKind;
use crate::message::message;
use crate::rules::{Severity, registry};

impl<'c> Machine<'_, 'c> {
    /// The finding is on the part that depends on the other: an accessory, or a block that needs a rail.
    pub fn unconfirmed_fits(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        for part in 0..self.parts.len() {
            let as_accessory = self.joints.of[part].iter().filter(|it| it.role.kind == RoleKind::Accessory);
            let as_body = self.joints.on[part].iter().filter(|it| it.role.kind == RoleKind::Counterpart);
            faults.extend(first_if_all_in_doubt(as_accessory).map(|it| self.unconfirmed(part, it.body, it)));
            faults.extend(first_if_all_in_doubt(as_body).map(|it| self.unconfirmed(part, it.part, it)));
        }
        faults
    }

    fn unconfirmed(&self, part: usize, other: usize, joint: &Joint<'c>) -> Fault {
        let other = self.row(other);
        let message = message!("the catalogue leaves in doubt whether it goes with {other}", other = other.named());
        let reason = joint.fit.reason(&self.parts[joint.body].figures, &self.parts[joint.part].figures);
        let finding = registry::FIT_UNCONFIRMED
            .finding(message)
            .with_severity(if joint.role.advisory { Severity::Note } else { Severity::Warning })
            .with_help(format!("{} {reason}", self.row(joint.part).code))
            .citing(&joint.fit.source);
        Fault { part, finding, related: vec![other], replacement: None }
    }
}

fn first_if_all_in_doubt<'j, 'c>(mut joints: impl Iterator<Item = &'j Joint<'c>>) -> Option<&'j Joint<'c>> {
    let is_in_doubt = |joint: &Joint<'_>| joint.is_certain && joint.fit.unconfirmed;
    joints.next().filter(|first| is_in_doubt(first) && joints.all(is_in_doubt))
}
