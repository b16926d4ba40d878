//! Reads, checks and writes the order codes of linear-motion parts.

pub mod partlist;
