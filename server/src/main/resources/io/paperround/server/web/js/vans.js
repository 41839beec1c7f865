// The vans of a plan, each with its day and its stops, and the stops that no van serves.
import { button, el, icon, iconButton, table } from './dom.js';
import { sentence } from './messages.js';
import { MARKS, timeline } from './timeline.js';
import { clock, cost, count, km, number, placeName, unitName } from './words.js';

const MOST_NAMED = 12;
const MOST_REASONS = 100;
const UNFOLDED = 2;

export function vanList(screen) {
  const { routes } = screen.plan;
  const { key, day } = timeline(routes, screen.round);
  return routes.length > 0 && el('section', {},
    el('header.row.list-title', {}, el('h2', {}, 'Vans'), key),
    el('ul.vans', {}, routes.map((route) => van(screen, route, day(route)))));
}

function van(screen, route, day) {
  const { round, liveries, places, plan } = screen;
  const isOpen = screen.selected === route.vehicle;
  const calls = route.visits.map((visit) => places.get(visit.id));
  const towns = calls.map((at) => (at.depot ? 'reload' : at.town ?? placeName(at)))
    .filter((name, index, all) => name !== all[index - 1]);
  const isBroken = plan.violations.some((violation) => violation.vehicle === route.vehicle);
  const remarks = [count(calls.filter((at) => !at.depot).length, 'stop'),
    round.hasClock && round.hasDistances ? km(route.metres) : cost(route.cost, round)];
  return el(isBroken ? 'li.van.broken' : 'li.van', { style: { '--van': liveries.of(route.vehicle).colour } },
    button('van-head', {
      'aria-expanded': String(isOpen), 'data-key': `van ${route.vehicle}`, onclick: () => screen.select(route.vehicle),
    },
    el('span.van-line', {},
      liveries.badge(route.vehicle), el('strong', {}, route.vehicle), isBroken && icon('warn'),
      el('span.hint', {}, remarks.join(' · ')),
      load(route), icon('down')),
    el('span.towns', {}, towns.slice(0, MOST_NAMED).join(' › ')),
    round.hasClock && el('span.hours', {}, el('span', {}, clock(route.out)), day, el('span', {}, clock(route.back)))),
    isOpen && stopTable(screen, route));
}

function load(route) {
  const percent = route.fullest > 1 ? Math.ceil(100 * route.fullest) : Math.round(100 * route.fullest);
  return el(route.fullest > 1 ? 'span.load.over' : 'span.load', {},
    route.fullest === undefined ? `Load ${route.startLoad}` : `${number(percent)}% full`);
}

function stopTable(screen, route) {
  const { places, round, isLive } = screen;
  const time = (seconds) => (round.hasClock ? clock(seconds) : number(seconds));
  const forbid = (from, to) => {
    const leg = `${from}\t${to}`;
    const label = `Forbid the leg from ${placeName(places.get(from))} to ${placeName(places.get(to))}`;
    return iconButton('forbid', label, {
      'aria-pressed': String(screen.forbidden.has(leg)), 'data-key': leg, disabled: isLive,
      onclick: () => screen.toggleForbidden(leg),
    });
  };
  const row = (place, seconds, onBoard, previous, visit) => el(
    place.depot ? (visit ? 'tr.reload' : 'tr.depot') : 'tr', {},
    el('td', {}, time(seconds)),
    el('td', {}, place.depot ? [visit && 'Reload at ', placeName(place)]
      : button('stop-name', { onclick: () => screen.map.point(place) }, placeName(place))),
    el('td', {}, visit?.deliver ?? place.deliver), el('td', {}, visit?.collect ?? place.collect), el('td', {}, onBoard),
    el('td', {}, place.alone && !isLive && iconButton('move', `Move ${placeName(place)} to another van`,
      { onclick: () => screen.offerMove(place) }), previous && forbid(previous, place.id)));
  const remark = (look, when, ...words) =>
    el(`tr.${look}`, {}, el('td', {}, when), el('td', { colspan: 5 }, words));
  const idle = (position) => route.idle.filter(({ after }) => after === position).map((line) =>
    remark(`idle.${line.kind}`, time(line.time), el('strong', {}, MARKS[line.kind]), ` ${line.remark}`));

  const rows = route.start ? [row(places.get(route.start), route.out, route.startLoad)] : [];
  let previous = route.start;
  for (const [position, visit] of route.visits.entries()) {
    const place = places.get(visit.id);
    rows.push(idle(position));
    if (!place.depot && !place.alone && place.town !== places.get(previous)?.town) {
      rows.push(el('tr.town', {}, el('th', { colspan: 6, scope: 'rowgroup' },
        el('span.row', {},
          button('stop-name', { onclick: () => screen.map.frameTown(place.town) }, place.town),
          !isLive && moveButton(screen, place, 'Move')))));
    }
    rows.push(row(place, visit.arrival, visit.load, previous, visit),
      visit.remark && remark('remark', null, visit.remark));
    previous = visit.id;
  }
  rows.push(idle(route.visits.length));
  if (route.end) {
    rows.push(row(places.get(route.end), route.back, route.visits.at(-1).load, previous));
  }
  return table('stops', ['Time', 'Stop', 'Deliver', 'Collect', 'Aboard', el('span.unseen', {}, 'Actions')], rows);
}

export function moveButton(screen, place, verb) {
  return button('link.move', { 'aria-label': `${verb} ${unitName(place)}`, onclick: () => screen.offerMove(place) },
    icon('move'), verb);
}

export function unservedList(screen) {
  return leftOut(screen, screen.plan.unserved.filter(({ optional }) => !optional), 'unserved', 'Unserved', UNFOLDED,
    screen.plan.shortfall);
}

export function declinedList(screen) {
  return leftOut(screen, screen.plan.unserved.filter(({ optional }) => optional), 'declined',
    'Optional stops left out', 1);
}

function leftOut(screen, unserved, id, title, unfolded, shortfall) {
  const units = new Map();
  for (const left of unserved) {
    const place = screen.places.get(left.id);
    const key = place.alone ? `stop ${left.id}` : `town ${place.town}`;
    const unit = units.get(key) ?? units.set(key, { place, stops: 0, reasons: new Set() }).get(key);
    unit.stops++;
    unit.reasons.add(sentence(left.reason));
  }
  const cards = [...units.values()].slice(0, MOST_REASONS).map(({ place, stops, reasons }) => el('li', {},
    el('div.row', {},
      el('strong', {}, unitName(place), !place.alone && el('span.hint', {}, ` · ${count(stops, 'stop')}`)),
      moveButton(screen, place, 'Place')),
    [...reasons].map((reason) => el('p', {}, reason))));
  return units.size > 0 && el('section', { id },
    el('h2.list-title', {}, title),
    shortfall && el('p.shortfall', {}, sentence(shortfall)),
    el('ul.unserved', {}, cards.slice(0, unfolded)),
    units.size > unfolded && el('details.rest', {},
      el('summary.link', {}, `${number(units.size - unfolded)} more`, icon('down')),
      el('ul.unserved', {}, cards.slice(unfolded),
        units.size > MOST_REASONS && el('li', {}, 'The downloads list the rest.'))));
}
