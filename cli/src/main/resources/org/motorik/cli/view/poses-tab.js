import { byId } from './dom.js';
import { Feed } from './feed.js';
import { choiceButton, numberField, selectField } from './fields.js';
import { showLegend } from './legend.js';
import { Plot } from './plot.js';
import { showNumbers } from './poses-numbers.js';
import { drawPoses } from './poses-scene.js';
import { Transport } from './transport.js';
/** @import { State } from './state.js' */
/** @import { Comparison, Path, Tab } from './types.js' */

const SECONDS_TO_PLAY = 4;

/**
 * Adds the presets and the fields of both poses, and returns those fields' keys.
 * @param {State} state
 */
function addControls(state) {
  for (const [preset, { title, values: { up, ...poses } }] of Object.entries(state.setup.presets)) {
    byId('presets').append(choiceButton(state, title, poses, { preset, up, t: '0.5', camera: '' }));
  }
  return ['start', 'end'].flatMap((pose) => ['x', 'y', 'z', 'rx', 'ry', 'rz'].map((part) => {
    const key = pose[0] + part;
    const turns = part.length > 1;
    let max = turns ? 180 : 10;
    const range = () => {
      // A typed number widens its slider.
      max = Math.max(max, Math.min(Math.ceil(Math.abs(Number(state.get(key)))) || 0, turns ? 360 : 1000));
      return { min: -max, max, step: turns ? 1 : 0.1 };
    };
    const name = turns ? `${pose}, degrees about ${part[1]}` : `${pose} ${part}`;
    byId(pose).append(numberField(state, key, { label: turns ? `${part}°` : part, name, range }));
    return key;
  }));
}

/**
 * Two poses, and every strategy between them.
 * @param {State} state
 * @returns {Tab}
 */
export function posesTab(state) {
  const keys = [...addControls(state), 'beta', 'backend', 'steps'];
  /** @type {Feed<Comparison>} */
  const feed = new Feed(state, 'poses');
  const transport = new Transport(state, 'poses', { key: 't', label: 't', step: 0.005 });
  const plots = [new Plot(state, 'speed'), new Plot(state, 'distance')];
  /** @type {Path[]} */
  let paths = [];
  byId('focus').append(selectField(state, 'focus', 'The pose of', () => paths.map((path) => [path.name, path.label])));

  return {
    title: 'Two poses',
    views: { perspective: 'Perspective', side: 'Side', axis: 'Along the axis' },
    update(now) {
      // A t between two steps needs a sample of its own.
      const t = Number(state.get('t'));
      const step = t * Number(state.get('steps'));
      const onStep = state.get('play') === '1' || (t >= 0 && t <= 1 && Math.abs(step - Math.round(step)) < 1e-9);
      const comparison = feed.latest(state.pick(onStep ? keys : [...keys, 't']));
      if (!comparison) {
        return;
      }
      const off = state.list('off');
      const entries = comparison.paths.map((path) => ({ ...path, on: !off.includes(path.name) }));
      showLegend('poses-legend', state.setup, entries, (name) => state.toggle('off', name));
      paths = entries.filter((path) => path.on && !path.failure);
      const index = transport.index(comparison.times, now, SECONDS_TO_PLAY);
      const shown = { paths, focus: paths.find((path) => path.name === state.get('focus')) ?? paths.at(0), index };
      drawPoses(state, comparison, shown);
      showNumbers(comparison, shown);
      plots.forEach((plot) => plot.show(comparison.times, paths, comparison.times[index]));
    },
  };
}
