const KM_A_DEGREE = 111.195;
const stationName = station => `${station.name} (id ${station.id}, ${station.capacity} docks)`;

/** Returns each station's place, and then each other point's, in kilometres east and south of the first. */
function stationPlaces(others) {
  const [first] = data.stations, narrowing = Math.cos(d3.mean(data.stations, s => s.lat) * Math.PI / 180);
  const eastOfFirst = s => (s.lon - first.lon + 540) % 360 - 180;
  return [...data.stations, ...others].map(s => [eastOfFirst(s) * narrowing * KM_A_DEGREE, (first.lat - s.lat) * KM_A_DEGREE]);
}

/** Draws the streets and water, and returns what sets their widths for a scale in pixels a metre. */
function backdrop(ground) {
  const draw = layers => ground.selectAll().data(layers).join("g").attr("fill-rule", "evenodd")
    .attr("fill", layer => layer.metres ? "none" : layer.colour).attr("stroke", layer => layer.metres ? layer.colour : "none")
    .call(groups => groups.selectAll().data(layer => layer.paths).join("path").attr("d", path => path));
  const layers = draw(data.map.layers);
  // Close up, a street is white between two edges.
  const cores = draw(data.map.layers.filter(({ kind }) => kind === "STREET" || kind === "MAIN")).attr("stroke", "#fff");
  return scale => {
    const pixels = layer => Math.max(0.8 * layer.pixels, layer.metres * Math.min(scale, 1.6));
    layers.attr("stroke-width", layer => pixels(layer) / scale).attr("display", ({ kind }) => kind === "PATH" && scale < 0.12 ? "none" : null);
    cores.attr("stroke-width", layer => Math.max(0, pixels(layer) - 1.6) / scale).attr("display", scale < 0.35 ? "none" : null);
  };
}

/** Returns the SVG path, in the ground's metres, of a truck that calls at these stations. */
const drivenPath = stations => d3.pairs(stations, (from, to) => data.map.drives[`${from}-${to}`]).join("");

/**
 * Draws the stations in true proportions on the backdrop. addLayers(frame, ground) may draw in pixels
 * on the frame and in metres on the ground, and returns redraw(at, pixelsAMetre) for now and each zoom.
 * at() numbers any other points after the stations.
 */
function baseMap(svg, width, key, addLayers, otherPoints = []) {
  const places = stationPlaces(otherPoints), margin = 26;
  const [west, east] = d3.extent(places, p => p[0]), [north, south] = d3.extent(places, p => p[1]);
  const wide = Math.max(east - west, 0.5), tall = Math.max(south - north, 0.5);
  const height = Math.max(240, Math.min(width * tall / wide, width * 1.2, 560));
  const pixelsAKm = Math.min((width - 2 * margin) / wide, (height - 2 * margin) / tall);
  const frame = svg.append("svg").attr("width", width).attr("height", height);
  frame.append("rect").attr("width", width).attr("height", height).attr("rx", 4).attr("fill", data.map.layers.length ? "#faf9f6" : "#f6f8fa");
  const ground = frame.append("g").attr("stroke-linecap", "round").attr("stroke-linejoin", "round");
  const rescale = backdrop(ground.append("g").attr("pointer-events", "none"));
  const dots = frame.selectAll().data(data.stations).join("circle").attr("r", places.length > 500 ? 1 : 2).attr("fill", "#8d97a2")
    .attr("stroke", "transparent").attr("stroke-width", 6);
  tooltip(dots, (_, station) => [stationName(station)]);
  const redraw = addLayers(frame, ground);
  const halo = text => text.attr("stroke", "#fff").attr("stroke-width", 3).attr("stroke-linejoin", "round").attr("paint-order", "stroke");
  halo(label(frame, width - 5, height - 5, "end", data.map.credit).attr("font-size", 9));
  const scaleBar = frame.append("path").attr("fill", "none").attr("stroke", SOFT);
  const scaleText = halo(label(frame, 10, height - 16, "start", "").attr("font-size", 11));
  const show = view => {
    const at = s => view.apply([
      width / 2 + (places[s][0] - (west + east) / 2) * pixelsAKm,
      height / 2 + (places[s][1] - (north + south) / 2) * pixelsAKm]);
    dots.attr("transform", (_, s) => `translate(${at(s)})`);
    const scale = pixelsAKm * view.k / 1000;
    ground.attr("transform", `translate(${at(0)}) scale(${scale})`);
    rescale(scale);
    const km = d3.tickStep(0, width / (pixelsAKm * view.k), 6);
    scaleBar.attr("d", `M10,${height - 13}v4h${km * pixelsAKm * view.k}v-4`);
    scaleText.text(`${figure(km)} km`);
    redraw(at, scale);
  };
  show(d3.zoomIdentity);
  const bounds = [[0, 0], [width, height]];
  // A plain scroll or swipe belongs to the page.
  svg.call(d3.zoom().scaleExtent([1, 200]).extent(bounds).translateExtent(bounds).touchable(false)
    .wheelDelta(event => -Math.sign(event.deltaY) * 0.3)
    .filter(event => event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button)
    .on("zoom", event => show(event.transform)));
  finish(svg, width, height + 6, key);
}

function PieMap(svg, { names, first, second }, width) {
  const most = d3.max(first, (value, s) => value + second[s]);
  LossMap(svg, { pickups: first, returns: second, most }, width, d3.zip(names, [PICKUPS, RETURNS]));
}

function LossMap(svg, { pickups, returns, most }, width, key = LOSS_KEY) {
  const total = s => pickups[s] + returns[s];
  const radius = d3.scaleSqrt([0, most || 1], [0, Math.max(7, Math.min(22, width / Math.sqrt(pickups.length) / 2))]);
  const losing = d3.sort(d3.range(pickups.length).filter(s => total(s) > 0), s => -total(s));
  baseMap(svg, width, key, frame => {
    const pies = frame.selectAll().data(losing).join("g").attr("opacity", 0.85);
    const slice = (from, to, fill) => pies.append("path").attr("fill", fill).attr("d", s =>
      d3.arc()({ innerRadius: 0, outerRadius: radius(total(s)), startAngle: from(s), endAngle: to(s) }));
    const split = s => 2 * Math.PI * pickups[s] / total(s);
    slice(() => 0, split, PICKUPS);
    slice(split, () => 2 * Math.PI, RETURNS);
    pies.append("circle").attr("r", s => radius(total(s))).attr("fill", "none").attr("stroke", "#fff").attr("stroke-width", 0.6);
    tooltip(pies, (_, s) => [stationName(data.stations[s]), `${key[0][0]}, a day: ${figure(pickups[s])}`, `${key[1][0]}, a day: ${figure(returns[s])}`]);
    if (most > 0) {
      const sample = d3.tickStep(0, most, 2), r = radius(sample);
      frame.append("circle").attr("cx", width - 10 - r).attr("cy", 10 + r).attr("r", r).attr("fill", "none").attr("stroke", SOFT);
      label(frame, width - 16 - 2 * r, 14 + r, "end", `${figure(sample)} a day`).attr("font-size", 11);
    }
    return at => pies.attr("transform", s => `translate(${at(s)})`);
  });
}

function ChangeMap(svg, { things, changes }, width) {
  const size = s => Math.abs(changes[s]), all = d3.range(changes.length);
  const radius = d3.scaleSqrt([0, d3.max(all, size) || 1], [0, Math.max(5, Math.min(13, width / Math.sqrt(all.length) / 3))]);
  baseMap(svg, width, [[`More ${things}`, RETURNS], [`Fewer ${things}`, PICKUPS]], frame => {
    const marks = frame.selectAll().data(d3.sort(all.filter(size), s => -size(s))).join("circle").attr("r", s => radius(size(s)))
      .attr("fill", s => changes[s] > 0 ? RETURNS : PICKUPS).attr("opacity", 0.8).attr("stroke", "#fff").attr("stroke-width", 0.6);
    tooltip(marks, (_, s) => [stationName(data.stations[s]), `${size(s)} ${changes[s] > 0 ? "more" : "fewer"} ${things}`]);
    return at => marks.attr("transform", s => `translate(${at(s)})`);
  });
}

function RouteMap(svg, { trucks, depot }, width) {
  const ends = depot ? ["depot"] : [];
  const ink = truck => PALETTE[truck % PALETTE.length];
  const key = trucks.length <= PALETTE.length ? trucks.map((_, t) => [`Truck ${t + 1}`, ink(t)]) : [];
  baseMap(svg, width, key, (frame, ground) => {
    const lines = ground.selectAll().data(trucks).join("path").attr("d", calls => drivenPath([...ends, ...calls.map(call => call.station), ...ends]))
      .attr("fill", "none").attr("stroke", (_, t) => ink(t));
    const routes = frame.selectAll().data(trucks).join("g").attr("color", (_, t) => ink(t));
    const both = d3.selectAll([...lines, ...routes])
      .on("pointerenter", (_, calls) => both.attr("opacity", other => other === calls ? 1 : 0.12))
      .on("pointerleave", () => both.attr("opacity", 1));
    const stops = routes.selectAll().data(calls => d3.groups(calls, call => call.station)).join("circle")
      .attr("r", (_, i) => i ? 3.5 : 5).attr("fill", (_, i) => i ? "currentColor" : "#fff")
      .attr("stroke", (_, i) => i ? "#fff" : "currentColor").attr("stroke-width", (_, i) => i ? 0.6 : 2);
    tooltip(stops, (_, [station, calls]) => [stationName(data.stations[station]), ...calls.map(call =>
      `${call.time} picks up ${call.pickedUp}, drops ${call.dropped}`)]);
    const yard = frame.selectAll().data(ends).join("g").attr("pointer-events", "none");
    yard.append("rect").attr("x", -5).attr("y", -5).attr("width", 10).attr("height", 10).attr("fill", INK).attr("stroke", "#fff");
    label(yard, 0, -9, "middle", "Depot").attr("fill", INK).attr("stroke", "#fff").attr("stroke-width", 3).attr("paint-order", "stroke");
    return (at, scale) => {
      yard.attr("transform", () => `translate(${at(data.stations.length)})`);
      // Trucks that share a street run side by side.
      const aside = t => (t % 4 - (Math.min(4, trucks.length) - 1) / 2) * 1.5 / scale;
      lines.attr("stroke-width", 1.7 / scale).attr("transform", (_, t) => `translate(${aside(t)},${aside(t)})`);
      stops.attr("transform", ([station]) => `translate(${at(station)})`);
    };
  }, depot ? [depot] : []);
}
