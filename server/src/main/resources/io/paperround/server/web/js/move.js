// Moving a town to another van.
import { button, el, icon } from './dom.js';
import { dialog } from './feedback.js';
import { moveButton } from './vans.js';
import { sentence } from './messages.js';
import { clock, difference, placeName, unitName } from './words.js';

/** Lists each van with what the move would cost and break. Resolves to the chosen van, or to nothing. */
export function chooseVan({ round, liveries, plan, places }, place, { moves, companions }) {
  const busy = new Set(plan.routes.map((route) => route.vehicle));
  return new Promise((resolve) => {
    const choice = ({ vehicle, change, broken }, index) => button('choice', {
      autofocus: index === 0, 'data-vehicle': vehicle, onclick: () => box.close(vehicle),
    },
    busy.has(vehicle) ? liveries.badge(vehicle) : el('span.badge.idle', {}, icon('plus')),
    el('span', {},
      el('strong', {}, vehicle, !busy.has(vehicle) && el('span.hint', {}, ' · not in use yet')),
      broken.length === 0
        ? el('small.better', {}, icon('check'), 'Breaks no rule')
        : broken.map((message) => el('small.worse', {}, icon('warn'), message))),
    el('strong.price', {}, difference(change, round)));
    const box = dialog(`Move ${unitName(place)} to…`,
      el('p.hint', {}, moves.length > 0
        ? 'It goes where it fits best in that van’s day. The other stops keep their order.'
        : 'There is no other van.'),
      companions.length > 0 && el('p', { id: 'companions' },
        `Tied to it by shipments, and moving with it: ${companions.map((id) => unitName(places.get(id))).join(', ')}.`),
      el('div.choices', {}, moves.map(choice)));
    box.addEventListener('close', () => resolve(box.returnValue));
  });
}

/** What a click on a stop of a plan adds to its popup. */
export function stopPopup(screen, place) {
  const route = !place.depot && screen.plan?.routes.find(({ visits }) => visits.some((visit) => visit.id === place.id));
  const visit = route && route.visits.find(({ id }) => id === place.id);
  const left = screen.plan?.unserved.find(({ id }) => id === place.id);
  return [
    route && el('p.serving', {}, screen.liveries.badge(route.vehicle), route.vehicle,
      screen.round.hasClock && ` arrives at ${clock(visit.arrival)}`),
    visit?.remark && el('p', {}, visit.remark),
    left && el(left.optional ? 'p' : 'p.worse', {},
      `${placeName(place)} is ${left.optional ? 'left out' : 'unserved'}. ${sentence(left.reason)}`),
    (route || left) && !screen.isLive && moveButton(screen, place, place.alone ? 'Move stop' : 'Move town'),
  ];
}
