import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, beforeAll, expect, test } from "vitest";
import { listen, LOOPBACK } from "@/bin/process/ports";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { ADMIN_ENV } from "@/test/admin-account";
import { startApi } from "@/test/api-in-process";
import { longRunLines } from "@/test/long-run";
import { admin, signUp, succeeded } from "@/test/player";
import { fetchHistory } from "./fetch-history";

const textOf = (lines) => `${lines.join("\n")}\n`;
const LINES = longRunLines();
const WHOLE = textOf(LINES);
const sends = (body) => (response) => response.end(body);

let answer, url, install, boss, teacher;
const standIn = createServer((_request, response) => answer(response));

beforeAll(async () => {
  await listen(standIn, 0, LOOPBACK);
  url = `http://${LOOPBACK}:${(standIn.address() as AddressInfo).port}/data.csv`;
  install = await startApi({ env: { ...ADMIN_ENV, HISTORY_URL: url } });
  [boss, teacher] = [await admin(install.url), await signUp({}, install.url)];
});
afterAll(async () => {
  await install?.stop();
  standIn.closeAllConnections();
  standIn.close();
});

const download = () => boss.post("/eras/download");
const datasets = async (client) => succeeded(await client.get("/datasets")).content;
const hostEra = (era) =>
  teacher.post("/games", { name: "Era", feed: "REPLAY", currency: "EUR", startingCash: "1", era });

test.each([
  ["a 404", (response) => response.writeHead(404).end(), "status 404"],
  ["a redirect", (response) => response.writeHead(302, { location: url }).end(), "status 302"],
  ["a filter's page", sends("<html><body>Blocked</body></html>"), "lacks the columns"],
  ["a renamed column", sends(WHOLE.replace("Long Interest", "Bond")), "lacks the columns"],
  ["an empty answer", sends(""), "The file is empty"],
  ["too much", sends(WHOLE.repeat(12)), "larger than 1 MB"],
  ["a cut within a line", sends(WHOLE.slice(0, -30)), "breaks off in line 1831"],
  ["a cut at a line's end", sends(textOf(LINES.slice(0, 1_001))), "from 1871-01 to 1954-04"],
  ["a lost month", sends(textOf(LINES.toSpliced(3, 1))), "Line 4: 1871-04 follows 1871-02"],
  [
    "a dropped connection",
    (response) =>
      response
        .writeHead(200, { "content-length": WHOLE.length })
        .write(WHOLE.slice(0, 500), () => response.destroy()),
    "The connection broke",
  ],
])("%s is named, and stores nothing", async (_, respond, cause) => {
  answer = respond;
  const { status, body } = await download();
  expect([status, body.i18nKey]).toEqual([422, "error.api.history.download.failed"]);
  expect(body.error).toContain(cause);
  expect(await datasets(boss)).toEqual([]);
});

test("a body that never ends is given up", async () => {
  answer = (response) => response.write("Date,");
  await expect(fetchHistory(url, translatorFor("EN"), 100)).rejects.toMatchObject({
    details: { values: { cause: expect.stringContaining("did not arrive within") } },
  });
});

test("one click gives every host the eras, and another renews the same dataset", async () => {
  expect(succeeded(await teacher.get("/eras"))).toMatchObject({ available: false, content: [] });
  expect((await hostEra({})).body.fields).toMatchObject([{ field: "era" }]);

  answer = sends(WHOLE);
  for (const done of await Promise.all([download(), download()])) succeeded(done);
  const eras = succeeded(await teacher.get("/eras"));
  expect(eras).toMatchObject({ available: true, firstStartYear: 1872, lastStartYear: 1993 });
  expect(eras.content).toContainEqual(
    expect.objectContaining({ startYear: 1929, endYear: 1959, name: "The Great Depression" }),
  );
  expect(eras.links.map(({ rel }) => rel)).toEqual(["self"]);
  succeeded(await hostEra({ startYear: 1929 }));

  answer = sends(textOf(longRunLines(1871, 1_840)));
  expect(succeeded(await download()).lastStartYear).toBe(1994);
  expect(await datasets(teacher)).toMatchObject([
    { published: true, realHistory: true, lastDate: "2024-04-01" },
  ]);
  const audit = succeeded(await boss.get("/audit-records")).content;
  expect(audit.filter(({ action }) => action === "DATASET_PUBLISHED")).toHaveLength(1);
});

test("whoever plays an era under another host is offered none until it ends", async () => {
  const { id, joinCode } = succeeded(await hostEra({}));
  const player = await signUp({}, install.url);
  const isOffered = async () => succeeded(await player.get("/eras")).available;
  expect(await isOffered()).toBe(true);
  succeeded(await player.post("/games/join", { joinCode }));
  expect(await isOffered()).toBe(false);
  succeeded(await teacher.post(`/games/${id}/end`));
  expect(await isOffered()).toBe(true);
});
