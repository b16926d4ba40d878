// The API's records, as far as the page reads them. `v1/openapi.json` describes them in full.
// Only the type checker reads this file.

/** @typedef {"valid" | "consult" | "incomplete" | "invalid" | "unknown"} Verdict */
/** @typedef {"error" | "warning" | "note"} Severity */
/** @typedef {number | string | (number | string)[]} Value */
/** @typedef {[start: number, end: number]} Span In bytes of UTF-8. */
/** @typedef {{ scheme: string, maker: string, title: string, example: string, takes: string[] }} SchemeInfo */

/**
 * @typedef {object} Labels
 * @property {Record<string, { label: string, unit: string | null, group: string }>} figures
 * @property {string[]} groups
 * @property {Record<string, string[]>} key_figures
 * @property {Record<string, string>} roles
 * @property {Record<string, string>} values
 */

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
 * @property {OtherReading[]} [also]
 * @property {HouseItem | null} [item]
 */

/** @typedef {{ maker: string, code: string, verdict: Verdict }} OtherReading */
/** @typedef {{ line?: number, sheet?: string, cell?: string, layout?: string, page?: number }} Location */

/**
 * @typedef {object} HouseItem
 * @property {string} number
 * @property {number | null} price
 * @property {string | null} currency
 * @property {number | null} stock
 * @property {string | null} lead_time
 * @property {string | null} status
 */

/**
 * @typedef {Check & Explained} Explanation
 * @typedef {object} Explained
 * @property {string | null} title
 * @property {{ label: string, span: Span | null, value: Value, meaning: string }[]} segments
 * @property {Record<string, Value>} specs
 * @property {Fitting[]} fits
 * @property {Equivalent[]} equivalents
 * @property {SellerFigures[]} [sellers]
 */

/** @typedef {{ seller: string, source: string } & Record<"fields" | "specs", Record<string, Value>>} SellerFigures */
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
/** @typedef {{ lines: BillLine[], totals?: Total[], diagnostics: Diagnostic[] }} Bill */
/** @typedef {{ amount: number, currency: string | null }} Total */

/**
 * @typedef {object} BillLine
 * @property {string} code
 * @property {number} quantity
 * @property {string} description
 * @property {string} reason
 * @property {boolean} included
 * @property {string} maker
 * @property {HouseItem | null} [item]
 * @property {Verdict | null} verdict
 */

/**
 * @typedef {object} Selection
 * @property {Offer[]} results
 * @property {string} reason
 * @property {boolean} has_more
 * @property {Sizing[]} nearest
 * @property {Sizing[]} not_sized
 * @property {string | null} to_confirm
 */

/**
 * @typedef {Explanation & Offered} Offer
 * @typedef {object} Offered
 * @property {Sizing} sizing
 * @property {number} quantity
 * @property {string[]} [accessories]
 * @property {string | null} [variant_of]
 * @property {string[]} [variants]
 */

/**
 * @typedef {object} Sizing
 * @property {string | null} code
 * @property {Fitness} fitness
 * @property {number | null} mass_kg
 * @property {number | null} life_km
 * @property {string | null} limited_by
 * @property {number | null} static_safety
 * @property {Motion} motion
 * @property {Limit[]} limits
 * @property {Assumption[]} assumptions
 * @property {Diagnostic[]} diagnostics
 */

/** @typedef {{ is_triangular: boolean, peak_speed_mm_s: number, stroke_time_s: number, phases: Phase[] }} Motion */
/** @typedef {{ direction: string, stage: string, distance_mm: number, time_s: number, end_speed_mm_s: number }} Phase */
/** @typedef {{ name: string, value: Value, reason: string }} Assumption */
/** @typedef {{ name: string, needed: number, available: number | null, unit: string, holds: boolean }} Limit */
/** @typedef {"meets" | "fails" | "not-sized"} Fitness */

/** @typedef {Diagnostic & { location: Location | null, file?: string }} PlacedDiagnostic */
/** @typedef {{ results: OrderLine[], cost?: Cost, diagnostics: PlacedDiagnostic[], is_complete: boolean }} Order */
/** @typedef {{ totals: Total[], unpriced_lines: number }} Cost */
/** @typedef {"ok" | "confirm" | "incomplete" | "faulty" | "other" | "not-ordered"} LineStatus */
/** @typedef {Check & { standing: string | null, reason: string | null }} LintRecord */

/**
 * @typedef {object} OrderLine
 * @property {Location | null} location
 * @property {string[]} cells
 * @property {LineStatus} status
 * @property {string} message
 * @property {OrderPart[]} parts
 * @property {LintRecord[]} items
 */

/**
 * @typedef {object} OrderPart
 * @property {string} written
 * @property {string | null} code
 * @property {string | null} maker
 * @property {Value | null} quantity
 * @property {LineStatus} status
 * @property {string | null} suggestion
 * @property {HouseItem} [item]
 * @property {Replacement & { code: string }} [replacement]
 */

/** @typedef {{ results: Change[], diagnostics: PlacedDiagnostic[], is_complete: boolean }} Diff */
/** @typedef {{ code: string, quantity: Value | null, location: Location | null }} DiffPart */
/** @typedef {{ change: string, message: string, diagnostics: Diagnostic[] } & Record<"old" | "new", DiffPart | null>} Change */

/** @typedef {{ original: Check | null, results: Replacement[], has_more: boolean, note: string | null }} Replacements */

/**
 * @typedef {Check & Compared} Replacement
 * @typedef {object} Compared
 * @property {"drop-in" | "near"} match
 * @property {boolean} successor
 * @property {Difference[]} differences
 * @property {string[]} weaker
 * @property {string[]} rework
 * @property {string[]} unknown
 * @property {Difference[]} changes
 * @property {string[]} notes
 */

/** @typedef {{ fitness: Fitness, axes: Axis[], bill: Bill, diagnostics: (Diagnostic & { axis: string | null })[] }} Machine */

/**
 * @typedef {object} Axis
 * @property {string} name
 * @property {Fitness} fitness
 * @property {number | null} mass_kg
 * @property {number | null} cycle_time_s
 * @property {number | null} life_years
 * @property {{ code: string, quantity: number, maker: string | null, sizing: Sizing }[]} parts
 * @property {Motor | null} motor
 * @property {Stretch[]} profile
 */

/** @typedef {{ fitness: Fitness } & Record<"speed_rpm" | "peak_torque_n_m" | "rms_torque_n_m" | "inertia_ratio", number | null>} Motor */
/** @typedef {Record<"start_s" | "time_s" | "start_speed_mm_s" | "end_speed_mm_s", number> & { torque_n_m: number | null }} Stretch */

export {};
