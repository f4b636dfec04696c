import { Camera, UPS, orbitOf, stanceOf } from './camera.js';
import { fixed } from './format.js';
import { strokeOf } from './legend.js';
import { Painter } from './painter.js';
import { INK, SOFT, blankStage, roomOn, write } from './stage.js';
import { bounds, distance, dot, plus, scaled, unit } from './vector.js';
/** @import { State } from './state.js' */
/** @import { Comparison, Path, Vec } from './types.js' */

/** An axis further off than this many of the paths' radii, as that of a slight turn is, is left out of the picture. */
const FURTHEST_AXIS = 4;

/**
 * Draws the paths between two poses, with the chord, the screw axis, and one body's perpendicular to that axis.
 * @param {State} state
 * @param {Comparison} comparison
 * @param {{paths: Path[], focus: Path | undefined, index: number}} shown
 */
export function drawPoses(state, { start, end, screw }, { paths, focus, index }) {
  const stage = blankStage();
  const points = [start.position, end.position, ...paths.flatMap((path) => path.samples.map((each) => each.position))];
  const { radius } = bounds(points);
  const near = distance(start.position, start.foot) <= FURTHEST_AXIS * radius;
  const [tail, head] = screw.slide < 0 ? [end, start] : [start, end];
  const axis = [plus(tail.foot, screw.direction, -0.4 * radius), plus(head.foot, screw.direction, 0.4 * radius)];
  const stance = stanceOf(state.get('view'), state.get('up'), screw.direction);
  const camera = new Camera(roomOn(stage), stance, orbitOf(state), near ? [...points, ...axis] : points);
  const painter = new Painter(stage, camera);
  const size = (Math.min(17, stage.width / 30) * orbitOf(state).zoom) / camera.scale;
  const stroke = (/** @type {Path} */ path) => strokeOf(state.setup, path.name);

  if (!stance.flat) {
    const drop = painter.floor(near ? [...points, start.foot, end.foot] : points, UPS[state.get('up')]);
    for (const { samples } of paths) {
      painter.line(samples.map((each) => drop(each.position)), { colour: INK, alpha: 0.07, width: 2.5 });
    }
    for (const { position } of [start, end]) {
      painter.line([position, drop(position)], { colour: SOFT, alpha: 0.4, dash: [1, 3] });
    }
  }
  if (near) {
    const stride = Math.ceil((focus?.samples.length ?? 1) / 41);
    focus?.samples.filter((_, i) => i % stride === 0).forEach(({ position, foot }) => {
      painter.line([position, foot], { colour: stroke(focus).colour, alpha: 0.16 });
    });
    painter.line(axis, { colour: INK, width: 1.5, dash: [14, 4, 2, 4] });
    painter.dots([axis[1]], INK, 2.5);
  }
  for (const pose of [start, end]) {
    painter.body(pose, size, SOFT, { ghost: true });
  }
  for (const path of paths) {
    painter.line(path.samples.map((each) => each.position), stroke(path));
  }
  // The chord lies under sep's path, so it is drawn thin and on top.
  painter.line([start.position, end.position], { colour: INK, dash: [3, 4] });

  const sample = focus?.samples[index];
  if (sample && near) {
    painter.line([sample.position, sample.foot], { colour: INK, width: 1.5 });
    drawRightAngle(painter, sample.foot, sample.position, screw.direction);
  }
  // Where bodies coincide, the one whose numbers are shown lies on top, and then the first of the legend.
  const nearness = (/** @type {Path} */ path) =>
    camera.project(path.samples[index].position)[2] + size * (path === focus ? 1 : -0.01 * paths.indexOf(path));
  for (const path of [...paths].sort((a, b) => nearness(a) - nearness(b))) {
    painter.body(path.samples[index], size, stroke(path).colour, { named: path === focus });
  }

  painter.compass();
  painter.label('start', [start.position], { colour: INK, bold: true, below: 32 });
  painter.label('end', [end.position], { colour: INK, bold: true, below: 32 });
  if (sample && near) {
    const spots = spotsOn(sample.foot, sample.position);
    painter.label(`r = ${fixed(sample.distance)}`, spots, { colour: INK, bold: true });
  }
  if (near) {
    painter.label('screw axis', [axis[1], axis[0]], { colour: INK, below: -13 });
  } else {
    write(stage, `The screw axis is ${fixed(distance(start.position, start.foot))} away.`, 12, 52, { align: 'left' });
  }
  painter.label('chord', spotsOn(end.position, start.position), { below: 14 });
}

/** @type {(a: Vec, b: Vec) => Vec[]} The places for a line's label, the best first. */
const spotsOn = (a, b) => [0.75, 0.65, 0.35, 0.25, 0.5].map((share) => plus(scaled(a, 1 - share), b, share));

/**
 * @param {Painter} painter
 * @param {Vec} foot
 * @param {Vec} position
 * @param {Vec} direction
 */
function drawRightAngle(painter, foot, position, direction) {
  const side = 9 / painter.camera.scale;
  painter.dots([foot], INK, 3);
  if (distance(foot, position) > 2 * side && Math.abs(dot(direction, painter.camera.toward)) < 0.99) {
    const out = plus(foot, unit(plus(position, foot, -1)), side);
    painter.line([out, plus(out, direction, side), plus(foot, direction, side)], { colour: INK });
  }
}
