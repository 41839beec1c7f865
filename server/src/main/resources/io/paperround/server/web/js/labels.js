// Town names on the map: as many as fit without touching, the largest towns first.
import { el } from './dom.js';

const HEIGHT = 22;
const LETTER = 7;
const MOST = 70;

export class Labels {
  #map;
  #layer = L.layerGroup();
  #labels = [];

  constructor(map) {
    this.#map = map;
    this.#layer.addTo(map);
    map.on('moveend', () => this.#place());
  }

  /** Each label has its text, the bounds that it names, and perhaps a badge. Earlier ones win. */
  show(labels) {
    this.#labels = labels;
    this.#place();
  }

  #place() {
    const map = this.#map;
    const size = map.getSize();
    const taken = [];
    this.#layer.clearLayers();
    for (const { text, bounds, badge } of this.#labels) {
      if (taken.length === MOST) {
        break;
      }
      const width = Math.min(text.length, 26) * LETTER + (badge ? 34 : 12);
      const { lng } = bounds.getCenter();
      for (const [lat, lift] of [[bounds.getNorth(), HEIGHT], [bounds.getSouth(), 0]]) {
        const at = map.latLngToContainerPoint([lat, lng]);
        const box = L.bounds([at.x - width / 2, at.y - lift], [at.x + width / 2, at.y - lift + HEIGHT]);
        if (L.bounds([0, 0], size).contains(box) && !taken.some((other) => other.overlaps(box))) {
          taken.push(box);
          const html = el('span', {}, badge?.(), el('span', {}, text));
          const icon = L.divIcon({ html, className: 'label', iconSize: [width, HEIGHT], iconAnchor: [width / 2, lift] });
          L.marker([lat, lng], { icon, interactive: false, keyboard: false }).addTo(this.#layer);
          break;
        }
      }
    }
  }
}
