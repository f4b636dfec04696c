/** @import { Axes, Vec } from './types.js' */

/** @type {(a: Vec, b: Vec, factor?: number) => Vec} */
export const plus = (a, b, factor = 1) => [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];

/** @type {(a: Vec, factor: number) => Vec} */
export const scaled = (a, factor) => [factor * a[0], factor * a[1], factor * a[2]];

/** @type {(a: Vec, b: Vec) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(a: Vec, b: Vec) => Vec} */
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

/** @type {(a: Vec, b: Vec) => number} */
export const distance = (a, b) => Math.hypot(...plus(a, b, -1));

/** @type {(a: Vec) => Vec} */
export const unit = (a) => scaled(a, 1 / Math.hypot(...a));

/** @type {(value: number, least: number, most: number) => number} */
export const clamp = (value, least, most) => Math.min(most, Math.max(least, value));

/** @type {Axes} */
export const WORLD = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/**
 * Returns the middle of some points' box, and half its diagonal, which is never 0.
 * @param {Vec[]} points
 */
export function bounds(points) {
  /** @type {Vec} */
  const low = [...points[0]];
  /** @type {Vec} */
  const high = [...points[0]];
  for (const point of points) {
    for (let k = 0; k < 3; k++) {
      low[k] = Math.min(low[k], point[k]);
      high[k] = Math.max(high[k], point[k]);
    }
  }
  const centre = scaled(plus(low, high), 0.5);
  const radius = distance(low, high) / 2;
  return { centre, radius: radius > 1e-13 * Math.max(1, Math.hypot(...centre)) ? radius : 1 };
}

/**
 * Returns the axes of a body to draw, from its unit quaternion.
 * @param {[number, number, number, number]} xyzw
 * @returns {Axes}
 */
export function axesOf([x, y, z, w]) {
  const turned = (/** @type {Vec} */ v) => plus(v, cross([x, y, z], plus(cross([x, y, z], v), v, w)), 2);
  return [turned(WORLD[0]), turned(WORLD[1]), turned(WORLD[2])];
}
