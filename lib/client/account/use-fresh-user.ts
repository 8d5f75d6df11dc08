import { useQuery } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { getUserContract, type UserResource } from "@/lib/contract/users";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";

const SHOWN_IN_FRAME = ["fullName", "profileImg", "language", "role"] as const;

/** The layout's user is as old as the tab. This reads them again, and on each return to the tab. */
export function useFreshUser(drawn: UserResource): UserResource {
  const router = useRouter();
  const query = contractQuery(getUserContract, { params: { id: "me" } }, SAME_EACH_DAY);
  const { data: fresh = drawn } = useQuery({
    ...query,
    // A newly drawn layout is newer than the last answer.
    queryKey: [...query.queryKey, drawn],
    gcTime: 0,
  });
  const isFrameBehind = SHOWN_IN_FRAME.some((field) => fresh[field] !== drawn[field]);
  useEffect(() => {
    if (isFrameBehind) router.refresh();
  }, [isFrameBehind, router]);
  return fresh;
}
