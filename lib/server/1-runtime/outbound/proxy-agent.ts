import { unescape } from "node:querystring";
import { Pool, ProxyAgent, type Dispatcher } from "undici";
import { SECOND_MS } from "@/lib/domain/time/time";
import { NetworkError, networkFaultOf, type NetworkFault } from "./network-fault";

/** A request's own time-out does not end the opening of its tunnel. */
const TUNNEL_TIMEOUT_MS = 10 * SECOND_MS;
const PROXY_LOGIN_STATUSES = [401, 407];

/** Of a failure to reach the proxy itself. Only its certificate has a remedy of its own. */
export function proxyFaultOf(error: unknown): NetworkFault {
  const fault = networkFaultOf(error);
  return fault && /^(CERTIFICATE|PROXY)_/.test(fault) ? fault : "PROXY_UNREACHABLE";
}

/**
 * Names why a tunnel was not opened. Left alone, undici gives the proxy's status only in a sentence,
 * and connects again without end to a proxy that hangs up.
 */
function tunnelOpener(proxy: URL, options: object): Dispatcher {
  const pool = new Pool(proxy, { ...options, headersTimeout: TUNNEL_TIMEOUT_MS });
  const open = pool.connect.bind(pool);
  async function connect(request: Dispatcher.ConnectOptions): Promise<Dispatcher.ConnectData> {
    const tunnel = await open(request).catch((error: unknown) => {
      throw new NetworkError(proxyFaultOf(error));
    });
    if (tunnel.statusCode === 200) return tunnel;
    tunnel.socket.on("error", () => undefined).destroy();
    if (PROXY_LOGIN_STATUSES.includes(tunnel.statusCode)) throw new NetworkError("PROXY_LOGIN");
    throw new NetworkError(tunnel.statusCode >= 500 ? "PROXY_FAILED" : "PROXY_DENIED");
  }
  return Object.assign(pool, { connect });
}

export function proxyAgent({ origin, username, password }: URL): Dispatcher {
  // Unlike decodeURIComponent, this takes a password with a bare "%" as it is.
  const login = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString("base64");
  return new ProxyAgent({
    uri: origin,
    token: username === "" ? undefined : `Basic ${login}`,
    // Most proxies allow CONNECT to port 443 only, so plain HTTP is sent as an ordinary request.
    proxyTunnel: false,
    clientFactory: tunnelOpener,
  });
}
