import { add, complex, conj, scale, sub, ZERO, type Complex } from '../../numerics/complex.ts';
import { gaussLaguerre, gaussLegendre } from '../../numerics/quadrature.ts';

/**
 * A rule for ∫ F(x)·jp(x)·jq(x) dx from 0 to ∞ as Σ weight·F(x)·fp(x)·fq(x), where each node names its f.
 * The path arcs over the poles and follows the real axis to a turning point. Beyond it, jp·jq splits into
 * (h⁽¹⁾p·h⁽¹⁾q + h⁽²⁾p·h⁽²⁾q)/4, which dies exponentially straight up and down, and the smooth mean
 * (jp·jq + yp·yq)/2, which runs on to infinity. So no oscillation is cut off, and no asymptote need be subtracted.
 */
export interface PathNode {
  readonly x: Complex;
  readonly weight: Complex;
  readonly kind: 'j' | 'h1' | 'h2' | 'meanJ' | 'meanY';
}

export interface PathPlan {
  /** No pole lies beyond this x. */
  readonly poleBound: number;
  /** The path resolves poles down to this distance from the origin. */
  readonly nearestPole: number;
  /** F is a plain power of x beyond this. */
  readonly asymptoticFrom: number;
  readonly topOrder: number;
  /** Points added to every panel. */
  readonly extraPoints: number;
}

/** Off the real axis jp·jq grows like exp(2·Im x) and cancels. */
const HIGHEST_ARC = 1.5;

function addPanels(nodes: PathNode[], from: Complex, to: Complex, panels: number, points: number): void {
  const rule = gaussLegendre(points);
  const half = scale(sub(to, from), 0.5 / panels);
  for (let panel = 0; panel < panels; panel++) {
    for (let i = 0; i < points; i++) {
      nodes.push({
        kind: 'j',
        x: add(from, scale(half, 2 * panel + 1 + rule.nodes[i])),
        weight: scale(half, rule.weights[i]),
      });
    }
  }
}

function addArc(nodes: PathNode[], end: number, { nearestPole, extraPoints }: PathPlan): void {
  const height = Math.min(end / 4, HIGHEST_ARC);
  let outer = height;
  for (; outer > nearestPole; outer /= 3) {
    addPanels(nodes, complex(outer / 3, outer / 3), complex(outer, outer), 1, 6 + extraPoints);
  }
  addPanels(nodes, ZERO, complex(outer, outer), 1, 6 + extraPoints);
  const corner = complex(end - height, height);
  addPanels(nodes, complex(height, height), corner, Math.ceil(end / (2 * height) - 1.001), 8 + extraPoints);
  addPanels(nodes, corner, complex(end), 1, 6 + extraPoints);
}

function addVerticals(nodes: PathNode[], turn: number, { extraPoints }: PathPlan): void {
  const decayRate = 1.8;
  const rule = gaussLaguerre(4 + extraPoints);
  rule.nodes.forEach((s, i) => {
    const [x, weight] = [complex(turn, s / decayRate), complex(0, rule.weights[i] / (4 * decayRate))];
    nodes.push({ kind: 'h1', x, weight }, { kind: 'h2', x: conj(x), weight: conj(weight) });
  });
}

/** Panels in u = 1/x, in which the mean's slow phase (p² − q²)·u/2 is linear. */
function addTail(nodes: PathNode[], turn: number, { asymptoticFrom, topOrder, extraPoints }: PathPlan): void {
  const rule = gaussLegendre(6 + extraPoints);
  const widestPanel = 8 / topOrder ** 2;
  for (let outer = 1 / turn; outer > 0;) {
    const isLast = outer * asymptoticFrom < 1 && outer < widestPanel;
    const inner = isLast ? 0 : Math.max(outer / 4, outer - widestPanel);
    const half = (outer - inner) / 2;
    for (let i = 0; i < rule.nodes.length; i++) {
      const x = complex(1 / (inner + half * (1 + rule.nodes[i])));
      const weight = complex((half * rule.weights[i] * x.re * x.re) / 2);
      nodes.push({ kind: 'meanJ', x, weight }, { kind: 'meanY', x, weight });
    }
    outer = inner;
  }
}

/** The nodes, those off the real axis first. */
export function integrationPath(plan: PathPlan): PathNode[] {
  const arcEnd = Math.max(3, Math.min(1.5 * plan.poleBound, plan.poleBound + 3));
  const realPanels = Math.max(2, Math.ceil((1.4 * plan.topOrder + 2 - arcEnd) / Math.PI));
  const turn = arcEnd + realPanels * Math.PI;
  const nodes: PathNode[] = [];
  addArc(nodes, arcEnd, plan);
  addVerticals(nodes, turn, plan);
  addPanels(nodes, complex(arcEnd), complex(turn), realPanels, 7 + plan.extraPoints);
  addTail(nodes, turn, plan);
  return nodes;
}
