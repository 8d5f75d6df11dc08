import { useQuery } from "@tanstack/react-query";
import * as z from "zod";
import {
  listSectionsContract,
  MAX_SECTIONS,
  sectionParam,
  type SectionResource,
} from "@/lib/contract/sections";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";
import { useUrlState } from "../browser/use-url-state";

/** All of them for a host, and their own for a player. Undefined until they are known. */
export function useSections(id: string): SectionResource[] | undefined {
  const request = { params: { id }, query: { size: MAX_SECTIONS } };
  return useQuery(contractQuery(listSectionsContract, request, SAME_EACH_DAY)).data?.content;
}

const filterSchema = z.object({ section: sectionParam });

/** Keeps `?section=` in the address. Undefined is all sections. A change goes back to the first page. */
export function useSectionFilter(): [string | undefined, (section: string | undefined) => void] {
  const [{ section }, change] = useUrlState({ section: "", page: "0" }, filterSchema);
  return [section || undefined, (chosen) => change({ section: chosen ?? "" })];
}
