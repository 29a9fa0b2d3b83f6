// Starting: the program draws the page, which then takes the place of the shell.

const texts = {
  en: {
    stopped: "The calculation stopped. Change a value, or reload the page.",
    notSaved: "The file could not be made. Reload the page and try again.",
    notices: "Third-party notices",
  },
  "pt-BR": {
    stopped: "O cálculo foi interrompido. Altere um valor ou recarregue a página.",
    notSaved: "Não foi possível gerar o arquivo. Recarregue a página e tente de novo.",
    notices: "Licenças de terceiros",
  },
};

const words = () => texts[document.documentElement.lang];
const inMemory = (text, type) => URL.createObjectURL(new Blob([text], { type }));

// bringFiles points the page's style, scripts and images at copies that the program gives.
async function bringFiles(page) {
  for (const attribute of ["href", "src"]) {
    for (const element of page.querySelectorAll(`[${attribute}^="static/"]`)) {
      const file = await askFor(element.getAttribute(attribute));
      element.setAttribute(attribute, URL.createObjectURL(file));
    }
  }
}

// load adds an element to the head, and waits for its file.
function load(tag, properties) {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`a ${tag} of the page did not load`));
    document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror }));
  });
}

function noticesLink() {
  return Object.assign(document.createElement("a"), {
    id: "notices",
    href: inMemory(document.getElementById("notices").textContent, "text/plain;charset=utf-8"),
    download: "THIRD-PARTY-NOTICES.txt",
    textContent: words().notices,
  });
}

async function takeOver(page) {
  page.getElementById("form").dataset.offline = words().stopped; // the served page says to start the server
  page.querySelector("footer").append(" · ", noticesLink());
  for (const { href, media } of page.querySelectorAll("link[rel=stylesheet]")) {
    await load("link", { rel: "stylesheet", href, media });
  }
  const scripts = [...page.scripts].map(({ src }) => load("script", { src, async: false }));

  // The scripts run in order, once this function has put the page in place.
  document.title = page.title;
  document.querySelector("style").remove();
  document.querySelector("link[rel=icon]").replaceWith(page.querySelector("link[rel=icon]"));
  document.body.replaceWith(page.body);
  makeDownloads();
  await Promise.all(scripts);
  performance.mark("first answer");
}

// explain shows one of the shell's messages in place of the page.
function explain(id, cause) {
  document.getElementById("loading").hidden = true;
  document.getElementById(id).hidden = false;
  document.getElementById("cause").textContent = cause;
}

async function start() {
  const badRequest = 400;
  source = {
    script: inMemory(document.getElementById("worker").text, "text/javascript"),
    program: document.getElementById("program").text,
  };
  const response = await askWorker(location.search);
  if (response.status === badRequest) return explain("refused", (await response.json()).error);
  if (!response.ok) throw new Error(await response.text());
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  await bringFiles(page);
  await takeOver(page);
}

addEventListener("DOMContentLoaded", async () => {
  const shell = document.body;
  if (document.getElementById("loading").hidden) return; // the browser is too old
  try {
    await start();
  } catch (error) {
    document.body = shell;
    explain("failed", error.message);
  }
});
