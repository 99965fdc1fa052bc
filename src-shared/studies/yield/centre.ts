import { fromDecibels } from '../../antenna/reflection.ts';
import type { Design } from '../../design/design.ts';
import { updateDesignFile, type DesignFile } from '../../design/design-file.ts';
import { InputError } from '../../design/errors.ts';
import { minimizeInPlane } from '../../numerics/simplex.ts';
import { designAt, pointOf, rounded } from '../synthesis/fit.ts';
import { isPossible, largestFeedOffset, resonantRadius } from '../synthesis/geometry.ts';
import { optimize } from '../synthesis/optimize.ts';
import { middleOf } from '../synthesis/requirement.ts';
import { worstInBand } from '../worst-in-band.ts';
import { Production, STREAMS } from './production.ts';
import { checkYieldRequest, type YieldRequest } from './request.ts';
import { fitSurface, respondFromSurface } from './surface.ts';

/** Each sample is also used mirrored, so that the set has no mean error for the search to chase. */
const SAMPLE_PAIRS = 500;
/** Share of the limit in |S11| over which a pass fades into a failure. */
const SOFTNESS = 0.06;

/**
 * The radius and feed offset with the highest yield. The search starts from the best nominal design and scores
 * a fixed set of samples, which no yield study uses, on a response surface of the wall.
 */
export function centreDesign(
  request: YieldRequest,
  report: (fraction: number) => void = () => undefined,
): DesignFile {
  checkYieldRequest(request);
  const { band, portImpedance } = request;
  const original = new Production(request);
  const { trial } = optimize(original.nominal, original.solver, { ...request, gaps: null });
  const start = trial.design;
  const frequency = middleOf(band);
  const { width } = resonantRadius(start, frequency, trial.antennaAt(start.gap).wallAdmittance(1, frequency));

  // The search moves the radius too, so the surface must reach over that.
  const moved = { ...request, design: updateDesignFile(request.design, start) };
  const reach = new Production({
    ...moved,
    spreads: [
      ...request.spreads,
      { name: 'radius', limit: Math.min(width, (start.boardRadius - start.radius) / 2 || width) },
    ],
  });
  const surface = fitSurface(reach, band, (fraction) => report(0.1 + 0.6 * fraction));
  if (!surface)
    throw new InputError('too few parts within these tolerances can be solved to centre the design');
  const respond = respondFromSurface(surface, start);

  const samples = Array.from({ length: SAMPLE_PAIRS }, (_, i) =>
    original.errors(request, STREAMS.centring, i),
  )
    .flatMap((errors) => [errors, errors.map((error) => -error)])
    .filter((errors) => isPossible({ ...original.part(errors, start), feedOffset: 0 }));
  const limit = fromDecibels(request.limit);
  /** The odds of failing, with a soft limit: they still have a slope where every sample passes, or none. */
  const logOdds = (nominal: Design): number => {
    let [passing, failing] = [0, 0];
    for (const errors of samples) {
      const part = original.part(errors, nominal);
      const fits = part.feedOffset <= largestFeedOffset(part);
      const worst = fits ? worstInBand(respond(part, band).impedance, band, portImpedance, 2).magnitude : 1;
      const odds = Math.exp(Math.min(300, (worst - limit) / (SOFTNESS * limit)));
      passing += 1 / (1 + odds);
      failing += odds / (1 + odds);
    }
    return Math.log(failing / passing);
  };
  const from = pointOf(start);
  const { point } = minimizeInPlane(
    (each) => (isPossible(designAt(start, each)) ? logOdds(designAt(start, each)) : Infinity),
    from,
    [width / 4, from[1] / 8],
    0.02,
  );
  const best = designAt(start, point);
  return updateDesignFile(request.design, [rounded(best, width)].find(isPossible) ?? best);
}
