import { writeDesignFile } from '../../../src-shared/design/read-design.ts';
import type { Page } from '../../../src-shared/drawing/page.ts';
import type { ReportProgress } from '../../../src-shared/jobs/job.ts';
import { drawnResponse } from '../../../src-shared/studies/sweep/response.ts';
import { formatPercent } from '../../../src-shared/studies/wording.ts';
import { boardWarnings, layOutBoard } from '../artwork/board.ts';
import { allWarnings, findingsOf, type Findings } from '../findings.ts';
import type { Exported, Paper, Settings } from '../formats.ts';
import { isOfThisBoard } from '../measured.ts';
import { defaultSpan } from '../solver.ts';
import { identityOf, type Identity, type Source } from '../source.ts';
import { counted, oneLine } from '../text.ts';
import { Column, moved, type Block } from './blocks.ts';
import { constructionTables, drawings } from './construction.ts';
import { gapChart } from './gap-chart.ts';
import { drawnTraces } from './measured-chart.ts';
import { calibrationSection, measurementSection } from './measurements.ts';
import { ATTACHMENT_NAME, designNotes, modelAndAssumptions, warningList } from './notes.ts';
import { paginate } from './paginate.ts';
import { Pdf } from './pdf.ts';
import { responseCharts } from './response-charts.ts';
import { results } from './results.ts';
import { BODY_SIZE } from './theme.ts';
import { footer, signatures, titleBlock, verdictBox } from './title.ts';
import { Typesetter } from './typesetter.ts';
import { yieldSection } from './yield-section.ts';

/** In points. */
const PAPERS: Record<Paper, { name: string; width: number; height: number }> = {
  a4: { name: 'A4', width: 595.28, height: 841.89 },
  letter: { name: 'Letter', width: 612, height: 792 },
};
const MARGIN = { side: 45, top: 38, bottom: 52, footer: 42 };
const CURVE_POINTS = 201;

function caveat({ solver, yieldReport }: Findings, warningCount: number): string {
  return [
    `Computed for the nominal design by the ${solver.antenna.model} model.`,
    yieldReport ? `With its tolerances the yield is ${formatPercent(yieldReport.yield)}.` : '',
    warningCount > 0 ? `${counted(warningCount, 'warning')} below.` : '',
  ]
    .filter(Boolean)
    .join(' ');
}

function layOut(column: Column, blocks: readonly Block[], paper: Paper, identity: Identity): Page[] {
  const { width, height } = PAPERS[paper];
  return paginate(blocks, height - MARGIN.top - MARGIN.bottom).map(({ parts }, i, pages) => ({
    width,
    height,
    parts: [
      ...moved(parts, MARGIN.side, MARGIN.top),
      ...moved(footer(column, identity, i + 1, pages.length).parts, MARGIN.side, height - MARGIN.footer),
    ],
  }));
}

export async function designSheet(
  source: Source,
  settings: Settings,
  report: ReportProgress,
): Promise<Exported> {
  const { paper = 'a4', unit = 'mm' } = settings;
  const { file, notes } = source.design;
  const findings = findingsOf(source, settings, report);
  const { solver, verdict, overGap, measured, calibration, yieldReport } = findings;
  const { antenna, target } = solver;
  const response = drawnResponse(
    antenna,
    CURVE_POINTS,
    target.portImpedance,
    settings.span ?? defaultSpan(solver),
  );
  const traces = drawnTraces(measured, solver, unit);
  const atOwnGap = traces.filter(isOfThisBoard).filter(({ gap }) => gap === antenna.design.gap);

  const identity = identityOf(source);
  const pdf = new Pdf({
    Title: `${oneLine(identity.Design)}: design sheet`,
    Author: oneLine(identity.Author),
    Creator: identity.Program,
    CreationDate: source.stamp.date,
  });
  const type = new Typesetter(pdf);
  const column = new Column(type, PAPERS[paper].width - 2 * MARGIN.side);
  const title = titleBlock(column, identity);
  const design = [
    drawings(column, antenna.design, unit),
    ...constructionTables(column, file, antenna.design, unit),
    ...results(column, solver, unit),
  ];
  const evidence = [
    ...responseCharts(column, solver, response, atOwnGap),
    ...gapChart(column, solver, overGap, measured.points.filter(isOfThisBoard), unit),
    ...measurementSection(column, solver, measured, traces, unit),
    ...(calibration ? calibrationSection(column, calibration, unit) : []),
    ...(yieldReport ? yieldSection(column, yieldReport, unit) : []),
    ...designNotes(column, notes),
    ...modelAndAssumptions(column, solver),
  ];
  // The warnings are set last, as they tell of characters that the other sections could not print.
  const warnings = [...allWarnings(source, findings, response.warnings), ...boardWarnings(layOutBoard(file))];
  for (const { message } of warnings) type.wrap(message, column.width, BODY_SIZE);
  const printed = [...warnings, ...type.warnings(false)];
  const blocks = [
    ...title,
    verdictBox(column, verdict, caveat(findings, printed.length)),
    ...design,
    ...warningList(column, printed),
    ...evidence,
    signatures(column),
  ];
  const pages = layOut(column, blocks, paper, identity);
  const attachment = { name: ATTACHMENT_NAME, description: 'The design file', json: writeDesignFile(file) };
  return {
    bytes: await pdf.finish(pages, attachment),
    summary: `${counted(pages.length, 'page')}, ${PAPERS[paper].name}`,
    warnings: [...warnings, ...type.warnings(true)],
    preview: { pages },
  };
}
