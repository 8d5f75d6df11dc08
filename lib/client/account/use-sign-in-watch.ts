import { useEffect, useRef, useState } from "react";
import { getUserContract } from "@/lib/contract/users";
import { api, isSignInEnded, onSignInEnded } from "../api/api";

interface SignInWatch {
  hasEnded: boolean;
  resume: () => void;
  /** For a user who is leaving of their own accord. */
  stopWatching: () => void;
}

/** Notices when the page's user is no longer signed in, and when another tab signs them in again. */
export function useSignInWatch(userId: string | undefined): SignInWatch {
  const [ended, setEnded] = useState({ userId, hasEnded: false });
  if (ended.userId !== userId) setEnded({ userId, hasEnded: false });
  const { hasEnded } = ended;
  const isWatching = useRef(true);

  useEffect(() => {
    isWatching.current = true;
  }, [userId]);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    let isAsking = false;
    // The server is asked afresh, since a refusal may be older than the latest sign-in.
    const ask = async (): Promise<void> => {
      if (isAsking || !isWatching.current) return;
      isAsking = true;
      try {
        await api(getUserContract, { params: { id: "me" }, signal });
        setEnded({ userId, hasEnded: false });
      } catch (error) {
        if (isSignInEnded(error)) setEnded({ userId, hasEnded: isWatching.current });
      }
      isAsking = false;
    };
    if (hasEnded) {
      window.addEventListener("focus", () => void ask(), { signal });
      document.addEventListener("visibilitychange", () => void ask(), { signal });
    } else {
      signal.onabort = onSignInEnded(() => void ask());
    }
    return () => listening.abort();
  }, [userId, hasEnded]);

  return {
    hasEnded,
    resume: () => setEnded({ userId, hasEnded: false }),
    stopWatching: () => {
      isWatching.current = false;
    },
  };
}
