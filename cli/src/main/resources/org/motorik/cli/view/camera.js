import { bounds, clamp, cross, dot, plus, scaled, unit } from './vector.js';
/** @import { State } from './state.js' */
/** @import { Vec } from './types.js' */

/** @typedef {{yaw: number, pitch: number, zoom: number, x: number, y: number}} Orbit In degrees and stage sizes. */
/** @typedef {{up: Vec, toward: Vec, yaw: number, pitch: number, flat: boolean}} Stance Where a view looks from. */

/** @type {Record<string, [Vec, Vec]>} Each choice of up: its direction, and the front from which x points right. */
export const UPS = {
  'z': [[0, 0, 1], [0, -1, 0]],
  'y': [[0, 1, 0], [0, 0, 1]],
  '-z': [[0, 0, -1], [0, 1, 0]],
  '-y': [[0, -1, 0], [0, 0, -1]],
};

/** The eye's distance from the middle of the scene, in the scene's radii. */
const EYE = 4;

/**
 * Returns what the user has added to a view by dragging and zooming.
 * @param {State} state
 * @returns {Orbit}
 */
export function orbitOf(state) {
  const numbers = state.list('camera').map(Number);
  const [yaw, pitch, zoom, x, y] = numbers.length === 5 && numbers.every(Number.isFinite) ? numbers : [0, 0, 1, 0, 0];
  return { yaw, pitch, zoom: clamp(zoom, 0.1, 500), x, y };
}

/**
 * Returns a view's stance: in perspective, along an axis, or square on to it. The last two are flat projections.
 * @param {string} view
 * @param {string} upName
 * @param {Vec} [axis] by default the vertical
 * @returns {Stance}
 */
export function stanceOf(view, upName, axis = UPS[upName][0]) {
  const [up, front] = UPS[upName];
  if (view === 'perspective') {
    return { up, toward: front, yaw: 32, pitch: 27, flat: false };
  }
  const upright = Math.abs(dot(axis, up)) > 0.999;
  const square = upright ? unit(plus(front, axis, -dot(front, axis))) : unit(cross(axis, up));
  const toward = view === 'side' ? square : axis;
  const top = view !== 'side' && upright ? scaled(front, -1) : up;
  return { up: unit(plus(top, toward, -dot(top, toward))), toward, yaw: 0, pitch: 0, flat: true };
}

/** Takes points of the world to a rectangle of pixels. Before any orbit, the given points fill the rectangle. */
export class Camera {
  /** @type {Vec} */
  right = [1, 0, 0];
  /** @type {Vec} */
  up = [0, 1, 0];
  /** @type {Vec} From the scene to the eye. */
  toward = [0, 0, 1];
  /** Pixels to a unit of length, at the middle of the scene. */
  scale = 1;
  #x = 0;
  #y = 0;

  /**
   * @param {{width: number, height: number, margin: number, top?: number}} size `top` is a further margin
   * @param {Stance} stance
   * @param {Orbit} orbit
   * @param {Vec[]} points
   */
  constructor({ width, height, margin, top = 0 }, stance, orbit, points) {
    const { centre, radius } = bounds(points);
    this.centre = centre;
    this.radius = radius;
    this.flat = stance.flat;
    this.#face(stance, 0, 0);
    const seen = points.map((point) => this.project(point));
    const middle = bounds(seen).centre;
    const reach = (/** @type {number} */ k) => seen.reduce((most, p) => Math.max(most, Math.abs(p[k] - middle[k])), 0);
    const room = [width / 2 - margin, (height - top) / 2 - margin];
    const fit = Math.min(room[0] / reach(0), room[1] / reach(1), width / radius);
    this.scale = Math.max(fit, 1 / radius) * orbit.zoom;
    this.#x = width * (0.5 + orbit.x) - this.scale * middle[0];
    this.#y = top / 2 + height * (0.5 + orbit.y) - this.scale * middle[1];
    this.#face(stance, orbit.yaw, orbit.pitch);
  }

  /**
   * @param {Stance} stance
   * @param {number} yaw
   * @param {number} pitch
   */
  #face(stance, yaw, pitch) {
    const [a, b] = [stance.yaw + yaw, stance.pitch + pitch].map((degrees) => (degrees * Math.PI) / 180);
    const level = plus(scaled(stance.toward, Math.cos(a)), cross(stance.up, stance.toward), Math.sin(a));
    this.right = cross(stance.up, level);
    this.toward = plus(scaled(level, Math.cos(b)), stance.up, Math.sin(b));
    this.up = cross(this.toward, this.right);
  }

  /**
   * Returns a point's pixel, and its height towards the eye. The pixel is NaN for a point at the eye or behind it.
   * @param {Vec} point
   * @returns {Vec}
   */
  project(point) {
    const offset = plus(point, this.centre, -1);
    const near = dot(offset, this.toward);
    const away = this.flat ? 1 : 1 - near / (EYE * this.radius);
    const scale = away > 0.05 ? this.scale / away : NaN;
    return [this.#x + scale * dot(offset, this.right), this.#y - scale * dot(offset, this.up), near];
  }
}
