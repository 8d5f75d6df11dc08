import { once } from "node:events";
import { createServer, request as forward } from "node:http";

/**
 * A loopback proxy in front of the server under test. Each request takes the next of `faults`:
 * "drop" cuts the connection after the server has answered, "cut" does so halfway through the body,
 * "hang" keeps the answer back, and a number replaces it with an error page of that status.
 */
export async function startFaultyProxy(...faults: ("drop" | "cut" | "hang" | number)[]) {
  const seen: { key: unknown; status: number }[] = [];
  const server = createServer((request, response) => {
    const { method, headers, url } = request;
    const fault = faults.shift();
    const upstream = forward(`${process.env.TEST_SERVER_URL}${url}`, { method, headers });
    upstream.on("error", () => response.destroy());
    response.on("close", () => upstream.destroy());
    upstream.on("response", (answer) => {
      seen.push({ key: headers["idempotency-key"], status: answer.statusCode });
      if (fault === "hang") return;
      if (fault === "drop") return response.destroy();
      if (typeof fault === "number") return response.writeHead(fault).end("<h1>Gateway</h1>");
      response.writeHead(answer.statusCode, answer.headers);
      if (fault === "cut") return response.write("{", () => response.destroy());
      answer.pipe(response);
    });
    request.pipe(upstream);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    seen,
    dropConnections: () => server.closeAllConnections(),
    stop() {
      server.close().closeAllConnections();
    },
  };
}
