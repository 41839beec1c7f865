// An empty Leaflet map that draws sharply on one canvas, with its buttons.
import { button, icon } from './dom.js';

export function canvasMap(container, hasTiles, showEverything) {
  const map = L.map(container, {
    renderer: L.canvas({ tolerance: 5, padding: 0.3 }),
    // Between whole zooms, tiles blur and show their seams.
    zoomSnap: hasTiles ? 1 : 0.1,
    maxZoom: 19, zoomControl: false, zoomAnimation: false, trackResize: false,
  }).setView([0, 0], 2);
  map.attributionControl.setPrefix(false);

  // Leaflet rounds points to whole pixels, which makes small outlines jagged.
  map.latLngToLayerPoint = (point) => map.project(L.latLng(point)).subtract(map.getPixelOrigin());
  // It also leaves the canvas between pixels after a zoom, which blurs it.
  map.on('viewreset', () => queueMicrotask(() => {
    const canvas = container.querySelector('canvas');
    if (canvas) {
      L.DomUtil.setPosition(canvas, L.DomUtil.getPosition(canvas));
    }
  }));

  const everything = L.control({ position: 'bottomright' });
  everything.onAdd = () =>
    button('fit', { 'aria-label': 'Show everything', title: 'Show everything', onclick: showEverything }, icon('fit'));
  L.DomEvent.disableClickPropagation(everything.addTo(map).getContainer());
  L.control.zoom({ position: 'bottomright' }).addTo(map);
  return map;
}
