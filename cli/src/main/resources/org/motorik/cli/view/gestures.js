import { orbitOf } from './camera.js';
import { clamp } from './vector.js';
/** @import { State } from './state.js' */

const DEGREES_PER_PIXEL = 0.4;

/** @type {Record<string, [number, number] | undefined>} The drag that each arrow key stands for, in pixels. */
const ARROWS = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] };

/** @type {Record<string, number | undefined>} */
const ZOOMS = { '+': 1.2, '=': 1.2, '-': 1 / 1.2 };

/**
 * Lets the mouse, fingers and keys orbit, pan and zoom. A double click undoes all three.
 * @param {HTMLElement} canvas
 * @param {State} state
 */
export function listenForGestures(canvas, state) {
  /** @type {Map<number, [number, number]>} */
  const pointers = new Map();

  /** @type {(dx: number, dy: number, pans: boolean, factor?: number) => void} */
  const move = (dx, dy, pans, factor = 1) => {
    const { yaw, pitch, zoom, x, y } = orbitOf(state);
    const grown = clamp(zoom * factor, 0.1, 500) / zoom;
    const moved = pans
      ? [yaw, pitch, zoom * grown, x * grown + dx / canvas.clientWidth, y * grown + dy / canvas.clientHeight]
      : [(yaw - dx * DEGREES_PER_PIXEL) % 360, clamp(pitch + dy * DEGREES_PER_PIXEL, -115, 90), zoom, x, y];
    state.set({ camera: moved.map((value) => Number(value.toFixed(4))).join() });
  };

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, [event.clientX, event.clientY]);
  });
  canvas.addEventListener('lostpointercapture', (event) => pointers.delete(event.pointerId));
  canvas.addEventListener('pointermove', (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) {
      return;
    }
    const other = [...pointers.values()].find((each) => each !== last);
    const [dx, dy] = [event.clientX - last[0], event.clientY - last[1]];
    pointers.set(event.pointerId, [event.clientX, event.clientY]);
    if (other) {
      const apart = (/** @type {number} */ x, /** @type {number} */ y) => Math.hypot(x - other[0], y - other[1]) || 1;
      move(dx / 2, dy / 2, true, apart(event.clientX, event.clientY) / apart(...last));
    } else {
      move(dx, dy, event.shiftKey || event.buttons > 1);
    }
  });
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    move(0, 0, true, Math.exp(-event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 0.002 : 0.05)));
  }, { passive: false });
  canvas.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    const zoom = ZOOMS[event.key];
    if ((arrow || zoom) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      move(...(arrow ?? [0, 0]), event.shiftKey || !arrow, zoom);
    }
  });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault());
  canvas.addEventListener('dblclick', () => state.set({ camera: '' }));
}
