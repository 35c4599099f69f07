// The job that is being reviewed, and every way in which it changes. Each change is saved and announced.

import * as storage from "./storage.js";

/**
 * The draft that the server made of a file, with what the page adds: the `file` itself, the file of general `notes`,
 * what they held (`submitted`), the code to `compare` with and the units of `results`. Each connection has a `key`
 * that outlasts a change of mark.
 */
export let job = await storage.load();

const listeners = [];

/** @param listener is told "job" if the whole may differ, "heading" or "connection" if only that part does */
export const onChange = (listener) => listeners.push(listener);

const announce = (part) => listeners.forEach((listener) => listener(part));

export function replace(next) {
  job = next;
  storage.saveJob(job);
  announce("job");
}

/** @param file what the draft was read from; null for a job that is typed in */
export function begin({ draft, notices }, file, notes) {
  const connections = draft.connections.map((entry, index) => ({
    ...entry,
    key: index + 1,
    submitted: file && { ...entry.values },
  }));
  const submitted = { heading: heading(draft), count: connections.length, defaults: { ...draft.defaults } };
  const settings = { compare: "", results: draft.units, begun: Date.now(), lastKey: connections.length };
  replace({ ...draft, ...settings, connections, notices, file, notes, submitted });
}

/** Changes the code, the units, the general notes or anything else that is not in a connection. */
export function amend(changes) {
  Object.assign(job, changes);
  if (job.compare === job.code) job.compare = "";
  storage.saveHeading(job);
  announce("heading");
}

export function edit(connection, changes) {
  Object.assign(connection, changes);
  storage.saveConnection(connection);
  announce("connection");
}

/** Values with some set. Empty text leaves a field out. */
export const withValues = (values, changes) =>
  Object.fromEntries(Object.entries({ ...values, ...changes }).filter(([, text]) => text !== ""));

/** Adds a connection with a mark of its own, and returns it. */
export function add(values, unread = []) {
  const marks = new Set(job.connections.map((connection) => connection.values.id));
  const [, stem, digits] = (values.id ?? "MC-").match(/^(.*?)(\d{0,6})$/s);
  let number = Number(digits) + 1;
  while (marks.has(stem + number)) number++;
  const key = job.lastKey + 1;
  const connection = { key, values: { ...values, id: stem + number }, unread, submitted: null };
  replace({ ...job, lastKey: key, connections: [...job.connections, connection] });
  return connection;
}

export const remove = (connection) =>
  replace({ ...job, connections: job.connections.filter((other) => other !== connection) });

/** Puts a removed connection back. */
export const restore = (connection, index) =>
  replace({ ...job, connections: [...job.connections.slice(0, index), connection, ...job.connections.slice(index)] });

/** Drops an error that was found on opening the file. One in the general notes is in every connection. */
export function setAside(error) {
  for (const holder of [job, ...job.connections]) {
    holder.unread = holder.unread.filter((other) => JSON.stringify(other) !== JSON.stringify(error));
  }
  replace({ ...job, submitted: { ...job.submitted, setAside: true } });
}

/** The paths of the fields in which a connection differs from the file. */
export function changedFields({ values, submitted }) {
  if (!submitted) return [];
  return Object.keys({ ...values, ...submitted }).filter((path) => values[path] !== submitted[path]);
}

const heading = ({ project, units, defaults }) => JSON.stringify([project, units, Object.entries(defaults).sort()]);

/** Whether the job says anything that its file does not. The choice of code is no edit. */
export const edited = () =>
  job.submitted.setAside ||
  job.submitted.heading !== heading(job) ||
  job.submitted.count !== job.connections.length ||
  job.connections.some((connection) => !connection.submitted || changedFields(connection).length > 0);

/** The job as the server takes it, with all of its connections or some. */
export function draft(connections = job.connections) {
  const { name, project, code, units, defaults, unread } = job;
  const entries = connections.map(({ values, unread }) => ({ values, unread }));
  return { name, project, code, units, defaults, connections: entries, unread };
}
