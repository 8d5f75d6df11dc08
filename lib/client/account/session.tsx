"use client";

import { QueryClientProvider, useQueryClient } from "@tanstack/react-query";
import { useLocale } from "next-intl";
import { useRouter } from "next/navigation";
import { createContext, use, useEffect, useRef, useState, type ReactNode } from "react";
import type { UserResource } from "@/lib/contract/users";
import { createQueryClient } from "../api/contract-query";
import { useSignInWatch } from "./use-sign-in-watch";

interface Session {
  user: UserResource | null;
  /** The sign-in ended without the user's doing. The page stays theirs, with all that they typed. */
  hasEnded: boolean;
  /** Call once the same user has signed in again. */
  resume: () => void;
  /** Call after signing in, up or out: goes to `path` as the new user, with an empty cache. */
  restartAt: (path: string) => void;
}

const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error("useSession needs a SessionProvider.");
  return session;
}

/** Some answers hold sentences, which a change of language makes out of date. */
function RefetchOnNewLocale(): null {
  const client = useQueryClient();
  const locale = useLocale();
  const shown = useRef(locale);
  useEffect(() => {
    if (shown.current !== locale) void client.invalidateQueries();
    shown.current = locale;
  }, [client, locale]);
  return null;
}

function RefetchOnResume(): null {
  const client = useQueryClient();
  const { hasEnded } = useSession();
  const hadEnded = useRef(false);
  useEffect(() => {
    if (hadEnded.current && !hasEnded) void client.invalidateQueries();
    hadEnded.current = hasEnded;
  }, [client, hasEnded]);
  return null;
}

function QueryCache({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createQueryClient);
  return (
    <QueryClientProvider client={client}>
      <RefetchOnNewLocale />
      <RefetchOnResume />
      {children}
    </QueryClientProvider>
  );
}

export function SessionProvider(props: {
  user: UserResource | null;
  children: ReactNode;
}): ReactNode {
  const { user, children } = props;
  const router = useRouter();
  const { hasEnded, resume, stopWatching } = useSignInWatch(user?.id);

  const restartAt = (path: string): void => {
    stopWatching();
    router.replace(path);
    router.refresh();
  };

  // The key gives each user a new cache and new screens, so nothing of the last one is left.
  return (
    <SessionContext value={{ user, hasEnded, resume, restartAt }}>
      <QueryCache key={user?.id}>{children}</QueryCache>
    </SessionContext>
  );
}
