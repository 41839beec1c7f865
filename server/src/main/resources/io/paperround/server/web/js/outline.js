// The outline of a town: the convex hull of its stops, with a rounded margin. Points are [lat, lon].

const CORNERS = 16;

export function outline(points, margin) {
  const stretch = 1 / Math.max(0.1, Math.cos(points[0][0] * Math.PI / 180));
  const around = ([lat, lon]) => Array.from({ length: CORNERS }, (_, corner) => {
    const angle = 2 * Math.PI * corner / CORNERS;
    return [lat + margin * Math.sin(angle), lon + margin * stretch * Math.cos(angle)];
  });
  return hull(hull(points).flatMap(around));
}

/** Andrew's monotone chain. */
function hull(points) {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return sorted.length < 3 ? sorted : [...chain(sorted), ...chain(sorted.reverse())];
}

function chain(points) {
  const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const kept = [];
  for (const point of points) {
    while (kept.length > 1 && turn(kept.at(-2), kept.at(-1), point) <= 0) {
      kept.pop();
    }
    kept.push(point);
  }
  return kept.slice(0, -1);
}
