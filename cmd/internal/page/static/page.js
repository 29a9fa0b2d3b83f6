// The server draws the whole page. This script fetches it again as the user types
// and swaps in what changed, so the page also works with no script at all.
"use strict";

const form = document.getElementById("form");
const byId = (id) => document.getElementById(id);
let pending, timer;

function address() {
  const filled = [...new FormData(form)].filter(([name, value]) => value.trim() !== "" || name === "span");
  return "/?" + new URLSearchParams(filled);
}

// show takes the fields' values too when the change did not come from typing.
function show(page, withValues) {
  document.title = page.title;
  for (const id of ["answer", "languages"]) {
    byId(id).replaceChildren(...page.getElementById(id).childNodes);
  }
  for (const field of form.querySelectorAll("[aria-describedby]")) {
    const fresh = page.getElementById(field.id);
    const error = page.getElementById(field.id + "-error").textContent;
    byId(field.id + "-error").textContent = error;
    field.setAttribute("aria-invalid", error !== "");
    if (fresh.placeholder !== undefined) field.placeholder = fresh.placeholder;
    if (fresh.options && field.innerHTML !== fresh.innerHTML) field.innerHTML = fresh.innerHTML;
    if (withValues) field.value = fresh.value;
    if (error && byId("advanced").contains(field)) byId("advanced").open = true;
  }
  const spoken = document.querySelectorAll(".alert, #headline, #verdict, #provisos");
  byId("status").textContent = [...spoken].map((e) => e.textContent).join(" ");
}

async function load(url, withValues) {
  clearTimeout(timer);
  pending?.abort();
  pending = new AbortController();
  const { signal } = pending;
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(response.statusText);
    show(new DOMParser().parseFromString(await response.text(), "text/html"), withValues);
  } catch {
    if (signal.aborted) return;
    // An answer to earlier input must not stay on the page.
    const notice = Object.assign(document.createElement("p"), { className: "card lead bad", textContent: form.dataset.offline });
    byId("answer").replaceChildren(notice);
  }
  byId("answer").removeAttribute("aria-busy");
}

function update() {
  history.replaceState(null, "", address());
  return load(address(), false);
}

form.addEventListener("input", () => {
  byId("answer").setAttribute("aria-busy", true);
  pending?.abort();
  clearTimeout(timer);
  timer = setTimeout(update, 150);
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await update();
  (form.querySelector("[aria-invalid=true]") ?? document.querySelector(".lead")).focus();
});

byId("answer").addEventListener("click", async (event) => {
  const link = event.target.closest(".options a[href]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  history.pushState(null, "", link.href);
  await load(link.href, true);
  document.querySelector(".lead").focus();
});

addEventListener("popstate", () => load(location.href, true));
