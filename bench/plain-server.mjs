// The baseline: the least that a Node server can do. It tells its parent its port, and answers each
// message with the share of the time since the last in which it was at work.
import { performance } from "node:perf_hooks";
import http from "node:http";

const BODY = JSON.stringify({ status: "ok" });
const HEADERS = { "content-type": "application/json", "content-length": BODY.length };

const server = http.createServer((_request, response) =>
  response.writeHead(200, HEADERS).end(BODY),
);
server.listen(0, "127.0.0.1", () => process.send?.(server.address()));

let last = performance.eventLoopUtilization();
process.on("message", () => {
  process.send?.(performance.eventLoopUtilization(last).utilization);
  last = performance.eventLoopUtilization();
});
process.on("disconnect", () => process.exit());
