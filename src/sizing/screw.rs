//! The life of a ball screw and of its support bearing, and the limits of a bare shaft.

use super::job::Step;
use super::life::{BALL_EXPONENT, Rating};
use super::sheet::Sheet;
use super::units::NEWTONS_PER_KGF;
use super::{Criterion, EndFixing, PartLife, travel};

pub const SCREW: [&str; 2] = ["screw_dynamic_load_n", "screw_static_load_n"];
pub const SUPPORT: [&str; 2] = ["support_dynamic_load_n", "support_limit_load_n"];

/// Both are rated for a million turns, which carry the nut as many km as the lead has mm.
pub fn life(sheet: &mut Sheet<'_>, [dynamic, at_rest]: [&'static str; 2], steps: &[Step]) -> Option<PartLife> {
    let rating = Rating {
        dynamic_n: sheet.need(dynamic)?,
        static_n: sheet.need(at_rest)?,
        distance_km: sheet.need("lead_mm")?,
        exponent: BALL_EXPONENT,
    };
    let loads_n = steps.iter().map(|step| step.axial_n.abs()).collect();
    Some(rating.life(steps, loads_n, peak_load(steps), sheet.load_factor))
}

fn peak_load(steps: &[Step]) -> f64 {
    steps.iter().map(|step| step.axial_n.abs()).fold(0.0, f64::max)
}

/// Buckling, yield, critical speed and the DN value.
pub fn hold_to_shaft_limits(sheet: &mut Sheet<'_>) -> Option<()> {
    let job = sheet.job;
    let (circle_mm, root_mm) = diameters(sheet)?;
    let fixing = job.duty.end_fixing.unwrap_or_else(|| {
        sheet.assume("end_fixing", EndFixing::FixedSupported.as_str().into(), "the usual pair of support units");
        EndFixing::FixedSupported
    });
    let span_mm = match job.duty.support_span_mm {
        Some(given) => given,
        None => {
            let thread_mm = travel::thread_length(&sheet.figures, job.duty).or_else(|| sheet.need("length_mm"))?;
            sheet.assume_figure("support_span_mm", thread_mm.max(job.stroke_mm), "the length of the thread")
        }
    };
    let [buckling, whirling] = match fixing {
        EndFixing::FixedFixed => ["_buckling_fixed_fixed", "_whirling_fixed_fixed"],
        EndFixing::FixedSupported => ["_buckling_fixed_supported", "_whirling_fixed_supported"],
        EndFixing::SupportedSupported => ["_buckling_supported_supported", "_whirling_supported_supported"],
        EndFixing::FixedFree => ["_buckling_fixed_free", "_whirling_fixed_free"],
    };
    let (load_n, speed_rpm) = (peak_load(&job.steps), job.speed_mm_s * 60.0 / sheet.need("lead_mm")?);

    // The coefficients are those of the usual handbook forms, which work in kgf and mm.
    let buckling_kgf = sheet.need(buckling)? * root_mm.powi(4) / span_mm.powi(2) * 1e3;
    sheet.hold(Criterion::Buckling, load_n, buckling_kgf * NEWTONS_PER_KGF);
    let yield_kgf = sheet.need("_yield")? * root_mm.powi(2);
    sheet.hold(Criterion::Yield, load_n, yield_kgf * NEWTONS_PER_KGF);
    let critical_rpm = sheet.need(whirling)? * root_mm / span_mm.powi(2) * 1e7;
    sheet.hold(Criterion::CriticalSpeed, speed_rpm, critical_rpm);
    let dn_limit = sheet.need("dn_limit")?;
    sheet.hold(Criterion::Dn, circle_mm * speed_rpm, dn_limit);
    Some(())
}

/// The ball circle and the root. Where they are not printed, each is estimated on its safe side.
fn diameters(sheet: &mut Sheet<'_>) -> Option<(f64, f64)> {
    let ball_mm = sheet.need("ball_diameter_mm")?;
    if let Some(circle_mm) = sheet.figures.number("ball_circle_diameter_mm") {
        let reason = "not printed: the ball circle less one ball";
        return Some((circle_mm, sheet.assume_figure("root_diameter_mm", circle_mm - ball_mm, reason)));
    }
    let shaft_mm = sheet.figures.number("actual_diameter_mm").or_else(|| sheet.need("shaft_diameter_mm"))?;
    let circle_mm = shaft_mm + sheet.need("_ball_circle_excess")? * ball_mm;
    Some((
        sheet.assume_figure("ball_circle_diameter_mm", circle_mm, "not printed: estimated on the large side"),
        sheet.assume_figure("root_diameter_mm", shaft_mm - ball_mm, "not printed: the shaft less one ball"),
    ))
}
