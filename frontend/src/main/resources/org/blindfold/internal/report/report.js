"use strict";
// Shows one formula at a time, and highlights the chosen step of a play in the graph.
function wire(result) {
  const stepper = result.querySelector(".stepper");
  let current = null;

  function following(step) {
    const play = step.parentElement;
    return step.nextElementSibling || play.children[Number(play.dataset.loop)] || null;
  }

  function mark(kind, id, name) {
    const element = result.querySelector(`.graph [data-${kind}="${id}"]`);
    if (element) element.classList.add(name);
  }

  function markStep(step, name) {
    const next = following(step);
    mark("state", step.dataset.state, name);
    if (next) mark("edge", `${step.dataset.state}-${next.dataset.state}`, name);
  }

  function show(step) {
    if (!step) return;
    current = step;
    result.querySelectorAll(".on, .now").forEach((element) => element.classList.remove("on", "now"));
    step.closest(".part").dataset.edges.split(" ").forEach((edge) => mark("edge", edge, "on"));
    Array.from(step.parentElement.children).forEach((each) => markStep(each, "on"));
    markStep(step, "now");
    step.classList.add("now");
    if (!stepper) return;
    stepper.querySelector("output").textContent = step.dataset.full;
    stepper.querySelector(".back").disabled = !step.previousElementSibling;
    stepper.querySelector(".next").disabled = !following(step);
    const canvas = result.querySelector(".canvas");
    const state = canvas.querySelector(".state.now");
    if (state) {
      const box = state.getBoundingClientRect();
      const frame = canvas.getBoundingClientRect();
      canvas.scrollBy(box.left - frame.left - frame.width / 2, box.top - frame.top - frame.height / 2);
    }
  }

  const steps = result.querySelectorAll(".play li");
  steps.forEach((step) => ["click", "focus"].forEach((event) => step.addEventListener(event, () => show(step))));
  if (stepper) {
    stepper.hidden = steps.length === 0;
    stepper.querySelector(".back").addEventListener("click", () => show(current.previousElementSibling));
    stepper.querySelector(".next").addEventListener("click", () => show(following(current)));
  }
  show(steps[0]);
}

document.querySelectorAll(".model").forEach((model) => {
  const buttons = Array.from(model.querySelectorAll(".verdicts button"));
  const results = Array.from(model.querySelectorAll(".result"));
  function choose(chosen) {
    buttons.forEach((button, index) => button.classList.toggle("chosen", index === chosen));
    results.forEach((result, index) => { result.hidden = index !== chosen; });
  }
  results.forEach(wire);
  buttons.forEach((button, index) => button.addEventListener("click", () => choose(index)));
  // report.html#2 opens at the second formula.
  const wanted = Number(location.hash.slice(1)) - 1;
  choose(results[wanted] ? wanted : 0);
});
