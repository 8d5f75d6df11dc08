import path from "node:path";
import { fromRoot, readImportGraph, sourceFileOf } from "./import-graph.mjs";

/** One run of ESLint reads the project once; an editor's long-lived one reads it again. */
const GRAPH_LIFE_MS = 30_000;

/** @typedef {Map<string, Iterable<string>>} Graph */

/** @type {{ files: Graph, folders: Graph, readMs: number } | undefined} */
let known;

/** A subfolder counts as a folder of its own. Only those of lib/ are held to an order. */
function graphs() {
  if (known && Date.now() - known.readMs < GRAPH_LIFE_MS) return known;
  const files = readImportGraph();
  /** @type {Map<string, Set<string>>} */
  const folders = new Map();
  for (const [file, targets] of files) {
    if (!file.startsWith("lib/")) continue;
    const folder = path.posix.dirname(file);
    folders.set(
      folder,
      new Set([...(folders.get(folder) ?? []), ...targets.map(path.posix.dirname)]),
    );
  }
  return (known = { files, folders, readMs: Date.now() });
}

/**
 * The shortest chain of imports from one to the other, both included.
 *
 * @param {Graph} graph
 * @param {string} from
 * @param {string} to
 */
function chainBetween(graph, from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [node, chain] of chains) {
    if (node === to) return chain;
    for (const next of graph.get(node) ?? [])
      if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

/**
 * @param {string} file
 * @param {string} target
 */
function wayBack(file, target) {
  const { files, folders } = graphs();
  const [folder, targetFolder] = [path.posix.dirname(file), path.posix.dirname(target)];
  const betweenFolders =
    folder === targetFolder ? undefined : chainBetween(folders, targetFolder, folder);
  return betweenFolders ?? chainBetween(files, target, file);
}

/** @type {import("eslint").Rule.RuleModule} */
export const noCycles = {
  meta: {
    type: "problem",
    schema: [],
    messages: { cycle: "This import closes a cycle: {{chain}}." },
  },
  create(context) {
    const file = fromRoot(context.filename);
    /** @param {import("estree").Literal} node */
    const check = (node) => {
      const target = sourceFileOf(file, String(node.value));
      const chain = target && wayBack(file, target);
      if (chain)
        context.report({
          node,
          messageId: "cycle",
          data: { chain: [...chain, chain[0]].join(" → ") },
        });
    };
    return { "Literal.source": check };
  },
};
