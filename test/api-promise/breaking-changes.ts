import { schemaBreaks, type Comparison } from "./schema-breaks";
import { resolved } from "./schema-variants";

type Documents = Pick<Comparison, "old" | "now">;

/** Each is open to fewer callers than the one before. */
const ACCESSES = ["anyone", "member", "admin"];
const SCOPES = ["READ", "TRADE"];

/** Every old entry must still be there, and is then compared with its successor. */
function entryBreaks(olds = {}, entries = {}, placeOf, compare): string[] {
  return Object.entries(olds).flatMap(([name, old]) =>
    name in entries ? compare(old, entries[name], placeOf(name)) : `${placeOf(name)} is gone`,
  );
}

function contentBreaks(comparison: Comparison, oldHolder, holder, at): string[] {
  const compare = (old, now, place) => schemaBreaks(comparison, old, now, place);
  return entryBreaks(
    oldHolder?.content,
    holder?.content,
    (mediaType) => `${at} as ${mediaType}`,
    // The formats share one schema, whose breaks are told once.
    (old, now) => [
      ...compare(old.schema ?? {}, now.schema ?? {}, at),
      ...entryBreaks(old["x-events"], now["x-events"], (name) => `${at} event ${name}`, compare),
    ],
  );
}

function parametersOf(document, { parameters = [] }) {
  const all = parameters.map((parameter) => resolved(document, parameter));
  return Object.fromEntries(all.map((one) => [`${one.in} parameter ${one.name}`, one]));
}

function parameterBreaks(documents: Documents, oldOperation, operation, at): string[] {
  const olds = parametersOf(documents.old, oldOperation);
  const parameters = parametersOf(documents.now, operation);
  return [
    ...entryBreaks(
      olds,
      parameters,
      (name) => `${at} ${name}`,
      (old, now, place) =>
        schemaBreaks({ ...documents, side: "input" }, old.schema, now.schema, place),
    ),
    ...Object.keys(parameters)
      .filter((name) => parameters[name].required && !olds[name]?.required)
      .map((name) => `${at} ${name} is now required`),
  ];
}

function bodyBreaks(
  documents: Documents,
  { requestBody: old },
  { requestBody: now },
  at,
): string[] {
  return [
    ...(now?.required && !old?.required ? [`${at} body is now required`] : []),
    ...contentBreaks({ ...documents, side: "input" }, old, now, `${at} body`),
  ];
}

/** A refusal may cease to happen, so of the failures only `default` has to stay. */
function responseBreaks(documents: Documents, oldOperation, { responses }, at): string[] {
  const promised = Object.entries(oldOperation.responses).filter(
    ([status]) => !/^[45]/.test(status) || status in responses,
  );
  return entryBreaks(
    Object.fromEntries(promised),
    responses,
    (status) => `${at} answer ${status}`,
    (oldResponse, response, place) => {
      const [old, now] = [resolved(documents.old, oldResponse), resolved(documents.now, response)];
      return [
        ...entryBreaks(
          old.headers,
          now.headers,
          (name) => `${place} header ${name}`,
          () => [],
        ),
        ...contentBreaks({ ...documents, side: "answer" }, old, now, place),
      ];
    },
  );
}

/** Whether a caller who met the first requirement meets the second. */
function meets(held, needed): boolean {
  const includes = (scope, other) =>
    scope === other || (SCOPES.includes(other) && SCOPES.indexOf(scope) > SCOPES.indexOf(other));
  return Object.entries<string[]>(needed).every(
    ([scheme, scopes]) =>
      scheme in held && scopes.every((scope) => held[scheme].some((own) => includes(own, scope))),
  );
}

function securityBreaks(_documents: Documents, old, now, at): string[] {
  const shutOut = old.security.filter((held) => !now.security.some((way) => meets(held, way)));
  const isNarrower = ACCESSES.indexOf(now["x-access"]) > ACCESSES.indexOf(old["x-access"]);
  return [
    ...shutOut.map(
      (held) => `${at} no longer admits ${Object.entries(held).flat(2).join(" ") || "a visitor"}`,
    ),
    ...(isNarrower ? [`${at} now needs the access ${now["x-access"]}`] : []),
  ];
}

/** The typed client's methods are named by it. */
function idBreaks(_documents: Documents, { operationId }, now, at): string[] {
  return operationId === now.operationId ? [] : [`${at} is no longer named ${operationId}`];
}

function operationsOf({ paths }) {
  return Object.fromEntries(
    Object.entries<object>(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, one]) => [`${method.toUpperCase()} ${path}`, one]),
    ),
  );
}

/** A sentence for each way in which an OpenAPI document fails programs written for the old one. */
export function breakingChanges(old, now): string[] {
  const kinds = [idBreaks, securityBreaks, parameterBreaks, bodyBreaks, responseBreaks];
  const breaks = entryBreaks(
    operationsOf(old),
    operationsOf(now),
    (name) => name,
    (oldOperation, operation, at) =>
      kinds.flatMap((find) => find({ old, now }, oldOperation, operation, at)),
  );
  return [...new Set(breaks)];
}
