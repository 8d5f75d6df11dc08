import { isDeepStrictEqual } from "node:util";
import { errorInfoSchema } from "@/lib/contract/error-info";

const RAW_KEY = /\b(error|particular)\.[a-z]+\.[a-z]/i;
const INTERNALS = /\bat \S+ \(|node_modules|\.next\/|prisma|SELECT .* FROM|INSERT INTO|\[object /i;

function faultOfFailure({ status, mediaType, text, body }): string | undefined {
  // With no provider on and the database up, not even a 503 has a cause.
  if (status >= 500) return "a server error";
  if (INTERNALS.test(text)) return "shows internals";
  if (mediaType.includes("xml"))
    return text.includes(`>${status}</status>`) && text.includes(">error.api.")
      ? undefined
      : "no ErrorInfo";
  const { data: info } = errorInfoSchema.safeParse(body);
  if (info?.status !== status || !info.i18nKey.startsWith("error.api.")) return "no ErrorInfo";
  const texts = [info.error, info.message, ...info.fields.map(({ message }) => message)];
  if (texts.some((message) => message === "" || RAW_KEY.test(message))) return "a raw message key";
  // A violation with no message of its own falls back on the general one.
  const violations = info.fields.filter(({ i18nKey }) => i18nKey !== info.i18nKey);
  if (violations.some(({ message }) => message === info.message)) return "an unworded violation";
  return undefined;
}

/** How an answer breaks the conventions or its route's contract; undefined if it does not. */
export function faultOf(contract, answer): string | undefined {
  const { method, status, body, isNarrowed } = answer;
  if (method === "HEAD") return status >= 500 ? "a server error" : undefined;
  if (status >= 400) return faultOfFailure(answer);
  if (body === undefined || isNarrowed || !contract.response) return undefined;
  const { data, error } = contract.response.safeParse(body);
  if (error) return `breaks its contract at ${JSON.stringify(error.issues[0])}`;
  return isDeepStrictEqual(data, body) ? undefined : "has fields that its contract lacks";
}
