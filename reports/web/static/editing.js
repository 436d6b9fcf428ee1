// What typing, pasting and the form's buttons do to the scheme.

import { $, $$, actions, h, problemText, say, setting } from "./dom.js";
import { drawForm, known, lineage } from "./form.js";
import { ask, askFresh } from "./server.js";
import { edit, get, put, state, store, within } from "./state.js";

const form = $("#form");
const WORD = /^\p{L}(\D|$)/u; // a heading, where Φ22 is a value
const ROW = /^(.*)\[(\d+)\]$/;

/** The declaration of the field at `path`, or of the list that a row belongs to. */
function fieldAt(path) {
  const [, work, rest] = path.match(/^(works\[\d+\])?\.?(.*)$/);
  const top = work ? known.forms.works[get(state.scheme.data, work).type] : known.forms.scheme;
  const names = rest.replace(/\[\d+\]/g, "").split(".").filter(Boolean);
  return names.reduce((field, name) => field?.fields?.find((each) => each.name === name), top);
}

function set(path, value, options) {
  edit(path, (data) => {
    put(data, path, value);
    // An emptied group goes, unless its being there says something.
    for (const outer of lineage(path).slice(0, -1).reverse()) {
      const field = fieldAt(outer);
      if (field?.kind === "group" && !field.optional && !Object.keys(get(data, outer)).length) put(data, outer, undefined);
    }
  }, options);
}

form.addEventListener("input", ({ target }) => {
  const { path } = target.dataset;
  if (!path) return;
  state.pinned[path] = true;
  if (target.type !== "checkbox") return set(path, target.value.trim() ? target.value : undefined, { typing: target.tagName === "INPUT" });
  if ("none" in target.dataset) return set(path, target.checked ? [] : undefined);
  const chosen = (get(state.scheme.data, path) ?? []).filter((each) => String(each) !== target.value);
  if (target.checked) chosen.push(target.value);
  set(path, chosen.length ? chosen : undefined);
});

// A field is not taken from under the cursor when a check no longer wants it.
form.addEventListener("focusin", ({ target }) => {
  if (target.matches("input, select") && target.dataset.path) state.pinned[target.dataset.path] = true;
});

form.addEventListener("keydown", (event) => {
  const cell = event.target.closest("td"), way = { Enter: "next", ArrowDown: "next", ArrowUp: "previous" }[event.key];
  if (!cell || !way || event.isComposing || event.target.tagName !== "INPUT") return;
  event.preventDefault();
  cell.parentNode[`${way}ElementSibling`]?.cells[cell.cellIndex].querySelector("input")?.select();
});

export function reveal(path) {
  const places = $$("[data-at]", form);
  const element = lineage(path).reverse().map((at) => places.find((each) => each.dataset.at === at)).find(Boolean);
  if (element) focusOn(element);
}

function focusOn(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentNode.closest("details")) fold.open = true;
  const target = element.matches("input, select") ? element : $("input, select", element) ?? $("button", element);
  target?.focus({ preventScroll: true });
  (target ?? element).scrollIntoView({ block: "center" });
}

/** A note with the path that it has once a row of `list` is removed; none if it was about that row. */
function moved(note, list, removed) {
  const number = note.path.startsWith(`${list}[`) ? parseInt(note.path.slice(list.length + 1), 10) : 0;
  if (number === removed) return [];
  return [number > removed ? { ...note, path: note.path.replace(`${list}[${number}]`, `${list}[${number - 1}]`) } : note];
}

/** Answers and submitted figures name rows by number. They follow their row, or go with it; `removed` 0 is all rows. */
function renumber(data, list, removed) {
  const [, at, name] = list.match(/^(works\[\d+\])\.(.+)$/) ?? [];
  for (const work of at ? [get(data, at)] : list === "works" ? [] : data.works) {
    for (const kind of ["answers", "claimed"].filter((each) => work[each])) {
      work[kind] = work[kind].filter((entry) => {
        const item = entry.item ?? "";
        if (!at) return !item.includes(`${list.split(".").at(-1)}[`);
        if (!item.startsWith(`${name}[`)) return true;
        const number = parseInt(item.slice(name.length + 1), 10);
        if (removed && number > removed) entry.item = item.replace(`${name}[${number}]`, `${name}[${number - 1}]`);
        return removed && number !== removed;
      });
    }
  }
  const { notes } = state.scheme;
  if (notes?.open && removed) notes.open = notes.open.flatMap((each) => moved(each, list, removed));
  for (const path of Object.keys(state.pinned)) if (within(path, list)) delete state.pinned[path];
  state.pinned[list] = true;
}

function freeId(rows) {
  let number = rows.length + 1;
  while (rows.some((row) => row.id === String(number))) number += 1;
  return String(number);
}

/** With the first row of each list that it refers to, such as a soil profile. */
export async function newWork(data, type) {
  const { works } = await ask("forms", { types: [type] });
  const work = { id: freeId(data.works), type }, shared = {};
  for (const { name, refersTo } of works[type].fields.filter((field) => field.refersTo)) {
    if (!data[refersTo]?.length) [work[name], shared[refersTo]] = ["1", [{ id: "1" }]];
  }
  return (into) => Object.assign(into, shared, { works: [...into.works, work] });
}

// Pasting. Cells with their headings are read by the server; bare cells fill the grid from where they are dropped.

let pastingInto;

async function takeTable(path, text) {
  const { rows } = await askFresh("paste", { data: state.scheme.data, path, text });
  edit(path, (data) => {
    put(data, path, rows);
    renumber(data, path, 0);
  });
}

function openPaste(path, text) {
  pastingInto = path;
  if (text) $("#paste textarea").value = text;
  $("#paste .lint").replaceChildren();
  $("#paste").showModal();
}

form.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, ""), cell = event.target.closest("td");
  if (!/[\t\n]/.test(text)) return;
  const lines = text.split(/\r?\n/).map((line) => line.split("\t")), { path } = event.target.dataset;
  if (!path) return;
  if (fieldAt(path).kind === "values" && (lines.length === 1 || lines[0].length === 1)) {
    event.preventDefault();
    event.target.value = lines.flat().map((each) => each.trim() || "—").join("; ");
    return set(path, event.target.value);
  }
  if (!cell) return;
  event.preventDefault();
  const [, list, first] = lineage(path).at(-2).match(ROW);
  const columns = [...cell.parentNode.cells].slice(cell.cellIndex, -1).map((each) => each.dataset.key);
  const fields = columns.map((name) => fieldAt(`${list}.${name}`));
  const headed = lines[0].some((each, i) => fields[i]?.label === each.trim() || (fields[i]?.numeric && WORD.test(each.trim())));
  if (headed || text.includes('"') || lines.some((line) => line.length > columns.length)) {
    openPaste(list, text);
    return $("#paste [data-do=takePaste]").click();
  }
  edit(list, (data) => lines.forEach((line, i) => line.forEach((value, j) =>
    put(data, `${list}[${Number(first) + i}].${columns[j]}`, value.trim() || undefined))));
});

Object.assign(actions, {
  add({ dataset: { path, present } }) {
    state.pinned[path] = true;
    if (present !== undefined) set(path, {});
    store();
    drawForm();
    if (!path.endsWith("*")) reveal(path);
  },
  remove({ dataset: { path } }) {
    for (const pinned of Object.keys(state.pinned)) if (within(pinned, path)) delete state.pinned[pinned];
    set(path, undefined);
  },
  none: ({ dataset: { path } }) => set(path, []),
  addRow({ dataset: { path } }) {
    const rows = get(state.scheme.data, path) ?? [], { fields } = fieldAt(path), row = `${path}[${rows.length + 1}]`;
    const named = fields.some((field) => field.name === "id" && field.required);
    state.pinned[`${path}.*`] = true;
    if (!rows.length) state.pinned[`${row}.${fields[0].name}`] = true;
    edit(row, (data) => put(data, path, [...rows, named ? { id: freeId(rows) } : {}]));
    const first = $$("input, select", form).find((each) => within(each.dataset.path ?? "", row));
    if (first) focusOn(first);
  },
  removeRow({ dataset: { path } }) {
    const [, list, number] = path.match(ROW);
    edit(list, (data) => {
      const rows = get(data, list).filter((_, i) => i !== number - 1);
      put(data, list, rows.length ? rows : undefined);
      renumber(data, list, Number(number));
    });
    $$("[data-do=addRow]", form).find((each) => each.dataset.path === list)?.focus();
  },
  async addWork() {
    const { data } = state.scheme;
    edit(`works[${data.works.length + 1}]`, await newWork(data, $("#new-type").value));
  },
  nextWanted() {
    const wanted = $$("[data-wanted]", form);
    const next = wanted[wanted.findIndex((each) => each.dataset.wanted === actions.nextWanted.last) + 1] ?? wanted[0];
    actions.nextWanted.last = next?.dataset.wanted;
    if (next) focusOn(next);
  },
  paste: ({ dataset: { path } }) => openPaste(path),
  cancelPaste: () => $("#paste").close(),
  async takePaste() {
    try {
      await takeTable(pastingInto, $("#paste textarea").value);
    } catch (error) {
      if (!error.problems) throw error;
      const where = (each) => (each.line ? `${say("row", { number: each.line })} ` : "");
      return $("#paste .lint").replaceChildren(...error.problems.map((each) => h("p", { class: "fault" }, where(each), problemText(each))));
    }
    $("#paste textarea").value = state.typing.paste = "";
    store();
    $("#paste").close();
  },
  async apply({ dataset: { path, value } }) {
    const { data } = await askFresh("apply", { scheme: { data: state.scheme.data }, path, value: Number(value) });
    edit(path, () => (state.scheme.data = data));
    $("#outcome").focus({ preventScroll: true });
  },
  confirmDraft() {
    const { data, notes } = state.scheme;
    const empty = (notes?.open ?? []).filter(({ path }) => get(data, path) === undefined);
    const list = [...new Set(empty.map(({ label }) => label[setting.lang]))].join("\n");
    if (!list || confirm(say("still_open", { list }))) edit("draft", (own) => delete own.draft);
  },
});
