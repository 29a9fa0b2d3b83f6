
// The worker. Its first message is the program, gzipped and in base 64; each later one is a request.
// It replies to each request, and with {failure} if it can no longer work.

function decode(base64) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

async function run(base64) {
  const packed = new Response(decode(base64)).body; // in WebKit, a worker of a file on disk cannot read a Blob
  const unpacked = packed.pipeThrough(new DecompressionStream("gzip"));
  const code = new Response(unpacked, { headers: { "Content-Type": "application/wasm" } });
  const go = new Go();
  const { instance } = await WebAssembly.instantiateStreaming(code, go.importObject);
  go.run(instance); // it returns once the program has defined answer, and waits to be called
}

let running;

onmessage = async ({ data }) => {
  try {
    if (!running) {
      running = run(data);
      await running;
      return;
    }
    await running;
    const reply = answer(data.address, data.languages);
    postMessage(reply, [reply.body.buffer]);
  } catch (error) {
    postMessage({ failure: String(error) });
  }
};
