// The case and its designs: bodies, modes and tables.

const report = JSON.parse(document.getElementById("data").textContent);
const resolvedCase = JSON.parse(report.case);
const water = { ...report.water, depth: numberOf(report.water.depth) };

const RIGID_MODES = ["surge", "sway", "heave", "roll", "pitch", "yaw"];

// The root k of ω² = gk tanh kh, by Newton's method from Eckart's approximation.
function wavenumber(omega) {
  const deep = omega ** 2 / water.gravity, target = deep * water.depth;
  if (!(target > 0 && target < 20)) return deep;
  let x = target / Math.sqrt(Math.tanh(target));
  for (let iteration = 0; iteration < 6; iteration++) {
    const tanh = Math.tanh(x);
    x -= (x * tanh - target) / (tanh + x * (1 - tanh ** 2));
  }
  return x / water.depth;
}

// A point without a heading is an oscillation, whose frequency is already that of encounter.
const encounterOmega = ({ omega, speed, heading }) =>
  heading === undefined ? omega : omega - wavenumber(omega) * speed * Math.cos(heading / DEGREES);

const tau = point => (Math.abs(encounterOmega(point)) * point.speed) / water.gravity;

const gridsOf = stored => Object.fromEntries(
  Object.entries(stored ?? {}).filter(([, grid]) => grid.axes).map(([name, grid]) => [name, new Grid(grid)]));

function readBody(stored) {
  const size = stored.highest.map((highest, axis) => highest - stored.lowest[axis]);
  const mesh = stored.faces && { vertices: singles(stored.vertices), faces: singles(stored.faces) };
  return { ...stored, size, mesh, floats: stored.highest[2] >= 0 };
}

// A mode's lever is how far a unit of it moves the hull, by which forces and moments can be compared.
function modesOf(body, bodyIndex, hasCompany) {
  return body.modes.map((name, place) => {
    const isRigid = place < RIGID_MODES.length, isRotation = isRigid && place >= 3;
    const across = body.size.filter((_, axis) => axis !== place - 3);
    return {
      name, place, isRotation, body: bodyIndex,
      label: !isRigid ? name : hasCompany ? `${body.name} ${RIGID_MODES[place]}` : capitalized(name),
      lever: isRotation ? Math.max(...across) / 2 : 1,
      isFree: body.free.includes(name),
    };
  });
}

function readDesign(stored) {
  const bodies = stored.bodies.map(readBody);
  return {
    ...stored,
    bodies,
    length: bodies[0].size[0],
    modes: bodies.flatMap((body, index) => modesOf(body, index, bodies.length > 1)).map((mode, index) => ({ ...mode, index })),
    grids: gridsOf(stored.grids),
    theory: gridsOf(stored.theory),
    seas: stored.grids.seas.map(sea => ({ ...sea, grid: new Grid(sea.grid) })),
    resolved: stored.grids.resolved,
  };
}

const designs = report.designs.map(readDesign);

const pairOf = (design, force, motion) => force.index * design.modes.length + motion.index;

const froude = (speed, design) => speed / Math.sqrt(water.gravity * design.length);
