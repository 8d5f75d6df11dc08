import { expect, test } from "vitest";
import * as z from "zod";
import { fillBasisSchema } from "@/lib/contract/transactions";
import { ALL_CONTRACTS } from "@/test/all-contracts";
import { tolerant } from "./tolerant-schema";

test("a later server's fields are dropped and its enum values kept, at any depth", () => {
  const item = z.strictObject({ kind: z.enum(["OLD"]).nullable().optional() });
  const schema = tolerant(z.object({ content: z.array(item) }));
  const answer = { content: [{ kind: "NEW", colour: "red" }, { kind: null }, {}], more: 1 };
  expect(schema.parse(answer)).toEqual({ content: [{ kind: "NEW" }, { kind: null }, {}] });
  expect(schema.safeParse({ content: [{ kind: 1 }] }).success).toBe(false);
  expect(schema.safeParse({}).success).toBe(false);
});

test("a new variant passes as it is, while a known one must be whole", () => {
  const schema = tolerant(fillBasisSchema);
  const quote = { kind: "QUOTE", date: "2020-01-02", bid: "1", ask: "2" };
  expect(schema.parse({ kind: "AUCTION", lot: 3 })).toEqual({ kind: "AUCTION", lot: 3 });
  expect(schema.parse({ ...quote, lot: 3 })).toEqual(quote);
  expect(schema.safeParse({ ...quote, ask: undefined }).success).toBe(false);
});

test("no route's answer is left with a closed set of values", () => {
  for (const { path, response } of ALL_CONTRACTS.filter((contract) => contract.response)) {
    const described = z.toJSONSchema(tolerant(response), { io: "input", unrepresentable: "any" });
    expect(JSON.stringify(described), path).not.toMatch(/"enum":\[|"additionalProperties":false/);
  }
});
