import { practiseContract } from "@/lib/contract/games";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { describeGame } from "@/lib/server/7-features/hosting/game-resource";
import { practise } from "@/lib/server/7-features/hosting/practice";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(practiseContract, async ({ caller, query, t }) => {
    const { game, isNew } = await practise(caller, query.lesson, t);
    const resource = await describeGame(game, caller, t);
    return isNew ? created(resource) : resource;
  }),
);
