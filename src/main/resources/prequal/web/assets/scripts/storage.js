// Keeps the job in the browser's own database, so that a reload loses nothing.

const STORE = "work";
const JOB = "job";

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

const opening = indexedDB.open("prequal", 1);
opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
const database = await settled(opening).catch(() => null);

// Two tabs share one stored job. The one that was behind starts afresh from it, rather than save over it.
const tabs = new BroadcastChannel("prequal");
tabs.onmessage = () => {
  addEventListener("focus", () => location.reload());
  document.addEventListener("visibilitychange", () => document.hidden || location.reload());
};

function write(change) {
  const lost = () => reportError(new Error("The browser cannot store your work. Download the job before you leave."));
  if (!database) return lost();
  const transaction = database.transaction(STORE, "readwrite");
  transaction.onabort = lost;
  change(transaction.objectStore(STORE));
  transaction.commit();
  tabs.postMessage("saved");
}

export function saveJob(job) {
  write((store) => {
    store.clear();
    store.put(job, JOB);
  });
}

/** Saves one connection beside the job, which stays quick however many the job has. */
export const saveConnection = (connection) => write((store) => store.put(connection, connection.key));

/** Saves all of the job but its connections. */
export const saveHeading = ({ connections, ...heading }) => write((store) => store.put(heading, "heading"));

export async function load() {
  if (!database) return null;
  const store = database.transaction(STORE).objectStore(STORE);
  const [keys, values] = await Promise.all([settled(store.getAllKeys()), settled(store.getAll())]);
  const saved = new Map(keys.map((key, index) => [key, values[index]]));
  const job = saved.get(JOB);
  if (!job) return null;
  const connections = job.connections.map((connection) => saved.get(connection.key) ?? connection);
  return { unread: [], ...job, ...saved.get("heading"), connections };
}
