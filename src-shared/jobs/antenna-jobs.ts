import { analyze } from '../antenna/analysis.ts';
import { patchFieldMap } from '../antenna/field.ts';
import { neighbouringModes } from '../antenna/modes.ts';
import { curveWarnings } from '../antenna/warnings.ts';
import { findParameter } from '../design/parameters.ts';
import { z } from '../design/zod.ts';
import { compareModels } from '../studies/compare-models.ts';
import { cutOnCrossings } from '../studies/sweep/cut-on-crossings.ts';
import { sweepParameter, SweepWarnings, type SweepRow } from '../studies/sweep/parameter-sweep.ts';
import { drawnResponse } from '../studies/sweep/response.ts';
import { antennaOf, bandInput, checkedDesign, defineJob, solveInput } from './job.ts';

/** Far more than a chart can show. */
const MOST_DRAWN_POINTS = 20_001;

const portInput = solveInput.extend({ portImpedance: z.number().positive().optional() });

export const antennaJobs = {
  analyze: defineJob(portInput, (input) => analyze(antennaOf(input), input.portImpedance)),

  response: defineJob(
    portInput.extend({ band: bandInput.optional(), points: z.int().min(2).max(MOST_DRAWN_POINTS) }),
    (input) => drawnResponse(antennaOf(input), input.points, input.portImpedance, input.band),
  ),

  parameterSweep: defineJob(
    portInput.extend({
      parameter: z.string(),
      /** In SI. */
      values: z.array(z.number().or(z.literal(Infinity))).max(MOST_DRAWN_POINTS),
      only: z.literal('resonance').optional(),
      /** The unit in which warnings name lengths. */
      lengthUnit: z.enum(['mm', 'mil']).optional(),
    }),
    (input, report) => {
      const design = checkedDesign(input);
      const parameter = findParameter(design, input.parameter);
      const rows: SweepRow[] = [];
      const warnings = new SweepWarnings();
      for (const row of sweepParameter(design, parameter, input.values, input)) {
        warnings.add(row);
        report(rows.push(row) / input.values.length);
      }
      return {
        rows,
        cutOns: cutOnCrossings(design, parameter, rows),
        warnings: warnings.list(parameter, parameter.unit === 'mm' ? input.lengthUnit : undefined),
      };
    },
  ),

  compareModels: defineJob(
    portInput.extend({ operatingFrequency: z.number().positive().optional() }),
    (input) => compareModels(checkedDesign(input), input.portImpedance, input.operatingFrequency),
  ),

  modes: defineJob(solveInput, (input) => neighbouringModes(antennaOf(input))),

  patchField: defineJob(
    solveInput.extend({ frequency: z.number().positive(), size: z.int().min(3).max(501) }),
    ({ frequency, size, ...input }) => {
      const antenna = antennaOf(input);
      return {
        frequency,
        size,
        radius: antenna.design.radius,
        field: patchFieldMap(antenna, frequency, size),
        warnings: curveWarnings(antenna, { low: frequency, high: frequency }),
      };
    },
  ),
};
