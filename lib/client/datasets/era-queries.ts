import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { listErasContract, type ErasResource } from "@/lib/contract/eras";
import { contractQuery } from "../api/contract-query";

export function useEras(): UseQueryResult<ErasResource> {
  return useQuery(contractQuery(listErasContract, {}));
}
