export type Point = readonly [number, number];

export interface Vertex {
  readonly point: Point;
  readonly value: number;
}

const MAX_STEPS = 400;
const MAX_RESTARTS = 4;

/** Nelder–Mead, until the triangle is smaller than `tolerance` times the first `steps`. */
function descend(at: (point: Point) => Vertex, start: Vertex, steps: Point, tolerance: number): Vertex {
  const [x, y] = start.point;
  let triangle = [start, at([x + steps[0], y]), at([x, y + steps[1]])];
  for (let step = 0; ; step++) {
    const [best, middle, worst] = triangle.sort((a, b) => a.value - b.value);
    const isNear = ({ point }: Vertex): boolean =>
      point.every((value, i) => Math.abs(value - best.point[i]) <= tolerance * Math.abs(steps[i]));
    if (step === MAX_STEPS || (isNear(middle) && isNear(worst))) return best;

    const centre = between(best.point, middle.point, 0.5);
    const along = (share: number): Vertex => at(between(centre, worst.point, share));
    const reflected = along(-1);
    let next = reflected;
    if (reflected.value < best.value) {
      const expanded = along(-2);
      if (expanded.value < reflected.value) next = expanded;
    } else if (reflected.value >= middle.value) {
      next = along(reflected.value < worst.value ? -0.5 : 0.5);
    }
    const shrunk = ({ point }: Vertex): Vertex => at(between(best.point, point, 0.5));
    triangle =
      next.value < worst.value && next.value <= reflected.value
        ? [best, middle, next]
        : [best, shrunk(middle), shrunk(worst)];
  }
}

const between = (from: Point, to: Point, share: number): Point => [
  from[0] + share * (to[0] - from[0]),
  from[1] + share * (to[1] - from[1]),
];

/**
 * A local minimum of a function of two variables, which may have creases, as a worst case has.
 * `steps` are distances over which it changes markedly, and `tolerance` is a share of them.
 */
export function minimizeInPlane(
  objective: (point: Point) => number,
  start: Point,
  steps: Point,
  tolerance: number,
): Vertex {
  const at = (point: Point): Vertex => {
    const value = objective(point);
    return { point, value: Number.isNaN(value) ? Infinity : value };
  };
  let best = descend(at, at(start), steps, tolerance);
  // A triangle can collapse on a crease short of the minimum; a fresh one then moves on.
  const size = Math.sqrt(tolerance);
  for (let restart = 0; restart < MAX_RESTARTS; restart++) {
    const before = best.point;
    best = descend(at, best, [-size * steps[0], -size * steps[1]], tolerance / size);
    if (best.point.every((value, i) => Math.abs(value - before[i]) <= 10 * tolerance * Math.abs(steps[i])))
      break;
  }
  return best;
}
