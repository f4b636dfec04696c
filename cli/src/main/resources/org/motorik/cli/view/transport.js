import { byId, element, setText } from './dom.js';
import { numberField } from './fields.js';
import { clamp } from './vector.js';
/** @import { State } from './state.js' */

/** @type {(value: number) => string} */
const short = (value) => String(Number(value.toFixed(6)));

/** A play button and a scrubber. They pick among the samples that Java made, and never go between them. */
export class Transport {
  #state;
  #key;
  #button = element('button', {}, 'Play');
  #marks = element('span', { className: 'marks' });
  #times = [0, 1];
  /** @type {{now: number, time: number, text: string} | undefined} Where playing had got to at the last frame. */
  #clock;

  /**
   * @param {State} state
   * @param {string} tab
   * @param {{key: string, label: string, step?: number}} options
   */
  constructor(state, tab, { key, label, step }) {
    this.#state = state;
    this.#key = key;
    const range = () => ({ min: this.#first, max: this.#last, step: step ?? ((this.#last - this.#first) / 2000 || 1) });
    const field = numberField(state, key, { label, range, blank: 0, set: (text) => this.#goTo(text) });
    field.querySelector('.slider')?.append(this.#marks);
    this.#button.addEventListener('click', () => state.set({ play: state.get('play') === '1' ? '0' : '1' }));
    byId(`${tab}-transport`).append(this.#button, field);
  }

  get #first() {
    return this.#times[0];
  }

  get #last() {
    return this.#times[this.#times.length - 1];
  }

  /** @param {number} time */
  #covers(time) {
    return time >= Number(short(this.#first)) && time <= Number(short(this.#last));
  }

  /** @param {string} text */
  #goTo(text) {
    const time = text.trim() === '' ? NaN : Number(short(Number(text)));
    if (this.#covers(time)) {
      this.#state.set({ [this.#key]: short(time), play: '0' });
    } else {
      this.#state.set({ play: '0' });
      this.#state.refuse(this.#key, text, `Give a number from ${short(this.#first)} to ${short(this.#last)}.`);
    }
  }

  /** @param {{from: number, to: number}[]} spans to mark under the scrubber */
  mark(spans) {
    const length = this.#last - this.#first;
    this.#marks.replaceChildren(...spans.map(({ from, to }) => {
      const mark = element('i');
      mark.style.left = `${(100 * (from - this.#first)) / length}%`;
      mark.style.width = `${(100 * (to - from)) / length}%`;
      return mark;
    }));
  }

  /**
   * Moves on if playing, and returns the index of the sample to show.
   * @param {number[]} times the samples', rising
   * @param {number} now in milliseconds
   * @param {number} seconds how long it takes to play them all
   */
  index(times, now, seconds) {
    const state = this.#state;
    const text = state.get(this.#key);
    this.#times = times;
    if (Number.isNaN(Number(text))) {
      this.#goTo(text);
    }
    const playing = state.get('play') === '1' && times.length > 1;
    let time = clamp(Number(state.get(this.#key)), this.#first, this.#last);
    if (playing && this.#clock?.text === text) {
      const length = this.#last - this.#first;
      time = this.#clock.time + (Math.min(now - this.#clock.now, 250) / 1000 / seconds) * length;
      time = time > this.#last ? this.#first : time;
    }
    const after = times.findIndex((each) => each >= time);
    const index = after > 0 && time - times[after - 1] < times[after] - time ? after - 1 : after;
    this.#clock = playing ? { now, time, text: short(times[index]) } : undefined;
    // The samples may have come to cover another span, and the time then follows them.
    if (playing || !this.#covers(Number(state.get(this.#key)))) {
      state.set({ [this.#key]: short(times[index]) });
    }
    this.#button.disabled = times.length < 2;
    setText(this.#button, playing ? 'Pause' : 'Play');
    return index;
  }
}
