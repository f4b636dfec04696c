import { byId } from './dom.js';
import { fixed } from './format.js';
import { strokeOf } from './legend.js';
import { INK, SOFT } from './stage.js';
/** @import { State } from './state.js' */
/** @import { Path } from './types.js' */

/** One quantity of every strategy against t, with a line at the current t. A click goes to that t. */
export class Plot {
  #state;
  #holder;
  #quantity;
  /** @type {uPlot | undefined} */
  #chart;
  #names = '';
  /** @type {number[] | undefined} */
  #times;
  #t = 0;

  /**
   * @param {State} state
   * @param {'speed' | 'distance'} quantity
   */
  constructor(state, quantity) {
    this.#state = state;
    this.#quantity = quantity;
    this.#holder = byId(`${quantity}-plot`);
  }

  /**
   * @param {number[]} times
   * @param {Path[]} paths
   * @param {number} t
   */
  show(times, paths, t) {
    const size = { width: this.#holder.clientWidth, height: this.#holder.clientHeight };
    const names = paths.map((path) => path.name).join();
    if (!this.#chart || names !== this.#names) {
      this.#chart?.destroy();
      this.#chart = this.#create(paths, size);
      this.#names = names;
      this.#times = undefined;
    }
    if (size.width !== this.#chart.width || size.height !== this.#chart.height) {
      this.#chart.setSize(size);
    }
    if (times !== this.#times) {
      this.#chart.setData([times, ...paths.map((path) => path.samples.map((sample) => sample[this.#quantity]))]);
    } else if (t !== this.#t) {
      this.#chart.redraw(false);
    }
    this.#times = times;
    this.#t = t;
  }

  /**
   * @param {Path[]} paths
   * @param {{width: number, height: number}} size
   */
  #create(paths, size) {
    /** @type {uPlot.Axis} */
    const axis = {
      stroke: SOFT,
      font: '11px system-ui, "Liberation Sans", sans-serif',
      grid: { stroke: '#e9edf1', width: 1 },
      ticks: { show: false },
      values: (_, ticks) => ticks.map((tick) => (tick >= 1e5 ? tick.toExponential(1) : fixed(tick))),
    };
    const chart = new uPlot({
      ...size,
      padding: [10, 16, 0, 0],
      pxAlign: false,
      legend: { show: false },
      cursor: { show: false },
      // From 0, so that a constant looks constant and its rounding does not fill the plot.
      scales: { x: { time: false, range: [0, 1] }, y: { range: (_, __, most) => [0, most > 1e-9 ? 1.08 * most : 1] } },
      axes: [{ ...axis, size: 26 }, { ...axis, size: 46, space: 24 }],
      series: [{}, ...paths.map(({ name }) => {
        const { colour, dash = [] } = strokeOf(this.#state.setup, name);
        return { stroke: colour, width: 2, dash: dash.map((each) => each * devicePixelRatio), points: { show: false } };
      })],
      hooks: {
        draw: [(drawn) => {
          drawn.ctx.fillStyle = INK;
          drawn.ctx.fillRect(drawn.valToPos(this.#t, 'x', true), drawn.bbox.top, devicePixelRatio, drawn.bbox.height);
        }],
      },
    }, undefined, this.#holder);
    chart.over.addEventListener('click', (event) => {
      this.#state.set({ t: String(Math.round((100 * event.offsetX) / chart.over.clientWidth) / 100), play: '0' });
    });
    return chart;
  }
}
