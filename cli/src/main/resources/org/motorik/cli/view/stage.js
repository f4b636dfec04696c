import { byId } from './dom.js';

export const INK = '#1c2530';
export const SOFT = '#586574';

/** @typedef {{context: CanvasRenderingContext2D, width: number, height: number}} Stage Sizes are in CSS pixels. */

/**
 * Returns the canvas, blank, and with as many pixels as the screen gives it.
 * @returns {Stage}
 */
export function blankStage() {
  const canvas = /** @type {HTMLCanvasElement} */ (byId('canvas'));
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  const [width, height] = [Math.max(1, canvas.clientWidth), Math.max(1, canvas.clientHeight)];
  const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
  if (canvas.width !== across || canvas.height !== down) {
    Object.assign(canvas, { width: across, height: down });
  }
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  context.clearRect(0, 0, width, height);
  return { context, width, height };
}

/**
 * Returns the part of the stage that a path may fill, which leaves room for labels and for the buttons at the top.
 * @param {Stage} stage
 */
export function roomOn({ width, height }) {
  const margin = Math.min(58, width / 9);
  return { width, height, margin, top: 66 - margin };
}

/**
 * Writes text with a white edge, so that it can be read over lines.
 * @param {Stage} stage
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {{colour?: string, size?: number, bold?: boolean, align?: CanvasTextAlign}} [style]
 */
export function write({ context }, text, x, y, { colour = SOFT, size = 12, bold = false, align = 'center' } = {}) {
  context.save();
  Object.assign(context, {
    font: `${bold ? 700 : 400} ${size}px system-ui, "Liberation Sans", sans-serif`,
    textAlign: align,
    textBaseline: 'middle',
    fillStyle: colour,
    strokeStyle: '#ffffffdd',
    lineWidth: 3,
    lineJoin: 'round',
  });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
  context.restore();
}
