// The top of a plan's panel: its name, how the planning goes, and its totals.
import { el, icon, svg } from './dom.js';
import { verdict } from './history.js';
import { cost, count, difference, duration, km, moment, number } from './words.js';

export function heading({ job, plan, isEdited }) {
  const remarks = [moment(job.created), count(job.stops, 'stop'), job.stoppedEarly && 'stopped early'];
  const standing = isEdited
    ? el('span.pill.warn', {}, icon('move'), 'Not kept yet')
    : verdict(plan && job.state === 'done' ? { ...job, status: plan.status, unserved: unservedCount(plan) } : job);
  return el('header.plan-title', {},
    el('h1', {}, job.name),
    el('div', { id: 'standing' }, standing),
    el('p.hint', {}, remarks.filter(Boolean).join(' · ')));
}

/** Optional stops are no part of what an incomplete plan lacks. */
const unservedCount = ({ status, unserved }) =>
  unserved.filter(({ optional }) => status !== 'incomplete' || !optional).length;

export function figures({ plan, versions, round, isEdited }) {
  const fact = (label, value, extra, id) =>
    el('div', {}, el('dt', {}, label), el('dd', { id }, value), extra && el('dd.delta', {}, extra));
  const [before] = versions;
  const total = (version, key) => version.routes.reduce((sum, route) => sum + route[key], 0);
  const change = plan.cost - before.cost;
  const longest = Math.max(0, ...plan.routes.map((route) => route.back - route.out));
  return el('dl.facts', {},
    fact(`${round.costIsTime ? 'Driving' : 'Cost'}${plan.estimated ? ', estimated' : ''}`, cost(plan.cost, round),
      isEdited && el(change > 0 ? 'span.worse' : 'span.better', { id: 'change' }, difference(change, round)), 'cost'),
    fact('Vans', number(plan.routes.length)),
    round.hasClock && (round.hasDistances
      ? fact('Distance', km(total(plan, 'metres')))
      : fact('Longest day', duration(longest))));
}

export function costParts({ costs }) {
  return costs.length > 0 && el('p.hint', { id: 'cost-parts' },
    `Cost: ${costs.map((part) => `${part.name} ${number(part.cost, 2)}`).join(' + ')}`);
}

export function progress({ job, trace }) {
  if (job.state === 'queued') {
    return el('p.hint', {}, 'Another plan is being made. This one starts in its turn, also if you close the page.');
  }
  const first = trace[0]?.[1];
  const gain = first > job.cost ? 100 * (1 - job.cost / first) : 0;
  const said = gain >= 0.05 ? `${number(gain, 1)}% better so far` : 'Looking for a better plan';
  return el('div.progress', {},
    curve(trace, job.timeLimit),
    el('progress', { max: job.timeLimit || 1, value: job.elapsed, 'aria-label': 'Time used' }),
    el('p.row.hint', {},
      el('span', {}, trace.length > 0 ? said : 'Working out travel times'),
      el('span', {}, `${duration(Math.min(job.elapsed, job.timeLimit))} of ${duration(job.timeLimit)}`)));
}

function curve(trace, limit) {
  const costs = trace.map(([, value]) => value);
  const high = Math.max(...costs);
  const span = high - Math.min(...costs) || 1;
  const points = trace.map(([seconds, value]) =>
    [Math.min(100, 100 * seconds / (limit || 1)), 3 + 23 * (high - value) / span]);
  const line = points.map(([x, y], index) => (index === 0 ? `M0 ${y}H${x}` : `H${x}V${y}`)).join('');
  return svg('svg', { viewBox: '0 0 100 32', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    line && [svg('path', { class: 'under', d: `${line}V32H0z` }), svg('path', { class: 'line', d: line })]);
}

export function changes({ townsKept, townsMoved, stopsAdded, stopsRemoved, vehiclesGone }) {
  return [
    `${count(townsKept, 'town')} stayed with the same van, and ${number(townsMoved.length)} moved.`,
    ...townsMoved.map(({ town, from, to }) => `${town} goes from ${from} to ${to}.`),
    stopsAdded.length > 0 && `${count(stopsAdded.length, 'stop')} added.`,
    stopsRemoved.length > 0 && `${count(stopsRemoved.length, 'stop')} removed.`,
    vehiclesGone.length > 0 && `No longer in the fleet: ${vehiclesGone.join(', ')}.`,
  ].filter(Boolean);
}
