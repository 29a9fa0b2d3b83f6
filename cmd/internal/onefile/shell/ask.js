// Asking the program, which runs in a worker so that typing never waits for it.

// How long, in ms, the worker may go on with a request that nobody wants. Starting another takes about as long.
const patience = 1000;

const waiting = []; // requests not yet sent, since one that was sent cannot be taken back
let working; // the request that the worker has
let worker;
let source; // {script, program}, from which a worker is started

function startWorker() {
  worker = new Worker(source.script);
  worker.onmessage = ({ data }) => (data.failure ? abandon(new Error(data.failure)) : finish(data));
  worker.onerror = (event) => abandon(new Error(event.message));
  worker.postMessage(source.program);
}

function sendNext() {
  if (working) return;
  do {
    working = waiting.shift();
  } while (working?.signal?.aborted);
  if (!working) return;
  if (!worker) startWorker();
  worker.postMessage({ address: working.address, languages: navigator.languages.join(",") });
}

function finish({ status, type, body }) {
  working.resolve(new Response(body, { status, headers: { "Content-Type": type } }));
  working = undefined;
  sendNext();
}

// abandon ends the worker, and its request with it. The next request starts another.
function abandon(error) {
  worker.onmessage = worker.onerror = null;
  worker.terminate();
  worker = undefined;
  working?.reject(error);
  working = undefined;
  sendNext();
}

// askWorker is what fetch is to the served page. The page's own script looks for it.
globalThis.askWorker = (address, signal) =>
  new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const request = { address, signal, resolve, reject };
    signal?.addEventListener("abort", () => {
      reject(signal.reason);
      setTimeout(() => {
        if (working === request) abandon(signal.reason);
      }, patience);
    });
    waiting.push(request);
    sendNext();
  });

// askFor gives what a route returns, and rejects if the route refuses.
async function askFor(address) {
  const response = await askWorker(address);
  if (!response.ok) throw new Error(await response.text());
  return response.blob();
}

