import {
  findObjectsContract,
  GRAPH_TYPES,
  type GraphAnswer,
  type GraphReference,
  type GraphTypeName,
  type NewObjects,
  type SentObject,
} from "@/lib/contract/graph";
import { hrefOf } from "@/lib/contract/route-contract";
import { violationAt, type Violation } from "@/lib/contract/violations";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { withAmbientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";
import { inTransaction } from "@/lib/server/1-runtime/database/database";
import { onceForKey } from "@/lib/server/5-trading/idempotency";
import { ownPortfolioIdIn } from "@/lib/server/5-trading/portfolio-access";
import { withOrderMutex } from "@/lib/server/5-trading/submit-order";
import { requireAccess } from "../http/admit";
import { readObjects, type Reading } from "./read-graph";
import { checkedBody, flatFieldsOf } from "./sent-fields";
import { TYPES } from "./types/all-types";
import type { GraphType, Reader } from "./types/graph-type";

const TEMPORARY_ID = /^![\w-]{1,40}$/;
const CREATABLE = GRAPH_TYPES.filter((type) => TYPES[type].create);

interface Draft {
  /** Its temporary id, or its place in the list. */
  name: string;
  type: GraphTypeName;
  create: NonNullable<GraphType["create"]>;
  body: SentObject;
  /** For an order, the game in whose portfolio it goes if it names none. */
  gameId: unknown;
}

function within(name: string, violations: readonly Violation[]): Violation[] {
  return violations.map((violation) => ({
    ...violation,
    field: [name, violation.field].filter(Boolean).join("."),
  }));
}

function objectsIn({ "@list": list, "@context": context = {} }: NewObjects): SentObject[] {
  const defined = new Map(
    Object.entries(context).map(([id, object]) => [id, { ...object, "@id": id }]),
  );
  return (
    list?.map((object) => ({ ...defined.get(object["@id"] as string), ...object })) ?? [
      ...defined.values(),
    ]
  );
}

function temporaryIdsIn(fields: SentObject): [field: string, id: string][] {
  return Object.entries(fields).flatMap(([field, value]): [string, string][] =>
    field.endsWith("Id") && typeof value === "string" && value.startsWith("!")
      ? [[field, value]]
      : [],
  );
}

function draftOf(
  { caller }: Reader,
  sent: SentObject,
  name: string,
  earlier: ReadonlySet<string>,
): Draft | Violation[] {
  if (sent["@id"] !== undefined && (sent["@id"] !== name || earlier.has(name)))
    return [violationAt("@id", "temporaryId")];
  const type = CREATABLE.find((candidate) => candidate === sent["@type"]);
  const create = type && TYPES[type].create;
  if (!type || !create) return [violationAt("@type", "oneOf", { options: CREATABLE.join(", ") })];
  requireAccess(create.contract, caller);
  const fields = flatFieldsOf(type, sent);
  if (!fields.ok) return fields.violations;
  const ahead = temporaryIdsIn(fields.value).filter(([, id]) => !earlier.has(id));
  if (ahead.length > 0) return ahead.map(([field]) => violationAt(field, "temporaryIdAhead"));
  const body = checkedBody(create.contract, fields.value);
  return body.ok
    ? { name, type, create, body: body.value as SentObject, gameId: fields.value.gameId }
    : body.violations;
}

/** Every fault of every object is told at once, before anything is done. */
function draftsOf(reader: Reader, sent: NewObjects): Draft[] {
  const earlier = new Set<string>();
  const violations: Violation[] = [];
  const drafts = objectsIn(sent).flatMap((object, place) => {
    const id = object["@id"];
    const name = typeof id === "string" && TEMPORARY_ID.test(id) ? id : `@list.${String(place)}`;
    const draft = draftOf(reader, object, name, earlier);
    earlier.add(name);
    if (!Array.isArray(draft)) return [draft];
    violations.push(...within(name, draft));
    return [];
  });
  if (violations.length > 0) throw invalid(...violations);
  if (drafts.length === 0) throw invalid(violationAt("@list", "required"));
  return drafts;
}

async function createOne(
  reader: Reader,
  draft: Draft,
  made: Readonly<Record<string, string>>,
): Promise<GraphReference> {
  const body = { ...draft.body };
  for (const [field, id] of temporaryIdsIn(body)) body[field] = made[id];
  const { type, gameId } = draft;
  if (
    (type === "order" || type === "transaction") &&
    !body.portfolioId &&
    typeof gameId === "string"
  ) {
    body.portfolioId = await ownPortfolioIdIn(
      reader.caller,
      gameId.startsWith("!") ? (made[gameId] ?? "") : gameId,
    );
  }
  return draft.create.act(reader, body as never);
}

/** The same refusal, saying which object met it. */
function blaming({ name }: Draft, error: unknown): unknown {
  if (!(error instanceof ApiError)) return error;
  const { status, key, details } = error;
  const violations = within(
    name,
    details.violations ?? [{ field: "", i18nKey: `error.api.${key}` }],
  );
  return new ApiError(status, key, { ...details, violations });
}

export async function createObjects(
  reader: Reader,
  sent: NewObjects,
  headers: Headers,
  reading: Reading,
): Promise<GraphAnswer> {
  const drafts = draftsOf(reader, sent);
  const { caller } = reader;
  const made = await onceForKey<Record<string, string>>(
    { userId: caller.id, headers, request: ["data", sent] },
    (remember) =>
      withOrderMutex(caller, () =>
        inTransaction((tx) =>
          withAmbientTransaction(tx, async () => {
            const ids: Record<string, string> = {};
            for (const draft of drafts) {
              const reference = await createOne(reader, draft, ids).catch((error: unknown) => {
                throw blaming(draft, error);
              });
              ids[draft.name] = reference["@id"];
            }
            const record = remember(ids);
            if (record) await tx.idempotencyKey.create({ data: { ...record, userId: caller.id } });
            return ids;
          }),
        ),
      ),
  );
  const id = Object.values(made);
  const url = new URL(
    hrefOf(findObjectsContract, {}, { id, expand: reading.expand || null }),
    reading.url,
  );
  const named = Object.entries(made).filter(([name]) => TEMPORARY_ID.test(name));
  return {
    "@ids": Object.fromEntries(named),
    ...(await readObjects(reader, { id }, { ...reading, url })),
  };
}
