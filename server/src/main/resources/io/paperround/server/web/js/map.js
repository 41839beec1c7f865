// The map. Stops, outlines and routes share one canvas, which stays fluid with thousands of stops.
import { button, el, icon } from './dom.js';
import { Labels } from './labels.js';
import { outline } from './outline.js';
import { placeName } from './words.js';

const UNPLANNED = '#51657f';
const UNSERVED = '#14233a';
const FADED = '#b9c0c9';

export class RoundMap {
  #map;
  #settings;
  #describe;
  #labels;
  #tiles;
  #scale = L.control.scale({ imperial: false, position: 'bottomleft' });
  #blank = el('p.blank', { hidden: true }, 'There are no stops with coordinates to draw.');
  #drawn = L.layerGroup();
  #depots = L.layerGroup();
  #round;
  #at = new Map();
  #towns = [];

  /** `describe` may add nodes to the popup of a place. */
  constructor(container, settings, signal, describe = () => null) {
    this.#settings = settings;
    this.#describe = describe;
    this.#map = L.map(container, {
      renderer: L.canvas({ tolerance: 5, padding: 0.3 }), zoomSnap: 0.25, maxZoom: 19, zoomControl: false,
      attributionControl: Boolean(settings.tiles), zoomAnimation: false, trackResize: false,
    }).setView([0, 0], 2);
    container.append(this.#blank);
    this.#labels = new Labels(this.#map);
    this.#drawn.addTo(this.#map);
    this.#depots.addTo(this.#map);
    const fit = L.control({ position: 'bottomright' });
    fit.onAdd = () => button('fit', { 'aria-label': 'Show everything', title: 'Show everything',
      onclick: () => this.frame() }, icon('fit'));
    fit.addTo(this.#map);
    L.control.zoom({ position: 'bottomright' }).addTo(this.#map);
    const resizing = new ResizeObserver(() => this.#map.invalidateSize());
    resizing.observe(container);
    signal.addEventListener('abort', () => {
      resizing.disconnect();
      this.#drawn.clearLayers();
      this.#map.remove();
    });
  }

  showRound(round) {
    this.#round = round;
    this.#at = positions(round);
    this.#towns = towns(round, this.#at);
    this.#blank.hidden = this.#at.size > 0;
    this.#showGround(round.onGlobe && this.#at.size > 0);
    this.#depots.clearLayers();
    for (const depot of round.places.filter((place) => place.depot && this.#at.has(place.id))) {
      const mark = L.divIcon({ html: icon('depot'), className: 'depot-mark', iconSize: [28, 28] });
      L.marker(this.#at.get(depot.id), { icon: mark, title: placeName(depot), zIndexOffset: 1000 })
        .on('click', () => this.point(depot)).addTo(this.#depots);
    }
    this.frame();
    this.showPlan();
  }

  #showGround(onGlobe) {
    const { tiles } = this.#settings;
    this.#scale.remove();
    this.#tiles?.remove();
    if (onGlobe) {
      this.#scale.addTo(this.#map);
      this.#tiles = tiles && L.tileLayer(tiles, {
        attribution: credit(tiles), subdomains: 'a', maxZoom: 19, referrerPolicy: 'origin',
      }).addTo(this.#map);
    }
  }

  /** Draws a plan, or with none the bare stops. With a van selected, the others fade. */
  showPlan(plan, liveries, selected) {
    const vanOf = new Map(plan?.routes.flatMap(({ vehicle, visits }) => visits.map(({ id }) => [id, vehicle])));
    const fades = (vehicle) => Boolean(selected) && vehicle !== selected;
    const colourOf = (vehicle) => {
      if (fades(vehicle)) {
        return FADED;
      }
      return vehicle ? liveries.of(vehicle).colour : (plan ? UNSERVED : UNPLANNED);
    };
    const vanOfTown = (town) => (town.whole ? vanOf.get(town.stop) : undefined);
    const isCrowded = this.#at.size > 600;
    const draw = (shape) => shape.addTo(this.#drawn);
    this.#map.closePopup();
    this.#drawn.clearLayers();
    for (const town of this.#towns) {
      const isLeft = plan && town.whole && !vanOfTown(town);
      draw(L.polygon(town.outline, {
        color: town.whole ? colourOf(vanOfTown(town)) : FADED, weight: isLeft ? 1.5 : 1, opacity: 0.6,
        fillOpacity: isLeft ? 0.04 : 0.13, dashArray: isLeft ? '4 4' : null, interactive: false, smoothFactor: 0.3,
      }));
    }
    const selectedLast = [...plan?.routes ?? []].sort((a, b) => fades(b.vehicle) - fades(a.vehicle));
    for (const route of selectedLast) {
      const look = { color: colourOf(route.vehicle), interactive: false, weight: isCrowded ? 1.6 : 2.8 };
      const { out, between, home } = this.#lines(route);
      // The legs from and to the depot are drawn light: at full weight they hide the rest.
      const isFaint = route.vehicle !== selected;
      draw(L.polyline([out, home], isFaint ? { ...look, weight: look.weight * 0.6, opacity: isCrowded ? 0.25 : 0.6 } : look));
      draw(L.polyline(between, { ...look, dashArray: liveries.of(route.vehicle).dash }));
    }
    for (const place of this.#round.places.filter(({ id, depot }) => !depot && this.#at.has(id))) {
      const colour = colourOf(vanOf.get(place.id));
      const look = plan && !vanOf.has(place.id)
        ? { color: colour, fillColor: '#fff', weight: 1.5 }
        : { color: '#fff', fillColor: colour, weight: isCrowded ? 0.5 : 1 };
      draw(L.circleMarker(this.#at.get(place.id), { ...look, radius: isCrowded ? 2.4 : 4, fillOpacity: 1 })
        .on('click', () => this.point(place)));
    }
    this.#labels.show(this.#towns.filter((town) => !town.whole || !fades(vanOfTown(town))).map((town) => ({
      text: town.name, bounds: town.bounds, badge: vanOfTown(town) && (() => liveries.badge(vanOfTown(town))),
    })));
  }

  /** A route's legs, along the roads where the server knows them. */
  #lines(route) {
    const ids = [route.start, ...route.visits.map((visit) => visit.id), route.end];
    const roads = [...route.visits.map((visit) => visit.road), route.roadHome];
    const legs = roads.map((road, leg) => road ?? [this.#at.get(ids[leg]), this.#at.get(ids[leg + 1])].filter(Boolean));
    return { out: legs[0], between: legs.slice(1, -1).flat(), home: legs.at(-1) };
  }

  /** Brings a route into view, or with none everything. */
  frame(route) {
    const points = route ? Object.values(this.#lines(route)).flat() : [...this.#at.values()];
    if (points.length > 0) {
      this.#map.fitBounds(points, { paddingTopLeft: [70, 64], paddingBottomRight: [70, 48], maxZoom: 16, animate: false });
    }
  }

  point(place) {
    const amounts = [place.deliver && `Deliver ${place.deliver}`, place.collect && `collect ${place.collect}`];
    if (this.#at.has(place.id)) {
      this.#map.openPopup(el('div.popup', {},
        el('strong', {}, placeName(place)),
        el('p.hint', {}, place.depot ? 'Depot' : [place.town, `stop ${place.id}`].filter(Boolean).join(' · ')),
        !place.depot && el('p', {}, amounts.filter(Boolean).join(', ')),
        this.#describe(place)), this.#at.get(place.id), { minWidth: 180 });
    }
  }
}

/** Leaflet takes this as markup; a host name holds none. */
function credit(tiles) {
  const { hostname } = new URL(tiles.replace('{s}.', ''));
  return hostname.endsWith('openstreetmap.org')
    ? '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors'
    : `Tiles from ${hostname}`;
}

/** Where each place is drawn. A benchmark's plane is laid on a small patch at the equator, where it stays square. */
function positions(round) {
  const placed = round.places.filter((place) => place.at);
  if (round.onGlobe || placed.length === 0) {
    return new Map(placed.map((place) => [place.id, place.at]));
  }
  const { min, max } = L.bounds(placed.map((place) => place.at));
  const span = Math.max(max.x - min.x, max.y - min.y) || 1;
  return new Map(placed.map(({ id, at: [x, y] }) => [id, [(y - min.y) / span, (x - min.x) / span]]));
}

/** The named towns, largest first. */
function towns(round, at) {
  const members = new Map();
  for (const place of round.places.filter(({ id, town }) => town && at.has(id))) {
    (members.get(place.town) ?? members.set(place.town, []).get(place.town)).push(place);
  }
  if (members.size === 0) {
    return [];
  }
  const { x, y } = L.bounds([...at.values()]).getSize();
  const margin = (Math.max(x, y * 0.6) || 0.01) * Math.min(0.016, 0.07 / Math.sqrt(members.size));
  return [...members].sort((a, b) => b[1].length - a[1].length).map(([name, stops]) => {
    const around = outline(stops.map((stop) => at.get(stop.id)), margin);
    const whole = stops.length === 1 || !stops[0].alone;
    return { name, stop: stops[0].id, whole, outline: around, bounds: L.latLngBounds(around) };
  });
}
