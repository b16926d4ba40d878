// The API's records, as far as the page reads them. `v1/openapi.json` describes them in full.
// Only the type checker reads this file.

/** @typedef {"valid" | "consult" | "incomplete" | "invalid" | "unknown"} Verdict */
/** @typedef {"error" | "warning" | "note"} Severity */
/** @typedef {number | string | (number | string)[]} Value */
/** @typedef {[start: number, end: number]} Span In bytes of UTF-8. */
/** @typedef {{ scheme: string, maker: string, title: string, example: string, takes: string[] }} SchemeInfo */

/**
 * @typedef {object} Diagnostic
 * @property {Severity} severity
 * @property {Span | null} span
 * @property {string} message
 * @property {string | null} help
 * @property {string | null} source
 */

/**
 * @typedef {object} Check
 * @property {string} input
 * @property {string | null} code
 * @property {Verdict} verdict
 * @property {string | null} maker
 * @property {string | null} scheme
 * @property {Record<string, Value>} fields
 * @property {Diagnostic[]} diagnostics
 * @property {string[]} suggestions
 */

/**
 * @typedef {Check & Explained} Explanation
 * @typedef {object} Explained
 * @property {string | null} title
 * @property {{ label: string, span: Span | null, meaning: string }[]} segments
 * @property {Record<string, Value>} specs
 * @property {Fitting[]} fits
 * @property {Equivalent[]} equivalents
 */

/** @typedef {{ role: string, code: string, verdict: Verdict, quantity: Value | null, reason: string }} Fitting */
/** @typedef {{ code: string, maker: string, same: string[], differences: Difference[] }} Equivalent */
/** @typedef {{ name: string, this: Value | null, other: Value | null }} Difference */

/**
 * @typedef {object} Options
 * @property {string} scheme
 * @property {string | null} code
 * @property {{ text: string, field: string | null, meaning: string | null }[]} draft
 * @property {Verdict} verdict
 * @property {FieldOptions[]} fields
 * @property {string[]} clash
 * @property {Diagnostic[]} diagnostics
 */

/**
 * @typedef {object} FieldOptions
 * @property {string} name
 * @property {string} label
 * @property {string | null} unit
 * @property {Value | null} value
 * @property {Value | null} absent
 * @property {Choice[]} choices
 * @property {NumberRange | null} range
 * @property {NumberRange[]} ranges
 */

/** @typedef {{ value: Value, token: string, meaning: string, verdict: "valid" | "consult", is_sample: boolean }} Choice */
/** @typedef {{ min: number, max: number, verdict: Verdict }} NumberRange */

/**
 * @typedef {object} BomChoices
 * @property {BomChoice[]} sensors
 * @property {BomChoice[]} covers
 * @property {BomChoice[]} motors
 * @property {BomChoice[]} supports
 * @property {boolean} motor_shaft
 * @property {BomChoice[]} extras
 * @property {boolean} split
 * @property {boolean} assembled
 */

/** @typedef {{ value: string, meaning: string, codes: string[] }} BomChoice */
/** @typedef {{ lines: BillLine[], diagnostics: Diagnostic[] }} Bill */

/**
 * @typedef {object} BillLine
 * @property {string} code
 * @property {number} quantity
 * @property {string} description
 * @property {string} reason
 * @property {boolean} included
 * @property {Verdict | null} verdict
 */

/**
 * @typedef {object} Selection
 * @property {Offer[]} results
 * @property {boolean} has_more
 * @property {Sizing[]} nearest
 * @property {Sizing[]} not_sized
 * @property {string | null} to_confirm
 */

/** @typedef {Explanation & { sizing: Sizing, quantity: number }} Offer */

/**
 * @typedef {object} Sizing
 * @property {string | null} code
 * @property {number | null} life_km
 * @property {string | null} limited_by
 * @property {number | null} static_safety
 * @property {Motion} motion
 * @property {{ name: string, needed: number, available: number | null }[]} limits
 * @property {Assumption[]} assumptions
 * @property {Diagnostic[]} diagnostics
 */

/** @typedef {{ is_triangular: boolean, peak_speed_mm_s: number, stroke_time_s: number, phases: Phase[] }} Motion */
/** @typedef {{ direction: string, stage: string, distance_mm: number, time_s: number, end_speed_mm_s: number }} Phase */
/** @typedef {{ name: string, value: Value, reason: string }} Assumption */

/** @typedef {{ results: LintRecord[], summary: LintSummary }} LintReport */
/** @typedef {Check & { location: Record<string, Value | null> | null, quantity: Value | null }} LintRecord */
/** @typedef {Record<"rows" | "codes" | "errors" | "warnings" | "notes" | "unread", number>} LintSummary */

export {};
