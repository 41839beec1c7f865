// The vans' days on one clock, and the key to what is drawn on them.
import { el } from './dom.js';

export const MARKS = { rush: 'Peak hours', wait: 'Wait', break: 'Break', reload: 'Reload', late: 'Late' };

export function timeline(routes, round) {
  const from = Math.min(...routes.map((route) => route.out));
  const until = Math.max(...routes.map((route) => route.back));
  const percent = (time) => 100 * (Math.min(until, Math.max(from, time)) - from) / (until - from || 1);
  const stretch = (look, start, end) =>
    el(`span.${look}`, { style: { left: `${percent(start)}%`, width: `${percent(end) - percent(start)}%` } });
  const peaks = round.peaks.filter(([start, end]) => start < until && end > from);
  const drawn = new Set(round.hasClock ? routes.flatMap((route) => route.marks.map((mark) => mark.kind)) : []);
  const keys = Object.keys(MARKS).filter((kind) => (kind === 'rush' ? peaks.length > 0 : drawn.has(kind)));
  return {
    key: keys.length > 0 && el('span.keys', {},
      keys.map((kind) => el('span.key', {}, el(`span.${kind}`), MARKS[kind]))),
    day: (route) => el('span.day', { 'aria-hidden': 'true' },
      peaks.map(([start, end]) => stretch('rush', start, end)), stretch('shift', route.out, route.back),
      route.marks.map((mark) => stretch(mark.kind, mark.from, mark.until))),
  };
}
