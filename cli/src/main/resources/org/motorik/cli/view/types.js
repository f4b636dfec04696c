// The shapes of what Java sends, and of what the modules hand to each other.

/** @typedef {[number, number, number]} Vec */
/** @typedef {[Vec, Vec, Vec]} Axes The images of x, y and z. */
/** @typedef {Record<string, string>} Values */

/**
 * @typedef {object} Setup
 * @property {string} name the input file's
 * @property {string[]} backends
 * @property {Values} strategies each one's description
 * @property {Record<string, {title: string, values: Values}>} presets
 * @property {Values} defaults
 * @property {{isLimb: boolean, vertices: number, clips: string[]}} model
 * @property {Recording} [recording]
 * @property {{state: Values, answers: Record<string, unknown>}} [saved] in an exported page
 */

/** @typedef {{count: number, timed: boolean, duration: number, firstStamp: string, usualGap: number}} Recording */
/** @typedef {{name: string, label: string, failure?: string}} Named */
/** @typedef {{degrees: number, slide: number, direction: Vec, point: Vec}} Screw */
/** @typedef {{position: Vec, axes: Axes, foot: Vec}} Placed The foot is the nearest point of the screw axis. */

/**
 * @typedef {Placed & {
 *   dualQuaternion: number[], motor: number[], screw: Screw, distance: number, speed: number,
 *   disagreement: number | null
 * }} Sample
 */

/** @typedef {Named & {samples: Sample[]}} Path */
/** @typedef {{times: number[], start: Placed, end: Placed, screw: Screw, paths: Path[]}} Comparison */

/** @typedef {Named & {positions: Vec[], rotations: [number, number, number, number][]}} Curve */

/**
 * @typedef {{
 *   count: number, keys: Vec[], times: number[], steps: number, gapCount: number,
 *   gaps: {from: number, to: number, ends: Vec[]}[], paths: Curve[]
 * }} Resampled
 */

/**
 * @typedef {{
 *   count: number, used: number, keep: number, failure?: string,
 *   scores: {strategy: string, fitted: boolean, errors: number[]}[]
 * }} Scores
 */

/** @typedef {{low: Vec, high: Vec, packed: string, waist?: number}} Shape */

/**
 * @typedef {{times: number[], triangles: number[], stripes: number[], frames: {apart: number, shapes: Shape[]}[]}}
 *   Flipbook
 */

/** @typedef {{colour: string, width?: number, dash?: number[], alpha?: number}} Stroke */

/**
 * @typedef {object} Tab
 * @property {string} title
 * @property {Values} views the title of each
 * @property {(now: number) => void} update asks for what is missing, and draws what there is
 */

export {};
