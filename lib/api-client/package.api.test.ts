// Slow: it packs the project, and compiles programs against it.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { runTool } from "@/bin/process/run-program";
import { PROJECT_ROOT } from "@/bin/project-root";
import { BUNDLE_OPTIONS } from "@/bin/setup/bundle-client";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

const PACKAGES = ["eventsource-parser", "zod"];
const NAMED_IN_TYPES = ["decimal.js"];
const run = promisify(execFile);
const project = fs.mkdtempSync(path.join(tmpdir(), "paperstreet-bot-"));
const installed = path.join(project, "node_modules", "paperstreet");

// A bot writer's project: the packed copy, and none of its dependencies but the client's.
beforeAll(async () => {
  const options = ["--offline", "--ignore-scripts", "--silent"];
  await run("npm", ["pack", ...options, "--pack-destination", project], { cwd: PROJECT_ROOT });
  const [tarball] = fs.readdirSync(project);
  fs.mkdirSync(installed, { recursive: true });
  await run("tar", ["-xzf", tarball, "-C", installed, "--strip-components=1"], { cwd: project });
  for (const name of [...PACKAGES, ...NAMED_IN_TYPES]) {
    const [from, to] = [PROJECT_ROOT, project].map((root) => path.join(root, "node_modules", name));
    fs.symlinkSync(from, to, "junction");
  }
});
afterAll(() => fs.rmSync(project, { recursive: true, force: true }));

test("the bundle is made of the client, the contracts and their pure rules alone", async () => {
  const { metafile } = await build({ ...BUNDLE_OPTIONS, write: false, metafile: true });
  const folders = Object.keys(metafile.inputs).map((file) => file.split("/", 2).join("/"));
  expect(new Set(folders)).toEqual(new Set(["lib/api-client", "lib/contract", "lib/domain"]));
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  expect(new Set(imports.map((entry) => entry.path))).toEqual(new Set(PACKAGES));
});

test("plain Node finds the client and package.json, in the clone and in a packed copy", async () => {
  const program = `import { createRequire } from "node:module";
    import { createClient } from "paperstreet/client";
    const { bin } = createRequire(import.meta.url)("paperstreet/package.json");
    const client = createClient({ baseUrl: process.env.TEST_SERVER_URL });
    console.log(bin.paperstreet, (await client.getHealth()).status);`;
  for (const cwd of [PROJECT_ROOT, project]) {
    const { stdout } = await run(process.execPath, ["--input-type=module", "-e", program], { cwd });
    expect(stdout).toBe("bin/paperstreet.mjs ok\n");
  }
  expect(fs.existsSync(path.join(installed, "bin/paperstreet.mjs"))).toBe(true);
});

test("the declarations accept a right program and refuse each wrong line", async () => {
  const right = `import { ApiRefusal, createClient, type ErrorInfo } from "paperstreet/client";
    const client = createClient({ baseUrl: "http://127.0.0.1", token: "t" });
    const ask: string = (await client.getQuote({ params: { id: "X" } })).ask;
    await client.trade({ body: { type: "BUY", quantity: 1, ticker: "X" }, idempotencyKey: "k" });
    await client.importFile({ params: { id: "d" }, body: {}, file: new File([], "x.csv") });
    for await (const stock of client.listStocks.all()) stock.currency.length;
    for await (const { type, data } of client.stream()) if (type === "quote") data.bid.length;
    const infoOf = (error: ApiRefusal): ErrorInfo => error;`.split("\n");
  const wrong = [
    "client.getQuote();",
    'client.trade({ body: { type: "HOLD", quantity: 1, ticker: "X" } });',
    'client.createDataset({ body: { name: "x" }, idempotencyKey: "k" });',
    'client.importFile({ params: { id: "d" }, body: {} });',
    "client.getStockHistory.all;",
    "for await (const stock of client.listStocks.all()) stock.colour;",
    'for await (const { type, data } of client.stream()) if (type === "clock") data.bid;',
  ];
  fs.writeFileSync(path.join(project, "consumer.mts"), [...right, ...wrong].join("\n"));
  const options = ["--noEmit", "--strict", "--module", "nodenext", "--skipDefaultLibCheck"];
  const { output } = await runTool("tsc", [...options, "consumer.mts"], { cwd: project });
  const places = [...output.matchAll(/^(\S+\(\d+),\d+\): error/gm)].map((match) => match[1]);
  expect(places, output).toEqual(wrong.map((_, at) => `consumer.mts(${right.length + at + 1}`));
});

test("the bot in docs/bots.md buys the falls and sells the rises", async () => {
  const guide = fs.readFileSync(path.join(PROJECT_ROOT, "docs/bots.md"), "utf8");
  fs.writeFileSync(path.join(project, "bot.mjs"), /```js\n(.*?)```/s.exec(guide)[1]);
  const prices = ["100", "90", "88", "95", "97", "80", "84", "84"];
  const host = await hostGame([stockX(...prices)], { execution: "IMMEDIATE" });
  const player = await host.join();
  const { token } = succeeded(await player.client.post("/tokens", { name: "b", scope: "TRADE" }));
  const bot = spawn(process.execPath, ["bot.mjs"], {
    cwd: project,
    env: { BASE_URL: process.env.TEST_SERVER_URL, TOKEN: token, GAME: host.game.id, TICKER: "X" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void bot.kill());
  const exited = once(bot, "exit");

  const lines = [];
  for await (const line of createInterface(bot.stdout)) {
    // Each day waits for the bot's word on the day before; the last day ends the game.
    if (lines.push(line) < prices.length) await host.clock({ advance: 1 });
  }
  expect(await exited).toEqual([0, null]);
  const trades = (await player.transactions()).reverse();
  expect(trades.map(({ type, quantity, price }) => [type, quantity, Number(price)])).toEqual([
    ["BUY", "10", 90],
    ["SELL", "10", 95],
    ["BUY", "10", 80],
    ["SELL", "10", 84],
  ]);
  // 10 × (95 − 90) + 10 × (84 − 80)
  expect((await player.portfolio()).cash).toBe("100090.00");
  expect(lines.filter((line) => / 10 at /.test(line))).toHaveLength(4);
});
