// Opens a job from a file that is chosen or dropped, from an example, or from nothing.

import { byId } from "./dom.js";
import { chooseFiles, onFiles } from "./files.js";
import { begin, edited, job } from "./job.js";
import { clearFailure, clearToast } from "./messages.js";
import { ask, form, request } from "./server.js";

const mayReplace = () =>
  !job || !edited() || confirm(`Your edits to ${job.name} will be lost unless you have downloaded the job. Go on?`);

function start(opened, file = null, notes = null) {
  if (!mayReplace()) return;
  clearFailure();
  clearToast();
  history.pushState(null, "", opened.draft.connections.length === 1 ? "#connection-1" : "#schedule");
  begin(opened, file, notes);
}

const read = (file, notes) => ask("/page/open", {}, form({ job: file, defaults: notes }));

/** Of two files, the one that has connections is the job, and the other its general notes. */
async function open(files) {
  if (files.length > 2) throw new Error("Open one schedule at a time, with at most one file of general notes.");
  const [larger, smaller] = files.toSorted((one, other) => other.size - one.size);
  try {
    start(await read(larger, smaller), larger, smaller);
  } catch (error) {
    const swapped = smaller && (await read(smaller, larger).catch(() => null));
    if (!swapped) throw error;
    start(swapped, smaller, larger);
  }
}

const fetched = async (path, name) => new File([await (await request(path)).blob()], name);

export const openExample = async ({ code, name }) =>
  open([await fetched(`/page/examples/${code}/${name}`, `${name}.yaml`)]);

export const openSample = async () =>
  open(await Promise.all(["submittal.csv", "general-notes.yaml"].map((name) => fetched(`/page/sample/${name}`, name))));

export function openBlank(code, type, units) {
  const connections = [{ values: { id: "MC-1", type }, unread: [] }];
  start({ draft: { name: "job", project: "", code, units, defaults: {}, connections, unread: [] }, notices: [] });
}

onFiles(open);

for (const opener of document.querySelectorAll("[data-open-file]")) {
  opener.addEventListener("click", () => chooseFiles(open, { several: true }));
}

byId("open-notes").addEventListener("click", () =>
  chooseFiles(async ([notes]) => {
    const opened = await read(job.file, notes);
    opened.draft.code ||= job.code;
    start(opened, job.file, notes);
  }),
);
