/** The Kolmogorov-Smirnov distance of percentiles (0 to 100) from the uniform distribution. */
export function distanceFromUniform(percentiles: number[]): number {
  const { length } = percentiles;
  const gaps = percentiles
    .toSorted((a, b) => a - b)
    .flatMap((value, place) => [value / 100 - place / length, (place + 1) / length - value / 100]);
  return Math.max(...gaps);
}
