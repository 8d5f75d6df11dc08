import { LRUCache } from "lru-cache";
import type { RouteContract } from "@/lib/contract/route-contract";
import type { Cacheable } from "@/lib/server/1-runtime/answers/reply";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { PLAIN_JSON } from "./formats/choose-rendering";
import { represent, respond, type Representation } from "./render";

const MAX_BYTES = 32 * 2 ** 20;
const MAX_ANSWER_BYTES = 2 ** 20;
/** For its tag and its place in the cache, and as a small Buffer holds on to a whole pool of 8 KiB. */
const OVERHEAD_BYTES = 8 * 1024;

/** A new version takes the place of the old one, so a moving market leaves nothing behind. */
const answers = new LRUCache<string, { version: string; answer: Representation }>({
  maxSize: MAX_BYTES,
  maxEntrySize: MAX_ANSWER_BYTES,
  sizeCalculation: ({ answer }, key) => answer.content.length + 2 * key.length + OVERHEAD_BYTES,
});

/** For a caller whom the handler has let through. The address holds every other choice that shapes it. */
export function renderCacheable(
  contract: RouteContract,
  { version, make }: Cacheable<object>,
  { request, url, t }: { request: Request; url: URL; t: Translator },
  rendering = PLAIN_JSON,
): Response | Promise<Response> {
  const key = `${rendering.mediaType} ${String(rendering.pretty)} ${t.language} ${url.pathname}${url.search}`;
  const kept = answers.get(key);
  if (kept && kept.version === version) return respond(kept.answer, request);
  return make().then((resource) => {
    const answer = represent(contract, resource, rendering);
    if (version !== null) answers.set(key, { version, answer });
    return respond(answer, request);
  });
}
