import { Camera, orbitOf, stanceOf } from './camera.js';
import { byId, fill, note, table } from './dom.js';
import { Feed } from './feed.js';
import { selectField } from './fields.js';
import { count, fixed } from './format.js';
import { drawMesh } from './raster.js';
import { INK, blankStage, write } from './stage.js';
import { Transport } from './transport.js';
/** @import { State } from './state.js' */
/** @import { Flipbook, Shape, Tab, Vec } from './types.js' */

const SIDES = [{ title: 'Linear', colour: [230, 120, 30] }, { title: 'Dual quaternion', colour: [40, 140, 205] }];
const SECONDS_TO_TWIST = 3;
const REST_MS = 200;

/** The pixels at the top of the stage that are kept for its buttons and the titles. */
const HEADROOM = 76;

/**
 * Returns a shape's vertices, whose coordinates come as 16 bits each between the corners of its box.
 * @param {Shape} shape
 */
function unpack({ low, high, packed }) {
  const bytes = atob(packed);
  const positions = new Float64Array(bytes.length / 2);
  for (let k = 0; k < positions.length; k++) {
    const share = (bytes.charCodeAt(2 * k) + 256 * bytes.charCodeAt(2 * k + 1)) / 0xffff;
    positions[k] = low[k % 3] + share * (high[k % 3] - low[k % 3]);
  }
  return positions;
}

/** @type {WeakMap<Flipbook['frames'], Vec[]>} */
const outlines = new WeakMap();

/**
 * Returns a few thousand vertices from all through a clip, for a view to be fitted to.
 * @param {Flipbook['frames']} frames
 */
function outlineOf(frames) {
  /** @type {Vec[]} */
  const points = [];
  for (let frame = 0; frame < frames.length; frame += Math.ceil(frames.length / 16)) {
    const positions = unpack(frames[frame].shapes[1]);
    const stride = 3 * Math.ceil(positions.length / 1500);
    for (let at = (3 * frame) % stride; at < positions.length; at += stride) {
      points.push([positions[at], positions[at + 1], positions[at + 2]]);
    }
  }
  return points;
}

/**
 * Draws one frame by both methods, in a view that holds the whole clip.
 * @param {State} state
 * @param {Flipbook} book
 * @param {number} index
 * @param {boolean} still
 */
function draw(state, { frames, triangles, stripes }, index, still) {
  const stage = blankStage();
  const outline = outlines.get(frames) ?? outlineOf(frames);
  outlines.set(frames, outline);
  const height = Math.max(1, stage.height - HEADROOM - 20);
  const size = { width: Math.ceil(stage.width / 2), height, margin: stage.width / 40 };
  const camera = new Camera(size, stanceOf(state.get('view'), 'y', [0, 0, 1]), orbitOf(state), outline);
  SIDES.forEach(({ title, colour }, side) => {
    const mesh = { positions: unpack(frames[index].shapes[side]), triangles, stripes, colour };
    drawMesh(stage, { ...size, x: side * size.width, y: HEADROOM }, camera, mesh, still);
    write(stage, title, (side + 0.5) * size.width, HEADROOM - 14, { colour: INK, size: 15, bold: true });
  });
}

/**
 * The twisting limb or the given model, skinned linearly and by dual quaternions.
 * @param {State} state
 * @returns {Tab}
 */
export function skinningTab(state) {
  const { isLimb, vertices, clips } = state.setup.model;
  /** @type {Feed<Flipbook>} */
  const feed = new Feed(state, 'skinning');
  const scale = isLimb ? { label: 'twist°', step: 2 } : { label: 'time, s' };
  const transport = new Transport(state, 'skinning', { key: 'at', ...scale });
  const controls = byId('skinning-controls');
  if (!isLimb && clips.length > 0) {
    /** @type {[string, string][]} */
    const choices = clips.map((name, i) => [String(i), name || `clip ${i}`]);
    controls.append(selectField(state, 'clip', 'Clip', () => choices, { at: '' }));
  }
  controls.append(
    selectField(state, 'method', 'Blend', () => [['dlb', 'dlb: in one step'], ['dib', 'dib: iterated, exact']]),
    note('Linear skinning averages the joints’ matrices. That average is no rotation, so a twisted limb collapses. '
      + 'A blend of dual quaternions is a rigid motion, so the limb keeps its girth.'),
  );
  let drawn = state.pairs();
  let refining = 0;

  return {
    title: 'Skinning',
    views: { perspective: 'Perspective', side: 'Side', axis: 'Front' },
    update(now) {
      const book = feed.latest(state.pick(['clip', 'method', 'backend']));
      if (!book) {
        return;
      }
      const { times, frames } = book;
      const index = transport.index(times, now, isLimb ? SECONDS_TO_TWIST : times[times.length - 1] - times[0]);
      // What has just moved is drawn quickly, and again finely once it rests.
      const moved = drawn !== state.pairs();
      drawn = state.pairs();
      draw(state, book, index, !moved && state.get('play') !== '1');
      if (moved) {
        clearTimeout(refining);
        refining = setTimeout(() => state.touch(), REST_MS);
      }
      const { apart, shapes } = frames[index];
      const rows = [
        isLimb ? ['twist', `${fixed(times[index])}°`] : ['time', `${fixed(times[index])} s`],
        ...(isLimb ? ['linear', 'dual quaternion'] : [])
          .map((name, side) => [`waist, ${name}`, `${(100 * (shapes[side].waist ?? 0)).toFixed(1)}%`]),
        ['largest distance between the two', fixed(apart)],
      ];
      fill(
        'frame',
        table({ id: 'frame-table', names: rows.map((row) => row[0]), rows: rows.map((row) => [row[1]]) }),
        note(`${vertices.toLocaleString('en')} vertices, ${count(frames.length, 'frame')}.`),
      );
    },
  };
}
