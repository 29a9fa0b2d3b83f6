// The address holds the beam. Each control makes one change to the address, and the program draws the whole page for
// it. This script asks for that page and swaps in what changed, so the page also works with no script at all.
"use strict";

/** @type {AbortController | undefined} of the last request for the page */
let pending;
/** @type {number | undefined} */
let timer;
/** Whether the page in view is that of the address. */
let upToDate = true;
/** @type {string | undefined} the id of a download that waits for the answer */
let wantedDownload;

/**
 * addressWith is the address with some keys set. It starts from the program's spelling, once the program has replied.
 * @param {Record<string, string>} change
 */
function addressWith(change) {
  const values = new URLSearchParams(upToDate ? form.dataset.address : addressBar.read());
  for (const [key, value] of Object.entries(change)) values.set(key, value);
  values.sort(); // as the program does, so that its reply seldom changes the address again
  return "?" + values;
}

/** outdate withdraws all that leads to the beam before, once the address has changed. */
function outdate() {
  upToDate = false;
  pending?.abort();
  clearTimeout(timer);
  setBusy(true);
  for (const link of document.querySelectorAll("#send a")) link.removeAttribute("href");
  for (const link of byId("languages").children) link.href = addressWith({ lang: link.lang.slice(0, 2) });
}

/** @param {boolean} busy */
function setBusy(busy) {
  document.body.classList.toggle("busy", busy);
  byId("answer").setAttribute("aria-busy", busy);
}

/**
 * edit makes the change of a control. Going back undoes that of a switch, but not each letter that is typed.
 * @param {HTMLInputElement | HTMLSelectElement} control
 */
function edit(control) {
  const isSwitch = control.type === "radio" || control.type === "checkbox";
  const address = addressWith(changeOf(control));
  if (isSwitch) addressBar.push(address);
  else addressBar.replace(address);
  outdate();
  edited = control;
  const moreMayFollow = control.type === "text";
  timer = setTimeout(() => load(!isSwitch), moreMayFollow ? 150 : 0);
}

/**
 * @param {Document} page
 * @param {boolean} typed
 */
function show(page, typed) {
  const byControl = typed || edited !== null;
  if (!typed) edited = null;
  document.title = page.title;
  showForm(page, typed);
  for (const part of document.querySelectorAll("[data-live]")) {
    part.replaceChildren(...page.getElementById(part.id).childNodes);
  }
  upToDate = true;
  if (byControl || byId("headline")) addressBar.replace(form.dataset.address);

  const spoken = document.querySelectorAll(".alert, #fit, #headline, #verdict, #provisos");
  byId("status").textContent = [...spoken].map((e) => e.textContent).join(" ");
}

/** showOffline takes away the answer to earlier input. */
function showOffline() {
  const textContent = form.dataset.offline;
  const offline = (tag, className) => Object.assign(document.createElement(tag), { className, textContent });
  byId("answer").replaceChildren(offline("p", "card lead bad"));
  byId("glance").replaceChildren(offline("span", "bad"));
}

/**
 * load shows the page of the address. It resolves to false if a later change took its place.
 * @param {boolean} typed whether the user may still be typing in the form
 */
async function load(typed) {
  outdate();
  pending = new AbortController();
  const { signal } = pending;
  try {
    show(await program.page(addressBar.read(), signal), typed);
  } catch {
    if (signal.aborted) return false;
    showOffline();
  }
  setBusy(false);
  watchVerdict();
  if (wantedDownload) byId(wantedDownload)?.click();
  wantedDownload = undefined;
  return true;
}

/**
 * loadWhileWaiting is load, but is false too if the user has gone on to another field, which must keep the focus.
 * @param {boolean} typed
 */
async function loadWhileWaiting(typed) {
  const from = document.activeElement;
  const shown = await load(typed);
  const wentOn = document.activeElement !== from && form.contains(document.activeElement);
  return shown && !wentOn;
}

/**
 * adopt goes to the beam of a link, and leaves the focus where the next choice is likely to be.
 * @param {Element} link
 */
async function adopt(link) {
  const inForm = form.contains(link);
  const depths = [".chart", ".depths"].find((selector) => link.closest(selector));
  addressBar.push(link.getAttribute("href"));
  if (!(await loadWhileWaiting(false))) return;
  if (inForm) byId("position").focus({ preventScroll: true });
  else if (depths) document.querySelector(`#costs ${depths} [aria-current]`)?.focus();
  else focusAnswer();
}

/**
 * keepProject gives an earlier address the project's name, which is no change to the beam for Back to undo.
 * @param {string} name
 */
function keepProject(name) {
  const values = new URLSearchParams(addressBar.read());
  if (name) values.set("project", name);
  else values.delete("project");
  addressBar.replace("?" + values);
  edited = null;
  load(false);
}

/** lastProject carries the name across a change of language, which loads the page anew. A browser may refuse it. */
const lastProject = {
  write() {
    try {
      sessionStorage.setItem("project", byId("project").value.trim());
    } catch {}
  },
  read() {
    try {
      return sessionStorage.getItem("project") ?? "";
    } catch {
      return "";
    }
  },
};

/** cameBack names a beam that has no name, when Back has come to it from another load of the page. */
function cameBack() {
  if (!byId("project").value && lastProject.read()) keepProject(lastProject.read());
}

function focusAnswer() {
  const lead = document.querySelector(".lead");
  lead.focus({ preventScroll: true });
  if (lead.getBoundingClientRect().top < 0 || document.body.classList.contains("adrift")) lead.scrollIntoView();
}

/** watchVerdict shows the slim line of the verdict while the answer's own is out of view. */
function watchVerdict() {
  const { top, bottom } = (byId("verdict") ?? byId("answer")).getBoundingClientRect();
  document.body.classList.toggle("adrift", top < 60 || bottom > innerHeight);
}

form.addEventListener("input", (event) => edit(event.target));

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  addressBar.replace(addressWith({}));
  if (!(await loadWhileWaiting(true))) return;
  const wrong = form.querySelector("[aria-invalid=true]");
  if (wrong) wrong.focus();
  else focusAnswer();
});

byId("glance").addEventListener("click", (event) => {
  event.preventDefault();
  focusAnswer();
});

// The second click of a double click may land on the next answer, and one on a dimmed answer is for the beam before.
document.querySelector("main").addEventListener("click", (event) => {
  const offer = event.target.closest("[data-adopt]");
  const download = event.target.closest("#send a");
  const isRepeat = event.detail > 1;
  if (isRepeat && (download || event.target.closest("#aside"))) {
    event.preventDefault();
  } else if (download && !upToDate) {
    event.preventDefault();
    wantedDownload = download.id;
  } else if (offer && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    if (upToDate && !isRepeat) adopt(offer);
  }
});

addEventListener("popstate", () => keepProject(byId("project").value.trim()));
byId("project").addEventListener("input", lastProject.write);
addEventListener("pageshow", (event) => event.persisted && cameBack());
addEventListener("scroll", watchVerdict, { passive: true });
addEventListener("resize", watchVerdict);

watchVerdict();
if (byId("headline")) addressBar.replace(form.dataset.address); // an address that is wrong stays, to be put right
editedEarly().forEach(edit); // on a slow link, the form comes before this script
if (performance.getEntriesByType("navigation")[0]?.type === "back_forward") cameBack();
