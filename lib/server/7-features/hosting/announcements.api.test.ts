import { expect, test } from "vitest";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

async function twoSections(settings = {}) {
  const host = await hostGame([stockX(10, 11, 12)], settings);
  const [ana, ben] = [(await host.join()).client, (await host.join()).client];
  const game = `/games/${host.game.id}`;
  for (const [section, { id }] of Object.entries({ "7 A": ana, "7 B": ben }))
    succeeded(await host.client.post(`${game}/sections`, { section, userIds: [id] }));
  const path = `${game}/announcements`;
  return {
    ...{ host: host.client, ana, ben, game, path },
    write: async (text, section?) => succeeded(await host.client.post(path, { text, section })),
    texts: async (client, query = "") =>
      succeeded(await client.get(path + query)).content.map(({ text }) => text),
  };
}

test("a message reaches all players or one section, and no onlooker", async () => {
  const { host, ana, ben, path, write, texts } = await twoSections({ public: true });
  await write("For all\n<b>bring a pen</b>");
  const own = await write("For A", "7 a");
  expect(own).toMatchObject({ kind: "MESSAGE", section: "7 A", hostId: host.id });
  expect(await texts(ana)).toEqual(["For A", "For all\n<b>bring a pen</b>"]);
  expect(await texts(ben)).toEqual(["For all\n<b>bring a pen</b>"]);
  expect(await texts(await signUp())).toEqual([]);
  const statuses = [host, ana, ben].map(
    async (each) => (await each.get(`${path}/${own.number}`)).status,
  );
  expect(await Promise.all(statuses)).toEqual([200, 200, 404]);
});

test("a section keeps its messages when it is renamed", async () => {
  const { host, ana, ben, game, write, texts } = await twoSections();
  await write("For A", "7 A");
  succeeded(await host.post(`${game}/sections/names`, { section: "7 a", name: "8 A" }));
  expect([await texts(ana), await texts(ben)]).toEqual([["For A"], []]);
});

test("it is unread for each reader until they mark it, which cannot hide a later one", async () => {
  const { host, ana, ben, path, write, texts } = await twoSections();
  await write("One");
  succeeded(await ana.post(`${path}/read`, { number: 2 ** 40 }));
  await write("Two");
  expect(await texts(ana, "?unread")).toEqual(["Two"]);
  expect(await texts(ben, "?unread")).toEqual(["Two", "One"]);
  expect(await texts(host, "?unread")).toEqual([]);
  for (const number of [2, 1]) succeeded(await ben.post(`${path}/read`, { number }));
  expect(await texts(ben, "?unread")).toEqual([]);
  expect(await texts(ben)).toEqual(["Two", "One"]);
});

test("a host removes a message, but not the record of a change", async () => {
  const { host, ana, game, path, write, texts } = await twoSections();
  succeeded(await host.patch(game, { endDate: "2020-01-02" }));
  await write("Oops");
  succeeded(await host.delete(`${path}/2`));
  expect(await texts(ana)).toEqual([null]);
  expect(succeeded(await ana.get(game)).announcementCount).toBe(3);
  const statuses = [1, 2, "x"].map(
    async (number) => (await host.delete(`${path}/${number}`)).status,
  );
  expect(await Promise.all(statuses)).toEqual([409, 404, 404]);
});

test("an empty or long message, or one to nobody, is refused", async () => {
  const { host, path, write } = await twoSections();
  const faultOf = async (body) => (await host.post(path, body)).body.fields[0].i18nKey;
  expect(await faultOf({ text: " \n" })).toBe("error.field.required");
  expect(await faultOf({ text: "x".repeat(2001) })).toBe("error.field.tooLong");
  expect(await faultOf({ text: "Hello", section: "7 C" })).toBe("error.field.nobodyInSection");
  expect((await write("x".repeat(2000))).number).toBe(1);
});

test("a host's messages are in their export, and are erased with them", async () => {
  const { host, ana, write, texts } = await twoSections();
  await write("Goodbye", "7 A");
  expect(succeeded(await host.get("/users/me/export")).announcements).toMatchObject([
    { text: "Goodbye", section: "7 A" },
  ]);
  succeeded(await host.delete("/users/me"));
  expect(await texts(ana)).toEqual([]);
});
