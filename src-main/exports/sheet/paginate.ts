import { stack, type Block } from './blocks.ts';

/** Runs of blocks that belong on one page. A run taller than a page falls apart. */
function runsOf(blocks: readonly Block[], height: number): Block[][] {
  const runs: Block[][] = [[]];
  for (const item of blocks) {
    runs[runs.length - 1].push(item);
    if (!item.keepWithNext) runs.push([]);
  }
  return runs.flatMap((run) =>
    run.length > 0 && stack(run).height <= height ? [run] : run.map((item) => [item]),
  );
}

/** Fills pages of the given height in order, and returns the contents of each as one block. */
export function paginate(blocks: readonly Block[], height: number): Block[] {
  const pages: Block[][] = [];
  let used = Infinity;
  for (const run of runsOf(blocks, height)) {
    const needed = stack(run).height + (run[0].spaceAbove ?? 0);
    if (used + needed <= height) {
      pages[pages.length - 1].push(...run);
      used += needed;
    } else {
      const opening = run[0].repeats ? [run[0].repeats, ...run] : run;
      pages.push(opening);
      used = stack(opening).height;
    }
  }
  return pages.map(stack);
}
