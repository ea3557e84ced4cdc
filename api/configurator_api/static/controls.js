// A control for one field of the application, chosen by its JSON Schema.

import { h } from "./dom.js";
import { words, wordsAndUnit } from "./format.js";
import { dotted, listed, setAt, valueAt } from "./paths.js";
import { service, state, typed } from "./state.js";

const LABELS = {
  at_mm: "Position", drive_at_mm: "Drive at", cycles_per_min: "Cycle rate", moment_nm: "Torque",
  temperature_max_c: "Highest temp.", temperature_min_c: "Lowest temp.", radius_mm: "Curve radius",
};
const PLAIN_NUMBER = /^[-+]?(\d{1,15}\.?\d*|\.\d+)$/;
// 1.200 may mean 1200. With its unit beside it, the service refuses it as ambiguous.
const THOUSANDS = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;
const IN_THOUSANDS = ["mm", "kg", "N", "N·m", "km", "h"];

export const resolved = (schema) =>
  schema.$ref ? { ...service.schema.$defs[schema.$ref.split("/").at(-1)], ...schema } : schema;

const forms = (schema) => schema.anyOf ?? [schema];
export const accepts = (schema, type) => forms(schema).some((one) => one.type === type);
export const idOf = (path) => `field-${dotted(path)}`;
export const asText = (value) =>
  value == null ? "" : typeof value === "object" ? JSON.stringify(value) : String(value);

function edit(path, value) {
  setAt(state.application, path, value);
  typed();
}

function caption(name) {
  const [label, unit] = wordsAndUnit(name);
  return [LABELS[name] ?? label, unit && [" ", h("span", { class: "unit" }, unit)]];
}

const shared = (path) => ({
  id: idOf(path), name: dotted(path), "data-key": idOf(path), "aria-describedby": `${idOf(path)}-notes`,
});

/** The hint, and the place where a problem with this field is shown. */
export const notes = (path, hint) =>
  h("div", { id: `${idOf(path)}-notes`, class: "notes" },
    hint && h("span", { class: "hint" }, hint), h("span", { "data-problem": dotted(path) }));

export function control(path, unresolved) {
  const schema = resolved(unresolved);
  const values = forms(schema).find((one) => one.enum)?.enum;
  if (schema.properties) return vector(path, schema);
  if (values && accepts(schema, "array")) return ticks(path, schema, values);
  if (schema.type === "boolean") return tick(path, schema);
  let input;
  if (values) input = select(path, values.map((one) => [one, words(one)]), words(schema.default));
  else if (accepts(schema, "boolean")) input = select(path, [[true, "Yes"], [false, "No"]], "Automatic");
  else input = textBox(path, schema);
  return h("div", { class: path.at(-1) === "name" ? "field wide" : "field" },
    h("label", { for: idOf(path) }, caption(path.at(-1))), input, notes(path, schema.description));
}

/** Anything but a plain number goes to the service as typed, which reads units such as "24 in". */
function textBox(path, schema, attributes) {
  const isList = accepts(schema, "array");
  const isNumber = !isList && (accepts(schema, "number") || accepts(schema, "integer"));
  const unit = path.slice(-2).map((step) => wordsAndUnit(String(step))[1]).find((one) => IN_THOUSANDS.includes(one));
  const read = (text) => {
    const trimmed = text.trim();
    if (!trimmed) return undefined;
    if (isNumber && unit && THOUSANDS.test(trimmed)) return `${trimmed} ${unit}`;
    if (isNumber) return PLAIN_NUMBER.test(trimmed) ? Number(trimmed) : trimmed;
    if (!isList) return text;
    const symbols = trimmed.split(",").map((one) => one.trim()).filter(Boolean);
    return symbols.length > 1 ? symbols : symbols[0];
  };
  const value = valueAt(state.application, path);
  return h("input", {
    ...shared(path), ...attributes, spellcheck: "false", autocapitalize: "off",
    value: isList ? listed(value).map(asText).join(", ") : asText(value),
    placeholder: isList ? "any" : asText(schema.default),
    oninput: (event) => edit(path, read(event.target.value)),
  });
}

function select(path, offered, byDefault) {
  const value = valueAt(state.application, path) ?? undefined;
  const all = [[undefined, `(${byDefault})`], ...offered];
  if (!all.some(([one]) => one === value)) all.push([value, asText(value)]);
  const onchange = (event) => edit(path, all[event.target.selectedIndex][0]);
  return h("select", { ...shared(path), onchange },
    all.map(([one, label]) => h("option", { value: asText(one), selected: one === value }, label)));
}

function tick(path, schema) {
  const checked = /^(true|t|yes|y|on|1)$/i.test(asText(valueAt(state.application, path)));
  const onchange = (event) => edit(path, event.target.checked);
  return h("div", { class: "field flag" },
    h("label", { class: "tick" }, h("input", { ...shared(path), type: "checkbox", checked, onchange }), caption(path.at(-1))),
    notes(path, schema.description));
}

/** As the service reads "Fine dust". */
export const keyword = (value) =>
  value === false ? "none" : asText(value).trim().toLowerCase().replace(/[\s-]+/g, "_");

function ticks(path, schema, values) {
  const given = listed(valueAt(state.application, path)).map(keyword);
  const onchange = (event) => {
    const chosen = [...event.currentTarget.querySelectorAll(":checked")].map((one) => one.value);
    edit(path, chosen.length > 1 ? chosen : chosen[0]);
  };
  return h("fieldset", { class: "field wide", id: idOf(path), onchange },
    h("legend", null, caption(path.at(-1))),
    h("div", { class: "chips" }, [...new Set([...values, ...given])].map((value) =>
      h("label", { class: "chip" },
        h("input", { type: "checkbox", value, checked: given.includes(value), "data-key": `${idOf(path)} ${value}` }),
        words(value)))),
    notes(path, schema.description));
}

function vector(path, schema) {
  const parts = Object.entries(schema.properties).map(([axis, part]) => [[...path, axis], axis, part]);
  return h("div", { class: "field wide vector", role: "group", id: idOf(path), "aria-labelledby": `${idOf(path)}-name` },
    h("span", { class: "name", id: `${idOf(path)}-name` }, caption(path.at(-1))),
    parts.map(([at, axis, part]) => h("label", null, h("i", null, axis), textBox(at, part))),
    notes(path, schema.description), parts.map(([at]) => notes(at)));
}
