// Panning and zooming the picture: by dragging, by pinching and by the wheel.
"use strict";
const picture = document.getElementById("view");
let view, whole;

function look([x, y, width, height]) {
  view = { x, y, width, height };
  picture.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
  picture.classList.toggle("far", Math.max(width, height) > 600);
}
function showAll([x, y, width, height], room) {
  const margin = room + Math.max(width, height) / 60;
  look([x - margin, y - margin, width + 2 * margin, height + 2 * margin]);
  whole = Math.max(view.width, view.height);
}
const inPlane = ({ clientX, clientY }) =>
  new DOMPoint(clientX, clientY).matrixTransform(picture.getScreenCTM().inverse());
const pan = (dx, dy) => look([view.x + dx, view.y + dy, view.width, view.height]);
function zoom(factor, { x, y } = { x: view.x + view.width / 2, y: view.y + view.height / 2 }) {
  const span = Math.max(view.width, view.height) / factor;
  if (factor > 1 ? span < 10 : span > 4 * whole) return;
  look([
    x + (view.x - x) / factor,
    y + (view.y - y) / factor,
    view.width / factor,
    view.height / factor,
  ]);
}

const pointers = new Map();
const distance = (one, other) =>
  Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);
picture.onpointerdown = (event) => {
  if (event.button === 0) pointers.set(event.pointerId, event);
};
onpointerup = onpointercancel = (event) => pointers.delete(event.pointerId);
picture.onpointermove = (event) => {
  const last = pointers.get(event.pointerId);
  if (!last || (!picture.hasPointerCapture(event.pointerId) && distance(event, last) < 5)) return;
  picture.setPointerCapture(event.pointerId); // so that a drag ends in no click on a gadget
  const other = [...pointers.values()].find((pointer) => pointer !== last);
  if (other) zoom(distance(event, other) / distance(last, other) || 1, inPlane(other));
  else pan(inPlane(last).x - inPlane(event).x, inPlane(last).y - inPlane(event).y);
  pointers.set(event.pointerId, event);
};
picture.onwheel = (event) => {
  event.preventDefault();
  zoom(Math.exp(-Math.max(-100, Math.min(100, event.deltaY)) / 400), inPlane(event));
};
