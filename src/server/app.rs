//! What all requests share.

use super::guard::Guard;
use super::limits::Limits;
use super::log::Log;
use super::work::Workers;
use crate::Catalog;

pub struct App {
    pub catalog: &'static Catalog,
    pub guard: Guard,
    pub limits: Limits,
    pub workers: Workers,
    pub log: Log,
}
