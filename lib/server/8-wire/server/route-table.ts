import type { Handlers } from "../http/methods";

/** The exports of each `route.ts`, by its folder under `app/`, such as "api/orders/[id]". */
export type RouteFiles = Readonly<Record<string, Handlers>>;

export interface RouteMatch {
  handlers: Handlers;
  /** Decoded, in the order of the path. */
  params: [name: string, value: string][];
}

interface Folder {
  handlers?: Handlers;
  named: Map<string, Folder>;
  /** A subfolder such as `[id]`. */
  dynamic?: { param: string; folder: Folder };
  /** A subfolder such as `[...unknown]`. */
  rest?: Folder;
}

function subfolder(parent: Folder, name: string): Folder {
  const folder = parent.named.get(name) ?? { named: new Map<string, Folder>() };
  if (name.startsWith("[...")) return (parent.rest ??= folder);
  if (!name.startsWith("[")) {
    parent.named.set(name, folder);
    return folder;
  }
  const param = name.slice(1, -1);
  parent.dynamic ??= { param, folder };
  if (parent.dynamic.param !== param)
    throw new Error(`[${param}] and [${parent.dynamic.param}] are in one folder`);
  return parent.dynamic.folder;
}

/** From the segment at `depth` on. Parameters are gathered on the way back, so a dead end costs none. */
function search(folder: Folder, segments: string[], depth: number): RouteMatch | undefined {
  const { handlers, named, dynamic, rest } = folder;
  const segment = segments[depth];
  if (segment === undefined) return handlers && { handlers, params: [] };
  const exact = named.get(segment);
  const byName = exact && search(exact, segments, depth + 1);
  if (byName) return byName;
  const byParam = dynamic && search(dynamic.folder, segments, depth + 1);
  if (!byParam) return rest && search(rest, segments, segments.length);
  byParam.params.unshift([dynamic.param, decodeURIComponent(segment)]);
  return byParam;
}

/** Finds a path's file as Next.js does: at each level a name first, then `[id]`, then `[...rest]`. */
export function routeFinder(files: RouteFiles): (path: string) => RouteMatch | undefined {
  const root: Folder = { named: new Map() };
  for (const [folder, handlers] of Object.entries(files))
    folder.split("/").reduce(subfolder, root).handlers = handlers;
  return (path) => search(root, path.split("/"), 1);
}
