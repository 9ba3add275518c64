// Shows the states that data.py computed. The only reasoning here is Boolean: which literals hold.
// It follows viewport.js, in one scope.
const $ = (id) => document.getElementById(id);
const data = JSON.parse($("data").textContent);

// Elements. Strings among the children become text, never markup.
const maker =
  (namespace) =>
  (tag, attributes = {}, ...children) => {
    const element = document.createElementNS(namespace, tag);
    for (const name in attributes) element.setAttribute(name, attributes[name]);
    element.append(...children);
    return element;
  };
const html = maker(document.body.namespaceURI),
  svg = maker(picture.namespaceURI);
const clickable = (element, action) => Object.assign(element, { onclick: action });
const figure = (number) => number.toLocaleString("en");

// The assignment. Whatever depends on it is a watcher, which runs again after each flip.
const truth = new Set(data.assignment),
  watchers = [];
const holds = (literal) => literal !== 0 && truth.has(Math.abs(literal)) === literal > 0;
const valueOf = (literal) => String(holds(literal));
const nameOf = (variable) => data.names[variable] ?? `x${variable}`;
const spell = (literal) => (literal < 0 ? `¬${nameOf(-literal)}` : nameOf(literal));

function flip(variable) {
  if (!truth.delete(variable)) truth.add(variable);
  refresh();
}

function refresh() {
  data.added.terms.forEach((terms, index) => {
    const isTrue = terms.some((term) => term.every(holds));
    if (isTrue) truth.add(data.added.first + index);
    else truth.delete(data.added.first + index);
  });
  recut();
  for (const watcher of watchers) watcher();
  describe();
}

// Runs `show` with the result of `read`, whenever that has changed.
function watch(read, show) {
  let last;
  watchers.push(() => {
    const now = read();
    if (now !== last) show((last = now));
  });
}
const watchValue = (element, literal) =>
  watch(
    () => holds(literal),
    (value) => {
      element.classList.toggle("true", value);
      element.classList.toggle("false", !value);
    },
  );
const watchClause = (element, literals) =>
  watch(
    () => literals.some(holds),
    (value) => element.classList.toggle("falsified", !value),
  );

// Gadgets. A run of them shares its paths, since a browser is slow over very many elements.
const parts = data.parts.map(([kind, x, y, hops, clause, ...literals], index) => ({
  index,
  kind: data.kinds[kind],
  x,
  y,
  hops,
  clause,
  literals,
}));
const RUN = Math.ceil(parts.length / 400);
const runs = Array.from({ length: Math.ceil(parts.length / RUN) }, () =>
  $("pieces").appendChild(svg("g")),
);
const gadgetOf = new Map(parts.filter((part) => part.clause).map((part) => [part.clause, part]));
const placed = (part, shape = part.kind.outline) => `M${part.x} ${part.y}${shape}`;
const outlineOf = (part) => svg("path", { d: placed(part) });
const flippable = (part) =>
  [...new Set(part.literals.map((x) => data.originals[Math.abs(x)]))].filter(Boolean);
const byRole = data.roles.map((role) => parts.filter((part) => part.kind.role === role));
let selected = null;

byRole.forEach((some, index) => {
  const d = some.map((part) => placed(part)).join("");
  $("roles").prepend(svg("path", { d, fill: data.colours[data.roles[index]] }));
});
for (const d of data.outline) $("outline").append(svg("path", { d }));

const probe = html("canvas").getContext("2d");
$("roles").onclick = $("pieces").onclick = (event) => {
  const point = inPlane(event);
  const part = byRole
    .flat()
    .find(({ kind, x, y }) =>
      probe.isPointInPath((kind.path ??= new Path2D(kind.outline)), point.x - x, point.y - y),
    );
  if (part) select(part);
  if (part?.kind.role === "variable") flippable(part).forEach(flip);
};

function drawn(some) {
  const byTone = {};
  for (const part of some) {
    for (const [tone, shape] of Object.entries(part.shown.shapes))
      (byTone[tone] ??= []).push(placed(part, shape));
  }
  return Object.entries(byTone).map(([tone, shapes]) =>
    svg("path", { d: shapes.join(""), class: tone, fill: data.colours[tone] ?? "url(#hatch)" }),
  );
}

function recut() {
  const stateOf = ({ kind, literals }) =>
    kind.states[literals.reduce((bits, x, port) => bits | (holds(x) << port), 0)];
  const changed = parts.filter((part) => part.shown !== stateOf(part));
  ripple(changed.filter((part) => part.shown));
  for (const part of changed) part.shown = stateOf(part);
  for (const run of new Set(changed.map((part) => Math.floor(part.index / RUN)))) {
    runs[run].replaceChildren(...drawn(parts.slice(run * RUN, (run + 1) * RUN)));
  }
  const faulty = parts.filter((part) => part.shown.fault);
  for (const id of ["halos", "marks"]) $(id).replaceChildren(...faulty.map(outlineOf));
  tally(
    parts.reduce((sum, part) => sum + part.shown.count, 0),
    faulty,
  );
}

// On a small polygon the old cuts linger above the new ones, and fade from the variable outwards.
function ripple(changed) {
  $("ghosts").replaceChildren();
  if (RUN > 1 || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const farthest = Math.max(1, ...changed.map((part) => part.hops));
  for (const part of changed) {
    const ghost = $("ghosts").appendChild(svg("g", {}, ...drawn([part])));
    const timing = { duration: 160, delay: (450 * part.hops) / farthest, fill: "both" };
    ghost.animate({ opacity: [1, 0] }, timing).onfinish = () => ghost.remove();
  }
}

function tally(count, faulty) {
  const uncut = faulty.filter((part) => part.shown.shapes.uncut).length;
  const falsified = data.clauses.filter((clause) => !clause.some(holds)).length;
  const cause = falsified === 1 ? "1 clause is false" : `${figure(falsified)} clauses are false`;
  let verdict = data.k === null ? "✓ All of the polygon is cut" : "✓ Exactly k";
  if (uncut) verdict = `✗ ${figure(uncut)} ${uncut === 1 ? "gadget" : "gadgets"} cannot be cut`;
  else if (faulty.length) verdict = `✗ ${figure(count - data.k)} more than k`;
  $("count").textContent = figure(count);
  $("verdict").textContent = `${verdict}: ${falsified ? cause : "every clause is satisfied"}.`;
  $("counter").classList.toggle("wrong", faulty.length > 0);
}

function select(part) {
  selected = part;
  const { letters } = data.tables[part.kind.table];
  const marks = part.kind.letters.map(([x, y], port) =>
    svg("text", { x: part.x + x, y: part.y + y }, letters[port]),
  );
  $("selection").replaceChildren(outlineOf(part), ...marks);
  describe();
}

// Selects a gadget from outside the picture, and brings it into sight.
function visit(part) {
  if (step() === "formula" || step() === "grid") go("partition");
  select(part);
  const [x, y, width, height] = part.kind.box,
    size = Math.max(3 * width, 3 * height, 90);
  const middle = new DOMPoint(part.x + x + width / 2, part.y + y + height / 2);
  const seen = middle.matrixTransform(picture.getScreenCTM()),
    frame = picture.getBoundingClientRect();
  const inSight =
    seen.x > frame.left && seen.x < frame.right && seen.y > frame.top && seen.y < frame.bottom;
  const span = Math.min(size, Math.max(view.width, view.height));
  if (!inSight || view.width > 3 * size)
    look([middle.x - span / 2, middle.y - span / 2, span, span]);
}
const visitNext = (by) => visit(parts.at(selected ? (selected.index + by) % parts.length : 0));

function titleOf({ kind, clause, literals: [literal] }) {
  if (clause) return `${kind.role} C${clause}`;
  if (data.tables[kind.table].isClause) return `added ${kind.role}`;
  return literal ? `${kind.role} of ${nameOf(Math.abs(literal))}` : kind.role;
}

function describe() {
  if (!selected) return;
  const table = data.tables[selected.kind.table];
  const signal = (literal) => (literal ? `${spell(literal)} is ${valueOf(literal)}` : "false");
  const ports = selected.literals.map((x, port) => `${table.letters[port]}: ${signal(x)}`);
  const rows = table.rows.map(({ state, name, cost, forbidden }) => {
    const isPresent = state === selected.shown.state;
    const cells = [isPresent ? "▸" : "", name, cost, forbidden ? "✗" : ""];
    const row = html("tr", {}, ...cells.map((text) => html("td", {}, text)));
    row.classList.toggle("forbidden", forbidden);
    if (isPresent) row.setAttribute("aria-current", "true");
    return row;
  });
  const focused = $("details").querySelector(":focus")?.textContent;
  const buttons = flippable(selected).map((v) =>
    clickable(html("button", {}, `Flip x${v}`), () => flip(v)),
  );
  $("details").replaceChildren(
    html("h3", {}, titleOf(selected)),
    html("p", {}, table.purpose),
    html("p", {}, ports.join(", ")),
    html("table", { "aria-label": "Each state and its cost" }, ...rows),
    html("p", { class: "note" }, table.note),
    ...buttons,
  );
  buttons.find((button) => button.textContent === focused)?.focus();
}

// The formula, the variables, and their labels in the polygon
function verdictOn(number) {
  if (data.clauses[number - 1].some(holds)) return "✓";
  return `✗ ${gadgetOf.get(number)?.shown.fault.replace("cannot be cut", "uncut") ?? ""}`;
}
const joined = (elements, sign) => elements.flatMap((element) => [sign, element]).slice(1);

data.clauses.forEach((clause, index) => {
  const number = index + 1,
    gadget = gadgetOf.get(number),
    cost = html("span", { class: "cost" });
  const name = clickable(html("button", { class: "number" }, `C${number}`), () => visit(gadget));
  name.disabled = !gadget;
  const literals = clause.map((literal) => {
    const button = html("button", { "data-literal": literal }, spell(literal));
    watchValue(button, literal);
    watch(
      () => valueOf(literal),
      (value) => (button.ariaPressed = value),
    );
    return clickable(button, () => flip(Math.abs(literal)));
  });
  watchClause(
    $("formula").appendChild(html("li", {}, name, ...joined(literals, "∨"), cost)),
    clause,
  );
  watch(
    () => verdictOn(number),
    (text) => (cost.textContent = text),
  );
});
$("formula").classList.toggle("short", data.clauses.length <= 6);

for (const variable of data.variables) {
  const button = clickable(html("button", { "data-variable": variable }), () => flip(variable));
  watchValue($("variables").appendChild(button), variable);
  watch(
    () => valueOf(variable),
    (value) => (button.textContent = `x${variable} = ${value}`),
  );
}

for (const {
  part,
  clause,
  variable,
  place: [x, y, width, height],
  leader,
  lines,
} of data.labels) {
  const text = svg("text", lines > 1 ? { y: -0.62 * data.font } : {});
  const box = svg("rect", { x: -width / 2, y: -height / 2, width, height, rx: data.font / 2 });
  const label = svg(
    "g",
    { transform: `translate(${x} ${y})` },
    svg("path", { d: leader }),
    box,
    text,
  );
  if (variable) {
    label.classList.add("variable");
    watchValue(
      clickable(label, () => flip(data.originals[variable])),
      variable,
    );
    watch(
      () => valueOf(variable),
      (value) => (text.textContent = `${nameOf(variable)} = ${value}`),
    );
  } else {
    const literals = data.clauses[clause - 1];
    watchClause(
      clickable(label, () => select(parts[part])),
      literals,
    );
    watch(
      () => verdictOn(clause),
      (verdict) => (text.textContent = `C${clause} ${verdict}`),
    );
    if (lines > 1) {
      const spans = literals.map((literal) => svg("tspan", {}, spell(literal)));
      spans.forEach((span, index) => watchValue(span, literals[index]));
      label.append(svg("text", { y: 0.62 * data.font }, ...joined(spans, "∨")));
    }
  }
  $("labels").append(label);
}
$("plane").setAttribute("font-size", 0.95 * data.font);

// The grid drawing
for (const [d, literal] of data.grid.edges) {
  watchValue(
    $("grid").appendChild(svg("path", { d, class: literal < 0 ? "edge negated" : "edge" })),
    literal,
  );
}
for (const { shape, variable, literals, writings } of data.grid.nodes) {
  const texts = writings.map(([x, y, size, text]) =>
    svg("text", { x, y, "font-size": size }, text),
  );
  const node = svg(
    "g",
    {},
    svg("path", { d: shape, class: "box", fill: data.colours.clause }),
    ...texts,
  );
  if (variable) {
    watchValue(node, variable);
    const [[x, y]] = writings,
      below = node.appendChild(svg("text", { x, y: y + 1.5, "font-size": 1.6 }));
    texts[0].setAttribute("dy", -1);
    watch(
      () => valueOf(variable),
      (value) => (below.textContent = value),
    );
  } else watchClause(node, literals);
  if (data.originals[variable])
    clickable(node, () => flip(data.originals[variable])).classList.add("flips");
  $("grid").append(node);
}

// Steps
const step = () => document.body.dataset.step;
const roles = [...new Set(data.roles.map((role) => (role === "pair" ? "clause" : role)))];
const signals = ["true", "false", "clause", "fault"];
const tones = roles.includes("constant") ? [...signals, "constant"] : signals;
const legends = { formula: ["true", "false"], grid: signals, polygon: roles, partition: tones };

function go(wanted) {
  const keepsView = [step(), wanted].every((name) => name === "polygon" || name === "partition");
  document.body.dataset.step = $("steps").elements.step.value = wanted;
  $("caption").textContent = data.captions[wanted];
  $("legend").replaceChildren(
    ...legends[wanted].map((name) => {
      const swatch = html("i");
      swatch.style.background = data.colours[name];
      return html("li", {}, swatch, name === "fault" ? "false clause" : name);
    }),
  );
  if (!keepsView) fit();
}
$("steps").onchange = (event) => go(event.target.value);

// Buttons and keys
const fit = () => (step() === "grid" ? showAll(data.grid.box, 7) : showAll(data.box, 2));
const nudge = (right, down) => () => pan((right * view.width) / 8, (down * view.height) / 8);
const [zoomIn, zoomOut] = [() => zoom(1.5), () => zoom(1 / 1.5)];
const [next, previous] = [() => visitNext(1), () => visitNext(-1)];
const buttons = { "zoom-in": zoomIn, "zoom-out": zoomOut, "zoom-fit": fit, next, previous };
for (const id in buttons) $(id).onclick = buttons[id];
const keys = {
  ArrowLeft: nudge(-1, 0),
  ArrowRight: nudge(1, 0),
  ArrowUp: nudge(0, -1),
  ArrowDown: nudge(0, 1),
  "+": zoomIn,
  "=": zoomIn,
  "-": zoomOut,
  0: fit,
  n: next,
  p: previous,
};
picture.onkeydown = (event) => {
  const action = keys[event.key] ?? keys[event.key.toLowerCase()];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
};

$("facts").textContent = data.facts;
$("comments").textContent = data.comments.join("\n");
$("bound").textContent = data.k === null ? "no bound" : `k = ${figure(data.k)}`;
go("partition");
fit();
refresh();
