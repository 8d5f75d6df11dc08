import { once } from "node:events";
import net from "node:net";
import { LOOPBACK } from "@/bin/process/ports";

/** A loopback relay in front of a test's PostgreSQL, which can go silent without closing anything. */
export async function startDatabaseProxy(databaseUrl: string, applicationName: string) {
  const links = new Set<{ isSilent: boolean; isListening: boolean; close: () => void }>();
  let isHung = false;
  const server = net.createServer({ noDelay: true }, (near) => {
    const port = Number(new URL(databaseUrl).port);
    const far = net.connect({ port, host: LOOPBACK, noDelay: true });
    const link = {
      isSilent: isHung,
      isListening: false,
      close: () => [near, far].forEach((end) => end.destroy()),
    };
    links.add(link);
    let hasSentListen = false;
    near.on("data", (bytes) => {
      link.isListening = hasSentListen;
      hasSentListen ||= bytes.includes("LISTEN ");
      if (!link.isSilent) far.write(bytes);
    });
    far.on("data", (bytes) => link.isSilent || near.write(bytes));
    near.on("error", () => undefined).on("close", () => far.end(() => links.delete(link)));
    far.on("error", () => undefined).on("close", () => link.isSilent || near.end());
  });
  await once(server.listen(0, LOOPBACK), "listening");
  const url = new URL(databaseUrl);
  url.port = String(server.address().port);
  url.searchParams.set("application_name", applicationName);

  const silenceOpenConnections = () => links.forEach((link) => (link.isSilent = true));
  const cutOpenConnections = () => links.forEach((link) => link.close());
  return {
    url: url.href,
    silenceOpenConnections,
    cutOpenConnections,
    /** Whether the server has a working connection for events, and has sent a heartbeat on it. */
    carriesEvents: () => [...links].some((link) => link.isListening && !link.isSilent),
    /** New connections are silent too. */
    hang() {
      isHung = true;
      silenceOpenConnections();
    },
    /** New connections work again; those that are silent stay so. */
    mend: () => void (isHung = false),
    stop() {
      server.close();
      cutOpenConnections();
    },
  };
}
