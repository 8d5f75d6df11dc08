const modules = import.meta.glob(["../lib/contract/*.ts", "!**/*.test.ts", "!**/routes.ts"], {
  eager: true,
});

/** Every route's contract, found by looking, so that a new route cannot be left out of a test. */
export const ALL_CONTRACTS = Object.values(modules)
  .flatMap((module) => Object.values(module))
  .filter((value) => typeof value?.method === "string" && typeof value.path === "string");
