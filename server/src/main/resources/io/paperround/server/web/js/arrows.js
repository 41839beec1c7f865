// Arrowheads that show which way each route is driven. They are redrawn at each zoom, to keep their size.

const SHORTEST_LEG = 46;
const SIZE = 5.5;

export class Arrows {
  #map;
  #layer = L.layerGroup();
  #routes = [];

  constructor(map) {
    this.#map = map;
    this.#layer.addTo(map);
    map.on('zoomend', () => this.#place());
  }

  /** Each route has its colour and its legs, each a list of points. */
  show(routes) {
    this.#routes = routes;
    this.#place();
  }

  #place() {
    this.#layer.clearLayers();
    for (const { colour, legs } of this.#routes) {
      const heads = legs.map((leg) => this.#head(leg.map((point) => this.#map.project(point)))).filter(Boolean);
      for (const head of heads) {
        L.polygon(head, { stroke: false, fillColor: colour, fillOpacity: 1, interactive: false }).addTo(this.#layer);
      }
    }
  }

  /** A little past the middle, so that the two heads of a leg driven there and back stand apart. */
  #head(points) {
    if (points.length < 2 || points[0].distanceTo(points.at(-1)) < SHORTEST_LEG) {
      return null;
    }
    const lengths = points.slice(1).map((point, index) => point.distanceTo(points[index]));
    let left = 0.58 * lengths.reduce((sum, length) => sum + length);
    const piece = lengths.findIndex((length) => (left -= length) < 0);
    const ahead = points[piece + 1].subtract(points[piece]).divideBy(lengths[piece]);
    const at = points[piece + 1].add(ahead.multiplyBy(left));
    const corner = (forward, side) => this.#map.unproject(
      [at.x + SIZE * (forward * ahead.x - side * ahead.y), at.y + SIZE * (forward * ahead.y + side * ahead.x)]);
    return [corner(1.2, 0), corner(-1, 0.9), corner(-0.5, 0), corner(-1, -0.9)];
  }
}
