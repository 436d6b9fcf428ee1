// Opening, saving and closing a scheme, and the three tasks' views of it.

import { $, $$, actions, button, download, h, notify, parsed, problemText, say, setting, update } from "./dom.js";
import { newWork, reveal } from "./editing.js";
import { check, clearFindings, drawDecisions } from "./findings.js";
import { drawForm, known } from "./form.js";
import { compareWith, endComparison, openReview, stem } from "./review.js";
import { showRules } from "./rules.js";
import { ask, upload } from "./server.js";
import { changed, changes, history, sent, state, store, stored, undo, version } from "./state.js";

const TYPING_PAUSE = 450;
const underWay = new WeakMap();
let lastDropped;

/** Shows that `element` is at work, and what went wrong if anything did. */
async function attempt(element, work) {
  const count = (step) => {
    underWay.set(element, (underWay.get(element) ?? 0) + step);
    element.classList.toggle("working-on", underWay.get(element) > 0);
  };
  count(1);
  try {
    await work();
  } catch (error) {
    if (!error.problems) throw error;
    notify(...error.problems.map((each) => h("p", {}, [each.place, each.path].filter(Boolean).join(" "), " ", problemText(each))));
  } finally {
    count(-1);
  }
}

function draw() {
  const { mode, scheme } = state;
  document.body.dataset.mode = mode;
  document.body.dataset.scheme = scheme ? "open" : "closed";
  for (const part of $$("#bar, #start, #desk, #rules")) part.hidden = false;
  for (const tab of $$("nav [data-mode]")) tab.setAttribute("aria-current", tab.dataset.mode === mode);
  $("#name").textContent = scheme?.name ?? "";
  $("#undo").disabled = !history.length;
  $("#edited").hidden = !scheme?.edited;
  $("#not-counted").hidden = !state.review?.decisions.length;
  update($("#draft"), [
    (scheme?.notes || scheme?.data.draft) && h("details", { class: "card", open: true },
      h("summary", {}, say(scheme.data.draft ? "draft" : "confirmed")),
      scheme.notes && parsed(scheme.notes.html[setting.lang]),
      scheme.data.draft && h("div", { class: "set", "data-key": "confirm" }, button("confirmDraft", {}, say("confirm_draft")),
        h("span", { class: "quiet" }, say("absent_is_none")))),
  ]);
  drawForm();
  drawDecisions();
}

changes.addEventListener("change", ({ detail: { typing } }) => {
  known.void = [];
  draw();
  endComparison();
  if (state.mode === "rules") attempt($("#rules"), showRules);
  else check(typing ? TYPING_PAUSE : 0);
});

const mayLeave = () => !(state.unsaved.scheme || state.unsaved.review) || confirm(say("lose_scheme"));

function begin(scheme) {
  const typing = { reviewer: state.typing.reviewer };
  Object.assign(state, { scheme, review: null, unsaved: {}, filters: {}, pinned: {}, typing: scheme ? typing : {} });
  history.length = 0;
  $("#form").replaceChildren();
  clearFindings();
  notify();
  changed();
  scrollTo(0, 0);
}

async function openFile(file) {
  lastDropped = file;
  const scheme = await upload("open", file).catch((error) => {
    if (state.scheme) error.problems?.unshift({ message: say("not_opened", { file: file.name, name: state.scheme.name }) });
    throw error;
  });
  const mayDrop = () => !state.review?.decisions.length || confirm(say("leave_review"));
  if (file === lastDropped && mayDrop() && mayLeave()) begin(scheme);
}

Object.assign(actions, {
  mode({ dataset: { mode } }) {
    state.mode = mode;
    changed();
  },
  goto({ dataset: { path } }) {
    state.pinned[path] = true;
    if (state.mode === "prepare") drawForm();
    else actions.mode({ dataset: { mode: "prepare" } });
    reveal(path);
  },
  choose: ({ dataset }) => $(`#${dataset.for}`).click(),
  async example({ dataset: { from = "example" } }) {
    await started;
    begin(await ask("example", { name: $(`#${from}`).value }));
  },
  async create() {
    await started;
    const data = { format: 1, phases: ["design"], works: [] };
    (await newWork(data, $("#type").value))(data);
    begin({ name: $("#type").selectedOptions[0].text, data });
  },
  async save({ dataset: { suffix } }) {
    const asked = version, name = stem() + suffix, { data, notes } = state.scheme;
    const unconfirmed = data.draft && notes && { ...notes.remarks, sources: notes.sources };
    download(await ask("save", { scheme: sent(state.scheme), suffix, notes: unconfirmed }), name);
    if (asked === version) state.unsaved.scheme = false;
    store();
  },
  close: () => mayLeave() && begin(null),
  dismiss: () => notify(),
  undo,
});

document.addEventListener("click", ({ target }) => {
  const pressed = target.closest("[data-do]");
  if (pressed && !underWay.get(pressed)) attempt(pressed, () => actions[pressed.dataset.do](pressed));
});

document.addEventListener("input", ({ target }) => {
  const { remember } = target.dataset;
  if (!remember) return;
  state.typing[remember] = target.value;
  target.setCustomValidity("");
  for (const twin of $$("[data-remember]")) if (twin !== target && twin.dataset.remember === remember) twin.value = target.value;
  store();
});

for (const [id, take] of Object.entries({ file: openFile, resubmitted: compareWith, "review-file": openReview })) {
  $(`#${id}`).addEventListener("change", ({ target }) => {
    const [file] = target.files;
    target.value = "";
    if (file) attempt($("main"), () => take(file));
  });
}

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    const [file] = event.dataTransfer.files;
    if (type === "drop" && file) attempt($("main"), () => openFile(file));
  });
}

addEventListener("beforeunload", (event) => stored || event.preventDefault());

$("#paste textarea").value = state.typing.paste ?? "";
changed();
const started = attempt($("main"), async () => {
  const { types, examples, packs } = await ask("start");
  known.types = types;
  for (const [id, choices] of [["type", types], ["example", examples], ["trial-example", examples], ["pack", packs]]) {
    $(`#${id}`).replaceChildren(...choices.map(([value, label]) => h("option", { value, selected: id === "pack" && value === state.pack }, label)));
  }
  drawForm();
  if (state.mode === "rules") await showRules();
});
