import { isLoopback, proxyOfProtocol } from "@/lib/server/1-runtime/outbound/proxy-settings";
import type { Settings } from "@/lib/server/1-runtime/process/settings";

type Environment = Readonly<Record<string, string | undefined>>;

const VENDORS = { google: "Google", microsoft: "Microsoft" };

/** Never the variable's value, which may hold a password. */
function proxyNotices(env: Environment): string[] {
  const notices = ["https:", "http:"]
    .flatMap((protocol) => proxyOfProtocol(protocol, env) ?? [])
    .map(({ variable, url }) =>
      url
        ? `Requests to other servers use the proxy ${url.host} (${variable}).`
        : `${variable} must be an address such as http://user:password@proxy.example.org:8080, with the password percent-encoded. Until it is, requests that need it fail.`,
    );
  return [...new Set(notices)];
}

function returnsByPlainHttp({ publicUrl, host, trustedProxies }: Settings): boolean {
  // A trusted proxy tells the scheme with each request.
  if (publicUrl === null) return !isLoopback(host) && trustedProxies.length === 0;
  const { protocol, hostname } = new URL(publicUrl);
  return protocol === "http:" && !isLoopback(hostname);
}

function redirectNotices(settings: Settings): string[] {
  const vendor = settings.identity?.vendor ?? "other";
  if (vendor === "other" || !returnsByPlainHttp(settings)) return [];
  return [
    `Signing in with ${VENDORS[vendor]} will fail at a plain http:// network address, since it sends people back only to https:// or localhost. Serve Paper Street over HTTPS and set PUBLIC_URL to that address (docs/sign-in.md). Passwords work as they are.`,
  ];
}

/** What the operator should know at start-up about reaching other services. */
export function networkNotices(settings: Settings, env: Environment): string[] {
  return [...proxyNotices(env), ...redirectNotices(settings)];
}
