import { hrefOf } from "@/lib/contract/route-contract";
import { asForm, DAMAGE, WRITERS } from "./envelopes";
import { faultOf } from "./fault-of";

function contentOf({ body, file, envelope: { writer = "application/json", damage } = {} }) {
  if (file) {
    const form = new FormData();
    for (const [name, value] of new URLSearchParams(asForm(body))) form.append(name, value);
    form.set("file", new Blob([file.bytes]), file.name);
    return { content: form };
  }
  if (body === undefined) return {};
  const text = WRITERS[writer](body);
  return { content: damage ? DAMAGE[damage](text) : text, type: writer };
}

/** Resolves to the status, a JSON body and, if the answer breaks the conventions, a report of it. */
export async function send(contract, client, request) {
  const { params = {}, query, envelope } = request;
  const names = Object.entries(params).map(([name, value]) => [name, String(value).toWellFormed()]);
  const sent = Object.entries({ ...query, ...envelope?.query }).filter(
    ([, value]) => value !== null,
  );
  const search = asForm(Object.fromEntries(sent));
  const href = `${hrefOf(contract, Object.fromEntries(names))}${envelope?.suffix ?? ""}?${search}`;
  const { content, type } = contentOf(request);
  const headers = { cookie: client.cookie() };
  for (const [name, value] of [["content-type", type], ...Object.entries(envelope?.headers ?? {})])
    if (value !== undefined) headers[name] = value;
  // A stream never ends, and its head says enough.
  const method = contract.path === "/stream" ? "HEAD" : contract.method;
  const report = (fault) =>
    `${fault}\n  ${method} ${href.slice(0, 300)} ${JSON.stringify({ body: request.body, ...envelope, query: undefined }).slice(0, 900)}`;

  const options = { method, headers, body: content, redirect: "manual" } as const;
  const response = await fetch(process.env.TEST_SERVER_URL + href, options);
  const { status } = response;
  const text = await response.text().catch(() => null);
  if (text === null) return { status, fault: report("The answer broke off") };
  const mediaType = response.headers.get("content-type") ?? "";
  const body = text && mediaType.includes("json") ? JSON.parse(text) : undefined;
  const isNarrowed = new URLSearchParams(search).has("fields");
  const fault = faultOf(contract, { method, status, mediaType, text, body, isNarrowed });
  return { status, body, fault: fault && report(`${status}: ${fault}: ${text.slice(0, 200)}`) };
}
