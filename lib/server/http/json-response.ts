export function jsonResponse(json: string, status: number, headers: Headers): Response {
  headers.set("content-type", "application/json; charset=utf-8");
  headers.set("content-length", String(Buffer.byteLength(json)));
  return new Response(json, { status, headers });
}
