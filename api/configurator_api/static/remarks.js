// Findings, assumptions and margins.

import { disclosure, h, svg, table } from "./dom.js";
import { counted, down, figure, wordsAndUnit } from "./format.js";
import { kindLabel } from "./state.js";

const BADGES = {
  error: "✕ Error", warning: "▲ Warning", info: "Note", ok: "✓ OK", skipped: "Skipped",
};

export const badge = (severity, words = BADGES[severity]) => h("span", { class: `badge ${severity}` }, words);

export const notice = (severity, title, ...content) =>
  h("div", { class: `notice ${severity}` }, h("h3", null, title), content);

export function warningBadge(findings) {
  const count = findings.filter((one) => one.severity === "warning").length;
  return count > 0 && badge("warning", `▲ ${counted(count, "warning")}`);
}

export const validity = (valid, findings) => [
  valid ? badge("ok", "✓ Valid") : badge("error", "✕ Not valid"), " ", warningBadge(findings),
];

export const findingList = (findings) =>
  findings.length > 0 && h("ul", { class: "findings" }, findings.map((one) =>
    h("li", null, badge(one.severity),
      h("div", null, one.message, one.fix && [" ", h("b", null, one.fix)],
        one.waived && ` Waived: ${one.waived}`,
        one.source && h("small", null, `${one.source} · ${one.rule}`)))));

export const assumptionList = (assumptions) =>
  assumptions.length > 0 && disclosure("assumptions", counted(assumptions.length, "assumption"),
    h("ul", null, assumptions.map(({ kinds, message }) =>
      h("li", null, kinds && h("b", null, `${kinds.map(kindLabel).join(", ")}: `), message))));

export const reserve = ({ reserve_percent: percent }) =>
  percent == null ? "" : `${figure(Math.floor(percent), 12)} %`;

function reserveBar({ reserve_percent: percent, value }) {
  if (percent < 0) return badge("error", "✕ missed");
  if (percent == null && value != null) return "";
  return svg("svg", { class: "bar", viewBox: "0 0 100 10", "aria-hidden": "true" },
    svg("rect", { width: 100, height: 10, rx: 2 }),
    svg("rect", { width: Math.min(percent ?? 100, 100), height: 10, rx: 2, class: "filled" }));
}

export const marginTable = (margins) =>
  table("Margins", ["Limit on", ">Value", ">Limit", ">Reserve", ""], margins.map((one) => {
    const [name, unit] = wordsAndUnit(one.name);
    return [
      [name, h("small", null, one.field)],
      one.at_least || one.value == null ? down(one.value, unit) : `${figure(one.value, 6)} ${unit}`,
      `${one.at_least ? "≥" : "≤"} ${figure(one.limit, 6)} ${unit}`,
      reserve(one),
      reserveBar(one),
    ];
  }));
