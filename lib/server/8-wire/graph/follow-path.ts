import { GRAPH_TYPES, type GraphTypeName } from "@/lib/contract/graph";
import { fieldsOf } from "../http/formats/schema-parts";
import { UNSTORABLE } from "../http/parse-input";
import { fieldsTestedBy, meets, valuesDemanded } from "./conditions";
import type { GraphLoader } from "./graph-loader";
import { HELD_STOCKS, type GraphNode } from "./graph-node";
import { badPath, parsePath, type Condition, type Segment } from "./parse-path";
import { TYPES } from "./types/all-types";
import type { Match } from "./types/graph-type";

const MAX_RELATIONS = 3;

interface Step {
  /** Null for the first. */
  relation: string | null;
  type: GraphTypeName;
  filter: Condition & { kind: "AND" };
}

function relationsOf(type: GraphTypeName): Map<string, GraphTypeName> {
  const { references, lists } = TYPES[type];
  const relations = new Map(
    Object.entries({ ...references, ...lists }).map(([name, relation]) => [name, relation.type]),
  );
  return type === "portfolio" ? relations.set(HELD_STOCKS, "stock") : relations;
}

function requireKnownFields(type: GraphTypeName, condition: Condition): void {
  const { contract, keys, references = {} } = TYPES[type];
  const known = [
    "@id",
    "@type",
    ...fieldsOf(contract.response).keys(),
    ...keys,
    ...Object.keys(references),
  ];
  const name = fieldsTestedBy(condition).find(
    (field) => field === "links" || !known.includes(field),
  );
  if (name !== undefined) throw badPath("pathField", { name, type });
}

/** The type is the first name, as in `$.order`, or what a first filter demands of `@type`. */
function typeOf(first: Segment | undefined): GraphTypeName {
  const [name, ...more] =
    typeof first === "object" ? (valuesDemanded(first, "@type") ?? []) : [first];
  const type = GRAPH_TYPES.find((candidate) => candidate === name);
  if (!type || more.length > 0) throw badPath("pathType", { options: GRAPH_TYPES.join(", ") });
  return type;
}

function stepsOf(segments: Segment[]): Step[] {
  let step: Step = {
    relation: null,
    type: typeOf(segments[0]),
    filter: { kind: "AND", parts: [] },
  };
  const steps = [step];
  for (const segment of segments.slice(typeof segments[0] === "string" ? 1 : 0)) {
    if (typeof segment === "object") {
      requireKnownFields(step.type, segment);
      step.filter.parts.push(segment);
      continue;
    }
    const relations = relationsOf(step.type);
    const type = relations.get(segment);
    if (!type)
      throw badPath("pathRelation", {
        name: segment,
        type: step.type,
        options: [...relations.keys()].join(", ") || "–",
      });
    steps.push((step = { relation: segment, type, filter: { kind: "AND", parts: [] } }));
  }
  if (steps.length > MAX_RELATIONS + 1) throw badPath("pathLong", { max: MAX_RELATIONS });
  return steps;
}

/** Only spares work: the filter is tried on whatever comes back. */
function matchFor({ type, filter }: Step): Match {
  return Object.fromEntries(
    TYPES[type].keys.map((key) => [
      key,
      valuesDemanded(filter, key)?.filter((value) => !UNSTORABLE.test(value)),
    ]),
  );
}

function reach(loader: GraphLoader, from: readonly GraphNode[], step: Step): Promise<GraphNode[]> {
  const { relation, type } = step;
  if (relation === null) return loader.find(type, matchFor(step));
  const list = from[0] && TYPES[from[0].address.type].lists?.[relation];
  if (!list) return loader.load(from.flatMap(({ targets }) => targets.get(relation) ?? []));
  return loader.find(type, {
    ...matchFor(step),
    [list.field]: from.map(({ address }) => address.key),
  });
}

export async function followPath(loader: GraphLoader, path: string): Promise<GraphNode[]> {
  let nodes: GraphNode[] = [];
  for (const step of stepsOf(parsePath(path))) {
    nodes = (await reach(loader, nodes, step)).filter(({ object }) => meets(object, step.filter));
  }
  return nodes;
}
