// What all charts share. Styles are SVG attributes, so that a saved chart looks the same alone.
// Names from the user's files are only ever set as text.
const data = JSON.parse(document.getElementById("data").textContent);
const INK = "#1c2530", SOFT = "#566270", RULE = "#e4e8ed";
const PICKUPS = "#d55e00", RETURNS = "#0072b2";
// Okabe and Ito's colours, which colour-blind readers can tell apart.
const PALETTE = ["#0072b2", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#d55e00", "#000000"];
const colourOfName = d3.scaleOrdinal(PALETTE);
const FIXED_COLOURS = new Map([["static", "#8a929b"], ["Perfect", "#c3c9d0"], ["Empty", PICKUPS], ["Full", RETURNS]]);
const colour = name => FIXED_COLOURS.get(name) ?? colourOfName(name);
const LOSS_KEY = [["Lost pickups", PICKUPS], ["Lost returns", RETURNS]];

// Java's NaN arrives as a string.
const known = Number.isFinite;
const figure = value => d3.format(Math.abs(value) >= 10 ? ",.1~f" : ".3~r")(value);
const withInterval = (value, { low, high }) =>
  figure(value) + (known(low) ? ` (${figure(low)} to ${figure(high)})` : "");

/** Sizes the picture, with a key beneath it. */
function finish(svg, width, height, key) {
  let x = 4, y = height + 12;
  for (const [name, fill] of key) {
    const entry = svg.append("g");
    entry.append("rect").attr("y", -9).attr("width", 10).attr("height", 10).attr("rx", 2).attr("fill", fill);
    const length = 30 + entry.append("text").attr("x", 15).text(name).node().getComputedTextLength();
    if (x > 4 && x + length > width) [x, y] = [4, y + 17];
    entry.attr("transform", `translate(${x},${y})`);
    x += length;
  }
  const total = key.length ? y + 6 : height;
  svg.attr("width", width).attr("height", total).attr("viewBox", [0, 0, width, total]);
}

/** Draws an axis with grid lines of this length in place of tick marks. */
function drawAxis(svg, axis, x, y, gridLength) {
  const group = svg.append("g").attr("transform", `translate(${x},${y})`)
    .call(axis.tickSize(-gridLength).tickPadding(7)).attr("font-family", null).attr("font-size", 11);
  group.select(".domain").remove();
  group.selectAll("line").attr("stroke", RULE);
  group.selectAll("text").attr("fill", SOFT);
}

function label(parent, x, y, anchor, text) {
  return parent.append("text").attr("x", x).attr("y", y).attr("text-anchor", anchor).attr("fill", SOFT).text(text);
}

/** Shows the lines that describe(event, datum) returns while the pointer is over the selection. */
function tooltip(selection, describe) {
  const tip = document.getElementById("tip");
  selection.on("pointermove.tip", (event, datum) => {
    tip.textContent = describe(event, datum).join("\n");
    tip.hidden = false;
    tip.style.left = `${Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20))}px`;
    tip.style.top = `${Math.max(0, Math.min(event.clientY + 14, innerHeight - tip.offsetHeight - 8))}px`;
  }).on("pointerleave.tip", () => { tip.hidden = true; });
}
