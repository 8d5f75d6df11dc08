import { log } from "@/lib/server/1-runtime/log/log";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { noteRequest } from "@/lib/server/1-runtime/requests/open-requests";
import { isSetupToken } from "@/lib/server/7-features/accounts/first-admin";
import { readInstallSettings } from "@/lib/server/7-features/accounts/install-settings";
import { pageVisitor } from "@/lib/server/7-features/accounts/page-visitor";
import { gameJoinedWith, homeGameOf } from "@/lib/server/7-features/hosting/join-game";

/** All that a page may ask of the server while it is drawn. See app/page-services.ts. */
export const PAGE_SERVICES = {
  pageVisitor,
  noteRequest,
  homeGameOf,
  gameJoinedWith,
  isSetupToken,
  readInstallSettings,
  sendsMail: (): boolean => settings().mail !== null,
  logPageError: (err: unknown, requestId: unknown): void => {
    log.error({ err, requestId }, "a page failed");
  },
};

export type PageServices = typeof PAGE_SERVICES;
