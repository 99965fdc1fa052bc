/** Whether two pieces of plain data draw the same. Functions are never drawn, and so never differ. */
export function drawsTheSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (a instanceof Float64Array || b instanceof Float64Array) {
    const alike = a instanceof Float64Array && b instanceof Float64Array && a.length === b.length;
    return alike && a.every((value, i) => Object.is(value, b[i]));
  }
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => key in b && drawsTheSame(value, b[key as keyof typeof b]))
  );
}

/**
 * `make`, giving its last result again for data that draw the same: most edits leave most charts as they are.
 * The data must not be changed in place.
 */
export function steady<Data, Made>(make: (data: Data) => Made): (data: Data) => Made {
  let last: { data: Data; made: Made } | undefined;
  return (data) => {
    last = { data, made: last && drawsTheSame(last.data, data) ? last.made : make(data) };
    return last.made;
  };
}
