// Shows how each column of the sheet was read, and lets the user correct it.
import { button, el, table } from './dom.js';

const LABELS = {
  id: 'Stop id', name: 'Name', town: 'Town', lat: 'Latitude', lon: 'Longitude', type: 'Stop or depot',
  deliver: 'Amount to deliver', collect: 'Amount to collect', service: 'Seconds at the stop', opens: 'Opens at',
  closes: 'Closes at', skills: 'Skills needed', priority: 'Priority',
  keep: 'Only for the driver sheets', ignore: 'Leave out',
};

const label = (field) => LABELS[field] ?? field.replace(/^([a-z]+)_(.+)$/, (whole, base, suffix) =>
  (LABELS[base] ? `${LABELS[base]} (${suffix})` : whole));

const readAs = (column) => column.field ?? (column.ignored ? 'ignore' : 'keep');

export function columnTable(round, draft, changed) {
  const corrected = draft.all('column').length > 0;
  const reset = () => {
    draft.set('column');
    changed();
  };
  const rows = round.columns.map((column, index) => {
    const fields = new Set([...round.fields, readAs(column), 'keep', 'ignore']);
    const choice = el('select', {
      'aria-label': `Read ${column.header} as`, 'data-key': `column-${index}`,
      onchange: () => {
        correct(draft, column.header, choice.value);
        changed();
      },
    }, [...fields].map((field) => el('option', { value: field, selected: field === readAs(column) }, label(field))));
    return el('tr', {}, el('th', { scope: 'row' }, column.header), el('td', {}, column.sample), el('td', {}, choice));
  });
  return (rows.length > 0 || corrected) && el('section.card', { id: 'columns' },
    el('header.row', {},
      el('h2', {}, 'How the columns were read'),
      corrected && button('link', { onclick: reset }, 'Undo my corrections')),
    el('p.hint', {}, 'Change any that is wrong, and the sheet is read again at once.'),
    table('columns', ['Your heading', 'For example', 'Read as'], rows));
}

/** A heading has one meaning, and a field one heading, so a choice replaces any that it contradicts. */
function correct(draft, header, field) {
  const repeatable = field === 'keep' || field === 'ignore';
  const others = draft.all('column').filter((option) => {
    const sign = option.indexOf('=');
    return option.slice(sign + 1) !== header && (repeatable || option.slice(0, sign) !== field);
  });
  draft.set('column', ...others, `${field}=${header}`);
}
