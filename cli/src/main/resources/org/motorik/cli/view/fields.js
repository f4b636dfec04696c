// Controls that show one value of the state. Each is brought up to date by syncFields, on every frame.
import { byId, element, setText } from './dom.js';
/** @import { State } from './state.js' */
/** @import { Values } from './types.js' */

/** @typedef {{min: number, max: number, step: number}} Range */

/** @type {(() => void)[]} */
const syncs = [];
/** @type {Map<string, HTMLElement>} */
const fields = new Map();

/**
 * Brings every control up to date. A problem whose field is not on show goes to the banner.
 * @param {State} state
 */
export function syncFields(state) {
  syncs.forEach((sync) => sync());
  const strays = [...state.problems].filter(([key]) => fields.get(key)?.closest('[hidden]') !== null);
  const banner = byId('banner');
  banner.hidden = strays.length === 0;
  setText(banner, strays.map(([key, { message }]) => (key ? `${key}: ${message}` : message)).join(' '));
}

/**
 * Lays out a label, controls, and the message of a refused value.
 * @param {State} state
 * @param {string} key
 * @param {string} label
 * @param {HTMLElement[]} controls of which the last is labelled
 */
function field(state, key, label, ...controls) {
  const main = controls[controls.length - 1];
  const problem = element('p', { id: `${key}-problem`, className: 'problem', role: 'alert' });
  main.id = `${key}-field`;
  main.setAttribute('aria-describedby', problem.id);
  syncs.push(() => {
    setText(problem, state.problems.get(key)?.message ?? '');
    main.ariaInvalid = String(state.problems.has(key));
  });
  const title = element('label', { htmlFor: main.id }, label);
  const made = element('div', { className: 'field' }, title, ...controls, problem);
  fields.set(key, made);
  return made;
}

/**
 * Returns a box for a number, after a slider if there is a range. Java checks what is typed, unless `set` does.
 * @param {State} state
 * @param {string} key
 * @param {{label: string, name?: string, range?: () => Range, blank?: number, set?: (text: string) => void}} options
 *   `name` is for those who cannot see the label's section, and `blank` is what an empty box stands for.
 */
export function numberField(state, key, options) {
  const { label, name = label, range, blank, set = (text) => state.set({ [key]: text }) } = options;
  const disabled = state.isFixed(key);
  const placeholder = blank === undefined ? '' : String(Number(blank.toPrecision(6)));
  const box = element('input', { type: 'text', ariaLabel: name, disabled, placeholder, maxLength: 40 });
  box.setAttribute('autocomplete', 'off');
  const slider = element('input', { type: 'range', id: `${key}-slider`, ariaLabel: name, disabled });
  let typing = false;
  const commit = () => {
    if (typing) {
      typing = false;
      set(box.value);
    }
  };
  box.addEventListener('input', () => (typing = true));
  box.addEventListener('change', commit);
  box.addEventListener('blur', commit);
  slider.addEventListener('input', () => set(slider.value));
  syncs.push(() => {
    const text = state.problems.get(key)?.text ?? state.get(key);
    if (!typing && box.value !== text) {
      box.value = text;
    }
    Object.assign(slider, range?.(), { value: state.get(key) || blank });
  });
  return field(state, key, label, ...(range ? [element('span', { className: 'slider' }, slider)] : []), box);
}

/**
 * @param {State} state
 * @param {string} key
 * @param {string} label
 * @param {() => [string, string][]} choices each one's value and title
 * @param {Values} [alsoSet] what a new choice makes obsolete
 */
export function selectField(state, key, label, choices, alsoSet = {}) {
  const select = element('select', { disabled: state.isFixed(key) });
  let listed = '';
  select.addEventListener('change', () => state.set({ [key]: select.value, ...alsoSet }));
  syncs.push(() => {
    if (listed !== JSON.stringify(choices())) {
      listed = JSON.stringify(choices());
      select.replaceChildren(...choices().map(([value, title]) => element('option', { value }, title)));
    }
    const index = Math.max(0, choices().findIndex(([value]) => value === state.get(key)));
    if (select.selectedIndex !== index) {
      select.selectedIndex = index;
    }
  });
  return field(state, key, label, select);
}

/**
 * Returns a button that makes some changes, and looks pressed while the state has the given values.
 * @param {State} state
 * @param {string} title
 * @param {Values} values
 * @param {Values} [alsoSet]
 */
export function choiceButton(state, title, values, alsoSet = {}) {
  const button = element('button', { disabled: Object.keys(values).some((key) => state.isFixed(key)) }, title);
  button.addEventListener('click', () => state.set({ ...values, ...alsoSet }));
  syncs.push(() => {
    button.ariaPressed = String(Object.entries(values).every(([key, value]) => state.get(key) === value));
  });
  return button;
}
