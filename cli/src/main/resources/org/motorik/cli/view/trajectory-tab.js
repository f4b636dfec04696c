import { byId, element, fill, note, table } from './dom.js';
import { Feed } from './feed.js';
import { numberField } from './fields.js';
import { count, precise, significant } from './format.js';
import { showLegend } from './legend.js';
import { drawTrajectory } from './trajectory-scene.js';
import { Transport } from './transport.js';
import { clamp } from './vector.js';
/** @import { State } from './state.js' */
/** @import { Recording, Resampled, Scores, Tab } from './types.js' */

/** A window plays in real time, unless that would take fewer or more seconds than these. */
const FEWEST_SECONDS = 4;
const MOST_SECONDS = 60;

/** @param {Scores} evaluation */
function scoreTable({ count: all, used, keep, scores, failure }) {
  if (failure) {
    return [element('p', { className: 'problem' }, `A strategy failed: ${failure}`)];
  }
  if (scores.length === 0) {
    return [note(`That needs ${count(keep + 1, 'pose')}, and the window has ${used}.`)];
  }
  return [
    table({
      id: 'score-table',
      columns: ['', 'position rms', 'largest', 'angle rms', 'largest'],
      names: scores.map(({ strategy, fitted }) => strategy + (fitted ? ' *' : '')),
      rows: scores.map(({ errors }) => errors.map(significant)),
    }),
    note(`Best first, on ${used < all ? 'the first ' : ''}${count(used, 'pose')} of the window. `
      + 'Positions are in the file’s unit, and angles in degrees.'
      + (scores.some((score) => score.fitted) ? ' * β is fitted to these same poses, which flatters it.' : '')),
  ];
}

/**
 * @param {Resampled} resampled
 * @param {Recording} recording
 */
function describe({ count: inWindow, keys, steps }, { count: all, timed, firstStamp }) {
  const what = inWindow < all ? `${count(inWindow, 'key')} of ${all.toLocaleString('en')}` : count(all, 'key');
  const how = steps > 1
    ? `. Each interval is resampled in ${steps} steps.`
    : `${keys.length < inWindow ? `, thinned to ${keys.length.toLocaleString('en')}` : ''}.`
      + ' Narrow the window to see between keys.';
  const clock = timed ? `Time counts from the first stamp, ${firstStamp} s.` : 'The file has no times.';
  return `${what}${how} ${clock}`;
}

/**
 * The file's keys, its paths by the chosen strategies, and how well each strategy fits it.
 * @param {State} state
 * @param {Recording} recording
 * @returns {Tab}
 */
export function trajectoryTab(state, recording) {
  /** @type {Feed<Resampled>} */
  const feed = new Feed(state, 'trajectory');
  /** @type {Feed<Scores>} */
  const evaluation = new Feed(state, 'evaluation');
  const { duration, timed, usualGap } = recording;
  const unit = timed ? ', s' : '';
  const transport = new Transport(state, 'trajectory', { key: 'time', label: timed ? 'time, s' : 'pose' });
  const step = 10 ** Math.max(-6, Math.floor(Math.log10(duration / 500)));
  const range = () => ({ min: 0, max: Math.min(Math.ceil(duration / step) * step, Math.ceil(duration)), step });
  byId('window').append(
    numberField(state, 'from', { label: `from${unit}`, range, blank: 0 }),
    numberField(state, 'to', { label: `to${unit}`, range, blank: duration }),
  );
  const gapNote = note('');
  byId('gaps').append(numberField(state, 'gap', { label: `Intervals longer than${unit}`, blank: usualGap }), gapNote);
  byId('keep').append(numberField(state, 'keep', { label: 'Keep one pose in' }));
  /** @type {Resampled | undefined} */
  let marked;

  return {
    title: 'Trajectory',
    views: { perspective: 'Perspective', side: 'Side', axis: 'Top' },
    update(now) {
      const resampled = feed.latest(state.pick(['curves', 'beta', 'backend', 'from', 'to', 'gap']));
      if (!resampled) {
        return;
      }
      const { times, gaps, gapCount } = resampled;
      const on = state.list('curves');
      const sent = new Map(resampled.paths.map((path) => [path.name, path]));
      const entries = Object.keys(state.setup.strategies)
        .map((name) => ({ name, label: name, on: on.includes(name), ...sent.get(name) }))
        .filter((entry) => !state.setup.saved || sent.has(entry.name));
      showLegend('trajectory-legend', state.setup, entries, (name) => state.toggle('curves', name));
      const seconds = clamp(times[times.length - 1] - times[0], FEWEST_SECONDS, MOST_SECONDS);
      const index = transport.index(times, now, seconds);
      if (marked !== resampled) {
        marked = resampled;
        transport.mark(gaps);
        fill('drawn', describe(resampled, recording));
        gapNote.textContent = gapCount === 0
          ? 'The window has none.'
          : `${count(gapCount, 'gap')}, the longest ${precise(gaps[0].to - gaps[0].from)}${timed ? ' s' : ''}. `
            + `Yellow bands mark ${gaps.length < gapCount ? `the longest ${gaps.length}` : 'each'}, `
            + 'on the path and under the scrubber.';
      }
      const paths = resampled.paths.filter((path) => !path.failure && on.includes(path.name));
      drawTrajectory(state, resampled, paths, index);
      const time = Number(state.get('time'));
      const inGap = gaps.some(({ from, to }) => from < time && time < to);
      const moment = timed ? `${precise(times[index])} s` : `pose ${precise(times[index])}`;
      fill('now', `At ${moment}${inGap ? ', in a gap' : ''}`);
      fill('positions', table({
        id: 'position-table',
        columns: ['', 'x', 'y', 'z'],
        names: paths.map((path) => path.label),
        rows: paths.map((path) => path.positions[index].map(precise)),
      }));
      const scores = evaluation.latest(state.pick(['keep', 'backend', 'from', 'to']));
      byId('scores').ariaBusy = String(evaluation.busy);
      fill('scores', ...(scores ? scoreTable(scores) : [note('Working…')]));
    },
  };
}
