import { getProfileContract } from "@/lib/contract/people";
import { hrefOf } from "@/lib/contract/route-contract";
import { getPictureContract } from "@/lib/contract/users";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { isListedTo } from "../accounts/listed-users";

export const asAuthor = {
  select: { id: true, fullName: true, disabled: true, picture: { select: { id: true } } },
} satisfies Prisma.UserDefaultArgs;

export function authorFields({ id, fullName, picture }: Prisma.UserGetPayload<typeof asAuthor>): {
  userId: string;
  fullName: string | null;
  profileImg: string | null;
} {
  return { userId: id, fullName, profileImg: picture && hrefOf(getPictureContract, picture) };
}

export function profileLinkOf(
  author: { id: string; disabled: boolean },
  caller: Caller,
): string | false {
  return (
    mayCall(caller, getProfileContract) &&
    isListedTo(caller, author) &&
    hrefOf(getProfileContract, { id: author.id })
  );
}
