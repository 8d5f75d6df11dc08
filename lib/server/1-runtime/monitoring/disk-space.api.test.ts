import { expect, onTestFinished, test, vi } from "vitest";
import { requireRoom } from "@/bin/postgres/disk-room";
import { passTime, startApi } from "@/test/api-in-process";
import { signUp } from "@/test/player";
import { playing } from "@/test/replay";
import { sql } from "@/test/sql";

const disk = vi.hoisted(() => ({ blocks: 1e6, bsize: 4096, bavail: 0 }));
vi.mock("node:fs", async (original) => ({ ...(await original()), statfsSync: () => disk }));

test("the database does not start with under 32 MB free", () => {
  disk.bavail = 8_191;
  expect(() => requireRoom("/data")).toThrow(
    "The disk that holds /data is full; free at least 32 MB",
  );
  disk.bavail = 8_192;
  expect(() => requireRoom("/data")).not.toThrow();
});

test("a write that the database refuses for space gets a 507, and /ready fails for a while", async () => {
  const api = await startApi({ env: { LOG_LEVEL: "silent" } });
  onTestFinished(api.stop);
  const user = await signUp({ language: "DE" }, api.url);
  const refuse = `
    CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
    CREATE TRIGGER full_disk BEFORE INSERT ON "Order" EXECUTE FUNCTION full_disk();
    CREATE TRIGGER full_disk BEFORE INSERT ON "WatchedInstrument" EXECUTE FUNCTION full_disk()`;
  await sql(refuse, [], api.databaseUrl);
  const trade = () => playing(user).trade("BUY", 1, "KO");

  // Through the driver and through Prisma, which give the cause in different ways.
  for (const answer of [
    await trade(),
    await user.post("/watchlist", { ticker: "KO" }),
    await user.get("/ready"),
  ])
    expect([answer.status, answer.body.i18nKey]).toEqual([507, "error.api.generic.disk.full"]);
  expect((await trade()).body.message).toContain("Festplatte");
  expect((await user.get("/health")).status).toBe(200);

  await sql("DROP FUNCTION full_disk CASCADE", [], api.databaseUrl);
  await passTime(11_000);
  expect([(await trade()).status, (await user.get("/ready")).status]).toEqual([201, 200]);
});
