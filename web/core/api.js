// Calls the server, and turns whatever goes wrong into an error whose message is fit to show.

import { language, t } from "./text.js";
import { storedToken } from "./token.js";

/** @import { Explanation, Labels, Options, SchemeInfo } from "./records.js" */

/** A server allows 30 seconds each for receiving and for answering, unless it is set otherwise. */
const LONGEST_WAIT = 75_000;
const BUSY = 429;

/** No whole answer came. The same request may well succeed later. */
export class Outage extends Error {}

/** The request itself is at fault, so it is no use to repeat it. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string} [field] The key whose value is at fault.
   * @param {number} [line] The line at fault, in a file that was sent.
   */
  constructor(message, field, line) {
    super(message);
    this.field = field;
    this.line = line;
  }
}

/** The server wants a token, and has not been given the right one. */
export class SignInNeeded extends Error {}

/**
 * @param {string} path Relative, so that the page also works under a proxy's prefix.
 * @param {object | Blob | FormData} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export function ask(path, body, signal) {
  return call(route(path), body, signal, (response) => response.json());
}

/**
 * As `ask`, for an answer that is a file.
 * @param {string} path
 * @param {object | Blob | FormData} body
 * @param {AbortSignal} signal
 */
export function askForFile(path, body, signal) {
  return call(route(path), body, signal, (response) => response.blob());
}

/**
 * @param {string} code
 * @param {string | null} maker
 * @param {AbortSignal} signal
 * @returns {Promise<Explanation>}
 */
export async function explain(code, maker, signal) {
  return (await ask("explain", { codes: [code], maker }, signal)).results[0];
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

/**
 * @param {AbortSignal} [signal]
 * @returns {Promise<SchemeInfo[]>}
 */
export async function schemes(signal) {
  return (await askOnce(route("schemes"), signal)).results;
}

/**
 * @param {AbortSignal} [signal]
 * @returns {Promise<Labels>}
 */
export function labels(signal) {
  return askOnce(route("labels"), signal);
}

/**
 * @param {AbortSignal} [signal]
 * @returns {Promise<{ tag: string, name: string }[]>}
 */
export function locales(signal) {
  return askOnce("locales.json", signal);
}

/**
 * @param {string} tag
 * @param {AbortSignal} signal
 * @returns {Promise<Record<string, string>>} The page's texts in that language, by their English.
 */
export function translations(tag, signal) {
  return askOnce(`locales/${tag}.json`, signal);
}

/** @type {Map<string, any>} By address, which includes the language. */
const lastingAnswers = new Map();

/**
 * @param {string} address
 * @param {AbortSignal} [signal]
 */
async function askOnce(address, signal) {
  if (!lastingAnswers.has(address))
    lastingAnswers.set(address, await call(address, undefined, signal, (response) => response.json()));
  return lastingAnswers.get(address);
}

/** @param {string} path It may have a query. */
function route(path) {
  return `v1/${path}${path.includes("?") ? "&" : "?"}lang=${language()}`;
}

/**
 * @template Answer
 * @param {string} address
 * @param {object | Blob | FormData | undefined} body
 * @param {AbortSignal | undefined} signal
 * @param {(response: Response) => Promise<Answer>} read
 */
async function call(address, body, signal, read) {
  const [token, isFile] = [storedToken(), body instanceof Blob || body instanceof FormData];
  const response = await fetch(address, {
    method: body ? "POST" : "GET",
    headers: {
      ...(body && !isFile && { "Content-Type": "application/json" }),
      ...(token && { Authorization: `Bearer ${token}` }),
    },
    body: isFile ? /** @type {Blob | FormData} */ (body) : JSON.stringify(body),
    signal: AbortSignal.any([AbortSignal.timeout(LONGEST_WAIT), ...(signal ? [signal] : [])]),
  }).catch((cause) => {
    throw new Outage(t("The server does not answer."), { cause });
  });
  if (!response.ok) throw await errorOf(response);
  return read(response).catch((cause) => {
    throw new Outage(t("The server’s answer did not arrive whole."), { cause });
  });
}

/** @param {Response} response */
async function errorOf(response) {
  const { status } = response;
  if (status === 401) return new SignInNeeded(t("This server needs an access token."));
  if (status === BUSY) return new Outage(t("The server is busy."));
  const { detail, reason, field, line } = (await response.json().catch(() => null)) ?? {};
  // An error without details comes from a proxy, in front of a server that is down.
  if (typeof detail !== "string") {
    if (status === 413) return new Refusal(t("This is larger than the server takes."));
    return new Outage(t("The server cannot be reached (status {status}).", { status }));
  }
  if (status >= 500 || status === 408) return new Error(detail);
  return new Refusal(reason ?? detail, field, line);
}
