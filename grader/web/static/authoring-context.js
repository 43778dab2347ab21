// What kind of word belongs at the caret, in a box of the form or in the file's text.

const ENTRIES = ["given", "steps", "parts"];

// The names in a line such as `tau: {unit: MP`, and the value typed so far. That is null where a name is being typed.
function placeInLine(line) {
  const levels = [{ name: null, start: /^\s*- /.test(line) ? line.indexOf("- ") + 2 : null }];
  let brackets = 0;
  for (const found of line.matchAll(/([\w-]+): |[{},()[\]]/g)) {
    const [sign, level] = [found[0], levels.at(-1)];
    if (found[1] && !level.name) Object.assign(level, { name: found[1], start: found.index + sign.length });
    else if ("([".includes(sign)) brackets++;
    else if (")]".includes(sign)) brackets--;
    else if (sign === "{") levels.push({ name: null, start: null });
    else if (sign === "}" && levels.length > 1) levels.pop();
    else if (sign === "," && levels.length > 1 && !brackets) Object.assign(level, { name: null, start: null });
  }
  const { start } = levels.at(-1);
  return { path: levels.map(({ name }) => name).filter(Boolean), typed: start === null ? null : line.slice(start) };
}

// The same for a whole file, where the lines above that are indented less give the outer names.
export function placeInFile(before) {
  const [line, ...above] = before.split("\n").reverse();
  if (/(^|\s)#/.test(line)) return { path: [], typed: null };
  let place = placeInLine(line);
  let indent = line.match(/^[ -]*/)[0].length;
  for (const each of above) {
    const [, margin, name, rest] = each.match(/^([ -]*)([\w-]+):(.*)/) ?? [];
    if (!name || margin.length >= indent) continue;
    indent = margin.length;
    const continuesItsValue = /^\s*[^\s#&]/.test(rest);
    place = continuesItsValue ? { path: [name], typed: line } : { ...place, path: [name, ...place.path] };
  }
  return place;
}

// Whether a place holds a "unit", a "formula", a "quantity" such as 80 GPa, or "text".
export function kindAt(path, formulaFields) {
  const [section] = path;
  const fields = path.slice(ENTRIES.includes(section) ? 2 : 1).filter((each) => typeof each === "string");
  const field = fields.at(-1);
  if (field === "unit") return "unit";
  if (["require", "model", "figure"].includes(section) || fields.includes("figure") || fields.includes("replace")) return "formula";
  if (ENTRIES.includes(section) && (field ? formulaFields.includes(field) : section !== "given")) return "formula";
  return section === "given" || section === "examples" || field === "tolerance" ? "quantity" : "text";
}

// The innermost function whose brackets are still open.
function openCall(typed) {
  const calls = [];
  for (const [sign, name] of typed.matchAll(/([A-Za-z][\w.]*)?\s*\(|\)/g)) {
    if (sign === ")") calls.pop();
    else calls.push(name);
  }
  return calls.findLast(Boolean);
}

// `wanted` names the lists to choose from, `word` is the start of the choice, and `call` is the function around it.
export function contextOf(kind, typed) {
  const placeholder = kind === "text" ? typed.match(/\[\[((?:(?!\]\]).)*)$/) : null;
  if (placeholder?.[1].includes(" in ")) return contextOf("unit", typed);
  if (placeholder && /[^\w\s]/.test(placeholder[1])) return contextOf("formula", placeholder[1]);
  if (placeholder) return { wanted: ["names"], word: placeholder[1].match(/[A-Za-z]\w*$|$/)[0], isPlaceholder: true };
  const afterNumber = { formula: /[\d.]\s*\[[^\]]*$/, quantity: /(^|[,\s[])[-+.\d][\d.e+-]* [^,\n]*$/ }[kind];
  if (kind === "unit" || afterNumber?.test(typed)) return { wanted: ["units"], word: typed.match(/[A-Za-zµ°_%]*$/)[0] };
  if (kind !== "formula" || /[\w)]\s*(==|!=)\s*(['"])[^'"]*$/.test(typed)) return { wanted: [], word: "" };
  return { wanted: ["names", "functions"], word: typed.match(/(?<![\w.])[A-Za-z][\w.]*$|$/)[0], call: openCall(typed) };
}
