import { hash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { localeOf } from "@/lib/contract/language";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { isDiskFull } from "@/lib/server/1-runtime/monitoring/disk-space";
import { databaseAnswers, RETRY_AFTER_SECONDS } from "@/lib/server/1-runtime/monitoring/readiness";
import { anonymousLanguage } from "@/lib/server/1-runtime/requests/request-language";

const STATIC_FILE = /^\/(?:_next\/|__nextjs|icon\.svg)/;
const STYLE = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; }
  body { margin: 0; min-height: 100vh; display: grid; place-items: center; text-align: center;
    background: light-dark(#f5f6f8, #0c0f14); color: light-dark(#131722, #e9ecf2); }
  main { max-width: 28rem; padding: 1.5rem; }
  h1 { font-size: 1.25rem; }
  p { color: light-dark(#565f70, #9ea8ba); }`;
const POLICY = `default-src 'none'; img-src 'self'; style-src 'sha256-${hash("sha256", STYLE, "base64")}'; frame-ancestors 'none'`;

function outagePage({ headers }: IncomingMessage): string {
  const { cookie = "", "accept-language": accepted = "" } = headers;
  const t = translatorFor(anonymousLanguage(new Headers({ cookie, "accept-language": accepted })));
  return `<!doctype html>
<html lang="${localeOf(t.language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="refresh" content="${RETRY_AFTER_SECONDS}">
<link rel="icon" href="/icon.svg">
<title>${t("outage.title")}</title>
<style>${STYLE}</style>
<main><h1>${t("outage.title")}</h1><p>${t(isDiskFull() ? "error.api.generic.disk.full" : "outage.text")}</p></main>
</html>`;
}

/** Every page's frame reads the database, so without it Next.js could only draw its own bare 500. */
export async function unlessOutage(
  request: IncomingMessage,
  response: ServerResponse,
  proceed: () => void,
): Promise<void> {
  if (STATIC_FILE.test(request.url ?? "") || (await databaseAnswers())) {
    proceed();
    return;
  }
  response.writeHead(503, {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": POLICY,
    "cache-control": "no-store",
    "retry-after": String(RETRY_AFTER_SECONDS),
  });
  response.end(outagePage(request));
}
