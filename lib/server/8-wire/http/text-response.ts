export function textResponse(
  text: string,
  mediaType: string,
  status: number,
  headers: Headers,
): Response {
  headers.set("content-type", `${mediaType}; charset=utf-8`);
  headers.set("content-length", String(Buffer.byteLength(text)));
  return new Response(text, { status, headers });
}
