// The page's links to its other routes lead nowhere without a server, so here they become downloads.

// routeLink is the link that an event is on, if it leads to a route other than the page.
function routeLink(event) {
  const link = event.target.closest?.("a[href]");
  const isRoute = link && /^[\w./-]+(\?|$)/.test(link.getAttribute("href"));
  return isRoute ? link : null;
}

function save(file, name) {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  const longEnough = 60_000; // ms, for the browser to have read it
  setTimeout(() => URL.revokeObjectURL(href), longEnough);
}

async function download(event) {
  const link = routeLink(event);
  const rightButton = 2;
  if (!link || event.defaultPrevented || event.button === rightButton) return;
  event.preventDefault();
  try {
    const file = await askFor(link.getAttribute("href"));
    save(file, link.download);
  } catch (error) {
    alert(`${words().notSaved}\n${error.message}`);
  }
}

function makeDownloads() {
  addEventListener("click", download);
  addEventListener("auxclick", download);
  addEventListener("contextmenu", (event) => {
    if (routeLink(event)) event.preventDefault(); // all that the menu offers would lead nowhere
  });
}

