import { ADMIN_ENV } from "./admin-account";
import { startInstall } from "./start-install";

/**
 * Gives Vitest's api projects and Playwright a running product, named by TEST_SERVER_URL and
 * DATABASE_URL, and answers its teardown. With TEST_SERVER_URL and TEST_DATABASE_URL set, the tests
 * use that server instead.
 */
export default async function globalSetup(): Promise<() => Promise<void>> {
  const { TEST_SERVER_URL, TEST_DATABASE_URL } = process.env;
  if (TEST_SERVER_URL && TEST_DATABASE_URL) {
    process.env.DATABASE_URL = TEST_DATABASE_URL;
    return () => Promise.resolve();
  }
  const install = await startInstall({
    isBusy: true,
    env: {
      ...ADMIN_ENV,
      // Limits stay on, and each new user signs up from an address of their own.
      TRUSTED_PROXIES: "127.0.0.1",
    },
  });
  process.env.TEST_SERVER_URL = install.url;
  // A second project then finds this server, and starts none.
  process.env.TEST_DATABASE_URL = process.env.DATABASE_URL = install.databaseUrl;
  return async () => {
    await install.stop();
  };
}
