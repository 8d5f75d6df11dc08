import { readdirSync } from "node:fs";
import { ALL_CONTRACTS } from "./all-contracts";

/** By the path segment before a parameter, the values to try for it. */
export type Fillers = Record<string, string[]>;

const MAX_ADDRESSES = 2_000;

/** Throws for a parameter that has no values, so that a new route cannot go unvisited. */
function fill(template: string, fillers: Fillers): string[] {
  const segments = template.split("/");
  return segments.slice(1).reduce(
    (paths, segment, at) => {
      const before = segments[at];
      const values = /^[{[]/.test(segment) ? fillers[before]?.map(encodeURIComponent) : [segment];
      if (!values?.length)
        throw new Error(`Nothing fills ${segment} after ${before} in ${template}`);
      return paths.flatMap((path) => values.map((value) => `${path}/${value}`));
    },
    [""],
  );
}

function hrefsIn(value): string[] {
  if (typeof value !== "object" || value === null) return [];
  return typeof value.href === "string" ? [value.href] : Object.values(value).flatMap(hrefsIn);
}

/**
 * Reads every GET route but the stream with each of `queries`, and every link in the answers that
 * `follows` accepts, as JSON and as CSV.
 */
export async function walkApi(client, fillers: Fillers, queries: string[], follows) {
  const addresses = new Set(
    ALL_CONTRACTS.filter(({ method, path }) => method === "GET" && path !== "/stream")
      .flatMap(({ path }) => fill(path, fillers))
      .flatMap((path) => queries.map((query) => `/api${path}?${query}`)),
  );
  const answers = [];
  for (const address of addresses) {
    if (addresses.size > MAX_ADDRESSES) throw new Error("The links never end");
    const pair = [address, address.replace(/\?|$/, ".csv$&")].map(async (asked) => {
      const { status, headers, bytes, body } = await client.get(asked);
      answers.push({ address: asked, status, text: `${[...headers].join("\n")}\n${bytes}` });
      return body;
    });
    const [body] = await Promise.all(pair);
    for (const href of hrefsIn(body))
      if (!href.startsWith("/api/stream") && follows(href)) addresses.add(href);
  }
  return answers;
}

/** Reads the HTML of every page. */
export async function walkPages(client, fillers: Fillers, query: string) {
  const paths = readdirSync("app", { recursive: true, encoding: "utf8" })
    .map((file) => `/${file.replaceAll("\\", "/")}`)
    .filter((file) => file.endsWith("/page.tsx"))
    .flatMap((file) => fill(file.replace(/\/\(.*?\)|\/page\.tsx$/g, ""), fillers));
  const answers = [];
  for (const path of paths) {
    const address = `${path}?${query}`;
    const response = await fetch(process.env.TEST_SERVER_URL + address, {
      headers: { cookie: client.cookie() },
    });
    answers.push({ address, status: response.status, text: await response.text() });
  }
  return answers;
}
