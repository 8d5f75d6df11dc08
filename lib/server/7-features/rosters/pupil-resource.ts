import {
  changePupilContract,
  resetPupilPasswordContract,
  type PupilResource,
} from "@/lib/contract/pupils";
import { hrefOf } from "@/lib/contract/route-contract";
import { getPictureContract, getUserContract } from "@/lib/contract/users";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { looksAfter, type Caller } from "@/lib/server/2-callers/caller";
import { hostedBy } from "@/lib/server/3-games/game-access";
import { getAccount } from "../accounts/account";
import { mayName, passwordRefusalOf, type Ties } from "./pupil-powers";

export type PupilRow = Ties &
  Prisma.UserGetPayload<{
    omit: { passwordHash: true };
    include: { picture: { select: { id: true } }; sections: true };
  }>;

/** With how each is tied to the caller, and their section in the game. */
export function findPupilRows(
  caller: Caller,
  wanted: Pick<Prisma.UserFindManyArgs, "where" | "orderBy" | "skip" | "take">,
  gameId?: string,
): Promise<PupilRow[]> {
  return db().user.findMany({
    ...wanted,
    omit: { passwordHash: true },
    include: {
      picture: { select: { id: true } },
      sections: { where: { gameId: { in: gameId ? [gameId] : [] } } },
      createdBy: { select: { role: true } },
      memberships: {
        where: { leftAt: null, game: hostedBy(caller.id) },
        select: {
          game: {
            select: {
              hostId: true,
              ended: true,
              coHosts: { where: { userId: caller.id, chosen: true } },
            },
          },
        },
      },
      hostedGames: { where: { practice: false }, select: { id: true } },
      coHostedGames: { select: { gameId: true } },
    },
  });
}

/** Undefined for an account that the caller can see, but is no pupil's. */
export async function findPupilRow(caller: Caller, sentId: string): Promise<PupilRow | undefined> {
  const { id } = await getAccount(caller, sentId);
  return (await findPupilRows(caller, { where: { id, pupil: true } }))[0];
}

export function toPupilResource(caller: Caller, row: PupilRow): PupilResource {
  const { id, fullName, headline, nameLocked, picture } = row;
  const self = hrefOf(getUserContract, { id });
  const [isOwn, names] = [looksAfter(caller, row), mayName(caller, row)];
  const passwordRefusal = passwordRefusalOf(caller, row);
  return {
    id,
    fullName,
    schoolId: isOwn ? row.schoolId : null,
    schoolEmail: isOwn ? row.schoolEmail : null,
    section: row.sections[0]?.section ?? null,
    listedName: names ? row.listedName : null,
    headline,
    profileImg: picture && hrefOf(getPictureContract, picture),
    nameLocked,
    teacherId: names ? row.createdById : null,
    passwordRefusal,
    links: linksOf(self, {
      edit: names && hrefOf(changePupilContract, { id }),
      password: !passwordRefusal && hrefOf(resetPupilPasswordContract, { id }),
      delete: isOwn && self,
    }),
  };
}
