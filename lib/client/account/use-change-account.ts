import { useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { changeUserContract, type AccountChanges } from "@/lib/contract/users";
import { api } from "../api/api";

/** Changes the caller's account, then reads all again: a new password also ends devices and tokens. */
export function useChangeAccount(): (changes: AccountChanges) => Promise<void> {
  const router = useRouter();
  const client = useQueryClient();
  return async (body) => {
    await api(changeUserContract, { params: { id: "me" }, body });
    router.refresh();
    await client.invalidateQueries();
  };
}
