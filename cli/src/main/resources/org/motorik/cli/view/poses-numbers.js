import { fill, note, table } from './dom.js';
import { fixed, significant } from './format.js';
/** @import { Comparison, Path, Sample, Screw } from './types.js' */

/**
 * @param {string} id
 * @param {Screw} screw
 * @param {string} [caption]
 */
function screwTable(id, { degrees, slide, direction, point }, caption) {
  return table({
    id,
    caption,
    names: ['turn, slide', 'direction', 'through'],
    rows: [[`${fixed(degrees)}°`, fixed(slide), ''], direction.map(fixed), point.map(fixed)],
  });
}

/**
 * Returns eight numbers in two rows, each number under its basis element.
 * @param {string} id
 * @param {string} caption
 * @param {string[]} basis
 * @param {number[]} numbers
 */
function eight(id, caption, basis, numbers) {
  return [
    table({ id: `${id}-turn`, caption, columns: basis.slice(0, 4), rows: [numbers.slice(0, 4).map(fixed)] }),
    table({ id: `${id}-shift`, columns: basis.slice(4), rows: [numbers.slice(4).map(fixed)] }),
  ];
}

/** @param {Sample} sample */
function poseTables({ dualQuaternion, motor, screw, axes, position }) {
  return [
    ...eight('dual-quaternion', 'Dual quaternion', ['1', 'i', 'j', 'k', 'ε', 'εi', 'εj', 'εk'], dualQuaternion),
    ...eight('motor', 'PGA motor', ['1', 'e23', 'e31', 'e12', 'e01', 'e02', 'e03', 'e0123'], motor),
    screwTable('pose-screw', screw, 'Screw from the identity'),
    table({
      id: 'matrix',
      caption: 'Matrix',
      rows: [...position.map((p, row) => [...axes.map((axis) => axis[row]), p]), [0, 0, 0, 1]].map((r) => r.map(fixed)),
    }),
  ];
}

/**
 * Shows one strategy's pose in every form, the screw between the ends, and how far the backends are apart.
 * @param {Comparison} comparison
 * @param {{paths: Path[], focus: Path | undefined, index: number}} shown
 */
export function showNumbers({ screw, times }, { paths, focus, index }) {
  const sample = focus?.samples[index];
  if (sample) {
    const rows = [[times[index], sample.speed, sample.distance].map(fixed)];
    fill('pose', table({ id: 'moment', columns: ['t', 'speed', 'r, to the axis'], rows }), ...poseTables(sample));
  } else {
    fill('pose', note('Switch a strategy on to see its numbers.'));
  }
  fill(
    'screw',
    screwTable('relative-screw', screw),
    screw.degrees === 0 ? note('Nothing turns, so any line in this direction is an axis.') : '',
  );
  const all = paths.flatMap((path) => path.samples.flatMap((each) => each.disagreement ?? []));
  fill('disagreement', table({
    id: 'apart',
    names: ['at this pose', 'on all paths shown'],
    rows: [[significant(sample?.disagreement ?? null)], [significant(all.length > 0 ? Math.max(...all) : null)]],
  }));
}
