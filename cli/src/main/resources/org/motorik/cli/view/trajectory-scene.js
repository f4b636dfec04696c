import { Camera, UPS, orbitOf, stanceOf } from './camera.js';
import { strokeOf } from './legend.js';
import { Painter } from './painter.js';
import { INK, blankStage, roomOn } from './stage.js';
import { axesOf } from './vector.js';
/** @import { State } from './state.js' */
/** @import { Curve, Resampled } from './types.js' */

/** Up to this many keys, lines are thick and keys are large. More would hide the paths. */
const FEW_KEYS = 300;

/** The one colour of the palette that no strategy has. */
const GAP = '#f0e442';

/** @type {{of: unknown[], image: HTMLCanvasElement}} All but the bodies: slow to draw, and still as they move. */
const backdrop = { of: [], image: document.createElement('canvas') };

/**
 * Draws keys, gaps and paths, and each path's body at one sample.
 * @param {State} state
 * @param {Resampled} resampled
 * @param {Curve[]} paths
 * @param {number} index
 */
export function drawTrajectory(state, resampled, paths, index) {
  const stage = blankStage();
  const { canvas } = stage.context;
  const stance = stanceOf(state.get('view'), state.get('up'));
  const points = resampled.keys.concat(...paths.map((path) => path.positions));
  const camera = new Camera(roomOn(stage), stance, orbitOf(state), points);
  const painter = new Painter(stage, camera);
  const of = [resampled, canvas.width, canvas.height, JSON.stringify(state.pick(['view', 'up', 'camera', 'curves']))];
  if (of.every((part, i) => part === backdrop.of[i])) {
    stage.context.drawImage(backdrop.image, 0, 0, stage.width, stage.height);
  } else {
    if (!stance.flat) {
      painter.floor(points, UPS[state.get('up')]);
    }
    drawPaths(painter, state, resampled, paths);
    backdrop.of = of;
    Object.assign(backdrop.image, { width: canvas.width, height: canvas.height });
    backdrop.image.getContext('2d')?.drawImage(canvas, 0, 0);
  }
  for (const path of [...paths].reverse()) {
    const pose = { position: path.positions[index], axes: axesOf(path.rotations[index]) };
    painter.body(pose, 13 / camera.scale, strokeOf(state.setup, path.name).colour, { named: path === paths[0] });
  }
}

/**
 * @param {Painter} painter
 * @param {State} state
 * @param {Resampled} resampled
 * @param {Curve[]} paths
 */
function drawPaths(painter, state, { keys, gaps, steps }, paths) {
  const few = keys.length <= FEW_KEYS;
  for (const { ends } of gaps) {
    painter.line(ends, { colour: GAP, width: 11, alpha: 0.65 });
    painter.dots(ends, GAP, 5.5);
  }
  for (const path of [...paths].reverse()) {
    const thin = path === paths[0] ? 1.5 : 1;
    painter.line(path.positions, { ...strokeOf(state.setup, path.name), width: few ? 2.2 : thin });
  }
  painter.dots(keys, few ? INK : `${INK}88`, few ? 3 : steps > 1 ? 1 : 0.5);
  painter.dots([keys[0], keys[keys.length - 1]], INK, 4);
  painter.compass();
  painter.label('start', keys.slice(0, 1), { colour: INK, bold: true, below: 24 });
  painter.label('end', keys.slice(-1), { colour: INK, bold: true, below: -16 });
}
