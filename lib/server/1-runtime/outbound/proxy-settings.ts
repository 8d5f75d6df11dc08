import ipaddr from "ipaddr.js";

type Environment = Readonly<Record<string, string | undefined>>;

/** The proxy that a variable names. `url` may hold a password, and is null if it cannot be used. */
export interface ProxySetting {
  variable: string;
  url: URL | null;
}

/** Lower case wins, as in curl and Node. */
function variableOf(env: Environment, name: string): [name: string, value: string] | undefined {
  return [name.toLowerCase(), name]
    .map((spelling): [string, string] => [spelling, env[spelling]?.trim() ?? ""])
    .find(([, value]) => value !== "");
}

function parseProxy(text: string): URL | null {
  // Windows shows its proxy as "proxy:8080", and people copy that.
  const url = URL.parse(text.includes("://") ? text : `http://${text}`);
  // A "/" or "#" in a password ends the host early, which would make a host of the user's name.
  const isBare = url?.pathname === "/" && url.search === "" && url.hash === "";
  return url && isBare && /^https?:$/.test(url.protocol) ? url : null;
}

/** The proxy for "http:" or "https:". HTTP_PROXY serves both if it is alone. */
export function proxyOfProtocol(protocol: string, env: Environment): ProxySetting | null {
  const secure = protocol === "https:" ? variableOf(env, "HTTPS_PROXY") : undefined;
  const found = secure ?? variableOf(env, "HTTP_PROXY");
  return found ? { variable: found[0], url: parseProxy(found[1]) } : null;
}

function bareHost(host: string): string {
  return host.replace(/^\[|\]$|\.$/g, "");
}

/** Whether a URL's host name is this machine, which a proxy would take for itself. */
export function isLoopback(hostname: string): boolean {
  const host = bareHost(hostname);
  if (!ipaddr.isValid(host)) return /(^|\.)localhost$/.test(host);
  return ipaddr.process(host).range() === "loopback";
}

function isInRange(host: string, range: string): boolean {
  if (!ipaddr.isValid(host)) return false;
  const [address, network] = [ipaddr.parse(host), ipaddr.parseCIDR(range)];
  return address.kind() === network[0].kind() && address.match(network);
}

function exempts(entry: string, target: URL): boolean {
  const host = bareHost(target.hostname);
  if (entry === "*") return true;
  if (ipaddr.isValidCIDR(entry)) return isInRange(host, entry);
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  const targetPort = target.port || (target.protocol === "https:" ? "443" : "80");
  if (port !== undefined && port !== targetPort) return false;
  const domain = bareHost(name).replace(/^\*?\./, "");
  return host === domain || host.endsWith(`.${domain}`);
}

/**
 * Null where the request goes direct. undici's EnvHttpProxyAgent would send loopback to the proxy,
 * and knows neither ranges nor the subdomains of a plain name.
 */
export function proxyFor(target: URL, env: Environment): ProxySetting | null {
  const entries =
    variableOf(env, "NO_PROXY")?.[1]
      .toLowerCase()
      .split(/[\s,;]+/) ?? [];
  if (isLoopback(target.hostname) || entries.some((entry) => exempts(entry, target))) return null;
  return proxyOfProtocol(target.protocol, env);
}
