// Building the page. Text only ever becomes text nodes.

export const byId = (id) => document.getElementById(id);

const present = (children) =>
  children.flat(Infinity).filter((child) => child || child === 0);

function built(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  for (const child of present(children)) element.append(child);
  return element;
}

export const h = (tag, attributes, ...children) =>
  built(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  built(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (label, onclick, attributes) =>
  h("button", { type: "button", onclick, ...attributes }, label);

export const muted = (...words) => h("p", { class: "muted" }, words);

/** Replaces the content. What has a `data-key` keeps the focus, and stays open or closed. */
export function fill(container, ...children) {
  const active = container.contains(document.activeElement) && document.activeElement;
  const keyed = (key) => container.querySelector(`[data-key="${CSS.escape(key)}"]`);
  const toggled = [...container.querySelectorAll("details[data-toggled]")];
  const scrolled = [...container.querySelectorAll(".scroll[data-key]")].map((one) => [
    one.dataset.key, one.scrollLeft, one.scrollTop,
  ]);
  container.replaceChildren(...present(children));
  for (const { dataset, open } of toggled) {
    const details = keyed(dataset.key);
    if (details) Object.assign(details, { open }).dataset.toggled = "";
  }
  for (const [key, left, top] of scrolled) keyed(key)?.scrollTo(left, top);
  if (active && active !== container) {
    const again = active.dataset.key && keyed(active.dataset.key);
    (again || container.closest("[tabindex]"))?.focus({ preventScroll: true });
  }
}

export function disclosure(key, summary, content, open = false) {
  const onclick = (event) => (event.currentTarget.parentNode.dataset.toggled = "");
  return h("details", { "data-key": key, open },
    h("summary", { "data-key": `${key} summary`, onclick }, summary), content);
}

/** `headers` that start with ">" are of figures. A row is its cells, or {cells, ...attributes}. */
export function table(label, headers, rows) {
  const figures = headers.map((one) => typeof one === "string" && one.startsWith(">"));
  const head = headers.map((one, at) =>
    h("th", { scope: "col", class: figures[at] && "n" }, figures[at] ? one.slice(1) : one));
  const body = rows.map((row) => {
    const { cells, ...attributes } = Array.isArray(row) ? { cells: row } : row;
    return h("tr", attributes, cells.map((cell, at) =>
      h("td", figures[at] ? { class: "n", "data-label": headers[at].slice(1) } : null, cell)));
  });
  return h("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": label, "data-key": label },
    h("table", null, h("thead", null, h("tr", null, head)), h("tbody", null, body)));
}

export const pairs = (rows) =>
  h("dl", { class: "pairs" }, rows.map(([name, value]) => [h("dt", null, name), h("dd", null, value)]));

/** A picture that the service drew. */
export function picture({ name, title, svg: source }) {
  const drawn = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  return h("figure", { "data-picture": name }, h("figcaption", null, title), drawn);
}

/** A word at the foot of the window. An error stays until it is dismissed or replaced. */
export function say(words, isError = false) {
  const box = byId("message");
  const note = words && h("p", { class: isError ? "error" : "" }, h("span", null, words),
    button("Dismiss", () => note.remove()));
  fill(box, note);
  if (note && !isError) setTimeout(() => note.remove(), 4000);
}
