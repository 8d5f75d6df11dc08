import * as z from "zod";
import { isOutcomeUnknown, wasTurnedAway } from "@/lib/api-client/errors";
import type { WorkResource } from "@/lib/contract/submissions";

const answerSchema = z.object({ text: z.string(), choice: z.int().nullable() });
export type Answer = z.infer<typeof answerSchema>;

const draftSchema = answerSchema.extend({
  /** Of the stored answer that it was typed over. */
  revision: z.int(),
  /** An earlier state of it that the server may or may not have. */
  sent: answerSchema.optional(),
});
/** An answer that only this browser has. */
export type Draft = z.infer<typeof draftSchema>;

/** By task id. */
export const draftsSchema = z.record(z.string(), draftSchema);
export type Drafts = Partial<z.infer<typeof draftsSchema>>;

export function draftsKey(userId: string, assignmentId: string): string {
  return `answers:${userId}:${assignmentId}`;
}

export function isSameAnswer(a: Answer, b: Answer): boolean {
  return a.text === b.text && a.choice === b.choice;
}

/** Why a draft cannot be saved until its pupil decides something. */
export function obstacleTo(draft: Draft, work: WorkResource): "final" | "changed" | null {
  if (draft.sent || isSameAnswer(draft, work)) return null;
  if (work.final) return "final";
  return work.revision > draft.revision ? "changed" : null;
}

/** Where one draft is kept. Typing, or another tab, may change it at any time. */
export interface DraftSlot {
  read: () => Draft | undefined;
  write: (draft: Draft | undefined) => void;
}

/**
 * Sends a draft once. A request whose outcome is unknown is repeated before anything newer is sent,
 * or a lost reply would look like a change on another device.
 */
export async function sendDraft(
  slot: DraftSlot,
  put: (body: Answer & { revision: number }) => Promise<WorkResource>,
): Promise<void> {
  const before = slot.read();
  if (!before) return;
  const { text, choice } = before.sent ?? before;
  const { revision } = before;
  const settle = (change: (draft: Draft) => Draft | undefined): void => {
    const draft = slot.read();
    if (draft?.revision === revision) slot.write(change({ ...draft, sent: undefined }));
  };
  slot.write({ ...before, sent: { text, choice } });
  try {
    const work = await put({ text, choice, revision });
    settle((draft) =>
      isSameAnswer(draft, work) ? undefined : { ...draft, revision: work.revision },
    );
  } catch (error) {
    if (!mayPassLater(error)) settle((draft) => draft);
    throw error;
  }
}

export function mayPassLater(error: unknown): boolean {
  return isOutcomeUnknown(error) || wasTurnedAway(error);
}
