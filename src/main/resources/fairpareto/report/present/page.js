"use strict";
const byId = id => document.getElementById(id);
const front = byId("front");
const slider = byId("slider");
const dots = [...front.querySelectorAll(".dot")];
const buttons = [...byId("buttons").children];

// PagePieces.java has the format. Every piece is escaped HTML, and the first line is the selected point's.
const pieces = byId("pieces").textContent.split("\n");
const lines = byId("offered").textContent.split("\n").map(line => line.split(";"));
const partsOf = new Map(lines.map(([point, ...parts]) => [point, parts]));
const selected = lines[0][0];
const usual = partsOf.get(selected).map(part => part.split(","));

function show(point) {
  document.querySelectorAll(".part").forEach((element, part) => {
    const open = element.querySelector("details")?.open;
    element.innerHTML = partsOf.get(point)[part].split(",")
      .map((number, at) => "<" + pieces[parseInt(number || usual[part][at], 36)]).join("");
    if (open) element.querySelector("details").open = true;
  });
  slider.value = dots.findIndex(dot => dot.dataset.point === point);
  for (const axis of ["cx", "cy"]) byId("selected").setAttribute(axis, dots[slider.value].getAttribute(axis));
  buttons.forEach(button => button.setAttribute("aria-pressed", button.dataset.point === point));
  document.title = document.querySelector("h1").textContent;
  slider.setAttribute("aria-valuetext", byId("finding").textContent);
}

function choose(point) {
  // The verdicts above may change in height, and the control must stay under the finger.
  const top = slider.getBoundingClientRect().top;
  show(point);
  byId("lacking").hidden = true;
  scrollBy(0, slider.getBoundingClientRect().top - top);
  byId("status").textContent = document.title + ". " + byId("finding").textContent;
}

// Browsers limit how often the address may change, so it waits for the end of a drag.
function remember() {
  history.replaceState(null, "", "#point=" + dots[slider.value].dataset.point);
}

function followAddress() {
  const point = location.hash.replace("#point=", "");
  const lacking = /^\d+$/.test(point) && !partsOf.has(point);
  const nearest = [...partsOf.keys()].reduce((one, other) => Math.abs(other - point) < Math.abs(one - point) ? other : one);
  show(partsOf.has(point) ? point : lacking ? nearest : selected);
  byId("lacking").hidden = !lacking;
}

slider.max = dots.length - 1;
slider.addEventListener("input", () => choose(dots[slider.value].dataset.point));
slider.addEventListener("change", remember);
buttons.forEach(button => button.addEventListener("click", () => {
  choose(button.dataset.point);
  remember();
}));
front.addEventListener("click", event => {
  const distances = dots.map(dot => dot.getBoundingClientRect())
    .map(box => Math.hypot(box.left + box.width / 2 - event.clientX, box.top + box.height / 2 - event.clientY));
  choose(dots[distances.indexOf(Math.min(...distances))].dataset.point);
  remember();
  slider.focus({ preventScroll: true });
});
addEventListener("hashchange", followAddress);
addEventListener("beforeprint", () => { document.querySelector("details").open = true; });
document.querySelectorAll(".control").forEach(control => { control.hidden = dots.length < 2; });
followAddress();
