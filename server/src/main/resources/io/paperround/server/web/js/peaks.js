// The rows of the form for peak hours, each stored as 08:00-10:00x1.3.
import { button, el, icon, iconButton, refill } from './dom.js';

const LABELS = ['From', 'Until', '% longer'];

function parse(peak) {
  const [, from, until, factor] = /^(.*)-(.*)x(.*)$/.exec(peak) ?? [peak, peak, '', ''];
  return [from, until, Number(factor) ? String(+((factor - 1) * 100).toFixed(2)) : factor];
}

function write([from, until, percent]) {
  const extra = Number(percent.replace(',', '.').replace('%', ''));
  return `${from}-${until}x${percent && Number.isFinite(extra) ? +(1 + extra / 100).toFixed(4) : percent}`;
}

export function peakRows(draft, changed) {
  const box = el('div.stack.tight');
  const peaks = draft.all('peak').map(parse);
  const store = () => draft.set('peak', ...peaks.map(write));
  const altering = (change) => () => {
    change();
    store();
    draw();
    changed();
  };

  const row = (peak, index) => el('div.fields.peak', {},
    LABELS.map((label, part) => el('label.field', {},
      el(index === 0 ? 'span' : 'span.unseen', {}, label),
      el('input', {
        value: peak[part], autocomplete: 'off', onchange: changed,
        oninput: (event) => {
          peak[part] = event.target.value.trim();
          store();
        },
      }))),
    iconButton('close', 'Remove this peak', { 'data-key': 'peak', onclick: altering(() => peaks.splice(index, 1)) }));

  function draw() {
    const add = altering(() => peaks.push(peaks.length === 0 ? ['08:00', '10:00', '30'] : ['16:00', '18:00', '30']));
    refill(box, peaks.map(row),
      button('link', { id: 'add-peak', 'data-key': 'peak', onclick: add }, icon('plus'), 'Add a peak'));
  }

  draw();
  return box;
}
