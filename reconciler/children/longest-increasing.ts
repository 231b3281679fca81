/** Marks the items of a longest increasing subsequence. Negative values are never in it. */
export function longestIncreasing(values: ArrayLike<number>): Uint8Array {
  const before = new Int32Array(values.length), ends = new Int32Array(values.length);
  let length = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (value < 0) continue;
    let high = length, low = length > 0 && values[ends[length - 1]] < value ? length : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]] < value) low = middle + 1;
      else high = middle;
    }
    before[at] = low > 0 ? ends[low - 1] : -1;
    ends[low] = at;
    if (low === length) length++;
  }
  const marks = new Uint8Array(values.length);
  for (let at = length > 0 ? ends[length - 1] : -1; at >= 0; at = before[at]) marks[at] = 1;
  return marks;
}
