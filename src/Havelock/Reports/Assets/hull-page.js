// The page of `havelock mesh`: each hull as its file has it, marked with what the repair did, and then its panels.

// In the order of FaceMark. Those that may lie out of sight are painted again over the hull.
const MARKS = [
  { text: "in the water", color: HULL_COLORS[0] },
  { text: "above the water, cut away", color: [205, 200, 190] },
  { text: "flipped to face the water", color: [150, 120, 200] },
  { text: "sheet, given a thickness", color: [0, 158, 115], showsThrough: true },
  { text: "dropped", color: [204, 121, 167], showsThrough: true },
  { text: "added", color: [240, 200, 40], showsThrough: true },
];
const OPEN_COLOR = "#e69f00", REFUSED_COLOR = "#d00000";

const pointsOf = coordinates =>
  indices(coordinates.length / 3).map(point => [...coordinates.subarray(3 * point, 3 * point + 3)]);

// Along the surface, and through the origin unless that lies far from the hull.
function paintAxes(pen, camera, { lowest, highest }) {
  const margin = 0.07 * Math.max(...minus(highest, lowest));
  const center = indices(3).map(axis =>
    (lowest[axis] - margin < 0 && highest[axis] + margin > 0 ? 0 : (lowest[axis] + highest[axis]) / 2));
  Object.assign(pen, { font: "bold 13px system-ui, sans-serif", fillStyle: KEY_COLOR, textAlign: "center" });
  ["+x bow", "+y port", "+z up"].forEach((name, axis) => {
    if (Math.abs(camera.toEye[axis]) > 0.98) return;
    const [from, to] = [lowest[axis] - margin, highest[axis] + margin]
      .map(end => camera.project(center.with(axis, end)));
    pen.setLineDash([6, 4]);
    paintLines(pen, [[from, to]], KEY_COLOR, 0.8);
    pen.setLineDash([]);
    pen.fillText(name, to[0], to[1] - 6);
  });
}

function givenView(hull) {
  const marks = [...new Uint8Array(bytesOf(hull.marks))].map(mark => MARKS[mark]);
  const faces = Float32Array.from(
    { length: 4 * marks.length }, (_, place) => 3 * (place >> 2) + Math.min(place & 3, 2));
  const design = { bodies: [{ ...hull, wettedArea: 0, mesh: { vertices: singles(hull.corners), faces } }] };
  const ends = pointsOf(singles(hull.openEdges)), edgeColor = hull.solved ? OPEN_COLOR : REFUSED_COLOR;
  const openEdges = indices(ends.length / 2).map(edge => ends.slice(2 * edge, 2 * edge + 2));

  function overlay(pen, camera) {
    pen.globalAlpha = 0.35;
    panelsOf(design).forEach(({ corners }, index) => {
      if (!marks[index].showsThrough) return;
      trace(pen, corners.map(camera.project));
      Object.assign(pen, { fillStyle: cssColor(marks[index].color) }).fill();
    });
    pen.globalAlpha = 1;
    paintLines(pen, openEdges.map(edge => edge.map(camera.project)), edgeColor, hull.solved ? 1.2 : 2.5);
    paintAxes(pen, camera, hull);
  }

  const entry = (text, color) =>
    html("span", null, html("span", { class: "swatch", style: `background: ${color}` }), text);
  return [
    hullView(design, "The hull as it is placed", { tintOf: index => marks[index].color, overlay }).node,
    legend(
      MARKS.filter(mark => marks.includes(mark)).map(mark => entry(mark.text, cssColor(mark.color))),
      hull.lowest[2] < 0 && hull.highest[2] >= 0 && entry("waterline", WATERLINE_COLOR),
      openEdges.length > 0 && entry("open edge in the file", edgeColor)),
  ];
}

function solvedView(solved) {
  const mesh = { vertices: singles(solved.vertices), faces: singles(solved.faces) }, floats = solved.waterplaneArea > 0;
  const size = minus(solved.highest, solved.lowest);
  return [
    html("h3", null, "The panels"),
    hullView({ bodies: [{ ...solved, mesh, floats }] }, "The panels of the hull").node,
    html("div", { class: "particulars columns" }, table(null, null, [
      ["Length", withUnit(size[0], "m")],
      ["Breadth", withUnit(size[1], "m")],
      [floats ? "Draught" : "Height", withUnit(size[2], "m")],
      ["Volume", withUnit(solved.volume, "m³", 5)],
      ["Wetted area", withUnit(solved.wettedArea, "m²", 5)],
      ["Panels", formatNumber(mesh.faces.length / 4, 7)],
    ])),
  ];
}

replaceContent(document.getElementById("sections"),
  JSON.parse(document.getElementById("data").textContent).hulls.map((hull, index) =>
    section(`hull-${index + 1}`, hull.name, hull.name,
      paragraph("As placed. The bow should be at +x, the deck on top, and the blue surface where the hull floats."),
      givenView(hull),
      hull.solved && solvedView(hull.solved))));
