// Answers, a reviewer's decisions, resubmissions and documents.

import { $, actions, download, h, parsed, say } from "./dom.js";
import { suggested } from "./findings.js";
import { ask, askFresh, upload } from "./server.js";
import { changed, checkpoint, edit, sent, state, store, subject, version } from "./state.js";

let resubmitted;

export const stem = () => state.scheme.name.replace(/\.[^.]*$/, "");

function setReview(review, unsaved = true) {
  checkpoint();
  state.review = review;
  state.unsaved.review = unsaved;
  changed();
}

export function endComparison() {
  resubmitted = null;
  $("#comparison").replaceChildren();
}

export async function compareWith(file) {
  const asked = version;
  $("#comparison").replaceChildren(h("p", { class: "card quiet" }, say("checking")));
  try {
    const scheme = await upload("open", file);
    const { html } = await askFresh("compare", { ...subject(), resubmitted: sent(scheme) }, asked);
    resubmitted = scheme;
    $("#comparison").replaceChildren(...parsed(html));
    $("#comparison").focus();
  } catch (error) {
    endComparison();
    throw error;
  }
}

export async function openReview(file) {
  const { review } = await upload("open_review", file);
  if (!state.unsaved.review || confirm(say("lose_review"))) setReview(review, false);
}

function filled(input) {
  input.setCustomValidity(input.value.trim() ? "" : say("fill_in"));
  return input.reportValidity() && input.value.trim();
}

Object.assign(actions, {
  /** The contractor's answer goes into the scheme, and the reviewer's into the review file. */
  async decide(pressed) {
    const box = pressed.closest(".decide"), finding = pressed.closest(".finding"), { work, rule } = finding.dataset;
    const { kind } = pressed.dataset, answer = kind === "answer" ? pressed.dataset.answer === "yes" : undefined;
    const item = box.dataset.item || undefined, grounds = $("[name=reason]", box), reason = filled(grounds);
    const name = reason && (state.mode === "prepare" || filled($("[name=name]", box)));
    if (!name) return;
    if (state.mode === "prepare") {
      edit("answers", (data) => {
        const own = data.works.find((each) => each.id.trim() === work);
        const others = (own.answers ?? []).filter((each) => each.rule !== rule || each.item !== item);
        own.answers = [...others, { rule, item, answer, evidence: reason }];
      });
    } else {
      const { review } = await askFresh("decide", { ...subject(), decision: { work, rule, item, kind, answer, reason, name } });
      setReview(review);
    }
    delete state.typing[grounds.dataset.remember];
    grounds.value = "";
    store();
    let next = finding.nextElementSibling;
    while (next?.hidden) next = next.nextElementSibling;
    if (kind === "answer") next?.firstElementChild.focus({ preventScroll: true });
  },
  withdraw({ dataset: { index } }) {
    setReview({ ...state.review, decisions: state.review.decisions.filter((_, i) => i !== Number(index)) });
  },
  async saveReview() {
    const asked = version;
    download(await ask("save_review", subject()), `${stem()}-review.yaml`);
    if (asked === version) state.unsaved.review = false;
    store();
  },
  async report({ dataset: { document, suffix } }) {
    const name = `${stem()}-${say(document)}${suffix}`;
    download(await ask("report", { ...subject(), document, suffix, suggest: suggested === version }), name);
  },
  toDownloads: () => $("aside button").focus(),
  endComparison,
  /** The decisions stay: those that the changes touch go stale. */
  adopt() {
    checkpoint();
    Object.assign(state, { scheme: resubmitted, pinned: {}, filters: {} });
    state.unsaved.scheme = false;
    changed();
    $("#outcome").focus({ preventScroll: true });
    scrollTo(0, 0);
  },
});
