// How the page reaches the program, and where it keeps its inputs. A query is a string such as "?span=7.8&floors=6".
"use strict";

const program = {
  // request takes an address relative to the page. The page in one file has a worker in the server's place, and
  // makes the download of every link to another route, such as "results.csv?span=7.8".
  request: globalThis.askWorker ?? ((address, signal) => fetch(address, { signal })),

  // page draws the whole page for a query. It rejects if the signal aborts, or the program does not answer.
  async page(query, signal) {
    const response = await program.request(query || "?", signal);
    const isPage = response.headers.get("Content-Type")?.startsWith("text/html"); // even one that ran out of time
    if (!isPage) throw new Error(response.statusText);
    const html = await response.text();
    signal?.throwIfAborted();
    return new DOMParser().parseFromString(html, "text/html");
  },
};

// addressBar never throws, and always ends at the last query that it was given. Browsers limit how often the address
// may change: WebKit throws after 100 times in 30 s, and others ignore the call. So changes may have to wait.
const addressBar = (() => {
  const period = 30_000; // ms
  const burst = 50; // changes in a period that need not wait
  const pause = 1000; // ms between those that follow

  /** @type {{method: "pushState" | "replaceState", query: string}[]} */
  const waiting = [];
  /** @type {number[]} when each change of the last period was made */
  let recent = [];
  /** @type {number | undefined} set during a pause */
  let timer;

  const read = () => waiting.at(-1)?.query ?? location.search;

  function writeNext() {
    timer = undefined;
    if (waiting.length === 0) return;
    const { method, query } = waiting[0];
    try {
      history[method](null, "", query);
    } catch {
      timer = setTimeout(writeNext, pause);
      return;
    }
    waiting.shift();
    const now = performance.now();
    recent = [...recent.filter((time) => now - time < period), now];
    if (recent.length < burst) writeNext();
    else timer = setTimeout(writeNext, pause);
  }

  /**
   * @param {"pushState" | "replaceState"} method
   * @param {string} query
   */
  function write(method, query) {
    if (method === "replaceState" && query === read()) return;
    if (method === "replaceState" && waiting.length > 0) waiting.at(-1).query = query;
    else waiting.push({ method, query });
    if (timer === undefined) writeNext();
  }

  addEventListener("popstate", () => waiting.splice(0)); // they were for the entry that has been left

  return {
    read,
    /** @param {string} query */
    replace: (query) => write("replaceState", query),
    /** @param {string} query which going back undoes */
    push: (query) => write("pushState", query),
  };
})();
