// What the page has to say: a failure, the notices of a file, and a passing word with a way to undo.

import { button, byId, element, prose } from "./dom.js";
import { amend, job, setAside } from "./job.js";

const TOAST_MILLISECONDS = 12000;
const MOST_LINES = 8;

let timer;

/** @param retry what to try again, if that could help */
export function showFailure(error, retry = null) {
  const lines = error.lines ?? [error.message];
  const more = lines.length > MOST_LINES ? [`And ${lines.length - MOST_LINES} more.`] : [];
  const paragraphs = [...lines.slice(0, MOST_LINES), ...more].map((line) => element("p", {}, prose(line)));
  const action = retry ? button("Try again", retry) : button("Dismiss", clearFailure);
  byId("failure").replaceChildren(element("div", {}, paragraphs), action);
  byId("failure").hidden = false;
}

export function clearFailure() {
  byId("failure").hidden = true;
}

export function showNotices(visible) {
  byId("notices").replaceChildren(...(visible ? [...job.unread.map(fault), ...job.notices.map(notice)] : []));
}

/** An error outside the connections. It is in every document until it is set aside, which counts as an edit. */
function fault(error) {
  const text = [error.place, error.field, error.message].filter(Boolean).join(": ");
  const action = button("Set this aside", () => setAside(error));
  return element("div", { class: "notice error" }, element("p", {}, prose(text)), action);
}

function notice(shown) {
  const dismiss = (changes) => amend({ ...changes, notices: job.notices.filter((other) => other !== shown) });
  return element(
    "div",
    { class: "notice" },
    element("p", {}, prose(shown.text)),
    shown.field === "units" && button("Read them as SI", () => dismiss({ units: "si", results: "si" })),
    button("Dismiss", () => dismiss({})),
  );
}

export function toast(text, undo = null) {
  const undone = () => {
    clearToast();
    undo();
  };
  clearTimeout(timer);
  byId("toast").replaceChildren(element("div", {}, text, undo && button("Undo", undone)));
  timer = setTimeout(clearToast, TOAST_MILLISECONDS);
}

export const clearToast = () => byId("toast").replaceChildren();

addEventListener("error", (event) => event.error && showFailure(event.error));
addEventListener("unhandledrejection", (event) => showFailure(event.reason));
