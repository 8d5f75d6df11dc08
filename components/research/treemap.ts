export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Of the least square tile, if these areas were laid along a side. */
function worstAspect(areas: readonly number[], side: number): number {
  const depthSquared = (sum(areas) / side) ** 2;
  return Math.max(...areas.map((area) => Math.max(area / depthSquared, depthSquared / area)));
}

/** Fills a box with one near-square tile for each weight. They are best given largest first. */
export function treemap(weights: readonly number[], box: Box): Box[] {
  const scale = (box.width * box.height) / sum(weights);
  const waiting = weights.map((weight) => weight * scale);
  const tiles: Box[] = [];
  let free = box;
  while (waiting.length > 0) {
    const { left, top, width, height } = free;
    const side = Math.min(width, height);
    const aspectOf = (count: number): number => worstAspect(waiting.slice(0, count), side);
    let count = 1;
    while (count < waiting.length && aspectOf(count + 1) <= aspectOf(count)) count++;
    const strip = waiting.splice(0, count);
    const depth = sum(strip) / side;
    const isRow = width <= height;
    let along = 0;
    for (const area of strip) {
      const length = area / depth;
      tiles.push(
        isRow
          ? { left: left + along, top, width: length, height: depth }
          : { left, top: top + along, width: depth, height: length },
      );
      along += length;
    }
    free = isRow
      ? { left, top: top + depth, width, height: height - depth }
      : { left: left + depth, top, width: width - depth, height };
  }
  return tiles;
}
