// The columns of the schedule: what each shows of a connection and its result, and what it sorts by.

import { element, outcome, prose } from "../dom.js";
import { changedFields, job } from "../job.js";
import { fieldAt } from "../setup.js";

export const VERDICTS = ["invalid", "fail", "incomplete", "pass"];

/** The bar ends at this ratio. */
const FULL_BAR = 1.5;

const faint = (text) => element("span", { class: "faint" }, " ", text);

const labelOf = (path) => fieldAt(path)?.fullLabel ?? path;

const text = (heading, read) => ({ heading, cell: read, order: read });

function mark(connection) {
  const link = element("a", { href: `#connection-${connection.key}` }, connection.values.id ?? "No mark");
  link.title = link.textContent;
  return [link, changedFields(connection).length > 0 && element("span", { class: "tag" }, "edited")];
}

function governing(connection, { verdict, errors, needs, governing }) {
  if (errors.length > 0) return [errors[0].label, faint(prose(errors[0].message))];
  if (verdict === "incomplete") return ["Needs", faint(needs.map(labelOf).join(", "))];
  return governing ? [governing.title, faint(governing.clause)] : "";
}

/** An incomplete connection shows none, since a check that could not be made may be the one that governs. */
function ratio(connection, { verdict, governing }) {
  if (governing?.ratio == null || verdict === "incomplete") return "";
  const fill = element("span");
  fill.style.width = `${(Math.min(governing.ratio, FULL_BAR) / FULL_BAR) * 100}%`;
  return [element("span", { class: "gauge" }, fill), element("span", { class: "ratio" }, governing.figure)];
}

/** A failure that has no ratio, such as the wrong weld, still ranks above every pass, and so does what is not known. */
const LEAST = { fail: 1 + 2 * Number.EPSILON, incomplete: 1 + Number.EPSILON };
const severity = (connection, { verdict, governing }) => Math.max(governing?.ratio ?? -1, LEAST[verdict] ?? -1);

const open = (connection, { failures, missing }) =>
  [failures && `${failures} fail`, missing && `${missing} missing`].filter(Boolean).join(", ");

const verdictColumn = (heading, name) => ({
  heading,
  cell: (connection, row) => (row[name] ? outcome(row[name]) : faint("…")),
  order: (connection, row) => -VERDICTS.indexOf(row[name] ?? "pass"),
  worstFirst: true,
});

export const columns = () =>
  [
    { id: "mark", heading: "Mark", cell: mark, order: (connection) => connection.values.id ?? "" },
    { id: "verdict", ...verdictColumn(job.compare ? job.code : "Verdict", "verdict") },
    job.compare && { id: "compared", ...verdictColumn(job.compare, "compared") },
    { id: "type", ...text("Type", (connection, row) => row.type) },
    { id: "beam", ...text("Beam", (connection, row) => row.beam) },
    { id: "column", ...text("Column", (connection, row) => row.column) },
    { id: "ratio", heading: "Ratio", cell: ratio, order: severity, worstFirst: true },
    { id: "governing", heading: "Governing check", cell: governing, order: (_, row) => row.governing?.title ?? "" },
    { id: "open", heading: "Findings", cell: open, order: (_, row) => row.failures * 1000 + row.missing, worstFirst: true },
    { id: "location", ...text("Location", (connection) => connection.values.location ?? "") },
  ].filter(Boolean);
