import { expect, test } from "vitest";
import { mayName, passwordRefusalOf } from "./pupil-powers";

const inGameOf = (hostId, ended = false, coHosts = [{}]) => ({ game: { hostId, ended, coHosts } });
const PUPIL = {
  pupil: true,
  createdById: "maker",
  createdBy: { role: "TEACHER" },
  memberships: [inGameOf("maker")],
  hostedGames: [],
  coHostedGames: [],
};
const colleague = { id: "colleague", role: "TEACHER" };

test.each([
  ["the maker, in no game", { id: "maker", role: "TEACHER" }, { memberships: [] }, null, true],
  ["an admin", { id: "head", role: "ADMIN" }, { memberships: [] }, null, true],
  ["the maker's co-host", colleague, {}, null, true],
  ["a co-host who is no teacher", { id: "aide", role: "USER" }, {}, "NOT_A_TEACHER", false],
  ["a teacher of other games", colleague, { memberships: [] }, "NOT_CHOSEN", false],
  [
    "the host of a game that the pupil joined",
    colleague,
    { memberships: [inGameOf("colleague")] },
    "NOT_CHOSEN",
    true,
  ],
  [
    "a third teacher's co-host",
    colleague,
    { memberships: [inGameOf("third")] },
    "NOT_CHOSEN",
    true,
  ],
  [
    "last year's co-host",
    colleague,
    { memberships: [inGameOf("maker", true), inGameOf("colleague")] },
    "GAME_ENDED",
    true,
  ],
  [
    "a co-host whom the maker inherited",
    colleague,
    { memberships: [inGameOf("maker", false, [])] },
    "NOT_CHOSEN",
    true,
  ],
  ["a co-host, of a pupil who owns a game", colleague, { hostedGames: [{}] }, "PUPIL_HOSTS", true],
  ["a co-host, of a pupil who hosts", colleague, { coHostedGames: [{}] }, "PUPIL_HOSTS", true],
  [
    "a co-host, once the maker is no teacher",
    colleague,
    { createdBy: { role: "USER" } },
    "ADMINS_ONLY",
    true,
  ],
  [
    "a co-host, once the maker is erased",
    colleague,
    { createdById: null, createdBy: null, memberships: [inGameOf(null)] },
    "ADMINS_ONLY",
    true,
  ],
  ["a host, of an ordinary account", colleague, { pupil: false }, "ADMINS_ONLY", false],
])("%s", (_, caller, ties, refusal, names) => {
  const account = { ...PUPIL, ...ties };
  expect([passwordRefusalOf(caller, account), mayName(caller, account)]).toEqual([refusal, names]);
});
