// How each van is drawn. Colour is never the only sign: each van also has a number, and dashes once colours repeat.
import { el } from './dom.js';

const DASHES = [null, '9 7', '1 7', '12 6 1 6'];

export class Liveries {
  #colours;
  #given = new Map();

  constructor(colours) {
    this.#colours = colours;
  }

  reset() {
    this.#given.clear();
  }

  /** A van keeps its livery while the plan is edited. */
  of(vehicle) {
    if (!this.#given.has(vehicle)) {
      const index = this.#given.size;
      const colour = this.#colours[index % this.#colours.length];
      this.#given.set(vehicle, {
        colour,
        ink: isLight(colour) ? '#101820' : '#fff',
        dash: DASHES[Math.floor(index / this.#colours.length) % DASHES.length],
        mark: this.#markFor(vehicle, index),
      });
    }
    return this.#given.get(vehicle);
  }

  /** The number in the van's own name, unless another van has taken it. */
  #markFor(vehicle, index) {
    const taken = new Set([...this.#given.values()].map((livery) => livery.mark));
    let mark = Number(/(?:^|\D)(\d{1,3})$/.exec(vehicle)?.[1] ?? index + 1);
    while (taken.has(mark)) {
      mark++;
    }
    return mark;
  }

  badge(vehicle) {
    const { colour, ink, mark } = this.of(vehicle);
    return el('span.badge', { 'aria-hidden': 'true', style: { background: colour, color: ink } }, mark);
  }
}

function isLight(colour) {
  const [red, green, blue] = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.2;
}
