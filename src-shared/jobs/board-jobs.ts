import { Antenna } from '../antenna/antenna.ts';
import { z } from '../design/zod.ts';
import { studyBoard } from '../studies/equivalent-radius.ts';
import { verify } from '../studies/verify.ts';
import { solveSection } from '../walls/fem/section.ts';
import { antennaOf, checkedDesign, defineJob, solveInput } from './job.ts';

const designInput = solveInput.pick({ design: true });

export const boardJobs = {
  verify: defineJob(solveInput, (input, report) => verify(antennaOf(input), report)),

  boardStudy: defineJob(
    designInput.extend({ length: z.number().positive(), width: z.number().positive() }),
    (input, report) => studyBoard(checkedDesign(input), input, report),
  ),

  sectionField: defineJob(
    designInput.extend({ order: z.int().min(0).max(3), frequency: z.number().positive() }),
    ({ order, frequency, ...input }) => {
      const design = checkedDesign(input);
      new Antenna(design, { model: 'fem' }).checkRange({ low: frequency, high: frequency });
      return solveSection(design, order, frequency);
    },
  ),
};
