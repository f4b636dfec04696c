// The page's frame: tabs, views, and the loop that draws after each change of the state.
import { UPS } from './camera.js';
import { byId, setText } from './dom.js';
import { choiceButton, numberField, selectField, syncFields } from './fields.js';
import { listenForGestures } from './gestures.js';
import { posesTab } from './poses-tab.js';
import { skinningTab } from './skinning-tab.js';
import { blankStage, write } from './stage.js';
import { State } from './state.js';
import { trajectoryTab } from './trajectory-tab.js';
/** @import { Setup, Tab } from './types.js' */

/** @type {Setup} */
const setup = JSON.parse(byId('setup').textContent);
const state = new State(setup, schedule);

/** @type {Record<string, Tab>} */
const tabs = {
  poses: posesTab(state),
  ...(setup.recording && { trajectory: trajectoryTab(state, setup.recording) }),
  skinning: skinningTab(state),
};
const views = Object.keys(tabs.poses.views);
const viewButtons = views.map((view) => choiceButton(state, '', { view }, { camera: '' }));
let scheduled = false;

function schedule() {
  document.body.ariaBusy = 'true';
  if (!scheduled) {
    scheduled = true;
    requestAnimationFrame(render);
  }
}

/** @param {number} now */
function render(now) {
  scheduled = false;
  const name = state.choice('tab', Object.keys(tabs));
  state.choice('view', views);
  state.choice('up', Object.keys(UPS));
  if (document.body.dataset.showing !== name) {
    document.body.dataset.showing = name;
    for (const part of document.querySelectorAll('[data-tab]')) {
      part.toggleAttribute('hidden', !part.getAttribute('data-tab')?.split(' ').includes(name));
    }
    views.forEach((view, i) => setText(viewButtons[i], tabs[name].views[view]));
    const stage = blankStage();
    write(stage, 'Working…', stage.width / 2, stage.height / 2);
  }
  tabs[name].update(now);
  syncFields(state);
  byId('save').setAttribute('href', `export?${state.pairs()}`);
  document.body.ariaBusy = String(state.pending > 0 || (scheduled && state.get('play') !== '1'));
}

document.title = setup.name ? `${setup.name} · Motorik` : 'Motorik';
Object.assign(byId('file'), { textContent: setup.name, title: setup.name });
byId('save').hidden = setup.saved !== undefined;
byId('saved').hidden = setup.saved === undefined;
for (const [tab, { title }] of Object.entries(tabs)) {
  const play = tab === 'skinning' ? setup.defaults.play : '0';
  byId('tabs').append(choiceButton(state, title, { tab }, { view: 'perspective', camera: '', play }));
}
byId('views').append(...viewButtons);
byId('backend').append(selectField(state, 'backend', 'Backend', () => setup.backends.map((name) => [name, name])));
byId('beta').append(numberField(state, 'beta', { label: 'β', range: () => ({ min: 0, max: 2, step: 0.01 }) }));
byId('up').append(selectField(state, 'up', 'Up is', () => Object.keys(UPS).map((up) => [up, up]), { camera: '' }));
listenForGestures(byId('canvas'), state);
new ResizeObserver(schedule).observe(byId('stage'));
schedule();
