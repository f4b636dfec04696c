import { byId, element, setText } from './dom.js';
/** @import { Named, Setup, Stroke } from './types.js' */

/** Okabe and Ito's colours, which stay apart under colour blindness, less the yellow that is lost on white. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];

/** Dashes tell paths apart without colour, and let one show through another where they coincide. */
const DASHES = [[], [], [7, 7], [], [2, 5], [12, 4], [9, 4, 2, 4]];

/**
 * @param {Setup} setup
 * @param {string} name a strategy's
 * @returns {Stroke}
 */
export function strokeOf(setup, name) {
  const index = Object.keys(setup.strategies).indexOf(name);
  const round = Math.floor(index / COLOURS.length);
  const dash = round === 0 ? DASHES[index] : [3 * round, 4, 1, 4];
  return { colour: COLOURS[index % COLOURS.length], dash, width: 2.5 };
}

/** @param {Stroke} stroke */
function swatch({ colour, dash = [] }) {
  const canvas = element('canvas', { width: 68, height: 20 });
  const context = canvas.getContext('2d');
  if (context) {
    Object.assign(context, { strokeStyle: colour, lineWidth: 3.5 });
    context.scale(2, 2);
    context.setLineDash(dash);
    context.stroke(new Path2D('M0 5H34'));
  }
  return canvas;
}

/**
 * Lists the strategies, each with its line and a switch.
 * @param {string} id where
 * @param {Setup} setup
 * @param {(Named & {on: boolean})[]} entries
 * @param {(name: string) => void} toggle
 */
export function showLegend(id, setup, entries, toggle) {
  const list = byId(id);
  const names = entries.map((entry) => entry.name).join();
  if (list.dataset.names !== names) {
    list.dataset.names = names;
    list.replaceChildren(...entries.map(({ name }) => element(
      'label',
      { className: 'entry', title: setup.strategies[name] },
      element('input', { type: 'checkbox', name, onchange: () => toggle(name) }),
      swatch(strokeOf(setup, name)),
      element('span', {}, ''),
      element('span', { className: 'problem' }, ''),
    )));
  }
  entries.forEach(({ label, failure, on }, i) => {
    const [box, , title, problem] = list.children[i].children;
    /** @type {HTMLInputElement} */ (box).checked = on;
    setText(title, label);
    setText(problem, failure ? `It failed: ${failure}` : '');
  });
}
