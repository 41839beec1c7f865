// The plain form for the vans and the day. It writes straight into the draft; the server judges the values.
import * as api from './api.js';
import { button, chip, el, fileButton, icon, refill } from './dom.js';
import { snapshot } from './draft.js';
import { dialog, guarded } from './feedback.js';
import { peakRows } from './peaks.js';
import { count, duration, legName, moment } from './words.js';

const TIME_LIMITS = [2, 10, 30, 60, 300];
const TOWN_RULES = {
  '': 'One van serves each town whole',
  'split-towns': 'Split only towns that fit no van',
  'ignore-towns': 'Ignore towns',
};

export function settingsForm(draft, settings, changed) {
  const box = el('div.stack');
  let moreIsOpen = ['flexible-start', 'break', 'reload'].some((name) => draft.get(name));
  let dimensions = ['units'];
  let places = new Map();
  /** As the fields show them, which an answer to a question may outdate. */
  let capacities;
  /** A problem file, or a workbook with a tab of vans, brings its own vans and hours, which an empty field leaves alone. */
  let ownSettings = false;
  const unset = (meaning) => (ownSettings || draft.files.has('fleet') ? 'As in the file' : meaning);
  const redraw = () => {
    draw();
    changed();
  };

  const field = (label, control) => el('label.field', {}, el('span', {}, label), control);
  const text = (id, value, placeholder, store, inputmode = 'decimal') => el('input', {
    id, 'data-key': id, value, placeholder, inputmode, autocomplete: 'off',
    oninput: (event) => store(event.target.value.trim()), onchange: changed,
  });
  const option = (name, placeholder) => text(name, draft.get(name), placeholder, (value) => draft.set(name, value));
  const select = (id, choices, chosen, store) => el('select', {
    id,
    onchange: (event) => {
      store(event.target.value);
      changed();
    },
  }, choices.map(([value, label]) => el('option', { value, selected: value === chosen }, label)));

  function capacity(dimension) {
    const prefix = dimension === 'units' ? '' : `${dimension}=`;
    const isOwn = (value) => (prefix ? value.startsWith(prefix) : !value.includes('='));
    const shown = draft.all('capacity').find(isOwn)?.slice(prefix.length) ?? '';
    const store = (value) => {
      draft.set('capacity', ...draft.all('capacity').filter((other) => !isOwn(other)), value && prefix + value);
      capacities = draft.all('capacity').join();
    };
    return field(prefix ? `Each holds (${dimension})` : 'Each holds',
      text(prefix ? null : 'capacity', shown, unset('No limit'), store));
  }

  function shift() {
    const ends = [...draft.get('shift').split('-'), ''].slice(0, 2);
    const store = (end) => (value) => {
      ends[end] = value;
      draft.set('shift', ends.some(Boolean) ? `${ends[0] || '06:00'}-${ends[1]}` : '');
    };
    return [field('Leave at', text('leave', ends[0], unset('06:00'), store(0), 'text')),
      field('Back by', text('back', ends[1], unset('Any time'), store(1), 'text'))];
  }

  function service() {
    const seconds = draft.get('service');
    return field('Minutes per stop', text('service', seconds && +(seconds / 60).toFixed(2), '0', (value) => {
      const minutes = Number(value.replace(',', '.'));
      draft.set('service', value && Number.isFinite(minutes) ? String(Math.round(minutes * 60)) : value);
    }));
  }

  function flexibleStart() {
    const choices = [['', unset('When the working day starts')], ['true', 'Later, if that saves waiting']];
    return field('Vans leave', select('flexible-start', choices, draft.get('flexible-start'),
      (value) => draft.set('flexible-start', value)));
  }

  const breaks = () => field('Breaks, like 30 min 11:00-13:00', text('break', draft.all('break').join('; '),
    unset('None'), (value) => draft.set('break', value), 'text'));

  /** A bare number is minutes here, and seconds to the server. */
  function reload() {
    const given = draft.get('reload');
    const shown = given === 'true' ? '0' : given.replace(/^\d+$/, '$& s').replace(/^([\d.,]+) ?min$/, '$1');
    return field('Minutes to reload, if vans may come back for more', text('reload', shown, unset('One trip each'),
      (value) => draft.set('reload', value.replace(/^[\d.,]+$/, '$& min'))));
  }

  function timeLimit() {
    const chosen = draft.get('time-limit');
    const limits = new Set([...TIME_LIMITS.filter((limit) => limit <= settings.maxTimeLimit), Number(chosen)]);
    const choices = [...limits].filter(Boolean).map((limit) => [String(limit), `Up to ${duration(limit)}`]);
    return field('Time to plan', select('time-limit', [['', 'To suit the size'], ...choices], chosen,
      (value) => draft.set('time-limit', value)));
  }

  function townRule() {
    const chosen = Object.keys(TOWN_RULES).find((rule) => draft.get(rule) === 'true') ?? '';
    return field('Towns', select('town-rule', Object.entries(TOWN_RULES), chosen, (value) =>
      ['split-towns', 'ignore-towns'].forEach((rule) => draft.set(rule, rule === value ? 'true' : ''))));
  }

  const removable = (mark, label, remove) => chip(mark, label, () => { remove(); redraw(); });
  const attach = (part) => guarded(async (file) => {
    draft.files.set(part, await snapshot(file, settings.maxBodyBytes));
    if (part === 'fleet') {
      draft.set('vehicles').set('capacity');
    }
    redraw();
  });
  const sideFile = (part, label) => (draft.files.has(part)
    ? removable('sheet', `${label}: ${draft.files.get(part).name}`, () => draft.files.delete(part))
    : fileButton('link', part, attach(part), icon('plus'), label));

  const forbidden = () => draft.all('forbid-leg').map((leg) => removable('forbid', legName(leg, places),
    () => draft.set('forbid-leg', ...draft.all('forbid-leg').filter((other) => other !== leg))));

  const chooseEarlier = guarded(async () => {
    const done = (await api.jobs(50)).filter((job) => job.state === 'done');
    const use = (action) => guarded(async (chosen) => {
      await action(chosen);
      picker.close();
      redraw();
    });
    const picker = dialog('Start from an earlier plan',
      el('p.hint', {}, 'Each town stays with its van unless moving it pays.'),
      el('div.choices', {}, done.map((job) => button('choice', { onclick: use(() => draft.startFrom(job)) },
        el('span', {}, el('strong', {}, job.name), el('small', {}, moment(job.created))),
        el('span.hint', {}, count(job.routes, 'van'))))),
      el('footer', {}, fileButton('plain', 'from', use(attach('from')), icon('upload'), 'Use a file instead')));
  });

  const earlier = () => (draft.files.has('from')
    ? [removable('undo', draft.files.get('from').name, () => draft.set('max-moves').files.delete('from')),
      field('Most towns that may change van', option('max-moves', 'No limit'))]
    : button('link', { id: 'earlier', 'data-key': 'earlier', onclick: chooseEarlier },
      icon('plus'), 'Start from an earlier plan'));

  const group = (title, ...content) => el('fieldset', {}, el('legend', {}, title), el('div.stack.tight', {}, content));

  function draw() {
    capacities = draft.all('capacity').join();
    refill(box,
      group('Vans',
        !draft.files.has('fleet') && el('div.fields', {},
          field('How many', option('vehicles', unset('As needed'))), dimensions.map(capacity)),
        sideFile('fleet', draft.files.has('fleet') ? 'Listed in' : 'Use a sheet of vans')),
      group('Working day', el('div.fields', {}, shift(), service())),
      group('Peak hours', peakRows(draft, changed)),
      draft.all('forbid-leg').length > 0 && group('Forbidden legs', forbidden()),
      group('Earlier plan', earlier()),
      el('details.more-settings', { open: moreIsOpen, ontoggle: (event) => { moreIsOpen = event.target.open; } },
        el('summary', {}, 'More settings', icon('down')),
        el('div.stack.tight', {},
          flexibleStart(),
          breaks(),
          reload(),
          townRule(),
          el('div.fields', {}, timeLimit(), field('Extra % for even days', option('balance', '0'))),
          sideFile('forbid', 'Sheet of forbidden legs'),
          sideFile('matrix', 'Matrix of travel times'),
          sideFile('distances', 'Matrix of distances'))));
  }

  /** A capacity field for each load that the sheet names, and for any other that still has a value to clear. */
  function suit(round) {
    const { dimensions: named, columns, faults } = round;
    const isFirst = places.size === 0 && round.places.length > 0;
    places = new Map(round.places.map((place) => [place.id, place]));
    const given = draft.all('capacity').map((value) => (value.includes('=') ? value.split('=')[0] : 'units'));
    const wanted = [...new Set([...named.length > 0 ? named : ['units'], ...given])];
    const hasOwn = faults.length > 0 ? ownSettings : columns.length === 0 || round.hasFleet;
    const isStale = capacities !== draft.all('capacity').join() || wanted.join() !== dimensions.join();
    if ((isFirst && draft.all('forbid-leg').length > 0) || isStale || hasOwn !== ownSettings) {
      dimensions = wanted;
      ownSettings = hasOwn;
      draw();
    }
  }

  draw();
  return { box, suit };
}
