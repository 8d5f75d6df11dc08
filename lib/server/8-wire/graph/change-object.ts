import type { SentObject } from "@/lib/contract/graph";
import { violationAt } from "@/lib/contract/violations";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { requireAccess } from "../http/admit";
import { writeOnlyIf } from "../http/entity-tag";
import { fieldsOf } from "../http/formats/schema-parts";
import { GraphLoader } from "./graph-loader";
import type { GraphNode } from "./graph-node";
import { checkedBody, flatFieldsOf } from "./sent-fields";
import { TYPES } from "./types/all-types";
import type { GraphType, Reader } from "./types/graph-type";

function writeOn<Kind extends "change" | "remove">(
  { caller }: Reader,
  { address }: GraphNode,
  kind: Kind,
): NonNullable<GraphType[Kind]> {
  const type = TYPES[address.type];
  const write = type[kind];
  if (!write) {
    const allow = ["GET", "HEAD", type.change && "PATCH", type.remove && "DELETE", "OPTIONS"]
      .filter(Boolean)
      .join(", ");
    throw new ApiError(405, "generic.method.not.allowed", {
      values: { allow },
      headers: { allow },
    });
  }
  requireAccess(write.contract, caller);
  return write;
}

async function merge(reader: Reader, node: GraphNode, sent: SentObject): Promise<void> {
  const { contract, act } = writeOn(reader, node, "change");
  const fields = flatFieldsOf(node.address.type, sent);
  const body = fields.ok ? checkedBody(contract, fields.value) : fields;
  if (!body.ok) throw invalid(...body.violations);
  const write = (): Promise<unknown> => act(reader, node.address.key, body.value as never);
  if (sent["@hash"] === undefined) return void (await write());
  await writeOnlyIf(
    async () =>
      (await new GraphLoader(reader).get(node.object["@id"])).object["@hash"] === sent["@hash"],
    write,
  );
}

export async function changeObject(reader: Reader, id: string, sent: SentObject): Promise<void> {
  await merge(reader, await new GraphLoader(reader).get(id), sent);
}

/** A merge passes over a read-only field, but to ask for just that one is a mistake. */
export async function setField(
  reader: Reader,
  id: string,
  field: string,
  sent: { "@value": unknown; "@hash"?: string },
): Promise<void> {
  const node = await new GraphLoader(reader).get(id);
  const writable = [...fieldsOf(writeOn(reader, node, "change").contract.body).keys()];
  if (!writable.includes(field))
    throw invalid(violationAt("field", "oneOf", { options: writable.join(", ") }));
  await merge(reader, node, { [field]: sent["@value"], "@hash": sent["@hash"] });
}

export async function deleteObject(reader: Reader, id: string): Promise<void> {
  const node = await new GraphLoader(reader).get(id);
  await writeOn(reader, node, "remove").act(reader, node.address.key);
}
