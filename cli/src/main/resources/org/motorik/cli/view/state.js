/** @import { Setup, Values } from './types.js' */

/** The keys that change only how the samples are drawn. A saved page can change no others. */
const DRAWING = ['tab', 't', 'time', 'at', 'play', 'focus', 'off', 'curves', 'view', 'camera', 'up'];

/** Safari allows 100 changes of the address in 30 seconds. */
const ADDRESS_DELAY_MS = 350;

/** What the page shows, kept in the address after its #. Only what differs from the defaults is written there. */
export class State {
  /** @type {Values} */
  #values = {};
  /** @type {Values} The last value of each key that gave a picture. */
  #good = {};
  #changed;
  #addressIsDue = false;
  /** @type {Map<string, {text: string, message: string}>} What was refused, by key. The key '' is the whole page. */
  problems = new Map();
  /** The number of questions that await an answer. */
  pending = 0;

  /**
   * @param {Setup} setup
   * @param {() => void} changed
   */
  constructor(setup, changed) {
    this.setup = setup;
    this.#changed = changed;
    this.#read(location.href);
    addEventListener('hashchange', (event) => {
      this.#read(event.newURL);
      this.touch();
    });
  }

  /** @param {string} address */
  #read(address) {
    const given = [...new URLSearchParams(new URL(address).hash.slice(1))].filter(([key]) => !this.isFixed(key));
    const preset = Object.fromEntries(given).preset ?? this.setup.defaults.preset;
    const known = Object.hasOwn(this.setup.presets, preset);
    this.problems.clear();
    this.#values = this.#defaults(known ? preset : this.setup.defaults.preset);
    for (const [key, text] of given) {
      if (!Object.hasOwn(this.#values, key)) {
        this.problems.set(key, { text, message: 'The address has this key, which means nothing here.' });
      } else if (key === 'preset' && !known) {
        this.problems.set(key, { text, message: `There is no preset '${text}'.` });
      } else {
        this.#values[key] = text;
      }
    }
  }

  /**
   * @param {string} preset
   * @returns {Values}
   */
  #defaults(preset) {
    return { ...this.setup.defaults, ...this.setup.presets[preset].values, ...this.setup.saved?.state };
  }

  /** @param {string} key */
  isFixed(key) {
    return this.setup.saved !== undefined && !DRAWING.includes(key);
  }

  /** @param {string} key */
  get(key) {
    return this.#values[key];
  }

  /** @param {string} key of a comma-separated value */
  list(key) {
    return this.get(key).split(',').filter(Boolean);
  }

  /**
   * Returns a value that has to be one of some choices, and refuses any other.
   * @param {string} key
   * @param {string[]} choices
   */
  choice(key, choices) {
    if (!choices.includes(this.get(key))) {
      this.refuse(key, this.get(key), `Choose one of ${choices.join(', ')}.`);
      this.#values[key] = choices.includes(this.get(key)) ? this.get(key) : choices[0];
    }
    return this.get(key);
  }

  /** @param {string[]} keys */
  pick(keys) {
    return Object.fromEntries(keys.map((key) => [key, this.get(key)]));
  }

  /** @param {Values} changes */
  set(changes) {
    for (const key of this.problems.keys()) {
      if (Object.hasOwn(changes, key) || (key !== '' && !Object.hasOwn(this.#values, key))) {
        this.problems.delete(key);
      }
    }
    Object.assign(this.#values, changes);
    this.touch();
  }

  /**
   * Adds an item to a comma-separated value, or takes it out.
   * @param {string} key
   * @param {string} item
   */
  toggle(key, item) {
    const items = this.list(key);
    this.set({ [key]: (items.includes(item) ? items.filter((each) => each !== item) : [...items, item]).join(',') });
  }

  /** @param {Values} values that gave a picture */
  accept(values) {
    Object.assign(this.#good, values);
  }

  /**
   * Keeps a bad text and its message for the field to show, and goes back to the last good value.
   * @param {string} key
   * @param {string} text
   * @param {string} message
   */
  refuse(key, text, message) {
    this.problems.set(key, { text, message });
    if (this.get(key) === text) {
      this.#values[key] = this.#good[key] ?? this.#defaults(this.get('preset'))[key];
    }
    this.touch();
  }

  /** Has the page drawn again, and the address brought up to date. */
  touch() {
    this.#changed();
    if (this.#addressIsDue) {
      return;
    }
    this.#addressIsDue = true;
    setTimeout(() => {
      this.#addressIsDue = false;
      const pairs = this.pairs();
      history.replaceState(null, '', location.href.split('#')[0] + (pairs && `#${pairs}`));
    }, ADDRESS_DELAY_MS);
  }

  pairs() {
    const defaults = this.#defaults(this.get('preset'));
    const changed = Object.entries(this.#values).filter(([key, value]) => value !== defaults[key]);
    return new URLSearchParams(changed).toString().replaceAll('%2C', ',');
  }
}
