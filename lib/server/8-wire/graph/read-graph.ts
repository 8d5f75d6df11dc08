import {
  getObjectContract,
  MAX_OBJECTS_A_PAGE,
  type GraphAnswer,
  type GraphReading,
} from "@/lib/contract/graph";
import { hrefOf } from "@/lib/contract/route-contract";
import { sliceOf, toPage } from "@/lib/server/1-runtime/answers/paging";
import { followPath } from "./follow-path";
import { GraphLoader } from "./graph-loader";
import type { GraphNode } from "./graph-node";
import { TYPES } from "./types/all-types";
import { referenceTo } from "./types/graph-id";
import type { Reader } from "./types/graph-type";

const MAX_EXPANDED_LIST = 2_000;

/** How to answer, and the address that pages are linked from. */
export interface Reading extends GraphReading {
  url: URL;
}

/** Gives each object its lists, and says whether one was cut short. */
async function addLists(
  loader: GraphLoader,
  roots: readonly GraphNode[],
  reached: Set<GraphNode>,
): Promise<boolean> {
  let isPartial = false;
  for (const type of new Set(roots.map(({ address }) => address.type))) {
    const owners = roots.filter(({ address }) => address.type === type);
    for (const [name, list] of Object.entries(TYPES[type].lists ?? {})) {
      const items = await loader.find(
        list.type,
        { [list.field]: owners.map(({ address }) => address.key) },
        MAX_EXPANDED_LIST + 1,
      );
      isPartial ||= items.length > MAX_EXPANDED_LIST;
      const byOwner = new Map<unknown, object[]>(
        owners.map(({ address, object }) => [address.key, (object[name] = [])]),
      );
      for (const item of items.slice(0, MAX_EXPANDED_LIST)) {
        byOwner.get(item.object[list.field])?.push(referenceTo(item.address));
        reached.add(item);
      }
    }
  }
  return isPartial;
}

/** The objects asked for come first, then each level of their relations. */
async function answerWith(
  loader: GraphLoader,
  roots: readonly GraphNode[],
  { expand, page, url }: Reading,
): Promise<GraphAnswer> {
  const reached = new Set(roots);
  let isPartial = false;
  for (let level = 1; level <= expand; level++) {
    const targets = [...reached].flatMap((node) => [...node.targets.values()].flat());
    for (const node of await loader.load(targets)) reached.add(node);
    // Lists of lists would soon be the whole database.
    if (level === 1) isPartial = await addLists(loader, roots, reached);
  }
  const paging = { page, size: MAX_OBJECTS_A_PAGE };
  const { content, ...envelope } = toPage(sliceOf([...reached], paging), paging, url);
  return {
    "@list": sliceOf(roots, paging).items.map(({ address }) => referenceTo(address)),
    ...(isPartial && { "@partial": true }),
    "@context": Object.fromEntries(content.map(({ object }) => [object["@id"], object])),
    ...envelope,
  };
}

export async function readObject(
  reader: Reader,
  id: string,
  reading: Reading,
): Promise<GraphAnswer> {
  const loader = new GraphLoader(reader);
  const node = await loader.get(id);
  const answer = await answerWith(loader, [node], reading);
  delete answer["@list"];
  return { "@id": node.object["@id"], ...answer };
}

/** As a plain GET of the object would answer. */
export function readAlone({
  params,
  url,
  ...reader
}: Reader & { params: { id: string }; url: URL }): Promise<GraphAnswer> {
  return readObject(reader, params.id, {
    expand: 0,
    page: 0,
    url: new URL(hrefOf(getObjectContract, params), url),
  });
}

/** Ids that do not exist for the reader are left out. */
export async function readObjects(
  reader: Reader,
  { id = [], like }: { id?: readonly string[]; like?: string },
  reading: Reading,
): Promise<GraphAnswer> {
  const loader = new GraphLoader(reader);
  return answerWith(
    loader,
    await (like === undefined ? loader.loadIds(id) : followPath(loader, like)),
    reading,
  );
}
