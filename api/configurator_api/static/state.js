// What the user has set. The address's fragment holds all of it, and no server sees that.

import { say } from "./dom.js";
import { isMapping, listed, withoutBlankRows } from "./paths.js";

export const MOST_COMPARED = 3;
const VIEWS = ["configure", "compare", "check"];

export const state = checked({});
/** What the service offers: `schema` and `kinds`. */
export const service = {};

const listeners = [];
let saving;

export const application = () => withoutBlankRows(state.application);

export const kindLabel = (kind) => service.kinds.find((one) => one.kind === kind)?.label ?? kind;

/** The listener gets the names of what changed. "typed" is an edit that the form shows already. */
export const onChange = (listener) => listeners.push(listener);

function tell(names) {
  for (const listener of listeners) listener(new Set(names));
}

export function typed() {
  clearTimeout(saving);
  saving = setTimeout(save, 350); // browsers limit how often the address may change
  tell(["typed"]);
}

/** After a `step`, the browser's Back button undoes the change. */
export function change(changes, { step = false } = {}) {
  if (step) save();
  Object.assign(state, changes);
  save(step);
  tell(Object.keys(changes));
}

export const startFrom = (document) =>
  change({ application: structuredClone(document), model: "", compared: [] }, { step: true });

export function toBase64(bytes) {
  let binary = "";
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}

export function save(asStep = false) {
  clearTimeout(saving);
  const json = JSON.stringify({ ...state, application: application() });
  const packed = toBase64(new TextEncoder().encode(json));
  const fragment = `#s=${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  try {
    if (fragment !== location.hash) history[asStep ? "pushState" : "replaceState"](null, "", fragment);
  } catch {
    say("The address could not be updated. Save the YAML to keep your work.", true);
  }
}

export function restore() {
  clearTimeout(saving);
  let found = {};
  try {
    if (location.hash.length > 1) {
      const binary = atob(location.hash.slice(3).replaceAll("-", "+").replaceAll("_", "/"));
      found = JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0))));
    }
  } catch {
    say("This link is damaged or cut short, so the form is empty.", true);
  }
  Object.assign(state, checked(isMapping(found) ? found : {}));
  tell(Object.keys(state));
}

/** A link is anyone's text. */
function checked(found) {
  const text = (value) => (typeof value === "string" ? value : "");
  return {
    application: isMapping(found.application) ? found.application : {},
    view: VIEWS.includes(found.view) ? found.view : VIEWS[0],
    rank: found.rank === "life" ? "life" : "cost",
    model: text(found.model),
    compared: [...new Set(listed(found.compared).filter(text))].slice(0, MOST_COMPARED),
    code: text(found.code),
    sized: found.sized === true,
  };
}
