// Calls the server.

import { askForToken, storedToken } from "./token.js";

/** @import { Explanation, Options, SchemeInfo } from "./records.js" */

/**
 * The response, or else an error whose message is fit to show.
 * @param {string} path Relative, so that the page also works under a proxy's prefix.
 * @param {object | Blob | undefined} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<Response>}
 */
export async function call(path, body, signal) {
  const token = storedToken();
  const response = await fetch(`v1/${path}`, {
    method: body ? "POST" : "GET",
    headers: {
      ...(body && !(body instanceof Blob) && { "Content-Type": "application/json" }),
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    body: body instanceof Blob ? body : JSON.stringify(body),
    signal,
  }).catch((cause) => {
    throw new Error("the server does not answer; check that it is running, and try again", { cause });
  });
  if (response.ok) return response;
  if (response.status === 401 && (storedToken() !== token || (await askForToken()))) return call(path, body, signal);
  const problem = await response.json().catch(() => null);
  throw new Error(problem?.detail ?? `the server answered with status ${response.status}`);
}

/**
 * @param {string} path
 * @param {object | Blob | undefined} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function ask(path, body, signal) {
  return (await call(path, body, signal)).json();
}

/**
 * @param {string} code
 * @param {AbortSignal} signal
 * @returns {Promise<Explanation>}
 */
export async function explain(code, signal) {
  return (await ask("explain", { codes: [code] }, signal)).results[0];
}

/**
 * @param {string} scheme
 * @param {Record<string, string>} fields
 * @param {AbortSignal} signal
 * @returns {Promise<Options>}
 */
export function options(scheme, fields, signal) {
  return ask("options", { scheme, fields }, signal);
}

/** @type {SchemeInfo[] | undefined} */
let knownSchemes;

/** @returns {Promise<SchemeInfo[]>} */
export async function schemes() {
  return (knownSchemes ??= (await ask("schemes", undefined)).results);
}
