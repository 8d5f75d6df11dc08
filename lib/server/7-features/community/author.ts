import { hrefOf } from "@/lib/contract/route-contract";
import { getPictureContract } from "@/lib/contract/users";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";

export const asAuthor = {
  select: { id: true, fullName: true, picture: { select: { id: true } } },
} satisfies Prisma.UserDefaultArgs;

export function authorFields({ id, fullName, picture }: Prisma.UserGetPayload<typeof asAuthor>): {
  userId: string;
  fullName: string | null;
  profileImg: string | null;
} {
  return { userId: id, fullName, profileImg: picture && hrefOf(getPictureContract, picture) };
}
