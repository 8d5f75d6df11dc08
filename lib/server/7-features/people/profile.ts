import { OPEN_GAME_ID } from "@/lib/contract/games";
import {
  getProfileContract,
  MAX_PROFILE_GAMES,
  type GameResult,
  type ProfileResource,
} from "@/lib/contract/people";
import { hrefOf } from "@/lib/contract/route-contract";
import { getUserContract, type Relation } from "@/lib/contract/users";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getGame } from "@/lib/server/3-games/game";
import { hostedBy, openTo, playedBy, seesLeaderboard } from "@/lib/server/3-games/game-access";
import { standingsOf } from "@/lib/server/6-results/standings/standings";
import type { Account } from "../accounts/account";
import { relatedTo, usersListedTo } from "../accounts/listed-users";
import { peopleLinks } from "../accounts/people-links";
import { toUserResource } from "../accounts/user-resource";
import { getListedAccount } from "./listed-account";

/** A private game shows only to its own people: here an admin is a member like any other. */
async function gameIdsToShow(caller: Caller, account: Account): Promise<string[]> {
  const shown = [playedBy(caller.id), hostedBy(caller.id), ...openTo(caller)];
  const memberships = await db().membership.findMany({
    where: {
      userId: account.id,
      leftAt: null,
      game: { id: { not: OPEN_GAME_ID }, OR: shown },
    },
    orderBy: [{ game: { createdAt: "desc" } }, { gameId: "asc" }],
    take: MAX_PROFILE_GAMES,
    select: { gameId: true },
  });
  return [...(account.pupil ? [] : [OPEN_GAME_ID]), ...memberships.map(({ gameId }) => gameId)];
}

async function resultIn(caller: Caller, userId: string, gameId: string): Promise<GameResult[]> {
  const game = await getGame(gameId);
  if (!seesLeaderboard(caller, game)) return [];
  const { rows, byUserId } = await standingsOf(game);
  // A large game's standings may be older than its newest player.
  const standing = byUserId.get(userId);
  if (!standing) return [];
  const { returnPercent, rank, traded, team } = standing;
  return [
    {
      gameId,
      gameName: game.name,
      ended: game.ended,
      returnPercent,
      rank,
      traded,
      playerCount: rows.length,
      team: team && { id: team.id, name: team.name },
    },
  ];
}

export async function readProfile(caller: Caller, sentId: string): Promise<ProfileResource> {
  const account = await getListedAccount(caller, sentId);
  const { id, fullName, headline, profileImg } = toUserResource(account, caller);
  const count = (relation: Relation): Promise<number> =>
    db().user.count({ where: { AND: [usersListedTo(caller), relatedTo(id, relation)] } });
  const [followerCount, followingCount, followsOfCaller, gameIds] = await Promise.all([
    count("FOLLOWERS"),
    count("FOLLOWING"),
    db().follow.count({ where: { followerId: id, followedId: caller.id } }),
    gameIdsToShow(caller, account),
  ]);
  const games = (await Promise.all(gameIds.map((gameId) => resultIn(caller, id, gameId)))).flat();
  return {
    ...{ id, fullName, headline, profileImg, followerCount, followingCount },
    followsCaller: followsOfCaller > 0,
    returnPercent: games.find(({ gameId }) => gameId === OPEN_GAME_ID)?.returnPercent ?? null,
    games,
    links: linksOf(hrefOf(getProfileContract, { id }), {
      user: hrefOf(getUserContract, { id }),
      ...peopleLinks(account, caller),
      profile: false,
    }),
  };
}
