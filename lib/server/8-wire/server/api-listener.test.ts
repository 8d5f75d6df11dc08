import { once } from "node:events";
import http from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { apiListener } from "./api-listener";

test("a header that the gateway has replaced stays replaced, however a handler reads it", async () => {
  // So that the adapter's own classes do not outlive this test.
  for (const name of ["Request", "Response"]) vi.stubGlobal(name, globalThis[name]);
  const POST = async (request) => {
    await request.body.getReader().read();
    return Response.json(Object.fromEntries(request.headers));
  };
  const serve = apiListener({ api: { POST } });
  const server = http.createServer((request, response) => {
    request.headers["x-paperstreet-client"] = "true";
    delete request.headers["x-forwarded-proto"];
    serve(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());

  const headers = { "X-Paperstreet-Client": "forged", "X-Forwarded-Proto": "https" };
  const answer = await fetch(`http://127.0.0.1:${server.address().port}/api`, {
    method: "POST",
    headers,
    body: "a",
  });
  const seen = await answer.json();
  expect([seen["x-paperstreet-client"], seen["x-forwarded-proto"]]).toEqual(["true", undefined]);
});
