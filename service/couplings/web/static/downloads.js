// Saves an answer as a file. A plain link could not send the API key.
import * as api from "./api.js";
import { el } from "./dom.js";
import { showFailure } from "./failures.js";

const KEPT_MS = 60_000;

export function downloadButton(label, path, request = {}) {
  async function download({ currentTarget: button }) {
    button.disabled = true;
    try {
      const response = await api.send(path, request);
      const url = URL.createObjectURL(await response.blob());
      el("a", { href: url, download: /filename="(.+)"/.exec(response.headers.get("Content-Disposition"))[1] }).click();
      setTimeout(() => URL.revokeObjectURL(url), KEPT_MS);
    } catch (error) {
      showFailure(error);
    } finally {
      button.disabled = false;
    }
  }
  return el("button", { onclick: download }, label);
}
