// The map. Stops, outlines and routes share one canvas, which stays fluid with thousands of stops.
import { Arrows } from './arrows.js';
import { canvasMap } from './canvas-map.js';
import { el, icon } from './dom.js';
import { legs, positions, towns } from './geography.js';
import { Labels } from './labels.js';
import { placeName } from './words.js';

const UNPLANNED = '#3f6396';
const UNSERVED = '#14233a';
const FADED = '#c0c6ce';
const CROWD = 600;
const OSM = '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors';

export class RoundMap {
  #map;
  #settings;
  #describe;
  #labels;
  #arrows;
  #tiles;
  #scale = L.control.scale({ imperial: false, position: 'bottomleft' });
  #blank = el('p.blank', { hidden: true }, 'There are no stops with coordinates to draw.');
  #drawn = L.layerGroup();
  #places = L.layerGroup();
  #dots = new Map();
  #round;
  #at = new Map();
  #towns = [];
  /** What to keep in view when the window changes, until the user takes over. */
  #framed = null;

  /** `describe` may add nodes to the popup of a place. */
  constructor(container, settings, signal, describe = () => null) {
    this.#settings = settings;
    this.#describe = describe;
    const map = canvasMap(container, Boolean(settings.tiles), () => this.frame());
    map.on('dragstart zoomstart', () => { this.#framed = null; });
    this.#map = map;
    this.#labels = new Labels(map);
    this.#arrows = new Arrows(map);
    this.#drawn.addTo(map);
    this.#places.addTo(map);
    container.append(this.#blank);
    const resizing = new ResizeObserver(() => {
      map.invalidateSize();
      this.#fit(this.#framed);
    });
    resizing.observe(container);
    signal.addEventListener('abort', () => {
      resizing.disconnect();
      // Leaflet may have a redraw waiting, which fails on a map that is gone.
      requestAnimationFrame(() => map.remove());
    });
  }

  showRound(round) {
    this.#round = round;
    this.#at = positions(round);
    this.#towns = towns(round, this.#at);
    this.#blank.hidden = this.#at.size > 0;
    this.#showGround(round.onGlobe && this.#at.size > 0);
    this.#places.clearLayers();
    this.#dots.clear();
    this.frame();
    for (const place of round.places.filter(({ id }) => this.#at.has(id))) {
      const at = this.#at.get(place.id);
      const mark = place.depot ? depotMark(place, at) : L.circleMarker(at, { fillOpacity: 1 });
      mark.on('click', () => this.point(place)).addTo(this.#places);
      if (!place.depot) {
        this.#dots.set(place.id, mark);
      }
    }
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
    const scene = {
      liveries, selected, fades,
      isCrowded: this.#at.size > CROWD,
      vanOf: (id) => vanOf.get(id),
      isLeft: (id) => Boolean(plan) && !vanOf.has(id),
      colourOf(vehicle) {
        if (fades(vehicle)) {
          return FADED;
        }
        return vehicle ? liveries.of(vehicle).colour : (plan ? UNSERVED : UNPLANNED);
      },
    };
    this.#drawn.clearLayers();
    this.#drawTowns(scene);
    this.#drawRoutes(scene, plan?.routes ?? []);
    this.#drawStops(scene);
  }

  #drawTowns({ liveries, fades, vanOf, isLeft, colourOf }) {
    const labels = [];
    for (const { name, stop, whole, outline, bounds } of this.#towns) {
      const van = whole && vanOf(stop);
      const look = whole && isLeft(stop)
        ? { weight: 1.5, fillOpacity: 0.04, dashArray: '4 4' } : { weight: 1, fillOpacity: 0.14 };
      const shape = L.polygon(outline, { ...look, color: whole ? colourOf(van) : FADED, opacity: 0.6, smoothFactor: 0.1 });
      shape.on('click', () => this.frameTown(name)).addTo(this.#drawn).bringToBack();
      if (!whole || !fades(van)) {
        labels.push({ text: name, bounds, badge: van ? () => liveries.badge(van) : null });
      }
    }
    this.#labels.show(labels, this.#at.get(this.#round.places.find((place) => place.depot)?.id));
  }

  #drawRoutes({ liveries, selected, fades, colourOf, isCrowded }, routes) {
    const arrowed = [];
    for (const route of [...routes].sort((a, b) => fades(b.vehicle) - fades(a.vehicle))) {
      const isSelected = route.vehicle === selected;
      const colour = colourOf(route.vehicle);
      const look = { color: colour, interactive: false, weight: isCrowded && !isSelected ? 1.5 : 2.6 };
      // The legs from and to the depot are drawn light: at full weight they hide the rest.
      const faint = isSelected ? {} : { weight: look.weight * 0.6, opacity: isCrowded ? 0.22 : 0.7 };
      const all = legs(route, this.#at);
      L.polyline([all[0], all.at(-1)], { ...look, ...faint }).addTo(this.#drawn);
      L.polyline(all.slice(1, -1).flat(), { ...look, dashArray: liveries.of(route.vehicle).dash }).addTo(this.#drawn);
      // A stop that lies off the road is tied to where the van pulls up.
      const walks = route.visits.filter(({ road }) => road).map(({ id, road }) => [road.at(-1), this.#at.get(id)]);
      if (walks.length > 0) {
        L.polyline(walks, { ...look, weight: 1, dashArray: '2 4', attribution: OSM }).addTo(this.#drawn);
      }
      if (selected ? isSelected : !isCrowded) {
        arrowed.push({ colour, legs: all });
      }
    }
    this.#arrows.show(arrowed);
  }

  /** The dots outlive each plan, as making thousands anew is slow. Those of faded vans stay under the routes. */
  #drawStops({ selected, fades, vanOf, isLeft, colourOf, isCrowded }) {
    this.#dots.forEach((dot, id) => {
      const van = vanOf(id);
      const isSmall = isCrowded && !(selected && van === selected);
      const look = isLeft(id)
        ? { color: colourOf(van), fillColor: '#fff', weight: 1.3, stroke: true }
        : { color: '#fff', fillColor: colourOf(van), weight: 0.8, stroke: !isSmall };
      dot.setStyle({ ...look, radius: isSmall ? 2 : 3.6 });
      if (!fades(van)) {
        dot.bringToFront();
      }
    });
  }

  /** Brings a route into view, or with none everything. */
  frame(route) {
    this.#fit(route ? legs(route, this.#at).flat() : [...this.#at.values()]);
  }

  frameTown(name) {
    this.#fit(this.#towns.find((town) => town.name === name)?.outline);
  }

  #fit(points) {
    if (points?.length > 0) {
      const margins = { paddingTopLeft: [90, 66], paddingBottomRight: [90, 56] };
      this.#map.fitBounds(points, { ...margins, maxZoom: 16, animate: false });
      this.#framed = points;
    }
  }

  /** Opens the popup of a place. */
  point(place) {
    if (this.#at.has(place.id)) {
      this.#map.openPopup(el('div.popup', {},
        el('strong', {}, placeName(place)),
        el('p.hint', {}, place.depot ? 'Depot' : [place.town, `stop ${place.id}`].filter(Boolean).join(' · ')),
        !place.depot && el('p', {}, `Deliver ${place.deliver} · Collect ${place.collect}`),
        this.#describe(place)), this.#at.get(place.id), { minWidth: 180 });
    }
  }

  closePopup() {
    this.#map.closePopup();
  }
}

function depotMark(depot, at) {
  const mark = L.divIcon({ html: icon('depot'), className: 'depot-mark', iconSize: [28, 28] });
  return L.marker(at, { icon: mark, title: placeName(depot), zIndexOffset: 1000 });
}

/** Leaflet takes this as markup; a host name holds none. */
function credit(tiles) {
  const { hostname } = new URL(tiles.replace('{s}.', ''));
  return hostname.endsWith('openstreetmap.org') ? OSM : `Tiles from ${hostname}`;
}
