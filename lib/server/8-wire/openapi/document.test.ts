import { compileErrors, validate } from "@readme/openapi-parser";
import { expect, test } from "vitest";
import { ALL_CONTRACTS } from "@/test/all-contracts";
import { schemaChecker } from "@/test/schema-checker";
import { openApiDocument } from "./document";

const document = JSON.parse(JSON.stringify(openApiDocument("sign_in")));
const faultsOf = schemaChecker(document);
const operationOf = ({ method, path }) => document.paths[`/api${path}`][method.toLowerCase()];
const at = (name) => operationOf({ method: name.split(" ")[0], path: name.split(" ")[1] });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const parametersOf = (name) =>
  Object.fromEntries(
    at(name).parameters.map((one) => [one.name ?? one.$ref.split("/").at(-1), one.schema]),
  );

test("it is valid OpenAPI 3.1, and each of its schemas compiles", async () => {
  const result = await validate(structuredClone(document));
  expect(result.valid ? result.warnings : compileErrors(result)).toEqual([]);
  for (const name of Object.keys(document.components.schemas))
    expect(() => faultsOf(ref(name), null), name).not.toThrow();
});

test("every contract is an operation with an id of its own", () => {
  const ids = ALL_CONTRACTS.map((contract) => operationOf(contract).operationId);
  expect(new Set(ids).size).toBe(ALL_CONTRACTS.length);
  expect(at("POST /orders").operationId).toBe("placeOrder");
});

test("query parameters have their real types, limits and defaults", () => {
  expect(parametersOf("GET /users/feed")).toMatchObject({
    page: { type: "integer", minimum: 0, default: 0 },
    size: { type: "integer", minimum: 1, maximum: 200, default: 10 },
    sort: { enum: ["createdAt", "createdAt,asc", "createdAt,desc"], default: "createdAt,desc" },
    following: { type: "boolean" },
  });
  expect(parametersOf("GET /users").disabled).toEqual({ type: "boolean" });
  expect(parametersOf("GET /users/feed").before.type).toBe("string");
  expect(parametersOf("GET /products/stocks").market.enum).toContain("EUROPE");
  expect(parametersOf("GET /portfolios/{id}").table.enum).toEqual(["positions", "openedToday"]);
  // Swagger UI reads patterns without the Unicode flag.
  const line = new RegExp(parametersOf("GET /users").q.pattern);
  expect([line.test("Zoë"), line.test("a\nb")]).toEqual([true, false]);
});

test("the wrapper's parameters are where they work", () => {
  const namesOf = (name) => Object.keys(parametersOf(name));
  expect(namesOf("POST /orders")).toEqual(["Idempotency-Key", "fields", "pretty", "lang"]);
  expect(namesOf("PATCH /games/{id}")).toEqual(["id", "If-Match", "fields", "pretty", "lang"]);
  expect(namesOf("DELETE /games/{id}")).toEqual(["id", "lang"]);
  expect(namesOf("GET /orders")).toContain("download");
  expect(namesOf("GET /health")).toEqual([]);
});

test.each([
  [{ quantity: "1.5" }, true],
  [{ quantity: 2, links: [], amount: "ignored" }, true],
  [{ amount: "100.50" }, true],
  [{ amount: "much" }, false],
  [{ quantity: 0 }, false],
  [{ quantity: 1_000_000_001 }, false],
  [{ quantity: "many" }, false],
  [{ quantity: 1, colour: "red" }, false],
  [{}, false],
])("a trade with %j is valid: %s", (terms, isValid) => {
  const faults = faultsOf(ref("TradeBody"), { type: "BUY", ticker: "X", ...terms });
  expect(faults.length === 0).toBe(isValid);
});

test("examples are accepted by their contracts and their schemas", () => {
  const examples = ALL_CONTRACTS.flatMap((contract) => {
    const schema = operationOf(contract).requestBody?.content["application/json"]?.schema;
    const found = document.components.schemas[schema?.$ref.split("/").at(-1)]?.examples ?? [];
    return found.map((example) => ({ contract, schema, example }));
  });
  expect(examples.length).toBeGreaterThanOrEqual(7);
  for (const { contract, schema, example } of examples) {
    expect(contract.body.safeParse(example).error).toBeUndefined();
    expect(faultsOf(schema, example)).toEqual([]);
  }
});

test("each status has its own answer, and what is not data its media type", () => {
  const trade = at("POST /actions/transactions").responses;
  expect(trade[201].content["application/json"].schema).toEqual(ref("Transaction"));
  expect(trade[202].content["application/json"].schema).toEqual(ref("Order"));
  expect(at("DELETE /orders/{id}").responses[204].content).toBeUndefined();
  const typesOf = (name) => Object.keys(at(name).responses[200].content);
  expect(typesOf("GET /images/users/{id}")).toEqual(["image/webp"]);
  expect(typesOf("GET /stream")).toEqual(["text/event-stream"]);
  expect(Object.keys(at("POST /images/users").requestBody.content)).toEqual([
    "multipart/form-data",
  ]);
});

test("an answer's schema leaves room for later fields, but the tests' checker does not", () => {
  const answers = Object.entries(document.components.schemas).filter(
    ([name]) => !name.endsWith("Body"),
  );
  expect(JSON.stringify(answers)).not.toContain('"additionalProperties":false');
  expect(faultsOf(ref("Link"), { rel: "self", href: "/api" })).toEqual([]);
  expect(faultsOf(ref("Link"), { rel: "self", href: "/api", secret: 1 })).toHaveLength(1);
});

test("a count is not named like a list", () => {
  const typesByName = new Map();
  JSON.stringify(document.components.schemas, (_name, part) => {
    for (const [name, { type }] of Object.entries<{ type }>(part?.properties ?? {}))
      typesByName.set(name, [...(typesByName.get(name) ?? []), type]);
    return part;
  });
  const both = [...typesByName].filter(
    ([, types]) => types.includes("integer") && types.includes("array"),
  );
  expect(both.map(([name]) => name)).toEqual([]);
});

test("security says who may call, and with which token", () => {
  const cookie = { cookie: [] };
  expect(at("GET /markets").security).toEqual([{}, cookie, { token: ["READ"] }]);
  expect(at("POST /orders").security).toEqual([cookie, { token: ["TRADE"] }]);
  expect(at("PATCH /users/{id}").security).toEqual([cookie]);
  expect(at("GET /settings")).toMatchObject({ security: [cookie], "x-access": "admin" });
});
