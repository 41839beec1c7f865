// The report is complete without this script. It adds printing by part, zooming, highlighting and tiles.
(() => {
  "use strict";
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  document.body.classList.add("scripted");

  const parts = all(".overview, .driver, .loading");
  for (const button of all("[data-print]")) {
    button.addEventListener("click", () => {
      parts.forEach((part) => part.classList.toggle("unprinted", !part.matches(button.dataset.print)));
      window.print();
    });
  }
  addEventListener("afterprint", () => parts.forEach((part) => part.classList.remove("unprinted")));

  const figure = document.getElementById("map");
  if (!figure) return;
  const svg = figure.querySelector("svg");
  const world = svg.querySelector(".world");
  const { width, height } = svg.viewBox.baseVal;
  const CLOSEST = 64;
  // A point of the unzoomed drawing shows at point * zoom + (x, y).
  const view = { zoom: 1, x: 0, y: 0 };
  const lateLabels = all("[data-zoom]", svg);
  const drawTiles = figure.dataset.tiles ? tileLayer() : () => {};

  function show(zoom, x, y) {
    view.zoom = zoom;
    view.x = Math.min(0, Math.max(width * (1 - zoom), x));
    view.y = Math.min(0, Math.max(height * (1 - zoom), y));
    world.setAttribute("transform", `translate(${view.x} ${view.y}) scale(${zoom})`);
    svg.style.setProperty("--shrink", 1 / zoom);
    figure.classList.toggle("zoomed", zoom > 1);
    figure.classList.toggle("close", zoom >= 4);
    lateLabels.forEach((label) => label.setAttribute("visibility", zoom >= label.dataset.zoom ? "visible" : "hidden"));
    drawScale();
    drawTiles();
  }

  function zoomBy(factor, x = width / 2, y = height / 2) {
    const zoom = Math.min(CLOSEST, Math.max(1, view.zoom * factor));
    show(zoom, x - ((x - view.x) * zoom) / view.zoom, y - ((y - view.y) * zoom) / view.zoom);
  }

  function drawScale() {
    const unitsAPixel = figure.dataset.units / view.zoom;
    const power = 10 ** Math.floor(Math.log10(120 * unitsAPixel));
    const length = [5, 2, 1].map((digit) => digit * power).find((round) => round <= 120 * unitsAPixel) ?? power;
    const [divisor, unit] = !figure.dataset.world ? [1, ""] : length >= 1000 ? [1000, " km"] : [1, " m"];
    svg.querySelector(".scale path").setAttribute("d", `M0-4V0H${length / unitsAPixel}V-4`);
    svg.querySelector(".scale text").textContent = Number((length / divisor).toPrecision(1)) + unit;
  }

  function tileLayer() {
    const [left, top, scale] = figure.dataset.world.split(" ").map(Number);
    const layer = document.createElementNS(svg.namespaceURI, "g");
    layer.classList.add("tiles");
    world.before(layer);
    let images = new Map();
    return () => {
      const worldPixels = scale * view.zoom;
      const level = Math.max(0, Math.min(18, Math.round(Math.log2(worldPixels / 256))));
      const count = 2 ** level;
      const side = worldPixels / count;
      const x0 = view.x - left * worldPixels;
      const y0 = view.y - top * worldPixels;
      const wanted = new Map();
      for (let column = Math.floor(-x0 / side); x0 + column * side < width; column++) {
        for (let row = Math.max(0, Math.floor(-y0 / side)); row < count && y0 + row * side < height; row++) {
          const key = `${level}/${column}/${row}`;
          const image = images.get(key) ?? tile(level, ((column % count) + count) % count, row);
          const box = { x: x0 + column * side, y: y0 + row * side, width: side + 0.5, height: side + 0.5 };
          Object.entries(box).forEach(([name, value]) => image.setAttribute(name, value));
          if (!image.parentNode) layer.append(image);
          wanted.set(key, image);
        }
      }
      images.forEach((image, key) => wanted.has(key) || image.remove());
      images = wanted;
    };
  }

  function tile(z, x, y) {
    const image = document.createElementNS(svg.namespaceURI, "image");
    image.addEventListener("error", () => image.setAttribute("visibility", "hidden"));
    image.setAttribute("href", figure.dataset.tiles.replace(/\{([zxy])\}/g, (_, name) => ({ z, x, y })[name]));
    return image;
  }

  function add(parent, tag, properties) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  // Highlighting: pointing at a vehicle shows its route alone, and a click keeps it so.
  const drawn = all("[data-route]", svg);
  const vehicles = all(".fleet li");
  let picked;
  function highlight(route) {
    for (const part of drawn) {
      part.classList.toggle("faded", route !== undefined && part.dataset.route !== route);
      part.classList.toggle("picked", part.dataset.route === route);
    }
  }
  function pick(route) {
    picked = route === picked ? undefined : route;
    vehicles.forEach((vehicle) => vehicle.classList.toggle("picked", vehicle.dataset.route === picked));
    highlight(picked);
  }
  for (const vehicle of vehicles) {
    vehicle.tabIndex = 0;
    vehicle.addEventListener("mouseenter", () => highlight(vehicle.dataset.route));
    vehicle.addEventListener("mouseleave", () => highlight(picked));
    vehicle.addEventListener("click", (event) => event.target.closest("a") || pick(vehicle.dataset.route));
    vehicle.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && event.target === vehicle) pick(vehicle.dataset.route);
    });
  }

  // The stop under the pointer, described from its row on the driver's page.
  const tip = add(figure, "div", { className: "tip", hidden: true });
  const stops = all("[data-at]").map((element) => [...element.dataset.at.split(" ").map(Number), element]);
  function describe(element) {
    const page = element.closest(".driver");
    if (!page) return `${element.textContent}\n${element.closest(".optional") ? "Left out" : "Unserved"}`;
    const text = (selector) => element.querySelector(selector)?.textContent;
    const [deliver, collect] = all(".amount:not(.copies)", element).map((cell) => cell.textContent);
    const when = `${page.querySelector("h2").textContent}, stop ${text(".n")} at ${text(".time")}`;
    const amounts = deliver && `Deliver ${deliver}, collect ${collect}`;
    return [text(".stop"), text(".town"), when, amounts].filter(Boolean).join("\n");
  }
  function point(event) {
    const at = inDrawing(event);
    let nearest;
    let least = 12;
    for (const [x, y, element] of stops) {
      const distance = Math.hypot(x * view.zoom + view.x - at.x, y * view.zoom + view.y - at.y);
      if (distance < least) [least, nearest] = [distance, element];
    }
    tip.hidden = !nearest;
    if (!nearest) return;
    tip.textContent = describe(nearest);
    const box = figure.getBoundingClientRect();
    tip.style.left = `${Math.min(event.clientX - box.left + 12, box.width - tip.offsetWidth - 4)}px`;
    tip.style.top = `${Math.min(event.clientY - box.top + 12, box.height - tip.offsetHeight - 4)}px`;
  }
  function inDrawing(event) {
    return new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  }

  // Moving about. The wheel zooms only with Ctrl, or once zoomed in, so that the page still scrolls.
  const controls = add(figure, "div", { className: "zoom" });
  for (const [textContent, title, factor] of [["+", "Zoom in", 2], ["−", "Zoom out", 0.5], ["⌂", "Whole plan", 0]]) {
    add(controls, "button", { textContent, title, ariaLabel: title, onclick: () => zoomBy(factor) });
  }
  let grip;
  svg.addEventListener("pointerdown", (event) => {
    const at = inDrawing(event);
    grip = { x: at.x - view.x, y: at.y - view.y };
    svg.setPointerCapture(event.pointerId);
    point(event);
  });
  svg.addEventListener("pointermove", (event) => {
    if (!grip) return point(event);
    const at = inDrawing(event);
    tip.hidden = true;
    show(view.zoom, at.x - grip.x, at.y - grip.y);
  });
  svg.addEventListener("lostpointercapture", () => (grip = undefined));
  svg.addEventListener("mouseleave", () => (tip.hidden = true));
  svg.addEventListener("dblclick", (event) => zoomBy(2, inDrawing(event).x, inDrawing(event).y));
  svg.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && view.zoom === 1) return;
    event.preventDefault();
    zoomBy(2 ** (-Math.max(-100, Math.min(100, event.deltaY)) / 200), inDrawing(event).x, inDrawing(event).y);
  }, { passive: false });
  svg.tabIndex = 0;
  svg.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }[event.key];
    if (!step || view.zoom === 1) return;
    event.preventDefault();
    show(view.zoom, view.x + step[0], view.y + step[1]);
  });
  drawTiles();
})();
