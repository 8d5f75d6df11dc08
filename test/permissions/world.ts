import sharp from "sharp";
import { importInto, createDataset } from "../datasets";
import { newUsername, signUp, succeeded, visitor } from "../player";
import { makeTeacher } from "../pupils";
import { stockX } from "../replay";
import { sql } from "../sql";

/**
 * `stranger` is not signed in, and `member` has nothing to do with the others. `host` is a teacher
 * who owns a dataset and hosts a private game on it, in which `player` and `owner` play. The account,
 * portfolio, order or picture that a row names is `owner`'s.
 */
export const ROLES = ["stranger", "member", "player", "owner", "host", "admin"];

export const GAME_NAME = "A private lesson";

export async function pictureFile() {
  const create = { width: 8, height: 8, channels: 3, background: "red" } as const;
  return { name: "me.png", bytes: await sharp({ create }).png().toBuffer() };
}

/** Not the install's first admin, whom other tests rely on. */
async function ownAdmin() {
  const client = await signUp();
  await sql(`UPDATE "User" SET role = 'ADMIN' WHERE id = $1`, [client.id]);
  return client;
}

/** Each part is made when it is first asked for, so that a world for one request is cheap. */
export function newWorld() {
  const made = new Map();
  /** Rows use it for parts of their own. */
  const once = (name, make) => made.get(name) ?? made.set(name, make()).get(name);

  async function join() {
    const [client, { joinCode }] = await Promise.all([signUp(), world.game()]);
    const { portfolioId } = succeeded(await client.post("/games/join", { joinCode }));
    return { ...client, openPortfolioId: client.portfolioId, portfolioId };
  }
  async function hostGame(rules) {
    const form = {
      name: GAME_NAME,
      feed: "REPLAY",
      currency: "USD",
      startingCash: 1000,
      datasetId: await world.datasetId(),
    };
    return succeeded(await (await world.host()).post("/games", { ...form, ...rules }));
  }
  const trade = async (path, terms) => {
    const { post, portfolioId } = await world.owner();
    return succeeded(
      await post(path, { type: "BUY", ticker: "X", quantity: 1, portfolioId, ...terms }),
    ).id;
  };
  const parts = {
    stranger: async () => visitor(),
    member: () => signUp(),
    player: join,
    owner: join,
    host: async () => makeTeacher(await signUp()),
    admin: ownAdmin,
    datasetId: async () =>
      createDataset(await world.host(), stockX(10, 11, 12), { ...stockX(1, 2, 3), ticker: "^I" }),
    unusedDatasetId: async () => createDataset(await world.host(), stockX(10, 11)),
    game: () => hostGame({ allowOptions: true }),
    gameId: async () => (await world.game()).id,
    ownerId: async () => (await world.owner()).id,
    portfolioId: async () => (await world.owner()).portfolioId,
    /** The owner's portfolio in a second game of the host's, which pays an income. */
    async saverId() {
      const { joinCode } = await world.incomeGame();
      succeeded(await (await world.player()).post("/games/join", { joinCode }));
      return succeeded(await (await world.owner()).post("/games/join", { joinCode })).portfolioId;
    },
    incomeGame: () => hostGame({ income: 100 }),
    transactionId: () => trade("/actions/transactions", {}),
    orderId: () => trade("/orders", { kind: "LIMIT", limitPrice: 1 }),
    pictureId: async () =>
      succeeded(await (await world.owner()).upload("/images/users", await pictureFile())).id,
    async pupilId() {
      const newPupils = [{ id: newUsername(), fullName: "A pupil" }];
      return succeeded(
        await (await world.host()).post(`/games/${await world.gameId()}/pupils`, { newPupils }),
      ).slips[0].id;
    },
    async doubtId() {
      const [host, id] = [await world.host(), await world.unusedDatasetId()];
      const rows = ["2020-01-01,10", "2020-01-02,5"];
      succeeded(await importInto(host, id, { ticker: "HALVED", rows }));
      return succeeded(await host.get(`/datasets/${id}/doubts`)).content[0].id;
    },
    async downloadId() {
      const id = newUsername();
      await sql(`INSERT INTO "DatasetDownload" VALUES ($1, $2, '2020-01-01', '2020-01-02', '[]')`, [
        id,
        await world.datasetId(),
      ]);
      return id;
    },
  };
  const world = Object.fromEntries(
    Object.entries(parts).map(([name, make]) => [name, () => once(name, make)]),
  );
  world.once = once;
  return world;
}
