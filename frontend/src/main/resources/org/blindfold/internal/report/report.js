"use strict";
const LEGIBLE = 0.9;
const STILL_LEGIBLE = 0.8;
const MARGIN = 8;

// Pans and zooms one figure. It opens whole if its text is then legible, and else at a legible size.
function viewer(figure) {
  const canvas = figure.querySelector(".canvas");
  const svg = canvas.querySelector("svg");
  const keyed = new Map();
  figure.querySelectorAll("[data-extension]").forEach((button) => button.addEventListener("click", () => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([button.querySelector("template").content.textContent]));
    link.download = `${figure.querySelector("h2").textContent.replace(/\W+/g, "-").toLowerCase()}.${button.dataset.extension}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }));
  if (!svg) return { light() {}, follow() {} };
  svg.querySelectorAll("[data-key]").forEach((element) => element.dataset.key.split(" ").forEach((key) => {
    keyed.set(key, [...(keyed.get(key) || []), element]);
  }));
  const width = svg.width.baseVal.value;
  const height = svg.height.baseVal.value;
  if (figure.matches(".controller")) {
    canvas.style.width = `${width + 2 * MARGIN}px`;
    canvas.style.minWidth = "100%";
    canvas.style.height = `${height + 2 * MARGIN}px`;
  }
  let scale = 1;
  // Until the reader takes hold of the view, its scale follows the size of the frame.
  let handled = false;
  let x = 0;
  let y = 0;
  const fitting = () => Math.min((canvas.clientWidth - 2 * MARGIN) / width, (canvas.clientHeight - 2 * MARGIN) / height);
  // What is smaller than the frame is centred, and what is larger cannot be dragged out of it.
  const held = (at, size, room) => size <= room - 2 * MARGIN + 1 ? (room - size) / 2 : Math.min(MARGIN, Math.max(room - size - MARGIN, at));
  function place() {
    x = held(x, width * scale, canvas.clientWidth);
    y = held(y, height * scale, canvas.clientHeight);
    svg.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  }
  function zoom(factor, atX = canvas.clientWidth / 2, atY = canvas.clientHeight / 2) {
    const next = Math.min(4, Math.max(Math.min(fitting(), 0.5), scale * factor));
    x = atX - (atX - x) * next / scale;
    y = atY - (atY - y) * next / scale;
    scale = next;
    handled = true;
    place();
  }
  figure.querySelector(".in").addEventListener("click", () => zoom(1.25));
  figure.querySelector(".out").addEventListener("click", () => zoom(0.8));
  figure.querySelector(".fit").addEventListener("click", () => zoom(fitting() / scale));
  function enlarge(large) {
    if (figure.classList.contains("large") === large) return;
    figure.classList.toggle("large", large);
    figure.querySelector(".enlarge").textContent = large ? "Close" : "Enlarge";
    handled = false;
    follow();
  }
  figure.querySelector(".enlarge")?.addEventListener("click", () => enlarge(!figure.classList.contains("large")));
  window.addEventListener("keydown", (event) => event.key === "Escape" && enlarge(false));
  canvas.addEventListener("wheel", (event) => {
    // Over a controller the plain wheel is left to scroll the list of them.
    if (figure.matches(".controller") && !event.ctrlKey) return;
    event.preventDefault();
    const frame = canvas.getBoundingClientRect();
    zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event.clientX - frame.left, event.clientY - frame.top);
  }, { passive: false });
  let grip = null;
  let dragged = false;
  canvas.addEventListener("pointerdown", (event) => {
    grip = { x, y, clientX: event.clientX, clientY: event.clientY };
    dragged = false;
    handled = true;
  });
  window.addEventListener("pointermove", (event) => {
    if (!grip) return;
    dragged ||= Math.hypot(event.clientX - grip.clientX, event.clientY - grip.clientY) > 4;
    x = grip.x + event.clientX - grip.clientX;
    y = grip.y + event.clientY - grip.clientY;
    place();
  });
  ["pointerup", "pointercancel"].forEach((type) => window.addEventListener(type, () => { grip = null; }));
  canvas.addEventListener("click", (event) => {
    if (dragged) return;
    const node = event.target.closest(".node");
    svg.querySelectorAll(".asked").forEach((other) => other.classList.remove("asked"));
    node?.classList.add("asked");
    figure.querySelector(".described").textContent = node ? node.querySelector("title").textContent : "";
  });
  // Brings the lit node into view, and with it as much as fits of what else is lit.
  function follow() {
    if (!canvas.clientWidth) return;
    if (!handled) scale = fitting() < STILL_LEGIBLE ? LEGIBLE : Math.min(1.15, fitting());
    const node = svg.querySelector(".node.now") || svg.querySelector(".line.now") || svg.querySelector(".node");
    if (node) {
      const box = node.getBBox();
      x = canvas.clientWidth / 2 - (box.x + box.width / 2) * scale;
      y = canvas.clientHeight / 3 - (box.y + box.height / 2) * scale;
      for (const { x: left, y: top, width: across, height: down } of [...svg.querySelectorAll(".line.now"), node].map((each) => each.getBBox())) {
        x = Math.max(MARGIN - left * scale, Math.min(x, canvas.clientWidth - MARGIN - (left + across) * scale));
        y = Math.max(MARGIN - top * scale, Math.min(y, canvas.clientHeight - MARGIN - (top + down) * scale));
      }
    }
    place();
  }
  new ResizeObserver(() => handled ? place() : follow()).observe(canvas);
  return {
    light: (keys, name) => keys.split(" ").forEach((key) => key && keyed.get(key)?.forEach((element) => element.classList.add(name))),
    follow,
  };
}

// Shows the chosen step of a play in the model, in the controllers and in the table of who sees what.
function wire(result) {
  const viewers = new Map(Array.from(result.querySelectorAll("figure"), (figure) => [figure, viewer(figure)]));
  const model = viewers.get(result.querySelector(".graph"));
  const panels = Array.from(result.querySelectorAll(".controllers"));
  const steps = Array.from(result.querySelectorAll(".play li"));
  const stepper = result.querySelector(".stepper");
  let current = steps[0];
  const following = (step) => step.nextElementSibling || step.parentElement.children[Number(step.parentElement.dataset.loop)] || steps[steps.indexOf(step) + 1];
  function show(step) {
    current = step;
    const part = step.closest(".part");
    const play = Array.from(step.parentElement.children);
    result.querySelectorAll(".on, .now").forEach((element) => element.classList.remove("on", "now"));
    step.classList.add("now");
    stepper.querySelector("output").textContent = `step ${play.indexOf(step)}`;
    stepper.querySelector(".sights").replaceChildren(step.querySelector("template").content.cloneNode(true));
    stepper.querySelector(".back").disabled = step === steps[0];
    stepper.querySelector(".next").disabled = !following(step);
    model?.light(part.dataset.steps, "on");
    play.forEach((each) => model?.light(each.dataset.model, "on"));
    model?.light(step.dataset.model, "now");
    panels.forEach((panel) => { panel.hidden = panel.dataset.part !== part.dataset.part; });
    const lit = step.dataset.controllers.split(",");
    result.querySelectorAll(".controllers:not([hidden]) figure").forEach((figure, index) => viewers.get(figure).light(lit[index] || "", "now"));
    viewers.forEach((each) => each.follow());
  }
  function go(step) {
    show(step);
    step.scrollIntoView({ block: "nearest" });
  }
  steps.forEach((step) => ["click", "focus"].forEach((event) => step.addEventListener(event, () => show(step))));
  stepper.hidden = steps.length === 0;
  stepper.querySelector(".back").addEventListener("click", () => go(steps[steps.indexOf(current) - 1]));
  stepper.querySelector(".next").addEventListener("click", () => go(following(current)));
  // A strategy may have no play to show, so its heading shows its controllers too.
  result.querySelectorAll(".part .point").forEach((point) => point.addEventListener("click", () => {
    const first = point.parentElement.querySelector(".play li");
    if (first) return show(first);
    panels.forEach((panel) => { panel.hidden = panel.dataset.part !== point.parentElement.dataset.part; });
  }));
  panels.slice(1).forEach((panel) => { panel.hidden = true; });
  return () => current ? show(current) : viewers.forEach((each) => each.follow());
}

document.querySelectorAll(".model").forEach((model) => {
  const buttons = Array.from(model.querySelectorAll(".verdicts button"));
  const results = Array.from(model.querySelectorAll(".result"));
  const openers = results.map(wire);
  function choose(chosen) {
    buttons.forEach((button, index) => button.classList.toggle("chosen", index === chosen));
    results.forEach((result, index) => { result.hidden = index !== chosen; });
    openers[chosen]?.();
  }
  buttons.forEach((button, index) => button.addEventListener("click", () => choose(index)));
  // report.html#2 opens at the second formula.
  const wanted = Number(location.hash.slice(1)) - 1;
  choose(results[wanted] ? wanted : 0);
});
