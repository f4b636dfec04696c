import { INK, SOFT, write } from './stage.js';
import { WORLD, clamp, cross, dot, plus, scaled } from './vector.js';
/** @import { Camera } from './camera.js' */
/** @import { Stage } from './stage.js' */
/** @import { Axes, Stroke, Vec } from './types.js' */

/** Half a body's length along its x, y and z. They differ, so that a turn shows. */
const BODY = [1, 0.68, 0.42];
const AXIS_LENGTH = 2.3;

/** Draws lines, dots, labels and bodies of the world on the stage. What is drawn later lies on top. */
export class Painter {
  /** @type {number[][]} The middle, half width and half height of each label and body so far, in pixels. */
  #taken = [];

  /**
   * @param {Stage} stage
   * @param {Camera} camera
   */
  constructor(stage, camera) {
    this.stage = stage;
    this.context = stage.context;
    this.camera = camera;
  }

  /**
   * @param {Vec[]} points
   * @param {Stroke} stroke
   * @param {string} [fill]
   */
  line(points, { colour, width = 1, dash = [], alpha = 1 }, fill) {
    const { context } = this;
    context.save();
    Object.assign(context, { strokeStyle: colour, lineWidth: width, globalAlpha: alpha, lineJoin: 'round' });
    context.setLineDash(dash);
    context.beginPath();
    for (const point of points) {
      const [x, y] = this.camera.project(point);
      context.lineTo(x, y);
    }
    if (fill) {
      context.closePath();
      context.fillStyle = fill;
      context.fill();
    }
    context.stroke();
    context.restore();
  }

  /**
   * @param {Vec[]} points
   * @param {string} colour
   * @param {number} radius in pixels
   */
  dots(points, colour, radius) {
    const { context } = this;
    context.fillStyle = colour;
    for (const point of points) {
      const [x, y] = this.camera.project(point);
      if (radius < 1.5) {
        context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        context.beginPath();
        context.arc(x, y, radius, 0, 2 * Math.PI);
        context.fill();
      }
    }
  }

  /**
   * Writes a label at the first of some points where it covers no body and no other label, or else near the first.
   * @param {string} text
   * @param {Vec[]} points
   * @param {{colour?: string, bold?: boolean, below?: number}} [style] `below` is in pixels
   */
  label(text, points, { colour = SOFT, bold = false, below = 0 } = {}) {
    const half = 3.6 * text.length + 2;
    const { width } = this.stage;
    const downs = [below, -below, below - 14, below + 14, below + 28, below - 28];
    const shifts = [...downs.map((down) => [0, down]), [-half - 22, 0], [half + 22, 0]];
    const places = shifts.flatMap(([across, down]) => points.map((point) => {
      const [x, y] = this.camera.project(point);
      return [x < 0 || x > width ? x : clamp(x + across, half, width - half), y + down];
    }));
    const [x, y] = places.find((place) => this.#taken.every(
      (other) => Math.abs(other[0] - place[0]) > other[2] + half || Math.abs(other[1] - place[1]) > other[3] + 7,
    )) ?? places[0];
    this.#taken.push([x, y, half, 7]);
    write(this.stage, text, x, y, { colour, bold });
  }

  /**
   * Draws a box with its three axes.
   * @param {{position: Vec, axes: Axes}} pose
   * @param {number} size half its length
   * @param {string} colour as #rrggbb
   * @param {{ghost?: boolean, named?: boolean}} [style] a ghost is see-through, and named axes have their letters
   */
  body({ position, axes }, size, colour, { ghost = false, named = false } = {}) {
    const { toward, up } = this.camera;
    const half = axes.map((axis, k) => scaled(axis, size * BODY[k]));
    const drawAxes = (/** @type {boolean} */ nearer) => axes.forEach((axis, k) => {
      if ((dot(axis, toward) > 0) === nearer) {
        const tip = plus(position, axis, size * AXIS_LENGTH);
        this.line([plus(position, half[k]), tip], { colour: named ? INK : colour, width: ghost ? 1 : 1.5 });
        if (named && Math.abs(dot(axis, toward)) < 0.97) {
          const [x, y] = this.camera.project(plus(tip, axis, 7 / this.camera.scale));
          this.#taken.push([x, y, 4, 5]);
          write(this.stage, 'xyz'[k], x, y, { colour: INK, size: 11, bold: true });
        }
      }
    });
    const reach = 1.1 * size * this.camera.scale;
    this.#taken.push([...this.camera.project(position).slice(0, 2), reach, reach]);
    drawAxes(false);
    for (let k = 0; k < 3; k++) {
      const side = dot(axes[k], toward) > 0 ? 1 : -1;
      const middle = plus(position, half[k], side);
      const corners = [[1, 1], [1, -1], [-1, -1], [-1, 1]]
        .map(([a, b]) => plus(plus(middle, half[(k + 1) % 3], a), half[(k + 2) % 3], b));
      const white = Math.round(32 + 30 * side * dot(axes[k], up));
      const fill = ghost ? '#ffffffaa' : `color-mix(in srgb, ${colour}, white ${white}%)`;
      this.line(corners, { colour, width: 1.2 }, fill);
    }
    drawAxes(true);
  }

  /**
   * Draws a level grid under some points, and returns what drops a point onto it.
   * @param {Vec[]} points
   * @param {[Vec, Vec]} level the upward direction, and a level one
   * @returns {(point: Vec) => Vec}
   */
  floor(points, [up, front]) {
    const { centre, radius } = this.camera;
    const height = points.reduce((least, point) => Math.min(least, dot(point, up)), Infinity);
    const decade = 10 ** Math.floor(Math.log10(radius / 3));
    const step = decade * ([5, 2].find((each) => each * decade <= radius / 3) ?? 1);
    const ways = [front, cross(up, front)];
    const spans = ways.map((way) => points.reduce(
      ([low, high], point) => [Math.min(low, dot(point, way) / step), Math.max(high, dot(point, way) / step)],
      [dot(centre, way) / step, dot(centre, way) / step],
    )).map(([low, high]) => [Math.floor(low - 0.5), Math.ceil(high + 0.5)]);
    ways.forEach((way, k) => {
      for (let n = 0; n <= spans[k][1] - spans[k][0]; n++) {
        const base = plus(scaled(up, height), way, (spans[k][0] + n) * step);
        this.line(spans[1 - k].map((end) => plus(base, ways[1 - k], end * step)), { colour: '#e1e6ec' });
      }
    });
    write(this.stage, `grid ${Number(step.toPrecision(1))}`, 74, this.stage.height - 13, { size: 11, align: 'left' });
    return (point) => plus(point, up, height - dot(point, up));
  }

  /** Shows the world's axes in a corner. */
  compass() {
    const { context, camera } = this;
    const [x, y] = [36, this.stage.height - 36];
    this.#taken.push([x, y, 30, 30]);
    WORLD.forEach((axis, k) => {
      const [dx, dy] = [dot(axis, camera.right), -dot(axis, camera.up)];
      Object.assign(context, { strokeStyle: SOFT, lineWidth: 1.2 });
      context.stroke(new Path2D(`M${x} ${y}l${20 * dx} ${20 * dy}`));
      if (Math.hypot(dx, dy) > 0.2) {
        write(this.stage, 'xyz'[k], x + 28 * dx, y + 28 * dy, { size: 11 });
      }
    });
  }
}
