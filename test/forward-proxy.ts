import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect } from "node:net";
import { pipeline } from "node:stream";
import { LOOPBACK } from "@/bin/process/ports";

export const PROXY_PASSWORD = "pr@xy secret";
const LOGIN = `Basic ${btoa(`pupil:${PROXY_PASSWORD}`)}`;

/**
 * A school's proxy, which wants a login and takes every host name for loopback. Set `refusal` to a
 * status or to "hang up" to have it refuse tunnels.
 */
export async function startForwardProxy() {
  const sockets = new Set();
  const server = createServer((request, response) => {
    const { method, headers, url } = request;
    if (headers["proxy-authorization"] !== LOGIN) return response.writeHead(407).end();
    const { port, host, pathname, search } = new URL(url);
    proxy.carried.push(`${method} ${host}`);
    const onward = forward({ host: LOOPBACK, port, method, path: pathname + search }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    pipeline(request, onward, () => undefined);
  });
  server.on("connection", (socket) => sockets.add(socket.on("error", () => undefined)));
  server.on("connect", ({ headers, url }, socket) => {
    const refusal = headers["proxy-authorization"] === LOGIN ? proxy.refusal : 407;
    if (refusal) return socket.end(refusal === "hang up" ? "" : `HTTP/1.1 ${refusal} No\r\n\r\n`);
    proxy.carried.push(`CONNECT ${url}`);
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    pipeline(socket, connect(Number(url.split(":")[1]), LOOPBACK), socket, () => undefined);
  });
  await once(server.listen(0, LOOPBACK), "listening");
  const host = `${LOOPBACK}:${server.address().port}`;
  const proxy = {
    host,
    url: `http://pupil:${encodeURIComponent(PROXY_PASSWORD)}@${host}`,
    carried: [],
    refusal: undefined,
    stop() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
  return proxy;
}
