// How the page reaches the program, and where it keeps its inputs. A query is a string such as "?span=7.8&floors=6".
"use strict";

const program = {
  // request takes an address relative to the page. The page in one file has a worker in the server's place, and
  // makes the download of every link to another route, such as "results.csv?span=7.8".
  request: globalThis.askWorker ?? ((address, signal) => fetch(address, { signal })),

  // page draws the whole page for a query. It rejects if the signal aborts, or the program does not answer.
  async page(query, signal) {
    const response = await program.request(query || "?", signal);
    if (!response.ok) throw new Error(response.statusText);
    const html = await response.text();
    signal?.throwIfAborted();
    return new DOMParser().parseFromString(html, "text/html");
  },
};

const addressBar = {
  read: () => location.search,
  replace: (query) => history.replaceState(null, "", query),
  push: (query) => history.pushState(null, "", query), // going back undoes it
};
