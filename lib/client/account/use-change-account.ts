import { useRouter } from "next/navigation";
import { changeUserContract, type AccountChanges } from "@/lib/contract/users";
import { api } from "../api/api";

/** Changes the caller's account, then has the layout read the user again. */
export function useChangeAccount(): (changes: AccountChanges) => Promise<void> {
  const router = useRouter();
  return async (body) => {
    await api(changeUserContract, { params: { id: "me" }, body });
    router.refresh();
  };
}
