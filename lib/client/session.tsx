"use client";

import { QueryClientProvider, useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useLocale } from "next-intl";
import { createContext, use, useEffect, useRef, useState, type ReactNode } from "react";
import type { UserResource } from "@/lib/contract/users";
import { onSignedOutAnswer } from "./api";
import { createQueryClient } from "./contract-query";

interface Session {
  user: UserResource | null;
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

function QueryCache({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(createQueryClient);
  return (
    <QueryClientProvider client={client}>
      <RefetchOnNewLocale />
      {children}
    </QueryClientProvider>
  );
}

interface SessionProviderProps {
  user: UserResource | null;
  /** The sign-in ended without the user's doing. */
  onExpired: () => void;
  children: ReactNode;
}

export function SessionProvider({ user, onExpired, children }: SessionProviderProps): ReactNode {
  const router = useRouter();
  const userId = user?.id;
  const mayExpire = useRef(false);

  useEffect(() => {
    if (mayExpire.current && userId === undefined) onExpired();
    mayExpire.current = userId !== undefined;
  }, [userId, onExpired]);

  useEffect(
    () =>
      onSignedOutAnswer(() => {
        // The layout then says whether anybody is still signed in.
        if (mayExpire.current) router.refresh();
      }),
    [router],
  );

  const restartAt = (path: string): void => {
    mayExpire.current = false;
    router.replace(path);
    router.refresh();
  };

  // The key gives each user a new cache and new screens, so nothing of the last one is left.
  return (
    <SessionContext value={{ user, restartAt }}>
      <QueryCache key={userId}>{children}</QueryCache>
    </SessionContext>
  );
}
