import { useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import type { StreamEvent } from "@/lib/api-client/follow-stream";
import { reread } from "../api/reread";
import { paced } from "../browser/paced";
import { useStream } from "./live-quotes";

export interface Following {
  events: readonly StreamEvent["type"][];
  paceMs: number;
}

/** Reads the routes under a path again after these events of the current game. */
export function useRereadOn({ events, paceMs }: Following, path: string): void {
  const client = useQueryClient();
  const stream = useStream();
  useEffect(() => {
    const rereading = paced(
      () => reread(client, path),
      () => paceMs,
    );
    const stopListening = stream.onEvent(({ type }) => {
      if (events.includes(type)) rereading.request();
    });
    return () => {
      stopListening();
      rereading.stop();
    };
  }, [client, events, paceMs, path, stream]);
}
