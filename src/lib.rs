//! Reads, checks and writes the order codes of linear-motion parts.
