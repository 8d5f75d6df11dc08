// Writes <version>.backup beside this file. See docs/backups.md.
import path from "node:path";
import sharp from "sharp";
import manifest from "@/package.json";
import { ADMIN_ENV } from "../admin-account";
import { createDataset } from "../datasets";
import { admin, PASSWORD, signUp, succeeded, visitor } from "../player";
import { playing, stockX } from "../replay";
import { runCommand } from "../run-command";
import { startInstall } from "../start-install";

/** X splits 2 for 1 on the third day, and pays 0.50 on the fourth. */
const X = stockX("100", "110", "60,60,60,60,0,0,2", "62,62,62,62,0,0.5,1", "60,61,54,55", "58");
const Y = { ...stockX("20", "19", "18", "17", "16", "15"), ticker: "Y" };
const RULES = {
  feed: "REPLAY",
  currency: "USD",
  startingCash: "10000",
  commission: "5",
  allowShort: true,
};

function user(url, id, details = {}) {
  return signUp({ id, email: `${id}@example.org`, ...details }, url);
}

async function enrolPupil(url, teacher, gameId) {
  const newPupils = [{ id: "pupil", fullName: "Example pupil" }];
  const [slip] = succeeded(
    await teacher.post(`/games/${gameId}/pupils`, { language: "ES", newPupils }),
  ).slips;
  const pupil = visitor(url);
  succeeded(await pupil.post("/users/login", { id: "pupil", password: slip.password }));
  succeeded(await pupil.patch("/users/me", { password: PASSWORD, currentPassword: slip.password }));
  return playing(pupil, succeeded(await pupil.get(`/games/${gameId}`)).portfolioId);
}

async function playRunningGame(url, teacher, player, datasetId) {
  const { id, joinCode } = succeeded(
    await teacher.post("/games", { ...RULES, datasetId, name: "Running" }),
  );
  const advance = async (days) =>
    succeeded(await teacher.post(`/games/${id}/clock`, { advance: days }));
  const play = playing(
    player,
    succeeded(await player.post("/games/join", { joinCode })).portfolioId,
  );
  const pupil = await enrolPupil(url, teacher, id);

  const { id: targetActionId } = succeeded(await play.trade("BUY", 30, "X"));
  succeeded(await pupil.trade("SHORT", 100, "Y"));
  succeeded(await teacher.post("/actions/likes", { targetActionId }));
  succeeded(await teacher.post("/actions/comments", { targetActionId, text: "Why X?\nÉ 💶" }));
  await advance(1);
  succeeded(await play.trade("SELL", 10, "X"));
  succeeded(await teacher.post(`/games/${id}/members/pupil/cash`, { type: "ADD", amount: "500" }));
  await advance(2);
  const limit = { kind: "LIMIT", ticker: "X" };
  const sale = succeeded(await play.order({ ...limit, type: "SELL", quantity: 5, limitPrice: 90 }));
  succeeded(await player.delete(`/orders/${sale.id}`));
  succeeded(
    await play.order({ ...limit, type: "BUY", quantity: 10, limitPrice: 56, note: "On a dip" }),
  );
}

async function playEndedGame(teacher, datasetId) {
  const { id, portfolioId } = succeeded(
    await teacher.post("/games", { ...RULES, datasetId, name: "Ended" }),
  );
  succeeded(await playing(teacher, portfolioId).trade("BUY", 10, "X"));
  succeeded(await teacher.post(`/games/${id}/clock`, { advance: 5 }));
}

/** Nothing trades on the simulated market, whose dividends and fills would depend on the day of a test. */
async function fill(url) {
  const teacher = await user(url, "teacher");
  succeeded(await (await admin(url)).put("/users/teacher/role", { role: "TEACHER" }));
  const player = await user(url, "player", {
    fullName: "Example player",
    language: "DE",
    currency: "JPY",
  });
  const create = { width: 64, height: 64, channels: 3, background: "#008080" } as const;
  const bytes = await sharp({ create }).png().toBuffer();
  succeeded(await player.upload("/images/users", { name: "teal.png", bytes }));
  const datasetId = await createDataset(teacher, X, Y);
  await playEndedGame(teacher, datasetId);
  await playRunningGame(url, teacher, player, datasetId);
}

const install = await startInstall({ env: ADMIN_ENV });
try {
  await fill(install.url);
  const file = path.join(import.meta.dirname, `${manifest.version}.backup`);
  const { exitCode, stdout, stderr } = await runCommand(["backup", file], {
    DATA_DIR: install.dataDir,
  });
  console.log(stdout + stderr);
  process.exitCode = exitCode;
} finally {
  await install.stop();
}
