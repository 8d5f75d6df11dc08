import {
  changeDatasetContract,
  createDatasetContract,
  deleteDatasetContract,
  getDatasetContract,
} from "@/lib/contract/datasets";
import { changeGameContract, deleteGameContract, getGameContract } from "@/lib/contract/games";
import { createGameContract } from "@/lib/contract/new-game";
import {
  createDataset,
  deleteDataset,
  editDataset,
  findDatasets,
} from "@/lib/server/4-prices/datasets/datasets";
import { findGames } from "@/lib/server/7-features/hosting/list-games";
import { changeGame, deleteGame } from "@/lib/server/7-features/hosting/host-game";
import { hostGame } from "@/lib/server/7-features/term/host-course";
import { referenceTo } from "./graph-id";
import { changing, creating, oneOf, type GraphType } from "./graph-type";

export const game: GraphType = {
  contract: getGameContract,
  keys: ["id"],
  find: ({ caller, t }, { id }, take) => findGames(caller, id, take, t),
  references: {
    host: { type: "user", field: "hostId" },
    dataset: { type: "dataset", field: "datasetId" },
    portfolio: { type: "portfolio", field: "portfolioId" },
    benchmark: { type: "index", field: "benchmarkId" },
  },
  lists: { portfolios: { type: "portfolio", field: "gameId" } },
  create: creating(createGameContract, async ({ caller, t }, body) =>
    referenceTo({ type: "game", key: (await hostGame(caller, body, t.language)).id }),
  ),
  change: changing(changeGameContract, ({ caller }, id, body) => changeGame(caller, id, body)),
  remove: { contract: deleteGameContract, act: ({ caller }, id) => deleteGame(caller, id) },
};

export const dataset: GraphType = {
  contract: getDatasetContract,
  keys: ["id"],
  find: ({ caller }, { id }, take) => findDatasets(caller, { id: oneOf(id) }, take),
  references: { owner: { type: "user", field: "ownerId" } },
  create: creating(createDatasetContract, async ({ caller }, { name }) =>
    referenceTo({ type: "dataset", key: (await createDataset(caller, name)).id }),
  ),
  change: changing(changeDatasetContract, ({ caller }, id, body) => editDataset(caller, id, body)),
  remove: { contract: deleteDatasetContract, act: ({ caller }, id) => deleteDataset(caller, id) },
};
