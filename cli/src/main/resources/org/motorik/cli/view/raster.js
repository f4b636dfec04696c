// Shaded triangles with a depth buffer. It needs no WebGL, which remote desktops and headless browsers often lack.
import { plus, unit } from './vector.js';
/** @import { Camera } from './camera.js' */
/** @import { Stage } from './stage.js' */

/** @typedef {{positions: Float64Array, triangles: number[], stripes: number[], colour: number[]}} Mesh */

const scratch = document.createElement('canvas');
let image = new ImageData(1, 1);
let depths = new Float32Array(1);

/**
 * Returns each vertex's brightness, from the mean normal of the triangles around it. Both sides are lit alike.
 * @param {Mesh} mesh
 * @param {Camera} camera
 */
function brightness({ positions: p, triangles }, camera) {
  const normals = new Float64Array(p.length);
  for (let t = 0; t < triangles.length; t += 3) {
    const [a, b, c] = [3 * triangles[t], 3 * triangles[t + 1], 3 * triangles[t + 2]];
    for (let k = 0; k < 3; k++) {
      const [i, j] = [(k + 1) % 3, (k + 2) % 3];
      const part = (p[b + i] - p[a + i]) * (p[c + j] - p[a + j]) - (p[b + j] - p[a + j]) * (p[c + i] - p[a + i]);
      normals[a + k] += part;
      normals[b + k] += part;
      normals[c + k] += part;
    }
  }
  const [lx, ly, lz] = unit(plus(plus(camera.toward, camera.up, 0.55), camera.right, -0.45));
  return new Float32Array(p.length / 3).map((_, v) => {
    const [x, y, z] = [normals[3 * v], normals[3 * v + 1], normals[3 * v + 2]];
    return 0.5 + 0.55 * (Math.abs(x * lx + y * ly + z * lz) / Math.sqrt(x * x + y * y + z * z) || 0);
  });
}

/** @type {(start: number, slope: number) => number} Where a rising line passes 0, less a little to leave no cracks. */
const firstAbove = (start, slope) => (slope > 0 ? -start / slope - 1e-3 : -Infinity);

/**
 * Fills one triangle, row by row, where it is nearer than what is there.
 * @param {Float32Array} s x, y, nearness and brightness for each vertex
 * @param {number} a the offset of a corner in s, as are b and c
 * @param {number} b
 * @param {number} c
 * @param {number[]} colour
 */
function fillTriangle(s, a, b, c, colour) {
  const { width, height, data } = image;
  const ax = s[a], ay = s[a + 1];
  const ux = s[b] - ax, uy = s[b + 1] - ay, vx = s[c] - ax, vy = s[c + 1] - ay;
  const area = ux * vy - uy * vx;
  if (!area) {
    return;
  }
  // A pixel's shares u and v of the two edges from a, and with them its nearness and brightness, are linear in x.
  const du = vy / area, dv = -uy / area;
  const [red, green, blue] = colour;
  const bottom = Math.min(height - 1, ay + Math.max(0, uy, vy));
  for (let y = Math.max(0, Math.ceil(ay + Math.min(0, uy, vy))); y <= bottom; y++) {
    const u0 = -(y - ay) * vx / area, v0 = (y - ay) * ux / area;
    const from = Math.max(firstAbove(u0, du), firstAbove(v0, dv), firstAbove(1 - u0 - v0, -du - dv));
    const to = -Math.max(firstAbove(u0, -du), firstAbove(v0, -dv), firstAbove(1 - u0 - v0, du + dv));
    for (let x = Math.max(0, Math.ceil(ax + from)), last = Math.min(width - 1, ax + to); x <= last; x++) {
      const u = u0 + du * (x - ax), v = v0 + dv * (x - ax);
      const near = s[a + 2] + u * (s[b + 2] - s[a + 2]) + v * (s[c + 2] - s[a + 2]);
      const pixel = y * width + x;
      if (near > depths[pixel]) {
        const light = s[a + 3] + u * (s[b + 3] - s[a + 3]) + v * (s[c + 3] - s[a + 3]);
        depths[pixel] = near;
        data[4 * pixel] = red * light;
        data[4 * pixel + 1] = green * light;
        data[4 * pixel + 2] = blue * light;
        data[4 * pixel + 3] = 255;
      }
    }
  }
}

/**
 * Draws a mesh in a rectangle of the stage. A still one gets more pixels than the screen has, to smooth its edges.
 * @param {Stage} stage
 * @param {{x: number, y: number, width: number, height: number}} place
 * @param {Camera} camera for a rectangle of that size
 * @param {Mesh} mesh
 * @param {boolean} still
 */
export function drawMesh(stage, place, camera, mesh, still) {
  const grain = Math.min(still ? 2 : Math.min(devicePixelRatio, 2), Math.sqrt(1.2e6 / (place.width * place.height)));
  const [width, height] = [Math.ceil(place.width * grain), Math.ceil(place.height * grain)];
  if (image.width !== width || image.height !== height) {
    image = new ImageData(width, height);
    depths = new Float32Array(width * height);
    Object.assign(scratch, { width, height });
  }
  image.data.fill(0);
  depths.fill(-Infinity);
  const { positions, triangles, stripes, colour } = mesh;
  const light = brightness(mesh, camera);
  const seen = new Float32Array(4 * light.length);
  for (let v = 0; v < light.length; v++) {
    const [x, y, near] = camera.project([positions[3 * v], positions[3 * v + 1], positions[3 * v + 2]]);
    seen[4 * v] = x * grain;
    seen[4 * v + 1] = y * grain;
    seen[4 * v + 2] = near;
    seen[4 * v + 3] = light[v];
  }
  const pale = colour.map((channel) => channel + 0.62 * (255 - channel));
  for (let t = 0; t < triangles.length; t += 3) {
    fillTriangle(seen, 4 * triangles[t], 4 * triangles[t + 1], 4 * triangles[t + 2], stripes[t / 3] ? pale : colour);
  }
  scratch.getContext('2d')?.putImageData(image, 0, 0);
  stage.context.drawImage(scratch, place.x, place.y, place.width, place.height);
}
