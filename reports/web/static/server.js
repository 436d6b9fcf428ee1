// Requests to the server, which keeps nothing: each brings all that it needs.

import { say, setting } from "./dom.js";
import { version } from "./state.js";

const desk = crypto.getRandomValues(new Uint32Array(4)).join("-");

class Refusal extends Error {
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
  }
}

/** The reply as data, or as a Blob if it is a file. */
export async function ask(job, body = {}) {
  let response, reply;
  try {
    const headers = { "Content-Type": "application/json", "X-Desk": desk };
    response = await fetch(`/api/${job}?lang=${setting.lang}`, { method: "POST", headers, body: JSON.stringify(body) });
    reply = await (response.headers.get("Content-Type") === "application/json" ? response.json() : response.blob());
  } catch {
    throw new Refusal([{ message: say("offline") }]);
  }
  if (!response.ok) throw new Refusal(reply.problems ?? [{ message: `${response.status} ${response.statusText}` }]);
  return reply;
}

/** As `ask`, but refused if the scheme or the review changes before the reply comes. */
export async function askFresh(job, body, since = version) {
  const reply = await ask(job, body);
  if (since !== version) throw new Refusal([{ message: say("overtaken") }]);
  return reply;
}

export async function upload(job, file) {
  if (file.size > setting.mostBytes) {
    throw new Refusal([{ place: file.name, message: say("too_large", { most: setting.mostBytes / 1e6 }) }]);
  }
  const content = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Refusal([{ place: file.name, message: say("unreadable") }]));
    reader.readAsDataURL(file);
  });
  return ask(job, { name: file.name, content });
}

/**
 * A function that asks for `work` to be done again, after a pause. One request is under way at a time, and `show`
 * gets only the reply to the latest, or its problems: an outcome never stands beside values that it is not for.
 */
export function latest(work, show) {
  let wanted = 0, running = false, timer;
  async function run() {
    if (running) return;
    running = true;
    clearTimeout(timer);
    const mine = wanted;
    const reply = await work().catch((error) => ({ problems: error.problems ?? [{ message: String(error) }] }));
    running = false;
    if (mine === wanted) show(reply);
    else run();
  }
  return (pause = 0) => {
    wanted += 1;
    clearTimeout(timer);
    timer = setTimeout(run, pause);
  };
}
