// The form is a view of the address. This file brings it up to date, and leaves alone what the user is typing.
"use strict";

/** @param {string} id */
const byId = (id) => document.getElementById(id);
const form = byId("form");

/** @type {HTMLElement | null} the control that was last changed, until an address replaces the whole form */
let edited = null;

/**
 * isHeld reports whether an element is, or holds, the control that the user is still editing.
 * @param {Element} element
 */
const isHeld = (element) => edited === document.activeElement && element.contains(edited);

/**
 * arrange gives a list the fields of its fresh twin. A field that is being edited stays where it is.
 * @param {Element} list
 * @param {Element} freshList
 */
function arrange(list, freshList) {
  const wanted = [...freshList.children].map((fresh) => {
    const field = byId(fresh.id) ?? fresh.cloneNode(true);
    field.className = fresh.className;
    return field;
  });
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

/**
 * @param {HTMLInputElement | HTMLSelectElement} control
 * @param {HTMLInputElement | HTMLSelectElement} fresh
 */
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

/**
 * showForm takes in the form of a fresh page. Unless the change was typed, it unfolds every field that has a value.
 * @param {Document} page
 * @param {boolean} typed
 */
function showForm(page, typed) {
  form.dataset.address = page.getElementById("form").dataset.address;
  for (const list of form.querySelectorAll(".fields")) arrange(list, page.getElementById(list.id));
  for (const control of form.querySelectorAll("input[id], select")) {
    const fresh = page.getElementById(control.id);
    if (fresh) refresh(control, fresh);
  }
  for (const text of form.querySelectorAll(".field .help, .error")) {
    const fresh = page.getElementById(text.id);
    if (fresh && text.innerHTML !== fresh.innerHTML) text.innerHTML = fresh.innerHTML;
  }
  for (const fold of form.querySelectorAll("details")) {
    const newlyGiven = !typed && page.getElementById(fold.id).open;
    if (newlyGiven || fold.querySelector("[aria-invalid=true]")) fold.open = true;
  }
}

/**
 * changeOf is what a control asks of the program: the keys to set in the address.
 * @param {HTMLInputElement | HTMLSelectElement} control
 * @returns {Record<string, string>}
 */
function changeOf(control) {
  const { name, value } = control;
  if (control.type === "checkbox") return { [name]: control.checked ? value : "" };
  if (name === "floors") return byWay("floors", "load", { floors: value });
  if (name === "load" || name === "load_unit") {
    return byWay("load", "floors", { load: byId("load").value, load_unit: byId("load_unit").value });
  }
  const ofScheme = name === "scheme" || byId("span-fields").contains(control);
  return ofScheme ? { [name]: value, shown_scheme: byId("shown-scheme").value } : { [name]: value };
}

/**
 * byWay gives the column's load in one way, which once it is filled takes the place of the other.
 * @param {string} way
 * @param {string} other
 * @param {Record<string, string>} typed
 */
function byWay(way, other, typed) {
  const replaced = typed[way].trim() ? { [other]: "" } : {};
  return { ...typed, ...replaced, loading: way };
}

/** editedEarly lists the controls that are not as the program drew them. */
function editedEarly() {
  const asDrawn = form.cloneNode(true);
  asDrawn.reset();
  const drawn = asDrawn.querySelectorAll("input, select");
  return [...form.querySelectorAll("input, select")].filter((control, i) => {
    if (control.type === "radio") return control.checked && !control.defaultChecked;
    return control.value !== drawn[i].value || control.checked !== drawn[i].checked;
  });
}
