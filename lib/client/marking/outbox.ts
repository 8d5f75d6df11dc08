import * as z from "zod";
import { isOutcomeUnknown } from "@/lib/api-client/errors";
import { SECOND_MS } from "@/lib/domain/time/time";
import { isRefusal } from "../api/api";

export const RETRY_MS = 3 * SECOND_MS;
export const SLOW_MS = 3 * SECOND_MS;

export const markSchema = z.object({
  userId: z.string(),
  /** Null for the whole submission, whose `points` override its total. */
  taskId: z.string().nullable(),
  /** The pupil's, who may have left the game by the time a refusal is shown. */
  name: z.string(),
  change: z.object({
    points: z.number().nullable().optional(),
    comment: z.string().optional(),
    excused: z.boolean().optional(),
    lateAccepted: z.boolean().optional(),
  }),
});
export type Mark = z.infer<typeof markSchema>;

export interface OutboxState {
  waiting: readonly Mark[];
  refused: readonly { mark: Mark; error: unknown }[];
  /** The server does not answer, or not in time. */
  isStalled: boolean;
}

interface Storage {
  get: () => Mark[] | null;
  set: (marks: Mark[]) => void;
}

function isSameTask(one: Mark, other: Mark): boolean {
  return one.userId === other.userId && one.taskId === other.taskId;
}

/**
 * Marks on their way to the server, sent one at a time and in order. Each stays in the browser's
 * storage until the server has it, or until a refused one is discarded.
 */
export class Outbox {
  #state: OutboxState;
  #isSending = false;
  readonly #listeners = new Set<() => void>();

  constructor(
    private readonly send: (mark: Mark) => Promise<void>,
    private readonly storage: Storage,
  ) {
    this.#state = { waiting: storage.get() ?? [], refused: [], isStalled: false };
  }

  readonly state = (): OutboxState => this.#state;

  /** Also starts on what an earlier visit has left. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    void this.#sendAll();
    return () => this.#listeners.delete(listener);
  };

  readonly put = (mark: Mark): void => {
    const { waiting, refused } = this.#state;
    const earlier = [...waiting, ...refused.map((one) => one.mark)].find((one) =>
      isSameTask(one, mark),
    );
    this.#replace(mark, { ...mark, change: { ...earlier?.change, ...mark.change } });
    void this.#sendAll();
  };

  readonly discard = (mark: Mark): void => this.#replace(mark);

  #update(change: Partial<OutboxState>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) listener();
  }

  /** The storage is read again, since it also holds the marks of other tabs. */
  #replace(old: Mark, ...next: Mark[]): void {
    const isOther = (mark: Mark): boolean => !isSameTask(mark, old);
    this.storage.set([...(this.storage.get() ?? []).filter(isOther), ...next]);
    this.#update({
      waiting: [...this.#state.waiting.filter(isOther), ...next],
      refused: this.#state.refused.filter(({ mark }) => isOther(mark)),
    });
  }

  async #sendAll(): Promise<void> {
    if (this.#isSending) return;
    this.#isSending = true;
    for (let mark; (mark = this.#state.waiting[0]);) {
      const slow = setTimeout(() => this.#update({ isStalled: true }), SLOW_MS);
      const isAnswered = await this.#sendOne(mark);
      clearTimeout(slow);
      this.#update({ isStalled: !isAnswered });
      if (!isAnswered) await new Promise((resume) => setTimeout(resume, RETRY_MS));
    }
    this.#isSending = false;
  }

  /** False if it must be sent again. One that was changed meanwhile waits in its new form. */
  async #sendOne(mark: Mark): Promise<boolean> {
    try {
      await this.send(mark);
      if (this.#state.waiting.includes(mark)) this.#replace(mark);
    } catch (error) {
      if (isOutcomeUnknown(error) || isRefusal(error, 401, 429)) return false;
      const { waiting, refused } = this.#state;
      if (waiting.includes(mark))
        this.#update({
          waiting: waiting.filter((other) => other !== mark),
          refused: [...refused, { mark, error }],
        });
    }
    return true;
  }
}
