//! Every rule that is built in, with its id, default severity, explanation and example.
//!
//! A finding is made from its entry: `registry::TOO_LONG.finding(message)`. `partcode rules`, the SARIF report and
//! docs/rules.md are written from this table, and a test runs each example. The rules about what a maker makes are not
//! here but in the catalogues.

use self::Example::{Code, Command, List, Story};
use super::{Diagnostic, Severity};
use crate::message::phrase;

/// A rule that the program itself applies.
#[derive(Debug)]
pub struct BuiltinRule {
    /// Names the fault, and never changes.
    pub id: &'static str,
    pub topic: Topic,
    /// A finding has this severity unless its explanation says otherwise, or the user's settings do.
    pub severity: Severity,
    /// The doc comment of the entry, with a space before each of its lines.
    pub explanation: &'static str,
    pub example: Example,
}

/// What a rule is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    /// How one code is spelled.
    Spelling,
    /// Reading a file.
    File,
    /// One row of a list.
    Row,
    /// The rows of a list taken together.
    AcrossRows,
    /// A bill of materials.
    Bill,
    /// Sizing and selection.
    Sizing,
    /// A machine, with its motors and the axes that carry others.
    Machine,
}

impl Topic {
    pub fn heading(self) -> &'static str {
        match self {
            Self::Spelling => phrase!("Spelling"),
            Self::File => phrase!("Reading a file"),
            Self::Row => phrase!("One row of a list"),
            Self::AcrossRows => phrase!("Across the rows of a list"),
            Self::Bill => phrase!("Bills of materials"),
            Self::Sizing => phrase!("Sizing and selection"),
            Self::Machine => phrase!("Machines and their motors"),
        }
    }
}

/// Something that breaks a rule.
#[derive(Debug)]
pub enum Example {
    /// A code that breaks the rule under `check`, and one that is valid.
    Code(&'static str, &'static str),
    /// The arguments of a command.
    Command(&'static str),
    /// A command, and the text of the list that it reads.
    List(&'static str, &'static str),
    /// A case told in words, where it takes a file that is not text.
    Story(&'static str),
}

impl BuiltinRule {
    /// A finding of this rule, at its default severity.
    pub fn finding(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(self.id, self.severity, message)
    }
}

/// The entry with this id.
pub fn find(id: &str) -> Option<&'static BuiltinRule> {
    ALL.iter().copied().find(|rule| rule.id == id)
}

macro_rules! registry {
    ($($topic:ident { $($(#[doc = $line:literal])+ $name:ident: $id:literal, $severity:ident, $example:expr;)+ })+) => {
        $($(
            $(#[doc = $line])+
            pub const $name: &BuiltinRule = &BuiltinRule {
                id: $id,
                topic: Topic::$topic,
                severity: Severity::$severity,
                explanation: concat!($($line),+),
                example: $example,
            };
        )+)+

        /// Every entry, in the order of the manual.
        pub const ALL: &[&BuiltinRule] = &[$($($name,)+)+];
    };
}

registry! {
    Spelling {
        /// A character stands in place of one that looks like it: O for 0, I for 1, S for 5, B for 8, Z for 2, the
        /// reverse, or a Greek or Cyrillic twin.
        LOOK_ALIKE_CHARACTER: "look-alike-character", Error, Code("MCM06O30H10K00", "MCM06030H10K00");
        /// Something in the code is missing, surplus or out of place.
        MALFORMED_CODE: "malformed-code", Error, Code("TRH20VN21200-N-Z0", "TRH20VN-2-1200-N-Z0");
        /// A field has a value that the series never has.
        VALUE_NOT_MADE: "value-not-made", Error, Code("MCM07030H10K00", "MCM06030H10K00");
        /// Each value exists in the series, but no model has them together.
        MODEL_NOT_MADE: "model-not-made", Error, Code("LH151000ALC2-**P51", "LH151000ANC2-**P51");
        /// The code stops early, or is only the name of a model.
        MISSING_FIELDS: "missing-fields", Warning, Code("TRH20VN", "TRH20VN-2-1200-N-Z0");
        /// The text is not a code of any series that is covered. The part may still exist.
        UNKNOWN_CODE: "unknown-code", Warning, Command("check WIDGET-42");
        /// The code seems to be of a real series that the catalogues here lack, so it was not checked.
        NOT_COVERED: "not-covered", Note, Command("check CGH25CA");
        /// A tab, or a count with its unit, ends a code. What follows is not checked. It is a note if it is only a count.
        TEXT_AFTER_CODE: "text-after-code", Warning, Story("`check` is given `BK12 2 pcs`, or a whole row of a sheet.");
        /// A space in a code means nothing, so a figure after it became part of the last number. Without that figure the
        /// code is valid too, so it may be a quantity.
        DIGITS_JOINED: "digits-joined", Warning, List("lint", "Part number,Qty\nSCR02505FC7-100 5,1");
        /// Many sellers use this name for their own parts. The note says whose figures `explain` shows and `size` uses:
        /// the lowest ratings that the sellers print, unless `--maker` names one maker. `lint` shows no figures, and
        /// leaves this note out.
        SHARED_NAME: "shared-name", Note, Command("check SFU1605");
        /// A trade name is how this part is bought, but it does not settle everything. The note says what the seller
        /// chooses unless the order states it.
        LEFT_TO_SELLER: "left-to-seller", Note, Command("check SFU1605-600mm");
        /// The company's item list has the part as `blocked`.
        ITEM_BLOCKED: "item-blocked", Error, Story("An order names a part that purchasing has blocked.");
        /// The company's item list has the part as `phase-out`.
        ITEM_PHASED_OUT: "item-phased-out", Warning, Story("A new drawing has a part that is being phased out.");
        /// The text has more than 96 characters, spaces aside, which no order code has.
        TOO_LONG: "too-long", Error, Story("A whole paragraph is given to `check`.");
        /// In `options`, one field of an optional group is chosen and another is left out.
        FIELDS_GO_TOGETHER: "fields-go-together", Error, Story("A motor is chosen, and the flange for it is left out.");
    }

    File {
        /// The file is damaged, encrypted, scanned, without text, or a DWG. The message says what to do.
        FILE_UNREADABLE: "file-unreadable", Error, Story("A workbook is protected with a password.");
        /// A DXF holds a part list in a private form, or a PDF is an XFA form.
        TABLE_NOT_READ: "table-not-read", Error, Story("A part list is written by AutoCAD Mechanical.");
        /// A page of a PDF is a picture.
        PAGE_SCANNED: "page-scanned", Error, Story("A paper drawing was scanned without text recognition.");
        /// A font of a PDF does not name its characters. It is a warning if the font draws at most a tenth of the page.
        FONT_NOT_READABLE: "font-not-readable", Error, Story("A plotter driver embedded a font without a character map.");
        /// A page of a PDF is a scan with recognised text, which may hold slips.
        PAGE_RECOGNISED: "page-recognised", Warning, Story("A paper drawing was scanned with text recognition.");
        /// A page of a PDF has only lines, or the file has no table and lettering that is drawn as outlines.
        PAGE_WITHOUT_TEXT: "page-without-text", Warning, Story("A drawing was exported with its text as outlines.");
        /// The file embeds an object whose content is not read.
        OBJECT_NOT_READ: "object-not-read", Warning, Story("A workbook is pasted into a DXF drawing.");
        /// A DXF inserts a block from another file.
        BLOCK_NOT_READ: "block-not-read", Warning, Story("The part list of a drawing is an external reference.");
        /// A STEP assembly keeps parts in other files, or a DXF shows a page of another file. Those are not opened.
        REFERENCE_NOT_READ: "reference-not-read", Warning,
            Story("An assembly is exported as one STEP file for each subassembly.");
        /// A picture may hold a part list: in a PDF it shows lettering, and elsewhere it is large. It is a note on a
        /// worksheet that has a table too.
        PICTURE_NOT_READ: "picture-not-read", Warning, Story("A screenshot of a part list is pasted onto a drawing.");
        /// A drawing's only part list is out of sight, so nothing was counted.
        LIST_NOT_SHOWN: "list-not-shown", Warning, Story("A PDF is cropped to the view, and its list lies outside.");
        /// A row of a drawing's list shows on the screen and on no printed sheet, and was counted.
        ROW_NOT_PRINTED: "row-not-printed", Warning, Story("An old row was moved to a layer that does not plot.");
        /// A conditional format strikes cells out, and its condition could not be worked out.
        STRIKE_UNDECIDED: "strike-undecided", Warning,
            Story("Rows are struck out if a look-up finds their part on another sheet.");
        /// A formula of a workbook has no stored result, or only the 0 that a generator put there.
        FORMULA_NOT_CALCULATED: "formula-not-calculated", Warning,
            Story("A script wrote `=B2*C2` as a quantity, and no spreadsheet program has saved the file since.");
        /// A text file ends in the middle of a row.
        LAST_ROW_SHORT: "last-row-short", Warning, Story("The download of a CSV file broke off.");
        /// Some bytes are not valid in the file's encoding, or zero bytes stand inside a cell.
        TEXT_GARBLED: "text-garbled", Warning, Story("A file in GBK is read with `--encoding utf-8`.");
        /// The file is not UTF-8, so its encoding was guessed. It is a warning if a DXF names an unknown code page.
        ENCODING_GUESSED: "encoding-guessed", Note, Story("Excel saved a CSV file in the code page of its language.");
        /// No heading of the table is known.
        HEADER_NOT_FOUND: "header-not-found", Note, List("lint", "Foo,Bar\nBK12,left\nBF12,right");
        /// The rows of a drawing's table were rebuilt from the positions of its texts.
        ROWS_INFERRED: "rows-inferred", Note, Story("A part list in a PDF is drawn as loose texts and lines.");
    }

    Row {
        /// The description, or a column of its own, gives another stroke, lead or length than the code.
        DESCRIPTION_MISMATCH: "description-mismatch", Warning,
            List("lint", "Part number,Description,Qty\nMCM06030H10K00,stroke 400,1");
        /// An order code has a slip so near its start that no series claims it. It is a warning if one letter is
        /// exchanged for another, since that may name a series which is not covered.
        NEAR_MISS: "near-miss", Error, List("lint", "Part number,Qty\nMMC06030H10K00,1");
        /// The quantity is empty, or is not a count of pieces, such as `n/a`, `250 mm` or `1,234`. Or a person might read
        /// it otherwise than it was counted, as with packs, pairs, or a count beside the code. It is a note where a length
        /// was turned into whole rails.
        QUANTITY_UNCLEAR: "quantity-unclear", Warning, List("lint", "Part number,Qty\nBK12,n/a");
        /// It is not plain which column says how many to order. It is a note for a table that has no figures at all.
        QUANTITY_COLUMN_UNCLEAR: "quantity-column-unclear", Warning, List("lint", "Part number,Qty left,Qty right\nBK12,1,2");
        /// It is not plain whether a row is ordered: it is on hold, optional, partly struck out, or may be an alternative.
        /// The message says whether it was counted.
        STANDING_UNCLEAR: "standing-unclear", Warning, List("lint", "Part number,Qty,Status\nBK12,1,on hold");
        /// Rows with covered codes are hidden or filtered out, and are not counted. Those of a folded outline are.
        ROWS_HIDDEN: "rows-hidden", Warning, Story("A workbook was saved with a filter on.");
        /// Quantities were multiplied by those of assemblies, and only indents, an outline, a heading or a column of
        /// parents shows which rows belong to them.
        LEVELS_INFERRED: "levels-inferred", Warning, List("lint", "Part number,Qty\nGripper (2x),\nBK12,1");
        /// A row has a quantity and no part number, as when a look-up has failed.
        CODE_MISSING: "code-missing", Warning, List("lint", "Part number,Qty\n#N/A,1");
        /// The row has more cells than its header. It is a note where a spreadsheet has turned a part number into a
        /// figure such as `9.55167E+12`.
        ROW_DAMAGED: "row-damaged", Warning, List("lint", "Part number,Description,Qty\nBK12,support, fixed,1");
        /// The row has a house number and an order code, and the item list gives that number another code.
        ITEM_MISMATCH: "item-mismatch", Warning, Story("A row's code was changed to a longer stroke, and its item number was not.");
        /// The code is a special one that the settings list as agreed with the maker.
        AGREED_CODE: "agreed-code", Note, Story("`partcode.toml` has the code under `agreed`.");
    }

    AcrossRows {
        /// An accessory fits no body on the list. A list with no body of its kind is an order for spares, and is fine. It
        /// is a warning for supports, couplings and caps, whose pairing is only the usual one.
        FITS_NO_BODY: "fits-no-body", Error, List("lint", "Part number,Qty\nMCM06030H10K00,1\nMC-CV05020-00,1");
        /// A loose block has no rail of its size among the list's rails, or a loose nut no shaft. It is a warning for a
        /// model's name, which may also mean a set, and a note for a bushing, which runs on any maker's shaft.
        NO_COUNTERPART: "no-counterpart", Error, List("lint", "Part number,Qty\nTRH20FN-N-Z0,2\nTR25-1000-N,1");
        /// Two parts exclude each other, and there are too few bodies to keep them apart.
        PARTS_CONFLICT: "parts-conflict", Error,
            List("lint", "Part number,Qty\nMCM05020H10K00,1\nMC-CV05020-00,1\nMC-SR05-10,1");
        /// A fixed and a free support each suit the screw, but are of different sizes. It is a note on a list without
        /// a screw.
        PAIR_MISMATCH: "pair-mismatch", Warning, List("lint", "Part number,Qty\nSFU2505-600,1\nBK17,1\nBF20,1");
        /// A part needs another that the list lacks, such as a sensor rail or a spacer plate.
        MISSING_COMPANION: "missing-companion", Warning, List("lint", "Part number,Qty\nMCM05020H10K00,1\nMC-SR05-10,1");
        /// There are more accessories than the bodies take, one that its body includes already, or too few companions.
        /// Fewer accessories than bodies is a note, but fewer fixed supports than screws is a warning.
        QUANTITY_MISMATCH: "quantity-mismatch", Warning, List("lint", "Part number,Qty\nMCM05020H10K00,1\nMC-CV05020-00,3");
        /// A bracket takes none of the list's motors, and one of those motors has no bracket. Only the motors that the
        /// catalogues name are recognised, and only in a row that orders them.
        MOTOR_MISMATCH: "motor-mismatch", Warning,
            List("lint", "Part number,Qty\nMCM06030H10K00,1\nMC-BK06-145-00,1\nSGMJV-02A,1");
        /// In `diff`, a part stayed on the list, and does not fit the body that changed.
        NO_LONGER_FITS: "no-longer-fits", Error, Story("An actuator gets a longer stroke, and keeps its cover.");
    }

    Bill {
        /// The body, or a part that is named by its code, is invalid, incomplete or unknown.
        CODE_NOT_ORDERABLE: "code-not-orderable", Error, Command("bom TCH06007H20A00");
        /// The body has no such option or role.
        ACCESSORY_NOT_OFFERED: "accessory-not-offered", Error, Command("bom TRH20VN-2-1200-N-Z0 --sensor photo");
        /// The body has the option but not with this value, or no accessory has this number.
        ACCESSORY_NOT_MADE: "accessory-not-made", Error, Command("check TC-SRL6-0405");
        /// No bracket or flange is listed for the motor. The help names the sizes and motors that fit.
        MOTOR_DOES_NOT_FIT: "motor-does-not-fit", Error, Command("bom MCM05020H10K00 --motor SGMJV-08A");
        /// The motor's name holds the names of two motors.
        MOTOR_AMBIGUOUS: "motor-ambiguous", Error, Command("bom MCM06030H10K00 --motor SGMJV-01A/SGMJV-02A");
        /// The part is of the right kind, but too large for this body.
        NO_ROOM: "no-room", Error, Story("A bellows is longer, when closed, than the rail has room for.");
        /// Two parts cannot share the body.
        ACCESSORIES_EXCLUSIVE: "accessories-exclusive", Error, Command("bom MCM05020H10K00 --cover full --sensor photo");
        /// A part needs another, and the catalogue has none for this body.
        COMPANION_NOT_MADE: "companion-not-made", Error, Story("A sensor needs a rail, and none is listed for the stroke.");
        /// The body's code, or a part that is named by its code, already answers the option in another way.
        OPTION_TAKEN: "option-taken", Error, Command("bom MCM05020H10K00 --cover top --with MC-CV05020-00");
        /// A part that is named by its code does not fit the body.
        PART_DOES_NOT_FIT: "part-does-not-fit", Error, Command("bom MCM06030H10K00 --with MC-CV05020-00");
        /// Several parts fit, or the part depends on an option that is not given.
        CHOICE_NEEDED: "choice-needed", Error, Command("bom MCM06030H10K00 --with bracket");
        /// The body cannot be split into parts that are sold on their own.
        NOT_SOLD_APART: "not-sold-apart", Error, Command("bom MCM06030H10K00 --split");
        /// No one code orders the body with these accessories.
        NO_ASSEMBLED_FORM: "no-assembled-form", Error, Command("bom MCM06030H10K00 --cover top --assembled");
        /// A row of the list cannot be read as an axis.
        ROW_FAULTY: "row-faulty", Error, List("bom --from", "code,quantity\nMCM06030H10K00,some");
        /// The catalogue's tables disagree on whether the two parts go together.
        FIT_UNCONFIRMED: "fit-unconfirmed", Warning, Story("One edition lists a bracket for the motor, and another does not.");
        /// A field of the body, such as the flange, was changed to suit an option.
        FIELD_CHANGED: "field-changed", Warning, Story("The motor needs another flange than the one in the body's code.");
        /// A column of the list holds something, and is not read.
        COLUMN_IGNORED: "column-ignored", Warning, List("bom --from", "code,quantity,sensr\nMCM06030H10K00,1,photo");
        /// Other parts would answer the option too. It is a warning for a supplied motor, whose drives differ in voltage.
        FIRST_OF_SEVERAL: "first-of-several", Note, Story("Several sensor units are of the kind that was asked for.");
        /// The motor's name goes on past the listed model, and that ending was not checked.
        MOTOR_SUFFIX_UNCHECKED: "motor-suffix-unchecked", Note, Command("bom MCM06030H10K00 --motor SGMJV-01ADA21");
        /// A field that the body's code lacked was filled in.
        FIELD_FILLED: "field-filled", Note, Story("The body's code has no flange, and the motor decides which it gets.");
        /// One code orders the body with its accessories assembled.
        ASSEMBLED_FORM: "assembled-form", Note, Command("bom MCH06030H10K02 --cover top");
        /// The part comes with the body, and has no code of its own.
        PART_SUPPLIED: "part-supplied", Note, Story("A cover is asked for, and the body always ships with one.");
        /// There is something to know when ordering a part.
        ORDERING_NOTE: "ordering-note", Note, Story("A support unit needs the end of its shaft machined to a drawing.");
        /// The axis will need a part that the bill does not have, such as a coupling.
        NOT_ON_BILL: "not-on-bill", Note, Command("bom MCM06030H10K00 --motor SGMJV-01A");
        /// A row of the list is of no covered series, so it is copied to the bill as it stands. It is a warning if the row
        /// asks for accessories.
        NOT_CHECKED: "not-checked", Note, List("bom --from", "code,quantity\nMCM06030H10K00,1\nISO 4762 M5x20,8");
        /// The company's item list has no price for a line, so the totals leave it out.
        PRICE_MISSING: "price-missing", Note, Story("A bill has a cover that the company has never bought.");
        /// A row of the list orders nothing.
        ROW_SKIPPED: "row-skipped", Note, List("bom --from", "code,quantity\nMCM06030H10K00,1\nMCM05020H10K00,0");
    }

    Sizing {
        /// The part does not travel that far.
        STROKE_TOO_SHORT: "stroke-too-short", Error, Command("size MCM06030H10K00 --stroke 400 --speed 300 --mass 5");
        /// The part does not travel that fast.
        SPEED_TOO_HIGH: "speed-too-high", Error, Command("size MCM06030H10K00 --stroke 300 --speed 900 --mass 5");
        /// The weakest part wears out before the life that is asked for.
        LIFE_TOO_SHORT: "life-too-short", Error,
            Command("size MCM06030H10K00 --stroke 300 --speed 300 --mass 150 --life 100000");
        /// The static safety factor of the weakest part is less than is asked for.
        STATIC_SAFETY_TOO_LOW: "static-safety-too-low", Error,
            Command("size MCM06030H10K00 --stroke 300 --speed 300 --mass 1500");
        /// The span between two sliders is less than they take up.
        SLIDERS_OVERLAP: "sliders-overlap", Error,
            Command("size TRH20VN-2-1200-N-Z0 --stroke 300 --speed 300 --mass 5 --slider-span 20");
        /// The span between two rails is less than their blocks take up.
        RAILS_TOO_CLOSE: "rails-too-close", Error,
            Command("size TRH20VN-2-1200-N-Z0 --stroke 300 --speed 300 --mass 5 --rails 2 --rail-span 20");
        /// The axial load would buckle the screw shaft.
        SHAFT_BUCKLES: "shaft-buckles", Error,
            Command("size SFUR01605T4DGC5-1200-P1 --stroke 900 --speed 100 --mass 5 --thrust 9000");
        /// The axial load would stretch or crush the screw shaft.
        SHAFT_YIELDS: "shaft-yields", Error,
            Command("size SFUR01605T4DGC5-300-P1 --stroke 100 --speed 100 --mass 5 --thrust 40000");
        /// The screw turns so fast that its shaft would whip.
        CRITICAL_SPEED_EXCEEDED: "critical-speed-exceeded", Error,
            Command("size SFUR01605T4DGC5-1200-P1 --stroke 900 --speed 300 --mass 5");
        /// The screw turns too fast for the ball return of its nut.
        DN_LIMIT_EXCEEDED: "dn-limit-exceeded", Error,
            Command("size SFUR01605T4DGC5-600-P1 --stroke 400 --speed 900 --mass 5");
        /// The peak torque or the speed of a screw is more than its coupling is rated for.
        COUPLING_OVERLOADED: "coupling-overloaded", Error,
            Command("size SFNUR01610T3DGC5-300-P1 --stroke 100 --speed 50 --mass 5 --thrust 8000 --support BK");
        /// The actuator does not return to a position as closely as is asked for.
        REPEATABILITY_TOO_COARSE: "repeatability-too-coarse", Error,
            Story("`select` is asked for ±0.001 mm, and the actuator repeats to ±0.01 mm.");
        /// The part is longer overall than is allowed.
        PART_TOO_LONG: "part-too-long", Error,
            Story("`select` is asked for 300 mm of stroke within 310 mm.");
        /// The actuator is not catalogued with clean-room grease.
        NO_CLEAN_ROOM_GREASE: "no-clean-room-grease", Error,
            Story("`select` is given `--clean-room` for a series that has only standard grease.");
        /// No cover, sensor, support unit or coupling is catalogued for the body as it is asked for.
        ACCESSORY_NOT_AVAILABLE: "accessory-not-available", Error,
            Story("`select` is given `--cover full` for a series that has only a top cover.");
        /// Two of the accessories that are asked for cannot share the body.
        ACCESSORIES_CLASH: "accessories-clash", Error,
            Story("`select` is given a sensor, and a full cover that would hide it.");
        /// The catalogue lacks a figure that the method needs.
        FIGURE_MISSING: "figure-missing", Error, Story("A catalogue of your own gives a guide no static rating.");
        /// The part is of a kind that is not sized.
        NO_SIZING_METHOD: "no-sizing-method", Error, Command("size MC-SR05-10 --stroke 300 --speed 300 --mass 5");
        /// The code does not settle the part's ratings.
        MODEL_TOO_VAGUE: "model-too-vague", Error, Command("size MCM06 --stroke 300 --speed 300 --mass 5");
        /// The series has no rating for its support bearing, and the rest is sized. It is a note where only the static
        /// rating is missing.
        SUPPORT_NOT_RATED: "support-not-rated", Warning,
            Command("size KP03305VN-1-300-H+F04 --stroke 100 --speed 100 --mass 5");
        /// A vertical axis without offsets puts no load on its guide, so any guide passes.
        GUIDE_UNLOADED: "guide-unloaded", Warning,
            Command("size TRH20VN-2-1200-N-Z0 --stroke 300 --speed 300 --mass 5 --orientation vertical");
        /// The maker doubts a life such as this one, because it is very short or the preload is heavy.
        LIFE_NEEDS_CONFIRMING: "life-needs-confirming", Warning,
            Command("size LH151000ANC2-**P51 --stroke 300 --speed 300 --mass 700");
        /// No life is required, and the part lasts under 2,000 hours at the given rate of cycles, or else without pauses.
        LIFE_SHORT: "life-short", Warning, Command("size MCM06030H10K00 --stroke 300 --speed 300 --mass 400");
        /// The peak power is above the rated output of the supplied motor, or of the largest one that is listed.
        MOTOR_POWER_EXCEEDED: "motor-power-exceeded", Warning,
            Command("size KP03305VN-1-300-H+F04 --stroke 100 --speed 200 --mass 5 --thrust 2000");
        /// The torque and speed of the supplied motor are not printed, so they are not checked.
        MOTOR_NOT_RATED: "motor-not-rated", Note,
            Command("size KP04610VN-1-540-H+M15F11 --stroke 100 --speed 100 --mass 5");
        /// A screw is sized without its support units or its coupling, which may be weaker than it is.
        SUPPORTS_NOT_INCLUDED: "supports-not-included", Note,
            Command("size SFNUR01605T4DGC5-600-P1 --stroke 400 --speed 100 --mass 5");
        /// The catalogue's method or figures have a limit that the reader should know of.
        METHOD_NOTE: "method-note", Note, Command("size HGH20CA2R1000ZAH --stroke 400 --speed 100 --mass 5");
        /// The part passes, but `select` ranks it after others: it has little speed, travel or strength in reserve, has
        /// one block on a rail, or is more precise than was asked for.
        NOT_FIRST_CHOICE: "not-first-choice", Note,
            Command("select actuator --stroke 600 --speed 1000 --mass 10 --series MCM --limit 0");
        /// Sliders that are set apart are rated as if they touched.
        SPAN_NOT_RATED: "span-not-rated", Note, Story("A maker gives moment factors for touching sliders alone.");
        /// The code orders one rail, so it is to be ordered once for each rail.
        ONE_CODE_PER_RAIL: "one-code-per-rail", Note,
            Command("select guide --stroke 300 --speed 300 --mass 5 --rails 2 --rail-span 200 --series LH");
        /// The stroke is too short to reach the top speed.
        SPEED_NOT_REACHED: "speed-not-reached", Note, Command("size MCM06030H10K00 --stroke 10 --speed 400 --mass 5");
        /// The catalogue gives no speed limit for the guide.
        SPEED_NOT_RATED: "speed-not-rated", Note, Command("size TM12NNS-2-1300-NS-Z0 --stroke 300 --speed 300 --mass 5");
        /// A figure of the duty has no bearing on this part.
        FIGURE_NOT_USED: "figure-not-used", Note,
            Command("size MCM06030H10K00 --stroke 300 --speed 300 --mass 5 --end-fixing fixed-free");
    }

    Machine {
        /// No part of the kind that an axis selects meets its duty. The help names the nearest.
        NO_PART_MEETS_DUTY: "no-part-meets-duty", Error, Story("An axis selects an actuator for a stroke of 5 m.");
        /// The screw turns faster than the motor can.
        MOTOR_TOO_SLOW: "motor-too-slow", Error, Story("A lead of 5 mm at 500 mm/s takes 6000 rpm, and the motor has 5000.");
        /// The cycle takes more than a servo motor's peak or rated torque, or more than half of a stepper's torque at speed.
        MOTOR_OVERLOADED: "motor-overloaded", Error, Story("A 50 W motor has to hold 40 kg on a lead of 10 mm.");
        /// The load has more inertia than the motor can control. It is a warning above a ratio of 10 where the motor's own
        /// limit is not known.
        INERTIA_RATIO_TOO_HIGH: "inertia-ratio-too-high", Error,
            Story("An HG-KN13, which permits a ratio of 15, moves 20 kg on a lead of 20 mm.");
        /// A figure of the motor is not known, so it is not passed. A stepper needs its torque curve.
        MOTOR_NOT_SIZED: "motor-not-sized", Error, Story("A stepper is given with its holding torque alone.");
        /// A servo motor runs between its rated and its top speed, where it has less than its rated torques.
        MOTOR_ABOVE_RATED_SPEED: "motor-above-rated-speed", Warning, Story("An SGMAH-01, rated at 3000 rpm, turns at 4500.");
        /// The figures of a named motor were read from somebody's copy, and are to be confirmed with the maker.
        FIGURES_SECOND_HAND: "figures-second-hand", Warning, Story("An axis has `motor: HG-KR13`.");
        /// A ball screw does not hold a load by itself, so a vertical axis needs a brake.
        BRAKE_NEEDED: "brake-needed", Warning, Story("A vertical axis does not say `brake: true`.");
        /// A part or the motor of a carried axis has no known mass, so its carrier is sized for too little.
        MASS_NOT_KNOWN: "mass-not-known", Warning, Story("A carried axis has a motor whose `mass` is not given.");
        /// The screw and the guide of an axis differ in travel by more than 50 mm.
        TRAVELS_DIFFER: "travels-differ", Note, Story("A screw of 600 mm is given with a rail of 1200 mm.");
    }
}
