// The ranked guides, as a table and a plot that select together.

import { kindOutcomes } from "./conflict.js";
import { button, byId, fill, h, muted, table } from "./dom.js";
import { costTitle, counted, hours, life, money, outline, safety, up } from "./format.js";
import { isOpen, layoutText } from "./layout.js";
import { lifeCostPlot } from "./plot.js";
import { keyOf, selectedOf } from "./ranking.js";
import { badge, gaveWay, warningBadge } from "./remarks.js";
import { MOST_COMPARED, change, kindLabel, state } from "./state.js";

const ROWS_AT_ONCE = 6;
let rowsShown = ROWS_AT_ONCE;
const unfolded = new Set();

export const select = (result) => change({ model: keyOf(result) });

function hover(result) {
  for (const one of byId("ranking").querySelectorAll("[data-model]")) {
    one.classList.toggle("hovered", one.dataset.model === result?.model);
  }
}

export function toggleCompared(model) {
  const others = state.compared.filter((one) => one !== model);
  change({ compared: state.compared.includes(model) ? others : [...others, model] });
}

/** Each guide with those that are the same in all but shape or maker. */
function families(results) {
  const byRank = new Map();
  for (const one of results) {
    const family = byRank.get(one.same_as) ?? [];
    family.push(one);
    byRank.set(one.rank, family);
  }
  return [...new Set(byRank.values())];
}

const isSameGuide = (a, b) => a.order_code === b.order_code && layoutText(a) === layoutText(b);

export function showResults(answer) {
  const { results, total_models: total } = answer;
  const chosen = selectedOf(answer);
  const selected = results.find((one) => isSameGuide(one, chosen));
  const currency = results[0].currency;
  const inHours = results.some((one) => one.sizing?.life_h != null);
  const stiff = results.some((one) => one.sizing?.stiffness);
  const outlined = results.some((one) => one.dimensions?.height_mm);
  const withLayout = isOpen(state.application) || [...answer.picks, ...results].some((one) => layoutText(one) !== layoutText(results[0]));
  const all = families(results);
  const again = (step) => () => {
    step();
    showResults(answer);
  };
  const headers = [
    "Order code", ">Life, km", inHours && ">Life, h", ">Safety", stiff && ">Deflection, µm", outlined && ">H × W", `>${costTitle(currency)}`, "Compare",
  ];
  const name = (one) => h("label", { class: "pick" },
    h("input", { type: "radio", name: "guide", checked: one === selected, "data-key": `pick ${one.model}`, onchange: () => select(one) }),
    h("span", { class: "rank" }, one.rank),
    h("span", null, h("span", { class: "code" }, one.order_code), " ", h("span", { class: "muted" }, one.configuration.maker), " ",
      answer.kinds.length > 1 && badge("info", kindLabel(one.kind)), " ", warningBadge(one.findings),
      withLayout && h("small", null, layoutText(one)), gaveWay(one)));
  const row = (one, [head, ...alike]) => ({
    class: [one === selected && "selected", one !== head && "alike"].filter(Boolean).join(" "), "data-model": one.model,
    onclick: (event) => event.target.closest("label, button") || select(one),
    onpointerenter: () => hover(one), onpointerleave: () => hover(null),
    cells: [
      [name(one), one === head && alike.length > 0 && button(`${counted(alike.length, "other shape")} or maker${alike.length > 1 ? "s" : ""}`,
        again(() => unfolded.delete(one.model) || unfolded.add(one.model)),
        { class: "link fold", "aria-expanded": String(unfolded.has(one.model)), "data-key": `alike ${one.model}` })],
      [life(one.sizing), one.configuration.preload_level > 0 && one.sizing?.life_with_preload_km < one.sizing?.life_km
        && h("small", null, `${life(one.sizing, "", one.sizing.life_with_preload_km)} with preload`)],
      inHours && hours(one.sizing), safety(one.sizing),
      stiff && (one.sizing?.stiffness ? up(one.sizing.stiffness.deflection_um) : "–"), outlined && outline(one.dimensions),
      [one.pareto && h("span", { class: "front", role: "img", "aria-label": "On the Pareto front" }, "◆ "), money(one.cost, currency)],
      compareBox(one),
    ].filter(Boolean),
  });
  const marked = (one) => one === selected || state.compared.includes(one.model);
  const rows = all.filter((family, at) => at < rowsShown || family.some(marked)).flatMap((family) =>
    family.filter((one, at) => !at || marked(one) || unfolded.has(family[0].model)).map((one) => row(one, family)));
  fill(byId("ranking"),
    h("div", { class: "ranking" },
      h("div", null,
        table("Ranked guides", headers.filter(Boolean), rows),
        h("div", { class: "row" },
          rowsShown < all.length && button("Show more", again(() => (rowsShown += 20)), { class: "link", "data-key": "more" }),
          rowsShown > ROWS_AT_ONCE && all.length > ROWS_AT_ONCE && button("Show fewer", again(() => (rowsShown = ROWS_AT_ONCE)), { class: "link", "data-key": "fewer" })),
        muted("Each model is in its best configuration for this ranking, which may differ from a pick's. Lives and static safeties are rounded down. Sizes are in mm. ",
          stiff && "Deflections are our estimates. ",
          currency ? "Prices are for the whole axis." : "The cost is an estimate: a relative index, not a price, and the same for every maker.",
          results.length < total && [` Only the first ${results.length} models are listed and plotted. `,
            !state.all && button("List more", () => change({ all: true }), { class: "link" })]),
        kindOutcomes(answer.kinds)),
      lifeCostPlot(results, selected, { select, hover })));
}

export function compareBox(result, words) {
  const key = result.labels?.find((label) => state.compared.includes(label)) ?? keyOf(result);
  const checked = state.compared.includes(key);
  return h("label", { class: words ? "tick" : "box" }, h("input", {
    type: "checkbox", checked, disabled: !checked && state.compared.length >= MOST_COMPARED,
    "aria-label": `Compare ${result.labels ? "the " : ""}${key}`, "data-key": `compare ${key}`, onchange: () => toggleCompared(key),
  }), words);
}
