import type { SectionQuery, SectionResource } from "@/lib/contract/sections";
import { NAME_ORDER } from "@/lib/domain/text/name-order";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getVisibleGame, mayHost } from "@/lib/server/3-games/game-access";
import { sectionsOf } from "@/lib/server/3-games/sections";

export async function listSections(
  caller: Caller,
  gameId: string,
  query: SectionQuery,
): Promise<Slice<SectionResource>> {
  const game = await getVisibleGame(caller, gameId);
  const sections = [...(await sectionsOf(game.id)).values()]
    .filter(({ userIds }) => mayHost(caller, game) || userIds.includes(caller.id))
    .map(({ name, userIds }) => ({ name, playerCount: userIds.length }))
    .sort((a, b) => NAME_ORDER.compare(a.name, b.name));
  return sliceOf(query.sort.direction === "asc" ? sections : sections.reverse(), query);
}
