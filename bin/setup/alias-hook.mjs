const ROOT = new URL("../../", import.meta.url).href;

/**
 * Resolves "@/…" for an installed package, as tsx ignores tsconfig's paths under node_modules.
 *
 * @type {import("node:module").ResolveHook}
 */
export function resolve(specifier, context, nextResolve) {
  const isAlias = specifier.startsWith("@/") && context.parentURL?.startsWith(ROOT);
  return nextResolve(isAlias ? ROOT + specifier.slice(2) : specifier, context);
}
