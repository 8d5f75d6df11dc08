import { startInstall } from "../start-install";
import { startYahooStandIn } from "../yahoo-stand-in";
import { startDatabaseProxy } from "./database-proxy";
import { startOwnPostgres } from "./own-postgres";

/** Each has its own way to the database and its own provider, which show what it does. */
async function startServer(databaseUrl: string, name: string) {
  const [proxy, yahoo] = [await startDatabaseProxy(databaseUrl, name), await startYahooStandIn()];
  const env = {
    DATABASE_URL: proxy.url,
    RATE_LIMITS: "off",
    MARKET_PROVIDER: "yahoo",
    YAHOO_BASE_URL: yahoo.url,
    PROVIDER_REQUESTS_PER_MINUTE: "6000",
    LIVE_POLL_SECONDS: "900",
  };
  const start = (more = {}) => startInstall({ isBusy: true, env: { ...env, ...more } });
  let install = await start();
  const { url } = install;
  return {
    ...{ name, url, proxy, yahoo },
    output: () => install.output(),
    kill: () => install.stop("SIGKILL"),
    async restart() {
      install = await start({ PORT: new URL(url).port });
    },
    async stop() {
      await install.stop();
      await yahoo.stop();
      proxy.stop();
    },
  };
}

/** Started at the same moment, on an empty database. */
export async function startTwoServers() {
  const database = await startOwnPostgres();
  const starts = await Promise.allSettled(
    ["first", "second"].map((name) => startServer(database.url, name)),
  );
  const servers = starts.flatMap((start) => (start.status === "fulfilled" ? [start.value] : []));
  async function stop() {
    await Promise.all(servers.map((server) => server.stop()));
    await database.stop();
  }
  const failed = starts.find(({ status }) => status === "rejected");
  if (failed) await stop().then(() => Promise.reject(failed.reason));
  return { database, servers, stop };
}
