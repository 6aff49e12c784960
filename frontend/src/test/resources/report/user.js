// What a reader can do with a report. Each observation is appended to the page, for the test to read.
const shown = (selector) => document.querySelector(`.result:not([hidden]) ${selector}`);
const box = (selector) => shown(selector).getBoundingClientRect();
const texts = (selector) => Array.from(document.querySelectorAll(`.result:not([hidden]) ${selector}`), (each) => each.textContent).join(" ");
const scale = () => box(".graph svg").width / shown(".graph svg").width.baseVal.value;
const inFrame = (selector) => {
  const [inner, frame] = [box(selector), box(".graph .canvas")];
  return inner.left >= frame.left && inner.right <= frame.right && inner.top >= frame.top && inner.bottom <= frame.bottom;
};
function press(selector, times = 1) {
  for (let i = 0; i < times; i++) shown(selector).dispatchEvent(new MouseEvent("click", { bubbles: true }));
}
function drag(across) {
  shown(".graph .canvas").dispatchEvent(new PointerEvent("pointerdown", { clientX: 900, clientY: 400 }));
  window.dispatchEvent(new PointerEvent("pointermove", { clientX: 900 + across, clientY: 400 }));
  window.dispatchEvent(new PointerEvent("pointerup"));
}
function download(selector) {
  let name = "";
  let size = 0;
  URL.createObjectURL = (blob) => { size = blob.size; return "#"; };
  HTMLAnchorElement.prototype.click = function () { name = this.download; };
  press(selector);
  return size > 0 ? name : "empty";
}
function observe(id, value) {
  document.body.append(Object.assign(document.createElement("data"), { id, textContent: value }));
}
