// Requests to lutc. This file's own address holds the token, so addresses beside it do too.

const base = /** @type {HTMLScriptElement} */ (document.querySelector("script[type=module]")).src;

/**
 * Never fails: a request that does gives a finding that says so.
 * @param {string} action
 * @param {object | Blob} request
 * @returns {Promise<import("./types").Reply>}
 */
export async function ask(action, request) {
  let message = "lutc edit is no longer running. Copy your script before you close this page.";
  try {
    const body = request instanceof Blob ? request : JSON.stringify(request);
    const response = await fetch(new URL(action, base).href, { method: "POST", body });
    if (response.ok) {
      return { diagnostics: [], ...(await response.json()) };
    }
    message = await response.text();
  } catch (failure) {
    message += ` (${failure})`;
  }
  return { diagnostics: [{ check: "io", severity: "error", file: "", line: 0, message, hint: null }] };
}
