import type { SectionQuery, SectionResource } from "@/lib/contract/sections";
import { nameKeyOf } from "@/lib/domain/text/name-key";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getVisibleGame, mayHost } from "@/lib/server/3-games/game-access";
import { isInSection, sectionsByPlayer } from "@/lib/server/3-games/sections";

/** "9a" comes before "10a". */
const BY_NAME = new Intl.Collator("en", { numeric: true });

export async function listSections(
  caller: Caller,
  gameId: string,
  query: SectionQuery,
): Promise<Slice<SectionResource>> {
  const game = await getVisibleGame(caller, gameId);
  const byPlayer = await sectionsByPlayer(game.id);
  const byKey = new Map<string, SectionResource>();
  for (const name of byPlayer.values()) {
    const section = byKey.get(nameKeyOf(name)) ?? { name, playerCount: 0 };
    section.playerCount += 1;
    byKey.set(nameKeyOf(name), section);
  }
  const sections = [...byKey.values()]
    .filter(({ name }) => mayHost(caller, game) || isInSection(byPlayer.get(caller.id), name))
    .sort((a, b) => BY_NAME.compare(a.name, b.name));
  return sliceOf(query.sort.direction === "asc" ? sections : sections.reverse(), query);
}
