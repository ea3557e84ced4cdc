// Reading and changing a document by path. It may have any shape, since it comes from a file.

export const isMapping = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

export const listed = (value) => (value == null ? [] : Array.isArray(value) ? value : [value]);

/** As the service names a field: masses[0].at_mm.x */
export const dotted = (path) =>
  path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("").slice(1);

export const undotted = (field) =>
  [...field.matchAll(/\[(\d+)\]|[^.[]+/g)].map(([name, index]) => (index ? Number(index) : name));

export const valueAt = (root, path) =>
  path.reduce((at, step) => (at && typeof at === "object" && Object.hasOwn(at, step) ? at[step] : undefined), root);

export function setAt(root, path, value) {
  if (value === undefined) return removeAt(root, path);
  let at = root;
  path.slice(0, -1).forEach((step, depth) => {
    const wantsList = typeof path[depth + 1] === "number";
    if (!(wantsList ? Array.isArray(at[step]) : isMapping(at[step]))) at[step] = wantsList ? [] : {};
    at = at[step];
  });
  at[path.at(-1)] = value;
}

/** What it leaves empty goes too, except an entry of a list, which is a row of the form. */
export function removeAt(root, path) {
  if (!path.length || valueAt(root, path) === undefined) return;
  const above = path.slice(0, -1);
  const parent = valueAt(root, above);
  if (Array.isArray(parent)) parent.splice(path.at(-1), 1);
  else delete parent[path.at(-1)];
  if (!Object.keys(parent).length && typeof above.at(-1) === "string") removeAt(root, above);
}

/** A JSON merge patch, RFC 7386. */
export function patched(target, patch) {
  if (!isMapping(patch)) return patch;
  const result = isMapping(target) ? { ...target } : {};
  for (const [name, change] of Object.entries(patch)) {
    if (change === null) delete result[name];
    else result[name] = patched(result[name], change);
  }
  return result;
}

/** A copy without the blank rows at the end of each list, which wait to be filled in. */
export function withoutBlankRows(value) {
  if (isMapping(value)) {
    const entries = Object.entries(value).map(([name, one]) => [name, withoutBlankRows(one)]);
    const emptied = ([name, one]) => Array.isArray(one) && !one.length && value[name].length;
    return Object.fromEntries(entries.filter((entry) => !emptied(entry)));
  }
  if (!Array.isArray(value)) return value;
  const rows = value.map(withoutBlankRows);
  while (isMapping(rows.at(-1)) && !Object.keys(rows.at(-1)).length) rows.pop();
  return rows;
}
