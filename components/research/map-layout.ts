import type { MapTile } from "@/lib/contract/market-map";
import { INDUSTRIES } from "@/lib/domain/prices/instrument";
import { treemap, type Box } from "./treemap";

/** All in pixels. The smallest tile has room for its ticker and its move, and can be tapped. */
const LEAST_TILE_AREA = 4_200;
const LEAST_TILE = { width: 52, height: 32 };
const LEAST_BLOCK = { width: 96, height: 64 };
const USUAL_HEIGHT = 560;
const HEADING_HEIGHT = 22;
const GROUP_GAP = 4;
/** A narrower map has its industries one below the other. */
const SIDE_BY_SIDE_FROM = 640;
const LEAST_BAND_HEIGHT = 44;

const MOST_TRIES = 12;
const GROWTH_A_TRY = 1.15;

export interface MapGroup {
  industryId: MapTile["industryId"];
  box: Box;
  /** Placed within the group's box. */
  tiles: { tile: MapTile; box: Box }[];
}

/** By market value where every company has one, and else all alike. */
export function isSized(tiles: readonly MapTile[]): boolean {
  return tiles.every(({ marketCap }) => Number(marketCap) > 0);
}

function placeOf(industryId: MapTile["industryId"]): number {
  return industryId ? INDUSTRIES.indexOf(industryId) : INDUSTRIES.length;
}

function groupsOf(tiles: readonly MapTile[], width: number) {
  const sized = isSized(tiles);
  const sizeOf = ({ marketCap }: MapTile): number => (sized ? Number(marketCap) : 1);
  const total = tiles.reduce((sum, tile) => sum + sizeOf(tile), 0);
  const room = Math.min(width * USUAL_HEIGHT, tiles.length * LEAST_TILE_AREA * 4);
  const areaOf = (tile: MapTile): number =>
    Math.max((sizeOf(tile) / total) * room, LEAST_TILE_AREA);
  return [...new Set(tiles.map(({ industryId }) => industryId))]
    .map((industryId) => {
      const members = tiles
        .filter((tile) => tile.industryId === industryId)
        .sort((a, b) => sizeOf(b) - sizeOf(a));
      const areas = members.map(areaOf);
      return { industryId, members, areas, area: areas.reduce((sum, area) => sum + area, 0) };
    })
    .sort((a, b) => b.area - a.area);
}

/** A small company beside a large one would get a sliver, so its share grows until its words fit. */
function legibleTiles(
  areas: readonly number[],
  box: Box,
  least: typeof LEAST_TILE,
  triesLeft = MOST_TRIES,
): Box[] {
  const tiles = treemap(areas, box);
  const isThin = tiles.map(({ width, height }) => width < least.width || height < least.height);
  if (triesLeft === 0 || !isThin.includes(true)) return tiles;
  const grown = areas.map((area, at) => (isThin[at] ? area * GROWTH_A_TRY : area));
  return legibleTiles(grown, box, least, triesLeft - 1);
}

function bandsOf(areas: readonly number[], width: number): Box[] {
  let top = 0;
  return areas.map((area) => {
    const height = Math.max(area / width, LEAST_BAND_HEIGHT) + HEADING_HEIGHT + GROUP_GAP;
    top += height;
    return { left: 0, top: top - height, width, height };
  });
}

function blocksOf(areas: readonly number[], width: number): Box[] {
  const withHeadings = areas.map(
    (area) => area + Math.sqrt(area) * (HEADING_HEIGHT + 2 * GROUP_GAP),
  );
  const height = withHeadings.reduce((sum, area) => sum + area, 0) / width;
  if (height < 3 * LEAST_BAND_HEIGHT) return bandsOf(areas, width);
  return legibleTiles(withHeadings, { left: 0, top: 0, width, height }, LEAST_BLOCK);
}

/** The map is as tall as its tiles need. */
export function layOutMap(
  tiles: readonly MapTile[],
  width: number,
): { groups: MapGroup[]; height: number } {
  const grouped = groupsOf(tiles, width);
  const isNarrow = width < SIDE_BY_SIDE_FROM;
  // Bands keep their order, so that they do not swap places while the clock runs.
  if (isNarrow) grouped.sort((a, b) => placeOf(a.industryId) - placeOf(b.industryId));
  const place = isNarrow ? bandsOf : blocksOf;
  const boxes = place(
    grouped.map(({ area }) => area),
    width + GROUP_GAP,
  );
  const groups = grouped.flatMap(({ industryId, members, areas }, at) => {
    const outer = boxes[at];
    if (!outer) return [];
    const box = { ...outer, width: outer.width - GROUP_GAP, height: outer.height - GROUP_GAP };
    const inner = {
      left: 0,
      top: HEADING_HEIGHT,
      width: box.width,
      height: box.height - HEADING_HEIGHT,
    };
    const placed = legibleTiles(areas, inner, LEAST_TILE).flatMap((tileBox, index) => {
      const tile = members[index];
      return tile ? { tile, box: tileBox } : [];
    });
    return { industryId, box, tiles: placed };
  });
  return { groups, height: Math.max(0, ...groups.map(({ box }) => box.top + box.height)) };
}
