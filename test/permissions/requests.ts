import { hrefOf } from "@/lib/contract/route-contract";

/**
 * By route: the status that each of ROLES gets, and a function from a world to the request. That has
 * the path's parameters, and `query`, `body` or `file`; parameters and query values may be promises.
 */
export const ROWS = Object.assign(
  {},
  ...Object.values(import.meta.glob("./*-rows.ts", { eager: true })).flatMap(Object.values),
);

export const nameOf = ({ method, path }) => `${method} ${path}`;

async function awaited(values = {}) {
  return Object.fromEntries(
    await Promise.all(Object.entries(values).map(async ([name, value]) => [name, await value])),
  );
}

export const statusesOf = (contract) => ROWS[nameOf(contract)][0].split(" ").map(Number);

export async function requestIn(world, contract) {
  const [, makeRequest = () => ({})] = ROWS[nameOf(contract)];
  const request = await awaited(await makeRequest(world));
  return { ...request, query: await awaited(request.query) };
}

export async function send(contract, client, { query, body, file, ...params }) {
  const href = hrefOf(contract, params, query);
  if (file) return client.upload(href, file, body);
  // A stream never ends, and its head says enough.
  return client.send(contract.path === "/stream" ? "HEAD" : contract.method, href, body);
}
