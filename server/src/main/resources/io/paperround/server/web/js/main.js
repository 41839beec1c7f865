// Starts the page, and shows the screen that the address names.
import * as api from './api.js';
import { el, fill } from './dom.js';
import { Draft, snapshot } from './draft.js';
import { guarded, hideToast } from './feedback.js';
import { showHistory } from './history.js';
import { showPlan } from './plan.js';
import { showSetup } from './setup.js';
import { showSignIn } from './sign-in.js';
import { showStart } from './start.js';

const screen = document.getElementById('screen');
let leaving = new AbortController();

/** What the screens share. */
const app = {
  settings: null,
  draft: null,

  go(hash) {
    if (location.hash === hash) {
      route();
    } else {
      location.hash = hash;
    }
  },

  edit(draft) {
    app.draft = draft;
    app.go('#/round');
  },

  /** A new sheet for the round being set up keeps its settings. */
  openSheet: guarded(async (chosen) => {
    const sheet = await snapshot(chosen, app.settings.maxBodyBytes);
    const draft = location.hash === '#/round' && app.draft ? app.draft : Draft.of(sheet);
    draft.files.set('file', sheet);
    app.edit(draft);
  }),

  async plan(draft) {
    const job = await api.submit(draft.form());
    app.go(`#/plans/${job.id}`);
  },
};

async function route() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  const [, section, id] = location.hash.split('/');
  hideToast();
  document.title = 'Paperround';
  document.querySelector('dialog')?.close();
  document.getElementById('nav-new').ariaCurrent = section === 'plans' ? null : 'page';
  document.getElementById('nav-plans').ariaCurrent = section === 'plans' && !id ? 'page' : null;
  try {
    app.settings ??= await api.settings();
    if (section === 'plans') {
      await (id ? showPlan(screen, app, signal, id) : showHistory(screen, signal));
    } else if (section === 'round' && app.draft) {
      await showSetup(screen, app, signal);
    } else {
      await showStart(screen, app, signal);
    }
  } catch (error) {
    if (error.status === 401) {
      showSignIn(screen, route);
    } else if (!signal.aborted) {
      fill(screen, el('section.page.empty', {},
        el('h1', {}, 'This cannot be shown'),
        el('p', {}, error.message),
        el('a.plain', { href: '#/plans' }, 'See earlier plans')));
    }
  }
}

function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes('Files');
  addEventListener('dragover', (event) => {
    if (hasFiles(event)) {
      event.preventDefault();
      document.body.classList.add('dropping');
    }
  });
  addEventListener('dragleave', (event) => event.relatedTarget || document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    document.body.classList.remove('dropping');
    if (hasFiles(event)) {
      event.preventDefault();
      app.openSheet(event.dataTransfer.files[0]);
    }
  });
}

addEventListener('hashchange', () => {
  screen.focus();
  route();
});
acceptDrops();
route();
