import type { GraphTypeName, SentObject } from "@/lib/contract/graph";
import type { RouteContract } from "@/lib/contract/route-contract";
import { validate, violationAt, type Validated } from "@/lib/contract/violations";
import { withoutReadOnlyFields } from "../http/parse-input";
import { TYPES } from "./types/all-types";
import { namedAddress } from "./types/graph-id";

function idIn(reference: unknown): unknown {
  return (reference as SentObject | null)?.["@id"];
}

/** An object in the flat fields of its own route: a reference becomes the key that it stands for. */
export function flatFieldsOf(type: GraphTypeName, sent: SentObject): Validated<SentObject> {
  const { references = {}, lists = {} } = TYPES[type];
  const graphNames = ["@id", "@type", "@hash", ...Object.keys({ ...references, ...lists })];
  const fields = Object.fromEntries(
    Object.entries(sent).filter(([name]) => !graphNames.includes(name)),
  );
  for (const [name, { field, type: wanted }] of Object.entries(references)) {
    if (sent[name] === undefined || sent[name] === null) continue;
    const id = idIn(sent[name]);
    const named = typeof id === "string" ? namedAddress(id) : null;
    if (typeof id !== "string" || (named && named.type !== wanted))
      return { ok: false, violations: [violationAt(name, "reference", { type: wanted })] };
    fields[field] = named?.key ?? id;
    if (named?.gameId && id.includes("@") && "game" in references) fields.gameId ??= named.gameId;
  }
  return { ok: true, value: fields };
}

/** By the ordinary route's own schema. */
export function checkedBody(contract: RouteContract, fields: SentObject): Validated<unknown> {
  return contract.body
    ? validate(contract.body, withoutReadOnlyFields(fields, contract))
    : { ok: true, value: fields };
}
