import type { Handlers } from "../http/methods";

/** The exports of each `route.ts`, by its folder under `app/`, such as "api/orders/[id]". */
export type RouteFiles = Readonly<Record<string, Handlers>>;

export interface RouteMatch {
  handlers: Handlers;
  /** Decoded, in the order of the path. */
  params: Record<string, string>;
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

function search(
  folder: Folder,
  segments: string[],
  params: RouteMatch["params"],
): RouteMatch | undefined {
  const [segment, ...below] = segments;
  if (segment === undefined) return folder.handlers && { handlers: folder.handlers, params };
  const { named, dynamic, rest } = folder;
  const exact = named.get(segment);
  return (
    (exact && search(exact, below, params)) ??
    (dynamic &&
      search(dynamic.folder, below, { ...params, [dynamic.param]: decodeURIComponent(segment) })) ??
    (rest && search(rest, [], params))
  );
}

/** Finds a path's file as Next.js does: at each level a name first, then `[id]`, then `[...rest]`. */
export function routeFinder(files: RouteFiles): (path: string) => RouteMatch | undefined {
  const root: Folder = { named: new Map() };
  for (const [folder, handlers] of Object.entries(files))
    folder.split("/").reduce(subfolder, root).handlers = handlers;
  return (path) => search(root, path.slice(1).split("/"), {});
}
