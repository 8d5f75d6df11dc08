import { useQuery } from "@tanstack/react-query";
import { getIdentityLinkContract, type IdentityLink } from "@/lib/contract/identity";
import { getSignInOptionsContract } from "@/lib/contract/sign-in-options";
import { contractQuery } from "../api/contract-query";

/** Undefined where the install has no identity provider, and until that is known. */
export function useIdentityProviderName(): string | undefined {
  return useQuery(contractQuery(getSignInOptionsContract, {})).data?.provider?.name;
}

export function useIdentityLink(): IdentityLink | undefined {
  return useQuery(contractQuery(getIdentityLinkContract, {})).data;
}
