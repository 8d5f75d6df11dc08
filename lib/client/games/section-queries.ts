import { useQuery, type QueryClient } from "@tanstack/react-query";
import { listPupilsContract } from "@/lib/contract/pupils";
import { listSectionsContract, MAX_SECTIONS, type SectionResource } from "@/lib/contract/sections";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";
import { reread } from "../api/reread";
import { useUrlState } from "../browser/use-url-state";
import { rereadGames } from "./game-queries";
import { sectionFilterSchema } from "./use-game-section";

/** All of them for a host, and their own for a player. Undefined until they are known. */
export function useSections(id: string): SectionResource[] | undefined {
  const request = { params: { id }, query: { size: MAX_SECTIONS } };
  return useQuery(contractQuery(listSectionsContract, request, SAME_EACH_DAY)).data?.content;
}

/** Keeps `?section=` in the address. Undefined is all sections. A change goes back to the first page. */
export function useSectionFilter(): [string | undefined, (section: string | undefined) => void] {
  const [{ section }, change] = useUrlState({ section: "", page: "0" }, sectionFilterSchema);
  return [section || undefined, (chosen) => change({ section: chosen ?? "" })];
}

/** Reads again whatever shows who is in which section. */
export function rereadSections(client: QueryClient): void {
  rereadGames(client);
  reread(client, listPupilsContract.path);
}
