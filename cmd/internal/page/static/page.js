// The server draws the whole page. This script fetches it again as the user types
// and swaps in what changed, so the page also works with no script at all.
"use strict";

const form = document.getElementById("form");
const byId = (id) => document.getElementById(id);
let pending, timer;
let edited = null; // the control that was last changed, until an address replaces the whole form

// isHeld reports whether an element is, or holds, the control that the user is still editing.
const isHeld = (element) => edited === document.activeElement && element.contains(edited);

function query(of = form) {
  const filled = [...new FormData(of)].filter(([, value]) => value.trim() !== "");
  return "?" + new URLSearchParams(filled);
}

// withProject is a query with the name that is typed now, which may be newer than the page.
function withProject(asked) {
  const values = new URLSearchParams(asked);
  const name = byId("kept-project").value.trim();
  if (name) values.set("project", name);
  else values.delete("project");
  return "?" + values;
}

function spreadProject() {
  for (const link of document.querySelectorAll("#sheet, #languages a, [data-adopt]")) {
    const [path, asked] = link.getAttribute("href").split("?");
    link.setAttribute("href", path + withProject(asked));
  }
}

// arrange gives a list the fields of its fresh twin. A field that is being edited stays where it is.
function arrange(list, freshList) {
  const wanted = [...freshList.children].map((fresh) => byId(fresh.id) ?? fresh.cloneNode(true));
  for (const field of [...list.children]) {
    if (!wanted.includes(field) && !isHeld(field)) field.remove();
  }
  let next = null;
  for (const field of wanted.reverse()) {
    const inPlace = field.parentElement === list && field.nextElementSibling === next;
    if (!inPlace && !isHeld(field)) list.insertBefore(field, next);
    if (field.parentElement === list) next = field;
  }
}

function refresh(control, fresh) {
  for (const name of ["aria-invalid", "placeholder"]) {
    if (fresh.hasAttribute(name)) control.setAttribute(name, fresh.getAttribute(name));
  }
  if (control.type === "radio") {
    control.checked = fresh.checked;
  } else if (control.options) {
    if (!fresh.querySelector("[selected]")) return; // a unit whose number is not there yet
    if (control.innerHTML !== fresh.innerHTML) control.innerHTML = fresh.innerHTML;
    control.value = fresh.value;
  } else if (!isHeld(control) && control.value !== fresh.value) {
    control.value = fresh.value;
  }
}

function showForm(page, typed) {
  for (const list of form.querySelectorAll(".fields")) arrange(list, page.getElementById(list.id));
  for (const control of form.querySelectorAll("input[id], select")) {
    const fresh = page.getElementById(control.id);
    if (fresh) refresh(control, fresh);
  }
  for (const text of form.querySelectorAll(".help, .error")) {
    const fresh = page.getElementById(text.id);
    if (fresh && text.innerHTML !== fresh.innerHTML) text.innerHTML = fresh.innerHTML;
  }
  for (const fold of form.querySelectorAll("details")) {
    const newlyGiven = !typed && page.getElementById(fold.id).open;
    if (newlyGiven || fold.querySelector("[aria-invalid=true]")) fold.open = true;
  }
}

// show takes in a fresh page. If the change was typed, it leaves alone what the user is typing.
function show(page, typed) {
  const naming = document.activeElement.id === "project";
  const name = byId("kept-project").value;
  if (!typed) edited = null;
  document.title = page.title;
  showForm(page, typed);
  if (typed) byId("kept-project").value = name;
  for (const part of document.querySelectorAll("[data-live]")) {
    part.replaceChildren(...page.getElementById(part.id).childNodes);
  }
  spreadProject();
  if (byId("project")) byId("project").value = byId("kept-project").value;
  if (naming) byId("project")?.focus();
  if (typed) addressBar.replace(withProject(page.getElementById("form").dataset.address));

  const spoken = document.querySelectorAll(".alert, #fit, #headline, #verdict, #provisos");
  byId("status").textContent = [...spoken].map((e) => e.textContent).join(" ");
}

async function load(asked, typed) {
  clearTimeout(timer);
  pending?.abort();
  pending = new AbortController();
  const { signal } = pending;
  byId("answer").setAttribute("aria-busy", true);
  try {
    show(await program.page(asked, signal), typed);
  } catch {
    if (signal.aborted) return;
    // An answer to earlier input must not stay on the page.
    const textContent = form.dataset.offline;
    const offline = (tag, className) => Object.assign(document.createElement(tag), { className, textContent });
    byId("answer").replaceChildren(offline("p", "card lead bad"));
    byId("glance").replaceChildren(offline("span", "bad"));
    if (typed) addressBar.replace(asked);
  }
  byId("answer").removeAttribute("aria-busy");
  watchVerdict();
}

function focusAnswer() {
  const lead = document.querySelector(".lead");
  lead.focus({ preventScroll: true });
  if (lead.getBoundingClientRect().top < 0 || document.body.classList.contains("adrift")) lead.scrollIntoView();
}

// watchVerdict shows the slim line of the verdict while the answer's own is out of view.
function watchVerdict() {
  const { top, bottom } = (byId("verdict") ?? byId("answer")).getBoundingClientRect();
  document.body.classList.toggle("adrift", top < 60 || bottom > innerHeight);
}

// catchUp answers an edit that was made before this script came.
function catchUp() {
  const asDrawn = form.cloneNode(true);
  asDrawn.reset();
  if (query(asDrawn) === query()) return;
  edited = document.activeElement;
  load(query(), true);
}

form.addEventListener("input", (event) => {
  byId("answer").setAttribute("aria-busy", true);
  pending?.abort();
  clearTimeout(timer);
  edited = event.target;
  const moreMayFollow = event.target.type === "text";
  timer = setTimeout(() => load(query(), true), moreMayFollow ? 150 : 0);
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await load(query(), true);
  const wrong = form.querySelector("[aria-invalid=true]");
  if (wrong) wrong.focus();
  else focusAnswer();
});

// The project's name is no change to the beam, so it keeps a chosen depth.
byId("answer").addEventListener("input", (event) => {
  byId("kept-project").value = event.target.value;
  spreadProject();
  addressBar.replace(withProject(byId("languages").querySelector("[aria-current]").search));
});

byId("answer").addEventListener("submit", (event) => {
  event.preventDefault();
  byId("sheet").click();
});

byId("glance").addEventListener("click", (event) => {
  event.preventDefault();
  focusAnswer();
});

document.querySelector("main").addEventListener("click", async (event) => {
  const link = event.target.closest("[data-adopt]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const asked = link.getAttribute("href");
  const inForm = form.contains(link);
  const inChart = link.closest(".chart") !== null;
  addressBar.push(asked);
  await load(asked, false);
  if (inForm) byId("position").focus({ preventScroll: true });
  else if (inChart) document.querySelector("#costs a:has(.ring)")?.focus(); // to try the next depth from there
  else focusAnswer();
});

addEventListener("popstate", () => load(addressBar.read(), false));
addEventListener("scroll", watchVerdict, { passive: true });
addEventListener("resize", watchVerdict);
watchVerdict();
catchUp();
