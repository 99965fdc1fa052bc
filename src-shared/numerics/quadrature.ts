export interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

const legendreRules = new Map<number, QuadratureRule>();

/** Gauss–Legendre rule on [−1, 1], nodes ascending. */
export function gaussLegendre(count: number): QuadratureRule {
  const known = legendreRules.get(count);
  if (known) return known;
  const rule = { nodes: new Float64Array(count), weights: new Float64Array(count) };
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let newtonStep = 0; newtonStep < 8; newtonStep++) {
      let [previous, value] = [1, x];
      for (let k = 2; k <= count; k++)
        [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    rule.nodes[i] = x;
    rule.weights[i] = 2 / ((1 - x * x) * slope * slope);
  }
  legendreRules.set(count, rule);
  return rule;
}

const laguerreRules = new Map<number, QuadratureRule>();

/** Gauss–Laguerre rule for ∫ f(s) ds from 0 to ∞, where f dies like exp(−s). The weights include exp(+s). */
export function gaussLaguerre(count: number): QuadratureRule {
  const known = laguerreRules.get(count);
  if (known) return known;
  const rule = { nodes: new Float64Array(count), weights: new Float64Array(count) };
  for (let i = 0; i < count; i++) {
    // From the left, Newton's method with the known roots divided out runs straight to the next one.
    let x = -1;
    let slope = 1;
    for (let newtonStep = 0; newtonStep < 40; newtonStep++) {
      let [previous, value] = [1, 1 - x];
      for (let k = 2; k <= count; k++)
        [previous, value] = [value, ((2 * k - 1 - x) * value - (k - 1) * previous) / k];
      slope = (count * (value - previous)) / x;
      const knownRoots = rule.nodes.subarray(0, i).reduce((sum, root) => sum + 1 / (x - root), 0);
      x -= value / (slope - value * knownRoots);
    }
    rule.nodes[i] = x;
    rule.weights[i] = Math.exp(x) / (x * slope * slope);
  }
  laguerreRules.set(count, rule);
  return rule;
}
