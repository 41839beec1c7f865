// Town names on the map: as many as fit without touching, the largest towns first.
import { el } from './dom.js';

const HEIGHT = 20;
const LETTER = 7;
const GAP = 2;
const FEW = 25;
const MOST = 60;
const MOST_WEIGHED = 500;

export class Labels {
  #map;
  #layer = L.layerGroup();
  #labels = [];
  #hub;

  constructor(map) {
    this.#map = map;
    this.#layer.addTo(map);
    map.on('moveend', () => this.#place());
  }

  /** Each label has its text, the bounds that it names, and perhaps a badge. The hub is where routes come from. */
  show(labels, hub) {
    this.#labels = labels;
    this.#hub = hub;
    this.#place();
  }

  #place() {
    const map = this.#map;
    const view = L.bounds([0, 0], map.getSize());
    const hub = map.latLngToContainerPoint(this.#hub ?? map.getCenter());
    const taken = [L.bounds(hub.subtract([16, 16]), hub.add([16, 16]))];
    const onScreen = (bounds) =>
      L.bounds([bounds.getNorthWest(), bounds.getSouthEast()].map((corner) => map.latLngToContainerPoint(corner)));
    const visible = this.#labels.map((label) => ({ ...label, town: onScreen(label.bounds) }))
      .filter(({ town }) => view.intersects(town)).slice(0, MOST_WEIGHED);
    this.#layer.clearLayers();
    for (const { text, town, badge } of visible.slice(0, MOST)) {
      const size = L.point(Math.min(text.length, 26) * LETTER + (badge ? 32 : 12), HEIGHT);
      const around = (centre) => L.bounds(centre.subtract(size.divideBy(2)), centre.add(size.divideBy(2)));
      const isFree = (side) => view.contains(side) && !taken.some((other) => other.overlaps(side));
      const free = sides(town, size, hub).map(around).filter(isFree);
      const inside = [around(town.getCenter())].find((middle) => town.contains(middle) && isFree(middle));
      // Only on a map with few towns may a name cover another town.
      const box = free.find((side) => !visible.some((other) => other.town.overlaps(side)))
        ?? inside ?? (visible.length <= FEW && free[0]);
      if (box) {
        taken.push(box);
        const html = el('span', {}, badge?.(), el('span', {}, text));
        const icon = L.divIcon({ html, className: 'label', iconSize: size });
        L.marker(map.containerPointToLatLng(box.getCenter()), { icon, interactive: false, keyboard: false })
          .addTo(this.#layer);
      }
    }
  }
}

/** Where a label's centre may go: first the side away from the hub, where fewest routes pass. */
function sides(town, size, hub) {
  const centre = town.getCenter();
  const away = centre.subtract(hub);
  const reach = town.getSize().add(size).divideBy(2).add([GAP, GAP]);
  return [[0, -1], [0, 1], [1, 0], [-1, 0]]
    .sort(([ax, ay], [bx, by]) => (bx - ax) * away.x + (by - ay) * away.y)
    .map(([x, y]) => centre.add([x * reach.x, y * reach.y]));
}
