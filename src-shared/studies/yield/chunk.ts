import { fromDecibels, reflectionLevel } from '../../antenna/reflection.ts';
import { clamp } from '../../numerics/grid.ts';
import { addToMoments } from '../../numerics/sample-statistics.ts';
import type { YieldPlan } from './plan-schema.ts';
import { Production, STREAMS } from './production.ts';
import type { YieldRequest } from './request.ts';
import { respondDirectly, solvePart } from './solve-part.ts';
import { respondFromSurface } from './surface.ts';
import { emptyTally, type Tally } from './tally.ts';

/** Solves the samples of one chunk, counted from 0. */
export function solveChunk(request: YieldRequest, plan: YieldPlan, chunk: number): Tally {
  const { bins, envelope, surface, surfaceCheck, samplesPerChunk } = plan;
  const production = new Production(request);
  const respond = surface
    ? respondFromSurface(surface, production.nominal)
    : respondDirectly(production.solver);
  const span = { low: envelope.frequencies[0], high: envelope.frequencies[envelope.frequencies.length - 1] };
  const limit = fromDecibels(request.limit);
  const tally = emptyTally(plan);
  const end = Math.min(request.samples, (chunk + 1) * samplesPerChunk);
  for (let sample = chunk * samplesPerChunk; sample < end; sample++) {
    const isSwept = sample < envelope.samples;
    const design = production.part(production.errors(request, STREAMS.study, sample));
    const part = solvePart(design, respond, request, isSwept ? span : undefined);
    if (part.kind !== 'solved') {
      tally[part.kind].count++;
      tally[part.kind].example ||= part.problem;
      continue;
    }
    const bin = clamp(Math.floor((part.resonance - bins.from) / bins.width), 0, bins.count - 1);
    tally[part.worst <= limit ? 'passed' : 'failed'][bin]++;
    if (Math.abs(part.worst - limit) < (surfaceCheck?.reflectionError ?? 0)) tally.doubtful++;
    tally.resonance = addToMoments(tally.resonance, part.resonance);
    tally.lowest = Math.min(tally.lowest, part.resonance);
    tally.highest = Math.max(tally.highest, part.resonance);
    if (isSwept) {
      tally.curves.push(
        Float64Array.from(envelope.frequencies, (frequency) =>
          reflectionLevel(part.impedance(frequency), request.portImpedance),
        ),
      );
    }
  }
  return tally;
}
