// The menu of documents. Each is written by the server, as the command line would write it.

import { byId, element } from "./dom.js";
import { chooseFiles } from "./files.js";
import { draft, edited, job } from "./job.js";
import { clearToast, toast } from "./messages.js";
import { form, request } from "./server.js";

const KEEP_MILLISECONDS = 60000;

const menu = byId("downloads");
let current = null;

/** @param connection the one that is open; null on the schedule */
export function offerDownloads(connection) {
  current = connection;
  byId("download-sheet").hidden = !connection?.values.id;
}

/** An edited job has a name of its own, so that its report cannot be taken for that of the submittal. */
const stem = () => (job.file && edited() && !job.name.endsWith("-edited") ? `${job.name}-edited` : job.name);

/** Where it can, the file itself is checked, so that the document carries its checksum and points to its lines. */
function documentOf(kind, parameters, since = null) {
  const untouched = job.file && !edited() && job.results === job.units;
  const typed = () => new File([JSON.stringify({ ...draft(), name: stem() })], "draft.json");
  const files = form({ job: untouched ? job.file : typed(), defaults: job.notes, since });
  return request(`/${untouched ? "api/v1" : "page"}/${kind}`, { ...parameters, code: job.code, units: job.results }, files);
}

async function save(ending, response) {
  const name = stem() + ending;
  toast(`Writing ${name}…`);
  const content = await response.then((answer) => answer.blob()).finally(clearToast);
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}

function close() {
  if (menu.contains(document.activeElement)) menu.querySelector("summary").focus();
  menu.open = false;
}

const DOWNLOADS = {
  sheet: () => save(`-${current.values.id}.pdf`, documentOf("check", { format: "pdf", only: current.values.id })),
  brief: () => save("-brief.pdf", documentOf("check", { format: "pdf", detail: "brief" })),
  pdf: () => save("-report.pdf", documentOf("check", { format: "pdf" })),
  html: () => save("-report.html", documentOf("check", { format: "html" })),
  csv: () => save("-findings.csv", documentOf("check", { format: "csv" })),
  letter: () => save("-letter.pdf", documentOf("letter", { format: "pdf" })),
  "letter-text": () => save("-letter.md", documentOf("letter", { format: "markdown" })),
  "letter-since": () => chooseFiles(([since]) => save("-letter.pdf", documentOf("letter", { format: "pdf" }, since))),
  job: () => save(".yaml", request("/page/job", {}, draft())),
};

for (const [id, download] of Object.entries(DOWNLOADS)) {
  byId(`download-${id}`).addEventListener("click", async () => {
    close();
    await download();
  });
}
addEventListener("click", ({ target }) => menu.contains(target) || close());
addEventListener("keydown", ({ key }) => key === "Escape" && close());
