import { request } from "node:http";
import { beforeAll, describe, expect, test } from "vitest";
import { errorInfoSchema } from "@/lib/contract/error-info";
import { signUp, visitor } from "@/test/player";

const anyone = visitor();
let player;
beforeAll(async () => {
  player = await signUp();
});

function refusal({ status, body, headers }) {
  expect(errorInfoSchema.strict().parse(body).status).toBe(status);
  expect(body.requestId).toBe(headers.get("x-request-id"));
  return `${status} ${body.i18nKey.replace("error.api.", "")}`;
}

const INVALID = "400 generic.provided.request.parameters.not.valid";
const UNREADABLE = "400 generic.provided.request.body.not.valid";

test("health and readiness answer, and the root links to what exists", async () => {
  expect((await anyone.get("/health")).body).toEqual({ status: "ok" });
  expect((await anyone.get("/ready")).body).toEqual({ status: "ok" });
  const { links } = (await anyone.get("")).body;
  expect(links[0]).toEqual({ rel: "self", href: "/api" });
  // One is a stream, which never ends.
  for (const { href } of links) expect((await player.send("HEAD", href)).status, href).toBe(200);
});

describe("every failure is an ErrorInfo", () => {
  test.each(["/nothing", "/users/me/nothing", "/users/%E0%A4%A", "/nothing.json"])(
    "GET %s",
    async (path) => {
      expect(refusal(await player.get(path))).toBe("404 generic.not.found");
    },
  );

  test.each([
    ["broken JSON", "{", UNREADABLE],
    ["no body", "", UNREADABLE],
    ["a list", "[]", INVALID],
    ["null", "null", INVALID],
    ["deep nesting", `${"[".repeat(100_000)}${"]".repeat(100_000)}`, UNREADABLE],
    ["a NUL", '{"fullName":"a\\u0000b"}', INVALID],
    ["half a surrogate pair", '{"fullName":"a\\ud800"}', INVALID],
    ["a prototype", '{"__proto__":{"role":"ADMIN"},"constructor":1}', INVALID],
    ["over 1 MB", JSON.stringify({ fullName: "x".repeat(2 ** 20) }), "413 generic.body.too.large"],
  ])("a body of %s", async (_, body, expected) => {
    expect(refusal(await player.patch("/users/me", body))).toBe(expected);
  });

  test("a NUL in a path or a query", async () => {
    expect(refusal(await player.get("/users/a%00b"))).toBe(INVALID);
    expect(refusal(await player.get("/actions/transactions?user=a%00b"))).toBe(INVALID);
  });

  test("a body or an answer in another format", async () => {
    const plain = await player.patch("/users/me", "{}", { "content-type": "text/plain" });
    expect(refusal(plain)).toBe("415 generic.media.type.unsupported");
    expect(refusal(await anyone.get("/markets", { accept: "image/png" }))).toBe(
      "406 generic.not.acceptable",
    );
  });

  test.each([
    ["DELETE", "/markets", "GET, HEAD, OPTIONS"],
    ["GET", "/users/login", "POST, OPTIONS"],
    ["POST", "/health", "GET, HEAD, OPTIONS"],
    ["PROPFIND", "/markets", "GET, HEAD, OPTIONS"],
  ])("%s %s", async (method, path, allow) => {
    const answer = await anyone.send(method, path);
    expect(refusal(answer)).toBe("405 generic.method.not.allowed");
    expect(answer.headers.get("allow")).toBe(allow);
  });

  test.each([
    ["declares its length", { "content-length": 2 ** 30 }],
    ["comes in chunks", {}],
  ])("a huge body that %s is refused before it has all been sent", async (_, headers) => {
    const status = await new Promise((resolve, reject) => {
      const options = {
        method: "POST",
        headers: { "content-type": "application/json", ...headers },
      };
      const sending = request(`${process.env.TEST_SERVER_URL}/api/users`, options, (answer) => {
        resolve(answer.statusCode);
        sending.destroy();
      });
      sending.on("error", reject).write(" ".repeat(1_200_000));
    });
    expect(status).toBe(413);
  });
});

describe("language", () => {
  const bad = { id: "x", email: "nope", password: "short", colour: "red" };

  test("every violation is listed, and an unknown field is named", async () => {
    const { body } = await anyone.post("/users", bad);
    expect(body.fields.map(({ field }) => field)).toEqual(["id", "email", "password", "colour"]);
    expect(body.message).toBe("The request parameters are not valid.");
    expect(body.error).toContain("[email] Enter a valid email address");
  });

  test("is ?lang=, else the user's, else Accept-Language, else English", async () => {
    const german = await signUp({ language: "DE" });
    const spanish = { "accept-language": "it, es-MX;q=0.8, fr;q=0.5" };
    const said = async (client, query, headers?) =>
      (await client.get(`/nothing${query}`, headers)).body.message;
    expect(await said(german, "?lang=fr", spanish)).toBe("Il n’y a rien à cette adresse.");
    expect(await said(german, "", spanish)).toBe("Unter dieser Adresse gibt es nichts.");
    expect(await said(anyone, "", spanish)).toBe("No hay nada en esta dirección.");
    expect(await said(anyone, "?lang=xx", { "accept-language": "it" })).toBe(
      "There is nothing at this address.",
    );
  });

  test("reaches the fields and the numbers", async () => {
    const { body } = await player.post("/actions/transactions?lang=de", {
      type: "BUY",
      ticker: "AAPL",
      quantity: 1e6,
    });
    expect(body.error).toContain("100.000,00\u00a0$");
    expect((await anyone.post("/users?lang=fr", bad)).body.fields[1].message).toBe(
      "Saisis une adresse e-mail valide",
    );
  });
});

describe("lists", () => {
  test("are paged, and their links keep the sort", async () => {
    const { body } = await anyone.get("/industries?pn=1&ps=4&sort=id,desc");
    expect(body.page).toEqual({ size: 4, totalElements: 11, totalPages: 3, number: 1 });
    expect(body.content.map(({ id }) => id)).toEqual([
      "INDUSTRIALS",
      "HEALTH_CARE",
      "FINANCIALS",
      "ENERGY",
    ]);
    expect(body.links.map(({ rel }) => rel)).toEqual(["self", "first", "prev", "next", "last"]);
    const next = (await anyone.get(body.links[3].href)).body;
    expect(next.content.map(({ id }) => id)).toEqual([
      "CONSUMER_STAPLES",
      "CONSUMER_DISCRETIONARY",
      "COMMUNICATION",
    ]);
    expect(next.links.map(({ rel }) => rel)).not.toContain("next");
  });

  test("have ten to a page, and nothing past the end", async () => {
    expect((await anyone.get("/industries")).body.content).toHaveLength(10);
    expect((await anyone.get("/industries?page=9")).body.content).toEqual([]);
  });

  test.each([
    "size=201",
    "size=0",
    "size=x",
    "page=-1",
    "page=1.5",
    "page=1e99",
    "sort=passwordHash",
    "sort=id,up",
  ])("refuse %s", async (query) => {
    const answer = await player.get(`/users?${query}`);
    expect(refusal(answer)).toBe(INVALID);
    expect(answer.body.fields[0].field).toBe(query.split("=")[0]);
  });
});

describe("reading", () => {
  test("the .json suffix and a browser's Accept both give JSON", async () => {
    const browser = { accept: "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8" };
    expect((await anyone.get("/products/stocks/nxt.l.json", { accept: "image/png" })).body.id).toBe(
      "NXT.L",
    );
    expect((await anyone.get("/markets/europe", browser)).body.id).toBe("EUROPE");
  });

  test("fields= narrows and ?pretty indents", async () => {
    expect((await anyone.get("/markets?size=1&fields=id")).body.content).toEqual([
      { id: "AFRICA_MIDDLE_EAST" },
    ]);
    expect((await anyone.get("/markets/US?pretty&fields=id")).bytes.toString()).toBe(
      '{\n  "id": "US"\n}',
    );
  });

  test("HEAD and OPTIONS work", async () => {
    const [head, get] = [await anyone.send("HEAD", "/markets"), await anyone.get("/markets")];
    expect([head.status, head.bytes.length, head.headers.get("etag")]).toEqual([
      200,
      0,
      get.headers.get("etag"),
    ]);
    const options = await anyone.send("OPTIONS", "/users/me");
    expect([options.status, options.headers.get("allow")]).toEqual([
      204,
      "GET, PUT, PATCH, DELETE, HEAD, OPTIONS",
    ]);
  });
});

describe("writing", () => {
  test("an ETag spares a second download, and guards against a lost update", async () => {
    const tag = (await player.get("/users/me")).headers.get("etag");
    expect((await player.get("/users/me", { "if-none-match": tag })).status).toBe(304);
    const rivals = await Promise.all(
      ["A", "B", "C"].map((fullName) =>
        player.patch("/users/me", { fullName }, { "if-match": tag }),
      ),
    );
    expect(rivals.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
    const now = await player.get("/users/me", { "if-none-match": tag });
    expect(now.body).toEqual(rivals.find(({ status }) => status === 200).body);
  });

  test("what GET returns PUT accepts, and read-only fields are ignored", async () => {
    const { body } = await player.get("/users/me");
    const put = await player.put("/users", {
      ...body,
      role: "ADMIN",
      balance: "9",
      profileImg: "x",
      id: "other",
    });
    expect(put.body).toEqual(body);
  });

  test("a write from another site is refused, and one from our own is not", async () => {
    for (const origin of ["https://elsewhere.example", "null"]) {
      expect(refusal(await player.patch("/users/me", {}, { origin }))).toBe(
        "403 auth.origin.foreign",
      );
    }
    expect(
      (await player.patch("/users/me", {}, { origin: process.env.TEST_SERVER_URL })).status,
    ).toBe(200);
  });
});
