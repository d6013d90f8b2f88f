const MILLIS_A_DAY = 864e5, MOST_MARKERS = 50;
const X_FORMATS = {
  CLOCK: minutes => d3.utcFormat("%H:%M")(new Date(minutes * 6e4)),
  DATE: day => d3.utcFormat("%-d %b %Y")(new Date(day * MILLIS_A_DAY)),
};

function xTicks(kind, x, values, most) {
  if (kind === "STEPS") {
    const room = (x.range()[1] - x.range()[0]) / most / 2;
    return values.reduce((kept, v) => kept.length && x(v) - x(kept.at(-1)) < room ? kept : [...kept, v], []);
  }
  const unit = { CLOCK: 6e4, DATE: MILLIS_A_DAY }[kind];
  if (!unit) return x.ticks(most);
  const ticks = d3.utcTicks(...x.domain().map(v => new Date(v * unit)), most * 0.8)
    .map(time => time / unit).filter(Number.isInteger);
  // d3 may give nearly twice the ticks asked for, and dates are too wide for that.
  const every = kind === "DATE" ? Math.ceil(ticks.length / (most * 0.8)) : 1;
  return ticks.filter((_, i) => i % every === 0);
}

function Lines(svg, chart, width) {
  const height = width < 420 ? 220 : 280, left = 46, right = width - 24, top = 26, bottom = height - 42;
  const series = chart.series.map(s => ({ ...s, points: s.points.filter(p => known(p.y)) }));
  const points = series.flatMap(s => s.points);
  const xs = d3.sort(new Set(points.map(p => p.x)));
  const ys = [...points.flatMap(p => [p.y, p.low, p.high]), chart.level?.y].filter(known);
  const x = d3.scaleLinear(d3.extent(xs), [left, right]);
  if (chart.x.scale === "NUMBER") x.domain([0, xs.at(-1) || 1]).nice();
  const yDomain = chart.y.scale === "PERCENT" ? [Math.min(99, ...ys), 100] : [0, d3.max(ys) || 1];
  const y = d3.scaleLinear(yDomain, [bottom, top]).nice(5);
  const formatX = X_FORMATS[chart.x.scale] ?? figure;
  const ticks = xTicks(chart.x.scale, x, xs, (right - left) / 70);
  drawAxis(svg, d3.axisBottom(x).tickValues(ticks).tickFormat(formatX), 0, bottom, 0);
  drawAxis(svg, d3.axisLeft(y).ticks(5), left, 0, right - left);
  label(svg, 0, 12, "start", chart.y.label);
  label(svg, (left + right) / 2, height - 6, "middle", chart.x.label);
  if (chart.level) {
    svg.append("path").attr("d", `M${left},${y(chart.level.y)}H${right}`).attr("stroke", INK).attr("stroke-dasharray", "4 3");
    label(svg, left + 4, y(chart.level.y) - 5, "start", chart.level.label);
  }
  for (const one of series) drawSeries(svg.append("g"), one, x, y);
  const cover = svg.append("rect").attr("width", width).attr("height", bottom).attr("fill", "none").attr("pointer-events", "all");
  tooltip(cover, event => {
    const nearest = xs[d3.bisectCenter(xs, x.invert(d3.pointer(event)[0]))];
    return [`${chart.x.label}: ${formatX(nearest)}`, ...series.flatMap(s =>
      s.points.filter(p => p.x === nearest).map(p => `${s.name} ${p.label}`.trim() + `: ${withInterval(p.y, p)}`))];
  });
  finish(svg, width, height, series.map(s => [s.name, colour(s.name)]));
}

function drawSeries(group, { name, points }, x, y) {
  const ink = colour(name), dense = points.length > MOST_MARKERS, spread = points.filter(p => known(p.low));
  // Labelled points need not run from left to right, so a band would fold over itself.
  if (points.length === 1 || points.some(p => p.label)) {
    group.selectAll().data(spread).join("path").attr("d", p => `M${x(p.x)},${y(p.low)}V${y(p.high)}`).attr("stroke", ink);
  } else {
    group.append("path").attr("d", d3.area(p => x(p.x), p => y(p.low), p => y(p.high))(spread)).attr("fill", ink).attr("opacity", 0.16);
  }
  group.append("path").attr("d", d3.line(p => x(p.x), p => y(p.y))(points))
    .attr("fill", "none").attr("stroke", ink).attr("stroke-width", dense ? 1.5 : 2).attr("stroke-linejoin", "round");
  if (dense) return;
  group.selectAll().data(points).join("circle").attr("cx", p => x(p.x)).attr("cy", p => y(p.y)).attr("r", 3).attr("fill", ink);
  let last = null;
  for (const p of points.filter(p => p.label)) {
    if (last && Math.hypot(x(p.x) - x(last.x), y(p.y) - y(last.y)) < 24) continue;
    const text = label(group, x(p.x) + 5, y(p.y) - 7, "start", p.label).attr("fill", INK).attr("font-size", 11);
    if (x(p.x) + text.node().getComputedTextLength() > x.range()[1] + 16) text.attr("x", x(p.x) - 5).attr("text-anchor", "end");
    last = p;
  }
}

function Bars(svg, { bars, stacked, label: axisLabel }, width) {
  const rowHeight = bars.length > 4 ? 34 : 48, bottom = 6 + rowHeight * bars.length, height = bottom + 42;
  const middle = (_, row) => 6 + rowHeight * (row + 0.5);
  const names = svg.selectAll().data(bars).join("text").attr("y", middle).attr("dy", "0.35em").text(b => b.name);
  const left = Math.min(width / 2, 14 + d3.max(names.nodes(), node => node.getComputedTextLength())), right = width - 62;
  const [least, most] = d3.extent([0, ...bars.flatMap(b => [b.total.value, b.total.low, b.total.high]).filter(known)]);
  const x = d3.scaleLinear([least, most > least ? most : 1], [left, right]).nice();
  drawAxis(svg, d3.axisBottom(x).ticks((right - left) / 70), 0, bottom, bottom);
  label(svg, (left + right) / 2, height - 6, "middle", axisLabel);
  svg.append("path").attr("d", `M${x(0)},0V${bottom}`).attr("stroke", SOFT);
  const rows = svg.selectAll().data(bars).join("g").attr("transform", (b, row) => `translate(0,${middle(b, row)})`);
  const part = (from, to, fill) => rows.append("rect").attr("x", b => x(from(b))).attr("y", -11).attr("height", 22)
    .attr("width", b => Math.max(0, x(to(b)) - x(from(b)))).attr("fill", fill).attr("opacity", 0.85);
  if (stacked) {
    part(() => 0, b => b.pickups, PICKUPS);
    part(b => b.pickups, b => b.total.value, RETURNS);
  }
  rows.filter(b => known(b.total.low)).append("path").attr("fill", "none").attr("stroke", INK).attr("stroke-width", 1.5)
    .attr("d", ({ total }) => `M${x(total.low)},-5v10m0,-5H${x(total.high)}m0,-5v10`);
  if (!stacked) rows.append("circle").attr("cx", b => x(b.total.value)).attr("r", 5).attr("fill", b => colour(b.name));
  rows.append("text").attr("x", width - 2).attr("dy", "0.35em").attr("text-anchor", "end").attr("font-weight", 600)
    .text(b => b.text);
  tooltip(rows, (_, b) => [b.name, withInterval(b.total.value, b.total)]);
  finish(svg, width, height, stacked ? LOSS_KEY : []);
}
