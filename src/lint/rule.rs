//! The ids of the rules that are not a catalogue's. docs/lint.md describes those of `lint`.

pub const AGREED_CODE: &str = "agreed-code";
pub const NEAR_MISS: &str = "near-miss";
pub const FITS_NO_BODY: &str = "fits-no-body";
pub const NO_COUNTERPART: &str = "no-counterpart";
pub const PARTS_CONFLICT: &str = "parts-conflict";
pub const MISSING_COMPANION: &str = "missing-companion";
pub const QUANTITY_MISMATCH: &str = "quantity-mismatch";
pub const MOTOR_MISMATCH: &str = "motor-mismatch";
pub const DESCRIPTION_MISMATCH: &str = "description-mismatch";
pub const QUANTITY_UNCLEAR: &str = "quantity-unclear";
pub const ROW_DAMAGED: &str = "row-damaged";
pub const FILE_UNREADABLE: &str = "file-unreadable";

const OF_LINT: [&str; 11] = [
    AGREED_CODE,
    NEAR_MISS,
    FITS_NO_BODY,
    NO_COUNTERPART,
    PARTS_CONFLICT,
    MISSING_COMPANION,
    QUANTITY_MISMATCH,
    MOTOR_MISMATCH,
    DESCRIPTION_MISMATCH,
    QUANTITY_UNCLEAR,
    ROW_DAMAGED,
];

const OF_CHECK: &str = "look-alike-character malformed-code missing-fields model-not-made not-covered value-not-made";

const OF_READERS: &str = "block-not-read encoding-guessed font-not-readable formula-not-calculated header-not-found \
                          last-row-short object-not-read page-recognised page-without-text rows-inferred text-garbled";

/// Whether a configuration may name this rule. That a file was not read can never be turned off.
pub fn is_built_in(id: &str) -> bool {
    OF_LINT.into_iter().chain(OF_CHECK.split(' ')).chain(OF_READERS.split(' ')).any(|known| known == id)
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_rule_is_in_the_manual() {
        for id in super::OF_LINT.into_iter().chain([super::FILE_UNREADABLE]) {
            assert!(include_str!("../../docs/lint.md").contains(&format!("`{id}`")), "{id}");
        }
    }
}
