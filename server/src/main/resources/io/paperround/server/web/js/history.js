// The list of earlier plans.
import * as api from './api.js';
import { button, el, fill, icon, iconButton, table } from './dom.js';
import { confirmed, guarded } from './feedback.js';
import { count, moment, number } from './words.js';

const PAGE = 50;

export async function showHistory(screen, signal, shown = PAGE) {
  const jobs = [];
  for (let offset = 0; offset < shown && jobs.length === offset; offset += PAGE) {
    jobs.push(...await api.jobs(PAGE, offset));
  }
  signal.throwIfAborted();
  const remove = guarded(async (job) => {
    if (await confirmed('Delete this plan?', `“${job.name}” and its copy of the sheet go for good.`, 'Delete')) {
      await api.remove(job.id);
      await showHistory(screen, signal, shown);
    }
  });
  const more = guarded(() => showHistory(screen, signal, shown + PAGE));
  fill(screen, jobs.length === 0
    ? el('section.page.empty', {},
      el('h1', {}, 'No plans yet'),
      el('p', {}, 'Each plan you make is kept here, also after a restart.'),
      el('a.primary', { href: '#/' }, 'Make the first'))
    : el('section.page', {},
      el('header.row.title', {},
        el('h1', {}, 'Earlier plans'),
        el('a.primary', { href: '#/' }, icon('plus'), 'New plan')),
      jobTable(jobs, remove),
      jobs.length === shown && button('plain.more', { onclick: more }, 'Show older plans')));
}

export function jobTable(jobs, remove) {
  const rows = jobs.map((job) => el('tr', {},
    el('td', {}, el('a', { href: `#/plans/${job.id}` }, job.name)),
    el('td', {}, moment(job.created)),
    el('td', {}, number(job.stops)),
    el('td', {}, job.routes === undefined ? '–' : number(job.routes)),
    el('td', {}, verdict(job)),
    el('td', {}, remove && iconButton('bin', `Delete ${job.name}`, { onclick: () => remove(job) }))));
  const headings = ['Plan', 'Made', 'Stops', 'Vans', 'Result', el('span.unseen', {}, 'Actions')];
  return el('div.card.scroll', {}, table('jobs', headings, rows));
}

/** How a job stands, in a word or two. */
export function verdict(job) {
  const pill = (look, mark, text) => el(`span.pill.${look}`, {}, mark, text);
  switch (job.state === 'done' ? job.status : job.state) {
    case 'queued': return pill('busy', el('span.spinner'), 'Waiting its turn');
    case 'running': return pill('busy', el('span.spinner'), 'Planning');
    case 'optimal': return pill('proven', icon('check'), 'Proven best');
    case 'feasible': return pill('good', icon('check'), `${job.unserved > 0 ? 'Required' : 'All'} stops served`);
    case 'incomplete': return pill('warn', icon('warn'), `${count(job.unserved, 'stop')} unserved`);
    case 'invalid': return pill('bad', icon('warn'), 'Breaks a rule');
    case 'failed': return pill('bad', icon('warn'), 'Failed');
    default: return pill('quiet', null, 'Cancelled');
  }
}
