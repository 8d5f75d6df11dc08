import { isHttps } from "@/lib/server/1-runtime/requests/sender";

/** Marks every cookie of an answer Secure, unless the request came over plain HTTP. */
export function secureCookies(answer: Response, request: Headers): void {
  if (!isHttps(request)) return;
  const { headers } = answer;
  const cookies = headers.getSetCookie();
  headers.delete("set-cookie");
  for (const cookie of cookies) headers.append("set-cookie", `${cookie}; Secure`);
}
