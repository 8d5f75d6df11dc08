/** For each value, the mean of it and those just before; null until there are `length` of them. */
export function movingAverage(values: readonly number[], length: number): (number | null)[] {
  return values.map((_, index) =>
    index + 1 < length
      ? null
      : values.slice(index + 1 - length, index + 1).reduce((sum, value) => sum + value) / length,
  );
}
