/** @import { State } from './state.js' */
/** @import { Values } from './types.js' */

/**
 * The last good answer to one question. One request is under way at a time, so a dragged slider builds no queue.
 * @template T
 */
export class Feed {
  /** @type {T | undefined} */
  #answer;
  /** @type {string | undefined} */
  #asked;
  #state;
  #question;
  busy = false;

  /**
   * @param {State} state
   * @param {string} question
   */
  constructor(state, question) {
    this.#state = state;
    this.#question = question;
    this.#answer = /** @type {T | undefined} */ (state.setup.saved?.answers[question]);
  }

  /**
   * Returns the answer that is at hand, and asks for a new one if the values have changed.
   * @param {Values} values
   */
  latest(values) {
    const query = new URLSearchParams(values).toString();
    if (!this.#state.setup.saved && !this.busy && query !== this.#asked) {
      this.#asked = query;
      this.#ask(query, values);
    }
    return this.#answer;
  }

  /**
   * @param {string} query
   * @param {Values} values
   */
  async #ask(query, values) {
    const state = this.#state;
    this.busy = true;
    state.pending++;
    try {
      /** @type {T & {field?: string, message?: string}} */
      const answer = await (await fetch(`api/${this.#question}?${query}`)).json();
      state.problems.delete('');
      if (answer.message === undefined) {
        this.#answer = answer;
        state.accept(values);
      } else if (answer.field) {
        state.refuse(answer.field, values[answer.field], answer.message);
      } else {
        state.problems.set('', { text: '', message: answer.message });
      }
    } catch {
      state.problems.set('', { text: '', message: 'motorik view no longer answers, so this is its last picture.' });
    } finally {
      this.busy = false;
      state.pending--;
      state.touch();
    }
  }
}
