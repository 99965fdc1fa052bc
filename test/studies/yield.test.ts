import { describe, expect, test } from 'vitest';
import { analyze } from '../../src-shared/antenna/analysis.ts';
import { Antenna } from '../../src-shared/antenna/antenna.ts';
import { toDesign, updateDesignFile } from '../../src-shared/design/design-file.ts';
import type { Design } from '../../src-shared/design/design.ts';
import { linspace } from '../../src-shared/numerics/grid.ts';
import { synthesize } from '../../src-shared/studies/synthesis/synthesize.ts';
import { centreDesign } from '../../src-shared/studies/yield/centre.ts';
import { solveChunk } from '../../src-shared/studies/yield/chunk.ts';
import { planYield } from '../../src-shared/studies/yield/plan.ts';
import { Production, STREAMS } from '../../src-shared/studies/yield/production.ts';
import type { YieldRequest } from '../../src-shared/studies/yield/request.ts';
import { runYield } from '../../src-shared/studies/yield/run-yield.ts';
import { studyTolerances } from '../../src-shared/studies/yield/tolerance-study.ts';
import type { YieldReport } from '../../src-shared/studies/yield/yield-report.ts';
import { needing, PAPER, PAPER_FILE, worstS11 } from './designs.ts';

const TARGET = 2.45e9;
const CAVITY = { model: 'cavity' } as const;
const MATCHED = synthesize({ ...PAPER, thickness: 0.3e-3 }, CAVITY, needing(TARGET)).design;
const resonanceOf = (change: Partial<Design>): number =>
  new Antenna({ ...MATCHED, ...change }, CAVITY).resonance().frequency;

const request = (more: Partial<YieldRequest>): YieldRequest => ({
  ...needing(TARGET),
  ...CAVITY,
  design: updateDesignFile(PAPER_FILE, MATCHED),
  spreads: [
    { name: 'eps_r', limit: 0.02 },
    { name: 'radius', limit: 1e-4 },
  ],
  distribution: 'normal',
  samples: 400,
  seed: 1,
  ...more,
});
const run = (more: Partial<YieldRequest>): Promise<YieldReport> =>
  runYield(request(more), { count: 1, plan: planYield, solveChunk });

describe('against a closed form', () => {
  // A matched resonator has |S11|² = x²/(1 + x²) with x = Q·Δf/f, so −10 dB holds while |Δf| ≤ f/3Q.
  const allowed = TARGET / (3 * analyze(new Antenna(MATCHED, CAVITY)).q.total);
  /** Tolerances on εr and the radius that each move the resonance by ±`shift`. */
  const spreadsFor = (shift: number): YieldRequest['spreads'] => [
    { name: 'eps_r', limit: (shift * 0.02) / (resonanceOf({ epsR: 2.59 }) - resonanceOf({ epsR: 2.61 })) },
    {
      name: 'radius',
      limit:
        (shift * 1e-4) /
        (resonanceOf({ radius: MATCHED.radius - 5e-5 }) - resonanceOf({ radius: MATCHED.radius + 5e-5 })),
    },
  ];

  test.each([
    // Two normal spreads that add up to σ = allowed: erf(1/√2).
    ['normal', 3 / Math.SQRT2, 0.6827, 1],
    // Two equal flat spreads add up to a triangle, of which the middle half holds 3/4.
    ['uniform', 1, 0.75, Math.sqrt(2 / 3)],
  ] as const)('%s spreads', async (distribution, shift, expected, sigma) => {
    const report = await run({ distribution, spreads: spreadsFor(shift * allowed), samples: 3000 });
    expect(report.interval[0]).toBeLessThan(expected);
    expect(report.interval[1]).toBeGreaterThan(expected);
    expect(Math.abs(report.yield - expected)).toBeLessThan(0.0105);
    expect(Math.abs(Number(report.resonance?.sigma) / (sigma * allowed) - 1)).toBeLessThan(0.025);
    expect(Math.abs(Number(report.resonance?.mean) - resonanceOf({}))).toBeLessThan(0.04 * allowed);
  });
});

test('chunks that finish in any order on any number of workers give the very same report', async () => {
  const late = async (
    ...[input, plan, chunk]: Parameters<typeof solveChunk>
  ): Promise<ReturnType<typeof solveChunk>> => {
    await new Promise((resolve) => setTimeout(resolve, (7 * chunk) % 5));
    return solveChunk(input, plan, chunk);
  };
  const alone = await run({ samples: 1100 });
  expect(await runYield(request({ samples: 1100 }), { count: 5, plan: planYield, solveChunk: late })).toEqual(
    alone,
  );
  expect((await run({ samples: 1100, seed: 2 })).resonance).not.toEqual(alone.resonance);
});

test('a band is judged as a dense sweep of each sample judges it', async () => {
  const study = request({ band: { low: 2.447e9, high: 2.453e9 }, samples: 700 });
  const production = new Production(study);
  const passes = Array.from({ length: 700 }, (_, i) =>
    production.part(production.errors(study, STREAMS.study, i)),
  ).filter((part) => worstS11(part, linspace(2.447e9, 2.453e9, 9), 'cavity') <= -10);
  expect(passes.length).toBeGreaterThan(100);
  expect((await run(study)).counts.passed).toBe(passes.length);
});

test('impossible samples are counted, as failures', async () => {
  // The gap is flat from −0.7 to 3.3 mm, and must clear the patch at 0.3 mm.
  const design = updateDesignFile(PAPER_FILE, { ...MATCHED, gap: 1.3e-3 });
  const { counts, histogram, warnings, ...report } = await run({
    design,
    spreads: [{ name: 'gap', limit: 2e-3 }],
    distribution: 'uniform',
    limit: -0.01,
  });
  expect(Math.abs(counts.impossible - 100)).toBeLessThan(25);
  expect(counts.passed + counts.failed + counts.impossible + counts.unsolved).toBe(400);
  expect([...histogram.passed, ...histogram.failed].reduce((a, b) => a + b)).toBe(
    counts.passed + counts.failed,
  );
  expect(report.yield).toBe(counts.passed / 400);
  expect(warnings[0].message).toMatch(`${counts.impossible} of 400 samples are impossible`);
  expect(report.corners.map(({ label }) => label)).toContain('Cannot be solved');
});

test('the envelope is in order and holds the nominal curve', async () => {
  const { min, low, median, high, max, nominal, frequencies } = (await run({})).envelope;
  frequencies.forEach((frequency, i) => {
    const column = [min[i], low[i], median[i], high[i], max[i]];
    expect(column).toEqual([...column].sort((a, b) => a - b));
    expect(nominal[i]).toBeLessThan(max[i]);
    expect(10 ** (nominal[i] / 20)).toBeCloseTo(10 ** (worstS11(MATCHED, [frequency], 'cavity') / 20), 3);
  });
});

test('sensitivities follow f ∝ 1/(a·√εr), temperature acts through εr, and the corners add up', () => {
  const { design, spreads } = request({});
  const { nominal, sensitivities, corners } = studyTolerances(
    request({
      design: { ...design, substrate: { ...design.substrate, tcdk_ppm_per_c: -100 } },
      spreads: [{ name: 'temperature', limit: 30 }, ...spreads],
    }),
  );
  expect(sensitivities.map(({ name }) => name)).toEqual(['radius', 'eps_r', 'temperature']);
  const [radius, epsR, temperature] = sensitivities.map(({ slope }) => Number(slope));
  expect((radius * MATCHED.radius) / nominal.resonance).toBeCloseTo(-1, 1);
  expect((epsR * 2.6) / nominal.resonance).toBeCloseTo(-0.5, 1);
  expect(temperature / (epsR * 2.6 * -100e-6)).toBeCloseTo(1, 3);
  expect(corners[0].signs).toEqual([1, 1, -1]);
  expect(corners[0].outcome?.resonance).toBeCloseTo(
    resonanceOf({ radius: MATCHED.radius + 1e-4, epsR: 2.62 * 1.003 }),
    -3,
  );
});

test('the response surface of fem agrees with solving each sample, and states its error', async () => {
  const design = updateDesignFile(PAPER_FILE, {
    ...PAPER,
    radius: 0.02211,
    feedOffset: 0.0062,
    boardRadius: 0.03,
  });
  const study = {
    design,
    model: 'auto',
    samples: 16,
    spreads: [
      { name: 'eps_r', limit: 0.08 },
      { name: 'gap', limit: 2e-3 },
    ],
  } satisfies Partial<YieldRequest>;
  const [fitted, direct] = [await run(study), await run({ ...study, direct: true })];
  expect(direct.surface).toBeNull();
  expect(fitted.counts).toEqual(direct.counts);
  expect(fitted.surface?.resonanceError).toBeLessThan(50e3);
  expect(fitted.surface?.reflectionError).toBeLessThan(0.005);
  expect(fitted.resonance?.mean).toBeCloseTo(Number(direct.resonance?.mean), -5);
}, 60_000);

test('centring beats the start and the nominal match, on samples that it has not seen', async () => {
  const detuned = updateDesignFile(PAPER_FILE, { ...MATCHED, radius: MATCHED.radius + 6e-5 });
  const centred = centreDesign(request({ design: detuned }));
  const yieldOf = async (design: YieldRequest['design']): Promise<number> =>
    (await run({ design, samples: 1500 })).yield;
  const [before, matched, after] = [
    await yieldOf(detuned),
    await yieldOf(request({}).design),
    await yieldOf(centred),
  ];
  expect(after).toBeGreaterThan(before + 0.2);
  expect(after).toBeGreaterThan(matched);
  // An over-coupled resonator is wider at −10 dB.
  expect(toDesign(centred).feedOffset).toBeGreaterThan(MATCHED.feedOffset);
});

test.each([
  [{ spreads: [{ name: 'temperature', limit: 20 }] }, /no temperature coefficient/],
  [{ spreads: [{ name: 'gap', limit: 0.5 }] }, /tolerance on gap must be from 0 to 100 mm/],
  [{ spreads: [{ name: 'board_radius', limit: 1e-4 }] }, /cannot vary: it is wide/],
  [{ samples: 0.5 }, /whole number/],
  [{ seed: -1 }, /seed/],
])('refuses %j', async (more, message) => {
  await expect(run(more)).rejects.toThrow(message);
});
