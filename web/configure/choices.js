// What Configure keeps in the address: `scheme`, each field as `f.NAME`, and the accessories under their own names.

import { link } from "../core/address.js";

/** @import { Check } from "../core/records.js" */

const FIELD = "f.";

/** @param {string} name */
export function fieldKey(name) {
  return FIELD + name;
}

/** @param {URLSearchParams} params */
export function chosenFields(params) {
  const fields = [...params].filter(([key]) => key.startsWith(FIELD));
  return Object.fromEntries(fields.map(([key, value]) => [key.slice(FIELD.length), value]));
}

/**
 * The address that opens a code in Configure.
 * @param {Check} check
 * @param {Record<string, string>} accessories
 */
export function configureLink({ scheme, fields }, accessories = {}) {
  const chosen = Object.entries(fields).map(([name, value]) => [fieldKey(name), String(value)]);
  return link("configure", { scheme: scheme ?? "", ...Object.fromEntries(chosen), ...accessories });
}
