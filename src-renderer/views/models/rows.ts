import type { Analysis } from '../../../src-shared/antenna/analysis.ts';
import type { Mode } from '../../../src-shared/antenna/modes.ts';
import type { Hertz } from '../../../src-shared/design/units.ts';
import type { ModelComparison } from '../../../src-shared/studies/compare-models.ts';
import { fixed, matchLevel, megahertz, NO_VALUE } from '../../ui/format.ts';
import type { Column } from '../../ui/types.ts';
import { relativeShift } from './explain.ts';

export interface ModelRow {
  readonly name: string;
  readonly resonance?: Hertz;
  /** The formula gives a frequency and nothing else. */
  readonly analysis?: Analysis | null;
  /** Why it has no result, or its warnings. */
  readonly remarks: readonly string[];
}

export function modelRows(
  { models, formula, formulaAtOperating }: ModelComparison,
  operating?: Hertz,
): ModelRow[] {
  const formulas = [
    { name: 'formula', outcome: formula },
    { name: `formula at ${megahertz(operating, 0)}\u00a0MHz`, outcome: formulaAtOperating },
  ];
  return [
    ...formulas.flatMap(({ name, outcome }) =>
      outcome
        ? [
            {
              name,
              resonance: outcome.formula?.frequency,
              remarks: outcome.warnings.map(({ message }) => message),
            },
          ]
        : [],
    ),
    ...models.map(({ model, analysis, reason }) => ({
      name: model,
      resonance: analysis?.resonance,
      analysis,
      // The formula has its own row, and what a model ignores is part of the explanation.
      remarks: analysis
        ? analysis.warnings
            .filter(({ code }) => !/^(formula|ignored)/.test(code))
            .map(({ message }) => message)
        : [`No result: ${reason}.`],
    })),
  ];
}

/** Each remark once, after the names of all that it applies to. */
export function groupedRemarks(rows: readonly { name: string; remarks: readonly string[] }[]): string[] {
  return [...new Set(rows.flatMap(({ remarks }) => remarks))].map((remark) => {
    const names = rows.filter(({ remarks }) => remarks.includes(remark)).map(({ name }) => name);
    return `For ${names.join(', ')}: ${remark}`;
  });
}

const numeric = <Row>(header: string, text: (row: Row) => string): Column<Row> => ({
  header,
  text,
  numeric: true,
});

export function modelColumns(reference: ModelRow | undefined): Column<ModelRow>[] {
  return [
    { header: 'Model', text: ({ name }) => name },
    numeric('Resonance (MHz)', ({ resonance }) => megahertz(resonance, 2)),
    numeric(`Against ${reference?.name}`, (row) =>
      row !== reference && row.resonance && reference?.resonance
        ? relativeShift(reference.resonance, row.resonance)
        : NO_VALUE,
    ),
    numeric('Match (MHz)', ({ analysis }) => megahertz(analysis?.match?.frequency, 2)),
    numeric('S11 (dB)', ({ analysis }) => matchLevel(analysis?.match?.s11)),
    numeric('Band (MHz)', ({ analysis }) =>
      megahertz(analysis?.band && analysis.band.high - analysis.band.low),
    ),
    numeric('Q', ({ analysis }) => fixed(analysis?.q.total, 1)),
    numeric('Efficiency (%)', ({ analysis }) => fixed(analysis && 100 * analysis.efficiency, 1)),
  ];
}

export const modeColumns = (fundamental: Hertz | undefined): Column<Mode>[] => [
  { header: 'Mode', text: ({ name }) => name },
  numeric('Resonance (MHz)', ({ frequency }) => megahertz(frequency)),
  numeric('Ratio to TM11', ({ frequency }) => fixed(frequency && fundamental && frequency / fundamental, 3)),
  numeric('Radiation Q', ({ qRadiation }) => fixed(qRadiation, 1)),
];
