import nominal from '../../../resources/examples/simulated-bench/nominal.json';
import { checkDesignFile } from '../../../src-shared/design/design-file.ts';
import { InputError } from '../../../src-shared/design/errors.ts';
import { UNKNOWN_CONDITIONS, type Conditions } from '../../../src-shared/measurement/types.ts';
import type { Project } from '../../../src-shared/project/project.ts';
import { api } from '../../api/index.ts';
import { app } from '../../state/app.svelte.ts';

const FOLDER = '../../../resources/examples/simulated-bench';
const TEXTS = import.meta.glob<string>('../../../resources/examples/simulated-bench/simulated-*', {
  query: '?raw',
  import: 'default',
});

const GAPS: Record<string, Conditions['gap_mm']> = {
  'simulated-gap-open.s1p': 'open',
  'simulated-gap-20.s1p': 20,
  'simulated-gap-10.s1p': 10,
  'simulated-gap-5.s1p': 5,
  'simulated-dips.csv': null,
};

const NOTES =
  'Nothing here was measured. The sweeps were computed for a board with εr 2.643 and tan δ 0.0016, behind a cable of 0.84 ns there and back, and noise was added.\n\n' +
  'In Calibration, tick only the open sweep, calibrate and apply. “Errors of each model” then shows how well the three gaps are predicted.';

async function createBench(): Promise<Project> {
  const { id } = await api.createProject({ name: app.projects.unusedName('Simulated bench'), notes: NOTES });
  const file = checkDesignFile(nominal);
  const { id: designId } = await api.createDesign(id, { file, notes: NOTES });
  const { id: revisionId } = await api.addRevision(designId, { name: 'As drawn', file });
  for (const [fileName, gap_mm] of Object.entries(GAPS)) {
    const bytes = new TextEncoder().encode(await TEXTS[`${FOLDER}/${fileName}`]());
    const reading = await api.runJob(
      'inspectMeasurement',
      { bytes, fileName, options: {} },
      { lane: 'live' },
    );
    if ('problem' in reading) throw new InputError(reading.problem);
    const conditions = {
      ...UNKNOWN_CONDITIONS,
      gap_mm,
      sample: 'Simulated',
      notes: 'Simulated, not measured.',
    };
    await api.addMeasurement(
      id,
      { fileName, options: {}, data: reading.data, designId, revisionId, conditions },
      bytes,
    );
  }
  return api.getProject(id);
}

/** Adds the example as a project of its own, and shows it in Calibration. */
export async function addSimulatedBench(): Promise<void> {
  if (await app.projects.add('add the simulated bench', createBench)) app.view.value = 'calibration';
}
