import { useQuery } from "@tanstack/react-query";
import { getSignInOptionsContract } from "@/lib/contract/sign-in-options";
import { contractQuery } from "../api/contract-query";
import { useSession } from "./session";

/** True until the server has said otherwise. Only visitors ask. */
export function useSignUpOpen(): boolean {
  const enabled = !useSession().user;
  return (
    useQuery({ ...contractQuery(getSignInOptionsContract, {}), enabled }).data?.signUpOpen ?? true
  );
}
