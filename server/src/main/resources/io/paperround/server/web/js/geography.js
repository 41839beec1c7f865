// Where a round's places, towns and legs lie. Points are [lat, lon].
import { outline } from './outline.js';

/** By id. A benchmark's plane is laid on a small patch at the equator, where it stays square. */
export function positions(round) {
  const placed = round.places.filter((place) => place.at);
  if (round.onGlobe || placed.length === 0) {
    return new Map(placed.map((place) => [place.id, place.at]));
  }
  const { min, max } = L.bounds(placed.map((place) => place.at));
  const span = Math.max(max.x - min.x, max.y - min.y) || 1;
  return new Map(placed.map(({ id, at: [x, y] }) => [id, [(y - min.y) / span, (x - min.x) / span]]));
}

/** The named towns, largest first. */
export function towns(round, at) {
  const members = new Map();
  for (const place of round.places.filter(({ id, town }) => town && at.has(id))) {
    (members.get(place.town) ?? members.set(place.town, []).get(place.town)).push(place);
  }
  if (members.size === 0) {
    return [];
  }
  const { x, y } = L.bounds([...at.values()]).getSize();
  const margin = (Math.max(x, y * 0.6) || 0.01) * Math.min(0.02, 0.08 / Math.sqrt(members.size));
  return [...members].sort((a, b) => b[1].length - a[1].length).map(([name, stops]) => {
    const around = outline(stops.map((stop) => at.get(stop.id)), margin);
    return { name, stop: stops[0].id, whole: !stops[0].alone, outline: around, bounds: L.latLngBounds(around) };
  });
}

/** A route's legs from start to end, each a list of points: along the roads where the server knows them. */
export function legs(route, at) {
  const ids = [route.start, ...route.visits.map((visit) => visit.id), route.end];
  const roads = [...route.visits.map((visit) => visit.road), route.roadHome];
  return roads.map((road, leg) => road ?? [at.get(ids[leg]), at.get(ids[leg + 1])].filter(Boolean));
}
