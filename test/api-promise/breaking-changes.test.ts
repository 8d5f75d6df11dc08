import { expect, test } from "vitest";
import { breakingChanges } from "./breaking-changes";
import { presentDocument } from "./snapshots";

// Each case edits a copy of the real document, so that the comparison meets the forms that it uses.
const WHOLE = JSON.parse(presentDocument());
const EDITED_PATHS =
  /^\/api\/(orders|health|markets|stream|data\/|actions\/transactions|watchlist|games\/.*pupils)/;
const DOCUMENT = JSON.stringify({
  ...WHOLE,
  paths: Object.fromEntries(
    Object.entries(WHOLE.paths).filter(([path]) => EDITED_PATHS.test(path)),
  ),
});

/** The parts of a document that the cases edit. */
function partsOf({ paths, components: { schemas } }) {
  const list = paths["/api/orders"].get;
  return {
    paths,
    schemas,
    list,
    place: paths["/api/orders"].post,
    query: (name) => list.parameters.find((parameter) => parameter.name === name),
    input: schemas.PlaceOrderBody.properties,
    order: schemas.Order.properties,
    basis: schemas.Transaction.properties.basis.oneOf,
    events: paths["/api/stream"].get.responses[200].content["text/event-stream"]["x-events"],
  };
}

type Edit = (parts: ReturnType<typeof partsOf>) => unknown;

function breaksAfter(edit: Edit) {
  const edited = JSON.parse(DOCUMENT);
  edit(partsOf(edited));
  return breakingChanges(JSON.parse(DOCUMENT), edited);
}

const remove = (list, item) => list.splice(list.indexOf(item), 1);
const TEXT = { type: "string" };
const [LIST, PLACE] = ["GET /api/orders", "POST /api/orders"];
const [BODY, ANSWER] = [`${PLACE} body`, `${PLACE} answer 201`];
const BASIS = "GET /api/actions/transactions/{id} answer 200.basis";

test.each<[string, Edit]>([
  ["GET /api/health is gone", ({ paths }) => delete paths["/api/health"]],
  [`${PLACE} is gone`, ({ paths }) => delete paths["/api/orders"].post],
  [`${PLACE} is no longer named placeOrder`, ({ place }) => (place.operationId = "createOrder")],

  [
    `${LIST} query parameter user is gone`,
    ({ list, query }) => remove(list.parameters, query("user")),
  ],
  [`${PLACE} header parameter Idempotency-Key is gone`, ({ place }) => place.parameters.shift()],
  [`${LIST} query parameter user is now required`, ({ query }) => (query("user").required = true)],
  [
    `${LIST} query parameter year is now required`,
    ({ list }) => list.parameters.push({ name: "year", in: "query", required: true, schema: TEXT }),
  ],
  [
    `${LIST} query parameter size has another maximum`,
    ({ query }) => query("size").schema.maximum--,
  ],
  [
    `${LIST} query parameter size has another minimum`,
    ({ query }) => query("size").schema.minimum++,
  ],
  [
    `${LIST} query parameter size has another default`,
    ({ query }) => query("size").schema.default++,
  ],
  [
    `${LIST} query parameter status lost the value ENDED`,
    ({ query }) => remove(query("status").schema.enum, "ENDED"),
  ],

  [`${BODY} as text/csv is gone`, ({ place }) => delete place.requestBody.content["text/csv"]],
  [
    "DELETE /api/orders/{id} body is now required",
    ({ paths, place }) => (paths["/api/orders/{id}"].delete.requestBody = place.requestBody),
  ],
  [`${BODY}.note is gone`, ({ input }) => delete input.note],
  [`${BODY}.note is now ignored`, ({ input }) => (input.note = { readOnly: true })],
  [`${BODY}.note is now required`, ({ schemas }) => schemas.PlaceOrderBody.required.push("note")],
  [`${BODY}.note no longer takes null`, ({ input }) => (input.note = TEXT)],
  [`${BODY}.ticker no longer takes string`, ({ input }) => (input.ticker.type = "integer")],
  [`${BODY}.quantity no longer takes number`, ({ input }) => (input.quantity = TEXT)],
  [`${BODY}.quantity has another maximum`, ({ input }) => input.quantity.anyOf[0].maximum--],
  [`${BODY}.ticker has another maxLength`, ({ input }) => input.ticker.maxLength--],
  [`${BODY}.ticker has another pattern`, ({ input }) => (input.ticker.pattern = "^[A-Z]+$")],
  [`${BODY}.ticker takes only listed values`, ({ input }) => (input.ticker.enum = ["AAPL"])],
  [`${BODY}.kind lost the value STOP`, ({ input }) => remove(input.kind.enum, "STOP")],
  [`${BODY}.timeInForce has another default`, ({ input }) => (input.timeInForce.default = "DAY")],
  [`${BODY}.ticker has another not`, ({ input }) => (input.ticker.not = { const: "KO" })],
  [
    "POST /api/games/{id}/pupils body.newPupils has another maxItems",
    ({ schemas }) => (schemas.EnrolPupilsBody.properties.newPupils.maxItems = 5),
  ],
  [
    "PATCH /api/data/{id} body.* is refused",
    ({ schemas }) => (schemas.ChangeObjectBody.additionalProperties = false),
  ],

  [`${ANSWER} is gone`, ({ place }) => delete place.responses[201]],
  [
    `${ANSWER} header Location is gone`,
    ({ place }) => delete place.responses[201].headers.Location,
  ],
  [
    `${ANSWER} as application/xml is gone`,
    ({ place }) => delete place.responses[201].content["application/xml"],
  ],
  [`${ANSWER}.ticker is gone`, ({ order }) => delete order.ticker],
  [`${LIST} answer 200.content[].ticker is gone`, ({ order }) => delete order.ticker],
  [`${ANSWER}.ticker is now optional`, ({ schemas }) => remove(schemas.Order.required, "ticker")],
  [
    `${ANSWER}.ticker may now be null`,
    ({ order }) => (order.ticker = { anyOf: [TEXT, { type: "null" }] }),
  ],
  [`${ANSWER}.reason may now be null`, ({ order }) => (order.reason.type = ["string", "null"])],
  [`${ANSWER}.ticker may now be any type`, ({ order }) => (order.ticker = {})],
  [`${ANSWER}.quantity may now be number`, ({ order }) => (order.quantity = { type: "number" })],
  [`${ANSWER}.quantity has another pattern`, ({ order }) => (order.quantity = TEXT)],
  [`${ANSWER}.date has another format`, ({ order }) => (order.date = TEXT)],
  [`${ANSWER}.status lost the value FILLED`, ({ order }) => remove(order.status.enum, "FILLED")],
  [
    `${PLACE} answer default.i18nKey is gone`,
    ({ schemas }) => delete schemas.ErrorInfo.properties.i18nKey,
  ],
  [`${BASIS}.bid is gone`, ({ basis }) => delete basis[0].properties.bid],
  [
    `${BASIS} lost the variant kind=QUOTE`,
    ({ basis }) => (basis[0].properties.kind.const = "TICK"),
  ],
  [
    "GET /api/watchlist/{id} answer 200.instrument.currency is gone",
    ({ schemas }) => delete schemas.Stock.properties.currency,
  ],
  ["GET /api/stream answer 200 event alert is gone", ({ events }) => delete events.alert],
  [
    "GET /api/stream answer 200 event quote.bid is gone",
    ({ schemas }) => delete schemas.QuoteEvent.properties.bid,
  ],

  [
    "GET /api/markets no longer admits a visitor",
    ({ paths }) => paths["/api/markets"].get.security.shift(),
  ],
  [`${PLACE} no longer admits token TRADE`, ({ place }) => (place.security = [{ cookie: [] }])],
  [`${LIST} no longer admits token READ`, ({ list, place }) => (list.security = place.security)],
  [`${LIST} now needs the access admin`, ({ list }) => (list["x-access"] = "admin")],
])("a break: %s", (sentence, edit) => {
  expect(breaksAfter(edit)).toContain(sentence);
});

test("a break is told once, and only where it is", () => {
  expect(breaksAfter(({ input }) => delete input.note)).toEqual([`${BODY}.note is gone`]);
});

test.each<[string, Edit]>([
  ["nothing", () => undefined],
  ["a route", ({ paths, list }) => (paths["/api/options"] = { get: list })],
  ["a method", ({ paths, place }) => (paths["/api/orders"].put = place)],
  [
    "an optional parameter",
    ({ list }) => list.parameters.push({ name: "year", in: "query", schema: TEXT }),
  ],
  ["a media type", ({ place }) => (place.responses[201].content["text/yaml"] = { schema: TEXT })],
  ["a status", ({ place }) => (place.responses[202] = place.responses[201])],
  ["a refusal less", ({ place }) => delete place.responses[403]],
  ["an optional input", ({ input }) => (input.label = TEXT)],
  ["an input made optional", ({ schemas }) => remove(schemas.PlaceOrderBody.required, "kind")],
  ["an input made nullable", ({ input }) => (input.ticker.type = ["string", "null"])],
  ["a meaning for an ignored input", ({ input }) => (input.gameId = TEXT)],
  ["an input's value", ({ input }) => input.kind.enum.push("ICEBERG")],
  ["a higher limit", ({ input }) => input.ticker.maxLength++],
  ["a limit less", ({ input }) => delete input.ticker.minLength],
  [
    "an answer's field",
    ({ order, schemas }) => {
      order.venue = TEXT;
      schemas.Order.required.push("venue");
    },
  ],
  ["an answer's value", ({ order }) => order.status.enum.push("PARTIAL")],
  [
    "an answer's variant",
    ({ basis }) => basis.push({ type: "object", properties: { kind: { const: "AUCTION" } } }),
  ],
  ["an answer that is never null", ({ order }) => (order.note = TEXT)],
  ["an event", ({ events }) => (events.news = TEXT)],
  ["a schema put in place", ({ order, schemas }) => (order.quantity = schemas.Decimal)],
  ["a description", ({ order }) => (order.ticker.description = "Such as AAPL")],
  ["a lower scope", ({ list, place }) => (place.security = list.security)],
  ["no sign-in", ({ list }) => Object.assign(list, { security: [{}], "x-access": "anyone" })],
])("no break: %s", (_change, edit) => {
  expect(breaksAfter(edit)).toEqual([]);
});
