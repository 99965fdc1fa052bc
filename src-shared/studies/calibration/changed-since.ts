import { toDesign, type DesignFile } from '../../design/design-file.ts';
import type { Warning } from '../../design/errors.ts';
import { formatParameter, PARAMETERS, type Parameter } from '../../design/parameters.ts';
import type { Unit } from '../../design/units.ts';
import { recordOf, type KeptRevision } from './record.ts';

const { radius, thickness, feed_offset, pin_diameter, board_radius, standoff } = PARAMETERS;
const DIMENSIONS = [radius, thickness, feed_offset, pin_diameter, board_radius, standoff];

interface History {
  readonly file: DesignFile;
  readonly revisions: readonly KeptRevision[];
}

/** Says where the design is no longer the board that was measured. A dimension that a calibration gave still is. */
export function changedSinceMeasured(
  { file, revisions }: History,
  measurements: readonly { readonly revisionId: string | null }[],
  lengthUnit?: Unit,
): Warning[] {
  const now = toDesign(file);
  return revisions.flatMap(({ id, name, file: measured }) => {
    if (!measurements.some(({ revisionId }) => revisionId === id)) return [];
    const wasFitted = (parameter: Parameter): boolean =>
      revisions.some(
        (revision) =>
          parameter.get(toDesign(revision.file)) === parameter.get(now) &&
          recordOf(revision)?.parameters.some((fitted) => fitted.name === parameter.name && !fitted.held),
      );
    const then = toDesign(measured);
    const changes = DIMENSIONS.filter((each) => each.get(then) !== each.get(now) && !wasFitted(each)).map(
      (each) => `${each.label.toLowerCase()} ${formatParameter(each, each.get(then), lengthUnit)}`,
    );
    if (changes.length === 0) return [];
    const message = `The design has changed since it was measured as revision “${name}”, which had ${changes.join(', ')}. Comparing or fitting makes sense only if the design is the board that was measured: restore that revision first if it is not.`;
    return [{ code: 'changed-since', message }];
  });
}
