/** Other tests fill the same server, so a walk takes a few of each kind of link and turns no page. */
const VISITS_A_KIND = 2;
const PAGING = ["first", "prev", "next", "last"];
/** It is for a POST. The GET of the same path is for hosts. */
const WRITES = ["join"];

function linksIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return typeof value.href === "string" ? [value] : Object.values(value).flatMap(linksIn);
}

function faultsOfLinks(value) {
  if (typeof value !== "object" || value === null) return [];
  const links = Array.isArray(value.links) ? value.links : [];
  return [
    ...(links.length > 0 && links[0].rel !== "self" ? [`the first link is ${links[0].rel}`] : []),
    ...Object.values(value).flatMap(faultsOfLinks),
  ];
}

/** As OpenAPI has it, /users/feed comes before /users/{id}. */
function pathOf(document, href) {
  const sent = href.replace(/(\.json)?(\?.*)?$/, "");
  return Object.keys(document.paths)
    .filter((path) => new RegExp(`^${path.replace(/\{\w+\}/g, "[^/]+")}$`).test(sent))
    .sort((one, other) => one.split("{").length - other.split("{").length)[0];
}

/**
 * Follows links from GET /api, and checks each answer with the OpenAPI document's `schemaChecker`.
 * Resolves to the document's paths that answered 200, and to all that was wrong.
 */
export async function followLinks(client, document, faultsOf) {
  const [reached, seen, visits, faults] = [new Set(), new Set(), new Map(), []];

  function faultsOfAnswer({ responses }, { status, headers, body }) {
    const listed = responses[status] ?? responses.default;
    const { content } = document.components.responses[listed.$ref?.split("/").at(-1)] ?? listed;
    const type = headers.get("content-type").split(";")[0];
    if (!content[type]) return [`${type} is not documented`];
    if (listed.headers?.ETag && !headers.has("etag")) return ["the documented ETag is missing"];
    return content[type].schema?.$ref ? faultsOf(content[type].schema, body) : [];
  }

  /** Another test may erase a thing between the answer that links to it and the visit. */
  async function isStillLinked({ href, from }) {
    return linksIn((await client.send("GET", from)).body).some((link) => link.href === href);
  }

  const queue = [{ rel: "self", href: "/api", from: "/api" }];
  for (const link of queue) {
    const { rel, href, from } = link;
    const path = pathOf(document, href);
    if (!path) faults.push(`${from} links to ${href}, which is not documented`);
    const read = document.paths[path]?.get;
    if (!read || seen.has(href) || [...PAGING, ...WRITES].includes(rel)) continue;
    const kind = `${rel} ${path}`;
    // Exports are rationed, and that of another's data is audited: the first is the caller's own.
    if (visits.get(kind) >= (rel === "export" ? 1 : VISITS_A_KIND)) continue;
    visits.set(kind, (visits.get(kind) ?? 0) + 1);
    seen.add(href);

    // A stream never ends, and its head says enough.
    const answer = await client.send(path === "/api/stream" ? "HEAD" : "GET", href);
    const found = [...faultsOfAnswer(read, answer), ...faultsOfLinks(answer.body)];
    faults.push(...found.map((fault) => `${href}: ${fault}`));
    if (answer.status === 200) reached.add(path);
    else if (answer.status !== 404 || (await isStillLinked(link)))
      faults.push(`${from} links to ${href}, which answers ${answer.status}`);
    queue.push(...linksIn(answer.body).map((next) => ({ ...next, from: href })));
  }
  return { reached, faults };
}
