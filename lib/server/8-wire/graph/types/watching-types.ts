import {
  deleteAlertContract,
  getAlertContract,
  changeAlertContract,
  createAlertContract,
} from "@/lib/contract/alerts";
import { getWatchedContract, unwatchContract, watchContract } from "@/lib/contract/watchlist";
import {
  deleteAlert,
  findAlerts,
  markAlert,
  setAlert,
} from "@/lib/server/7-features/watchlist/alerts";
import * as watchlist from "@/lib/server/7-features/watchlist/watchlist";
import { referenceTo } from "./graph-id";
import { changing, creating, oneOf, type GraphType } from "./graph-type";

const IN_GAME = {
  keys: ["id", "gameId"],
  references: { game: { type: "game", field: "gameId" } },
} as const;

export const watch: GraphType = {
  ...IN_GAME,
  contract: getWatchedContract,
  find: ({ caller }, { id, gameId }, take) =>
    watchlist.findWatched(caller, { id: oneOf(id), gameId: oneOf(gameId) }, take),
  create: creating(watchContract, async ({ caller }, body) =>
    referenceTo({ type: "watch", key: (await watchlist.watch(caller, body)).id }),
  ),
  remove: { contract: unwatchContract, act: ({ caller }, id) => watchlist.unwatch(caller, id) },
};

export const alert: GraphType = {
  ...IN_GAME,
  contract: getAlertContract,
  find: ({ caller }, { id, gameId }, take) =>
    findAlerts(caller, { id: oneOf(id), gameId: oneOf(gameId) }, take),
  create: creating(createAlertContract, async ({ caller }, body) =>
    referenceTo({ type: "alert", key: (await setAlert(caller, body)).id }),
  ),
  change: changing(changeAlertContract, ({ caller }, id, { seen }) => markAlert(caller, id, seen)),
  remove: { contract: deleteAlertContract, act: ({ caller }, id) => deleteAlert(caller, id) },
};
