// Calls the public API.
import { language, t } from "./texts.js";

const KEY = "couplings.key";

export class Failure extends Error {
  constructor(message, { status, field } = {}) {
    super(message);
    Object.assign(this, { status, field });
  }
}

/** A browser may deny storage to a frame from another site. */
function stored(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

let key = stored((storage) => storage.getItem(KEY));

export const hasKey = () => Boolean(key);

export function setKey(typed) {
  key = typed.replace(/[^!-~]/g, "");
  stored((storage) => storage.setItem(KEY, key));
}

export async function send(path, { body, accept = "application/json", signal, lang = language() } = {}) {
  const headers = { Accept: accept, "Accept-Language": lang };
  if (hasKey()) headers["X-API-Key"] = key;
  let response;
  try {
    response = await fetch(path, { method: body === undefined ? "GET" : "POST", headers, body, signal });
  } catch (error) {
    throw signal?.aborted ? error : new Failure(t("noAnswer"));
  }
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Failure(problem.detail ?? `${t("noAnswer")} (${response.status})`, { ...problem, status: response.status });
}

export const get = async (path, signal, lang) => (await send(path, { signal, lang })).json();
export const post = async (path, body, signal) => (await send(path, { body: JSON.stringify(body), signal })).json();
