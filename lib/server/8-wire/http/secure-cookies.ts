import { isHttps } from "@/lib/server/1-runtime/requests/sender";

/** Marks every cookie of an answer Secure, unless the request came over plain HTTP. */
export function secureCookies(answer: Headers, request: Headers): void {
  if (!answer.has("set-cookie") || !isHttps(request)) return;
  const cookies = answer.getSetCookie();
  answer.delete("set-cookie");
  for (const cookie of cookies) answer.append("set-cookie", `${cookie}; Secure`);
}
