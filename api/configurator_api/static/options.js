// The variables as a row of filters. A blocked value stays in its list, with the reason.

import { accepts, asText, resolved } from "./controls.js";
import { button, byId, fill, h, muted } from "./dom.js";
import { counted, down, money } from "./format.js";
import { setAt } from "./paths.js";
import { change, kindLabel, service, state } from "./state.js";

let opened = null;

export function showOptions(answer) {
  if (!answer) return fill(byId("options"));
  const open = answer.variables.find((one) => one.name === opened);
  fill(byId("options"),
    h("div", { class: "chips filters scroll", "data-key": "filters", role: "group", "aria-label": "Options" },
      answer.variables.map((one) => filter(one, answer))),
    open && panel(open, answer));
}

function filter({ name, label, state: settled, value }, answer) {
  const values = answer.options[name];
  const chosen = values.filter((one) => one.chosen).map((one) => one.value);
  let summary = `${values.filter((one) => one.available).length}/${values.length}`;
  if (settled === "chosen") summary = `✓ ${chosen.join(", ") || asText(state.application.choices?.[name])}`;
  if (settled === "forced") summary = `= ${value}`;
  const toggle = () => {
    opened = opened === name ? null : name;
    showOptions(answer);
  };
  return button([label, " ", h("span", null, summary)], toggle, {
    class: `filter ${settled}`, "aria-expanded": String(opened === name), "data-key": `filter ${name}`,
  });
}

function choose(name, values) {
  setAt(state.application, ["choices", name], values.length > 1 ? values : values[0]);
  change({ application: state.application });
}

function panel({ name, question, state: settled }, answer) {
  const values = answer.options[name].toSorted((a, b) => b.available - a.available);
  const several = accepts(resolved(service.schema.properties.choices).properties[name] ?? {}, "array");
  const onchange = (event) => {
    const boxes = [...event.currentTarget.querySelectorAll("input")];
    choose(name, values.filter((_, at) => boxes[at].checked).map((one) => one.value));
  };
  return h("div", { class: "panel", role: "group", "aria-label": question },
    h("div", { class: "row" }, h("b", null, question),
      settled === "chosen" && button("Clear", () => choose(name, []), { class: "small" })),
    h("div", { class: "values", onchange },
      values.map((one) => option(name, one, several, answer))),
    values.some((one) => !one.available) && muted("A blocked value can still be ticked, to see what would let it in."));
}

function option(name, one, several, answer) {
  const label = name === "kind" ? kindLabel(one.value) : one.label;
  const symbol = name !== "kind" && !label.includes(one.value) && h("span", { class: "code" }, one.value);
  const outlook = [
    counted(one.count, "configuration"),
    one.least_cost != null && `from ${money(one.least_cost, answer.currency)} ${answer.currency ?? "(index)"}`,
    one.best_life_km != null && `up to ${down(one.best_life_km, "km")}`,
  ];
  const [first, ...further] = one.reasons.map((reason) => reason.message);
  const freed = one.freed_by.length > 0 && ` Dropping your choice of ${one.freed_by.join(" or ").replaceAll("_", " ")} frees it.`;
  const more = further.length > 0 && h("details", null,
    h("summary", null, counted(further.length, "more reason")), further.map((words) => h("small", null, words)));
  return h("label", { class: one.available ? "value" : "value blocked" },
    h("input", {
      type: several ? "checkbox" : "radio", name: `option-${name}`, value: one.value, checked: one.chosen,
      "data-key": `option ${name} ${one.value}`,
    }),
    h("span", null, h("b", null, symbol, symbol && " ", label),
      one.available
        ? [h("small", null, one.explanation), h("small", null, outlook.filter(Boolean).join(" · "))]
        : [h("small", null, h("b", null, "⊘ Blocked. "), first, freed), more]));
}
