import { app } from '../state/app.svelte.ts';
import { LiveJob } from '../state/live-job.svelte.ts';

function follow(): LiveJob<'headline'> {
  let job!: LiveJob<'headline'>;
  $effect.root(() => {
    job = new LiveJob('headline', () =>
      app.designId ? { ...app.solveInput, target: app.target } : undefined,
    );
  });
  return job;
}

/** The open design's analysis and verdict, kept up to date for as long as the window lives. */
export const headline = follow();
