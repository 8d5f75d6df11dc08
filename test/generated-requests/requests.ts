import fc from "fast-check";
import { TEXTS } from "./edge-values";
import { envelopes } from "./envelopes";
import { anyValues, brokenObjects, validObjects } from "./values-of-schema";

/** Whatever is generated, sign-up stays open, no provider is on and nobody lands in a game. */
const FIXED_FIELDS = {
  "/settings": { signUpOpen: true },
  "/provider": { name: null },
  "/games": { landing: false },
};

function pinned(contract, body) {
  const fixed = Object.entries(FIXED_FIELDS[contract.path] ?? {});
  const sent = fixed.filter(([name]) => ["boolean", "string"].includes(typeof body?.[name]));
  return sent.length > 0 ? { ...body, ...Object.fromEntries(sent) } : body;
}

function spoiledFiles({ name, bytes }) {
  const whole = Buffer.from(bytes);
  const spliced = fc
    .tuple(fc.nat(whole.length), fc.nat(8), fc.constantFrom(...TEXTS))
    .map(([at, cut, text]) =>
      Buffer.concat([whole.subarray(0, at), Buffer.from(text), whole.subarray(at + cut)]),
    );
  return fc.record({
    name: fc.constantFrom(name, "a.xlsx", "a.zip", ...TEXTS),
    bytes: fc.oneof(spliced, spliced, fc.uint8Array()),
  });
}

/** The rows play a replay and host a simulated game: this is the reverse, if there is one. */
export async function onOtherFeed(contract, start, world) {
  if (contract.path === "/games" && start.body)
    return {
      ...start,
      body: { ...start.body, feed: "REPLAY", datasetId: await world.datasetId() },
    };
  if (start.file || /^\/(games|datasets)/.test(contract.path)) return undefined;
  const { portfolioId, openPortfolioId } = await world.owner();
  const swaps = new Map([
    ...Object.entries({ X: "NXT.L", "^I": "^GDAXI", US: "EUROPE", USDUSD: "GBPJPY" }),
    [await world.gameId(), "open"],
    [portfolioId, openPortfolioId],
  ]);
  const twin = JSON.stringify(start, (_, value) => swaps.get(value) ?? value);
  return twin === JSON.stringify(start) ? undefined : JSON.parse(twin);
}

/** Three kinds of request, each a variation of the one that is known to work. */
export function requestsLike(contract, { query, body, file, ...params }, known: string[]) {
  const start = { params, query, body, file };
  const varied = (part, values) => values.map((value) => ({ ...start, [part]: value }));
  const valid = fc.record({
    params: fc.constant(params),
    query: validObjects(contract.query, query, known),
    body: validObjects(contract.body, body, known),
    file: fc.constant(file),
  });
  const otherNames = fc.oneof(fc.constantFrom(...known), fc.constantFrom(...TEXTS));
  const invalid = [
    varied("query", brokenObjects(contract.query, query, known)),
    ...Object.keys(params).map((name) =>
      varied(
        "params",
        otherNames.map((value) => ({ ...params, [name]: value })),
      ),
    ),
    ...(contract.body ? [varied("body", brokenObjects(contract.body, body, known))] : []),
    ...(contract.body
      ? [varied("body", fc.oneof(anyValues(known), brokenObjects(contract.body, body, known)))]
      : []),
    ...(file ? [varied("file", spoiledFiles(file))] : []),
  ];
  const wrapped = fc
    .tuple(fc.oneof(valid, valid, fc.oneof(...invalid)), envelopes(contract))
    .map(([request, envelope]) => ({ ...request, envelope }));
  const safe = (requests) =>
    requests.map((request) => ({ ...request, body: pinned(contract, request.body) }));
  return { invalid: safe(fc.oneof(...invalid)), valid: safe(valid), wrapped: safe(wrapped) };
}
