import type { RouteContract } from "@/lib/contract/route-contract";
import { streamEventSchemas } from "@/lib/contract/stream";
import { CSV_TYPE, JSON_TYPE, PRETTY_TYPE, XML_TYPE } from "../http/formats/media-types";
import { answersOf, refToAnswer } from "./answer-schemas";
import { refTo, type Operation, type Part } from "./operations";
import { isCacheable, isConditional } from "./parameters";

const SUCCESSES = {
  200: "Done",
  201: "Created",
  202: "Accepted, but not yet done",
  204: "Done, with nothing to send",
  303: "Go on to `Location`",
};
const TEXT = { schema: { type: "string" } };

function asXml(schema: Part, rootName: string): Part {
  return { schema: { ...schema, xml: { name: rootName } } };
}

function failure(description: string): Part {
  const schema = refTo("schemas", "ErrorInfo");
  return {
    description,
    content: { [JSON_TYPE]: { schema }, [XML_TYPE]: asXml(schema, "errorInfo") },
  };
}

export const SHARED_RESPONSES = {
  NotModified: { description: "The answer with that ETag still holds" },
  Invalid: failure("The request is not valid; `fields` lists every violation"),
  NotSignedIn: failure("The caller is not signed in"),
  NotAllowed: failure("The caller, or this token, may not do it"),
  NotFound: failure("There is no such thing, as far as the caller may know"),
  Changed: failure("The resource has changed since the ETag in If-Match"),
  Failure: failure("Any other failure, such as 409, 422 or 429; `i18nKey` names the cause"),
};

export function successStatusesOf(contract: RouteContract): NonNullable<RouteContract["statuses"]> {
  return contract.statuses ?? [(contract.response ?? contract.mediaType) ? 200 : 204];
}

function contentOf(operation: Operation, place: number): Part | undefined {
  const { mediaType, jsonOnly, bare } = operation;
  if (mediaType === "text/event-stream") {
    const events = Object.entries(streamEventSchemas).map(
      ([name, schema]) => [name, refToAnswer(schema)] as const,
    );
    // OpenAPI 3.1 has no way of its own to describe the events of a stream.
    return { [mediaType]: { ...TEXT, "x-events": Object.fromEntries(events) } };
  }
  if (mediaType) return { [mediaType]: {} };
  const answer = answersOf(operation)[place];
  if (!answer) return undefined;
  const schema = refToAnswer(answer);
  const others = { [XML_TYPE]: asXml(schema, "response"), [CSV_TYPE]: TEXT };
  return {
    [JSON_TYPE]: { schema },
    ...(!bare && { [PRETTY_TYPE]: { schema } }),
    ...(!jsonOnly && others),
  };
}

function successOf(operation: Operation, status: keyof typeof SUCCESSES, place: number): Part {
  const events = Object.keys(streamEventSchemas).join(", ");
  const isStream = operation.mediaType === "text/event-stream";
  return {
    description: isStream ? `Events with JSON data, without end: ${events}` : SUCCESSES[status],
    headers: {
      ...(isCacheable(operation) && { ETag: TEXT }),
      ...(![200, 204].includes(status) && { Location: TEXT }),
    },
    content: contentOf(operation, place),
  };
}

export function responsesOf(operation: Operation): Part {
  const { method, path, access, query, body, upload } = operation;
  const others: [string, keyof typeof SHARED_RESPONSES, unknown][] = [
    ["304", "NotModified", isCacheable(operation)],
    ["400", "Invalid", query ?? body ?? upload],
    ["401", "NotSignedIn", access !== "anyone"],
    ["403", "NotAllowed", access === "admin" || method !== "GET"],
    ["404", "NotFound", path.includes("{")],
    ["412", "Changed", isConditional(operation)],
    ["default", "Failure", true],
  ];
  return Object.fromEntries([
    ...successStatusesOf(operation).map(
      (status, place) => [String(status), successOf(operation, status, place)] as const,
    ),
    ...others
      .filter(([, , applies]) => Boolean(applies))
      .map(([status, name]) => [status, refTo("responses", name)] as const),
  ]);
}
