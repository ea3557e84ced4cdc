// The ranked guides, as a table and a plot that select together.

import { kindOutcomes } from "./conflict.js";
import { button, byId, fill, h, muted, table } from "./dom.js";
import { costTitle, hours, life, money, outline, safety } from "./format.js";
import { lifeCostPlot } from "./plot.js";
import { assumptionList, badge, findingList, warningBadge } from "./remarks.js";
import { MOST_COMPARED, change, kindLabel, state } from "./state.js";

const ROWS_AT_ONCE = 6;
let rowsShown = ROWS_AT_ONCE;

/** The selection is a model, so that it holds while an edit changes the rail in its code. */
export const selectedOf = (answer) =>
  answer.results.find((one) => one.model === state.model) ?? answer.results[0];

const select = (result) => change({ model: result.model });

function hover(result) {
  for (const one of byId("results").querySelectorAll("[data-model]")) {
    one.classList.toggle("hovered", one.dataset.model === result?.model);
  }
}

export function toggleCompared(model) {
  const others = state.compared.filter((one) => one !== model);
  change({ compared: state.compared.includes(model) ? others : [...others, model] });
}

export function showResults(answer) {
  const selected = selectedOf(answer);
  const { results, total_models: total } = answer;
  const currency = results[0].currency;
  const inHours = results.some((one) => one.sizing?.life_h != null);
  const outlined = results.some((one) => one.dimensions?.height_mm);
  const shown = results.filter((one, at) => at < rowsShown || one === selected);
  const showRows = (count) => () => {
    rowsShown = count;
    showResults(answer);
  };
  const headers = ["Order code", ">Life, km", inHours && ">Life, h", ">Safety", outlined && ">H × W", `>${costTitle(currency)}`, "Compare"];
  const row = (one) => ({
    class: one === selected && "selected", "data-model": one.model,
    onclick: (event) => event.target.closest("label") || select(one),
    onpointerenter: () => hover(one), onpointerleave: () => hover(null),
    cells: [
      nameCell(one, one === selected, answer.kinds.length > 1), life(one.sizing), inHours && hours(one.sizing),
      safety(one.sizing), outlined && outline(one.dimensions),
      [one.pareto && h("span", { class: "front", role: "img", "aria-label": "On the Pareto front" }, "◆ "), money(one.cost, currency)],
      compareBox(one),
    ].filter(Boolean),
  });
  fill(byId("results"),
    findingList(answer.findings),
    state.model && state.model !== selected.model && muted(`${state.model} is not among these results, so the first is selected.`),
    h("div", { class: "ranking" },
      h("div", null,
        table("Ranked guides", headers.filter(Boolean), shown.map(row)),
        h("div", { class: "row" },
          rowsShown < results.length && button("Show more", showRows(rowsShown + 20), { class: "link", "data-key": "more" }),
          rowsShown > ROWS_AT_ONCE && results.length > ROWS_AT_ONCE && button("Show fewer", showRows(ROWS_AT_ONCE), { class: "link", "data-key": "fewer" })),
        muted("Lives and static safeties are rounded down. Sizes are in mm. ",
          currency ? "Prices are for the whole axis." : "The cost is an estimate: a relative index, not a price.",
          results.length < total && ` Only the first ${results.length} models are listed and plotted.`),
        kindOutcomes(answer.kinds),
        assumptionList(answer.assumptions)),
      lifeCostPlot(results, selected, { select, hover })));
}

const nameCell = (result, checked, withKind) =>
  h("label", { class: "pick" },
    h("input", { type: "radio", name: "guide", checked, "data-key": `pick ${result.model}`, onchange: () => select(result) }),
    h("span", { class: "rank" }, result.rank),
    h("span", null, h("span", { class: "code" }, result.order_code), " ",
      withKind && badge("info", kindLabel(result.kind)), " ", warningBadge(result.findings),
      result.gave_way.length > 0 && h("small", null, `Gave way: ${result.gave_way.join(", ")}`)));

function compareBox({ model }) {
  const checked = state.compared.includes(model);
  return h("label", { class: "box" }, h("input", {
    type: "checkbox", checked, disabled: !checked && state.compared.length >= MOST_COMPARED,
    "aria-label": `Compare ${model}`, "data-key": `compare ${model}`, onchange: () => toggleCompared(model),
  }));
}
