// Lays out each section's charts, again whenever the page's width changes.
const KINDS = { Lines, Bars, LossMap, PieMap, ChangeMap, RouteMap }, NARROWEST_CHART = 330;

function save(svg, title) {
  const link = document.createElement("a");
  link.href = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  link.download = `${title.replace(/[^\p{L}\p{N}]+/gu, "-")}.svg`;
  link.click();
}

function drawSection({ id, charts }) {
  const grid = d3.select(document.getElementById(id)).select(".charts").html("");
  const isWide = chart => chart.x?.scale === "DATE";
  const count = charts.filter(chart => !isWide(chart)).length;
  const wanted = count === 1 ? 1 : count % 3 === 0 || count > 4 && count % 2 ? 3 : 2;
  grid.style("--columns", Math.max(1, Math.min(wanted, Math.floor(grid.node().clientWidth / NARROWEST_CHART))));
  for (const chart of charts) {
    const frame = grid.append("figure").classed("wide", isWide(chart));
    const caption = frame.append("figcaption");
    caption.append("span").text(chart.title);
    const svg = frame.append("svg").attr("role", "img").attr("aria-label", chart.title).attr("fill", INK)
      .attr("font-family", "system-ui, Helvetica, Arial, sans-serif").attr("font-size", 12);
    caption.append("button").text("Save SVG").on("click", () => save(svg.node(), chart.title));
    KINDS[chart.kind](svg, chart, caption.node().clientWidth);
  }
}

let drawnWidth = 0;
function draw() {
  if (drawnWidth === document.body.clientWidth) return;
  drawnWidth = document.body.clientWidth;
  data.sections.forEach(drawSection);
  document.body.dataset.drawn = "true";
}

// Colours follow the order in which the policies were named.
data.sections.flatMap(s => s.charts).flatMap(c => c.series ?? c.bars ?? []).forEach(one => colour(one.name));
draw();
addEventListener("resize", draw);
