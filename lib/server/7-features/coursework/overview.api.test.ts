import { expect, test } from "vitest";
import { hostListedClass } from "@/test/listed-class";
import { succeeded } from "@/test/player";
import { makeTeacher } from "@/test/pupils";
import { sql } from "@/test/sql";
import { hostTeams } from "@/test/teams";

const rowsAt = async ({ client }, path) => succeeded(await client.get(path)).content;

test("a sign-in counts after its session is gone, and a trade after a reset", async () => {
  const host = await hostListedClass(["Ann", "Ben", "Cy"].map((fullName) => ({ fullName })));
  const [ann, ben] = [await host.pupils[0].signIn(), await host.pupils[1].signIn()];
  succeeded(await ann.trade("BUY", 1, "X"));
  succeeded(await host.client.post(`/portfolios/${ann.portfolioId}/reset`, {}));
  succeeded(
    await ben.order({ type: "BUY", kind: "LIMIT", ticker: "X", quantity: 1, limitPrice: 1 }),
  );
  expect((await ben.client.get("/users/me/export")).body.account.hasSignedIn).toBe(true);
  await sql(`DELETE FROM "Session" WHERE "userId" = ANY($1)`, [host.pupils.map(({ id }) => id)]);
  expect(await rowsAt(host, `${host.path}/overview`)).toMatchObject([
    { fullName: "Ann", hasSignedIn: true, hasTraded: true },
    { fullName: "Ben", hasSignedIn: true, hasTraded: false },
    { fullName: "Cy", hasSignedIn: false, hasTraded: false },
  ]);
});

test("a team's trade counts for each of its members", async () => {
  const host = await hostTeams([2, 1]);
  const [first, second] = host.teams[0].players;
  succeeded(await first.trade("BUY", 1, "X"));
  const rows = await rowsAt(host, `/games/${host.game.id}/overview`);
  expect(rows.filter((row) => row.hasSignedIn)).toHaveLength(3);
  expect(new Set(rows.filter((row) => row.hasTraded).map((row) => row.userId))).toEqual(
    new Set([first.client.id, second.client.id]),
  );
});

test("a co-host who teaches gets no school id or email of a colleague's pupil", async () => {
  const details = { schoolId: "S-17", schoolEmail: "ann@example.org" };
  const host = await hostListedClass([{ fullName: "Ann", ...details }]);
  const colleague = await host.join();
  await makeTeacher(colleague.client);
  const member = `${host.path}/members/${colleague.client.id}`;
  succeeded(await host.client.patch(member, { role: "CO_HOST" }));
  expect(await rowsAt(host, `${host.path}/overview`)).toMatchObject([
    { ...details, detailsWithheld: false },
  ]);
  expect(await rowsAt(colleague, `${host.path}/overview`)).toMatchObject([
    { schoolId: null, schoolEmail: null, detailsWithheld: true },
  ]);
});

test("the gradebook goes by the class list's names and sections, and tells a given 0 from none", async () => {
  const host = await hostListedClass([
    { fullName: "Ann Oak", section: "3b" },
    { fullName: "Ben Hall", section: "3b" },
    { fullName: "Ben Häll", section: "4a" },
  ]);
  const [ann, ben] = host.pupils;
  succeeded(await (await ben.signIn()).client.patch("/users/me", { fullName: "Ann Oak" }));
  const form = { title: "One", tasks: [{ kind: "HOLD_FUND", points: 5 }] };
  const { id } = succeeded(await host.client.post(`${host.path}/assignments`, form));
  const workOf = (pupil) => `/assignments/${id}/submissions/${pupil.id}`;
  succeeded(await host.client.patch(workOf(ann), { overridePoints: 0 }));
  const named = [
    { fullName: "Ann Oak", namesake: false },
    { fullName: "Ben Hall", namesake: true },
  ];
  const rows = await rowsAt(host, `${host.path}/gradebook?section=3%20B`);
  expect(rows).toMatchObject(named);
  expect(rows.map(({ scores }) => scores[0].marked)).toEqual([true, false]);
  for (const [at, pupil] of [ann, ben].entries())
    expect((await host.client.get(workOf(pupil))).body).toMatchObject(named[at]);
});
