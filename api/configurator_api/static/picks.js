// The few guides that stand out, and the doubts that hang over them.

import { button, byId, fill, h, muted } from "./dom.js";
import { costTitle, deflection, life, money, outline, words } from "./format.js";
import { layoutText } from "./layout.js";
import { fieldLink } from "./problems.js";
import { nextQuestion } from "./questions.js";
import { PICK_LABELS, guideOf, keyOf, selectedOf } from "./ranking.js";
import { assumptionList, badge, findingList, gaveWay, notice, warningBadge } from "./remarks.js";
import { compareBox, select } from "./results.js";
import { kindLabel, state } from "./state.js";

const POSITION = "load-position-unknown";

/** About the application. How far a load may lie off depends on the guide, so that is the selected one's. */
export function doubtsOf(ranking, selected) {
  const own = selected.findings.filter((one) => one.rule === POSITION);
  return [...ranking.findings.filter((one) => one.rule !== POSITION || !own.length), ...own];
}

export function doubtNotice(findings) {
  const doubt = ({ rule, message, fix }) => {
    const [, field, rest] = (rule.startsWith("unit-") && message.match(/^([\w.[\]]+): (.*)/s)) || [];
    if (rule === POSITION) return h("p", null, message, " ", fieldLink("masses[0].at_mm", "Give the position of each mass."));
    return h("p", null, field ? [fieldLink(field), ": ", rest] : message, " ", fix);
  };
  const warnings = findings.filter((one) => one.severity === "warning");
  return [
    warnings.length > 0 && notice("warning", "▲ Check this before you order", warnings.map(doubt)),
    findingList(findings.filter((one) => !warnings.includes(one))),
  ];
}

export function showPicks({ ranking, question }) {
  const selected = selectedOf(ranking);
  const lost = state.model && !guideOf(ranking, state.model);
  // Where the picks have a layout of their own, its assumption tells of the others' too.
  const isOfOneBlock = ({ field }) => /^layout\.(rails|blocks_per_rail)$/.test(field) && ranking.assumptions.some((one) => one.field === "layout");
  const toGuide = () => {
    byId("guide").focus({ preventScroll: true });
    byId("guide").scrollIntoView();
  };
  fill(byId("results"),
    doubtNotice(doubtsOf(ranking, selected)),
    lost && muted(PICK_LABELS.includes(state.model) ? `No pick is the ${state.model} now` : `${state.model} is not among these results`, ", so the first is selected."),
    h("div", { class: "picks" }, ranking.picks.map((one) => card(one, one === selected, ranking.kinds.length > 1))),
    h("div", { class: "row onward" },
      button(["Details and report of ", h("span", { class: "code" }, selected.order_code), " ↓"], toGuide, { class: "link", "data-key": "to guide" }),
      nextQuestion(question)),
    assumptionList(ranking.assumptions.map((one) => (isOfOneBlock(one) ? { ...one, matters: false } : one))));
}

function card(pick, checked, withKind) {
  const { sizing, configuration, currency } = pick;
  const count = pick.sets ?? pick.parts.find((one) => one.code === pick.order_code)?.quantity;
  const figures = [
    ["Life", life(sizing, "km")],
    (sizing?.life_with_preload_km ?? Infinity) < (sizing?.life_km ?? Infinity) && ["with preload", life(sizing, "km", sizing.life_with_preload_km)],
    sizing?.stiffness && ["Deflection", deflection(sizing.stiffness)],
    pick.dimensions?.height_mm && ["Height × width", `${outline(pick.dimensions)} mm`],
    [costTitle(currency), money(pick.cost, currency)],
  ].filter(Boolean);
  return h("div", {
    class: checked ? "choice selected" : "choice", "data-pick": keyOf(pick),
    onclick: (event) => event.target.closest("label") || select(pick),
  },
  h("label", { class: "labels" },
    h("input", { type: "radio", name: "pick", checked, "data-key": `pick ${keyOf(pick)}`, onchange: () => select(pick) }),
    pick.labels.map((label) => badge(label, words(label)))),
  h("div", { class: "order" }, count > 1 && `${count} × `, h("b", { class: "code" }, pick.order_code)),
  h("small", null, [configuration.maker, withKind && kindLabel(pick.kind), pick.layout?.mounting, layoutText(pick)].filter(Boolean).join(" · ")),
  h("p", null, pick.why, gaveWay(pick)),
  h("dl", null, figures.map(([name, value]) => [h("dt", null, name), h("dd", null, value)])),
  h("div", { class: "row" }, compareBox(pick, "Compare"), warningBadge(pick.findings)));
}
