//! What kind of part a scheme's codes order.

use serde::{Deserialize, Serialize};

/// What kind of part a scheme's codes order. In YAML and JSON it is written like `guide-block`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SchemeKind {
    /// A guide and a screw in one body, also called a stage or a single-axis robot.
    Actuator,
    /// A profile rail with its blocks.
    Guide,
    /// A loose block for a profile rail, also called a slider or a carriage.
    GuideBlock,
    /// A loose profile rail.
    GuideRail,
    /// A crossed roller guide, a roller pack or a linear roller bearing.
    RollerGuide,
    /// A ball screw: a shaft with its nut.
    Screw,
    /// A loose nut for a ball screw.
    ScrewNut,
    /// A loose shaft for a ball screw.
    ScrewShaft,
    /// The bearing unit at an end of a ball screw.
    ScrewSupport,
    /// The housing that joins a ball screw's nut to the table.
    NutHousing,
    /// A shaft coupling.
    Coupling,
    /// A ball spline: a shaft with its nut.
    Spline,
    /// A loose nut for a ball spline.
    SplineNut,
    /// A loose shaft for a ball spline.
    SplineShaft,
    /// A linear ball bushing.
    Bushing,
    /// A linear ball bushing in its housing.
    BushingUnit,
    /// A housing without its bushing.
    BushingHousing,
    /// A round shaft for bushings.
    Shaft,
    /// A round shaft on a support that runs its whole length.
    SupportedShaft,
    /// The clamp that holds an end of a round shaft.
    ShaftSupport,
    /// A cover for an actuator or a rail.
    Cover,
    /// Bellows for an actuator or a rail.
    Bellows,
    /// A sensor, or a set of them.
    Sensor,
    /// The rail that holds an actuator's sensors.
    SensorRail,
    /// The bracket or plate that joins a motor to an actuator.
    MotorBracket,
    /// A spacer plate or a fitting plate.
    Plate,
    /// A seal, a scraper or a protector for a block.
    Seal,
    /// A cap for a rail's bolt hole.
    Cap,
    /// A grease nipple or a pipe joint.
    Nipple,
    /// Any other part that goes on a body.
    Accessory,
    /// Grease, or anything else that is used up.
    Consumable,
    /// A tool, such as a grease pump.
    Tool,
}

impl SchemeKind {
    /// Whether parts of this kind only serve another part, as a cover or a tube of grease does.
    pub fn is_accessory(self) -> bool {
        use SchemeKind::*;
        matches!(
            self,
            Cover
                | Bellows
                | Sensor
                | SensorRail
                | MotorBracket
                | Plate
                | Seal
                | Cap
                | Nipple
                | Accessory
                | Consumable
                | Tool
        )
    }
}
