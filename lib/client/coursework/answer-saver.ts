import type { QueryClient } from "@tanstack/react-query";
import { getAssignmentContract } from "@/lib/contract/assignments";
import {
  getSubmissionContract,
  saveAnswerContract,
  type WorkResource,
} from "@/lib/contract/submissions";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api, isRefusal } from "../api/api";
import { invalidate } from "../api/contract-query";
import { reread } from "../api/reread";
import { readStored, writeStored } from "../browser/use-stored";
import {
  draftsKey,
  draftsSchema,
  mayPassLater,
  obstacleTo,
  sendDraft,
  type Answer,
  type Drafts,
  type DraftSlot,
} from "./answer-drafts";
import { cachedSubmission, showWritten, type OwnAddress } from "./submission-query";

/** Silence is a lost connection, and the pupil should be told so. */
const TIMEOUT_MS = 15 * SECOND_MS;

/** Why the last attempt failed, by task id. */
export type Failures = Partial<Record<string, unknown>>;

/** Keeps a pupil's answers to one assignment in the browser until the server has them. */
export class AnswerSaver {
  readonly key: string;
  private failures: Failures = {};
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly client: QueryClient,
    private readonly address: OwnAddress,
    private readonly onFailures: (failures: Failures) => void,
  ) {
    this.key = draftsKey(address.userId, address.id);
  }

  edit(work: WorkResource, answer: Answer): void {
    const slot = this.slotOf(work.taskId);
    slot.write({ revision: work.revision, ...slot.read(), ...answer });
    if (!mayPassLater(this.failures[work.taskId])) this.setFailure(work.taskId, undefined);
  }

  /** Lets the draft replace what another device has saved. */
  overrule({ taskId, revision }: WorkResource): void {
    const slot = this.slotOf(taskId);
    const draft = slot.read();
    slot.write(draft && { ...draft, revision });
    void this.save();
  }

  discard(taskId: string): void {
    this.slotOf(taskId).write(undefined);
    this.setFailure(taskId, undefined);
  }

  /** Tries each draft once, after any attempt that is under way. It never rejects. */
  save(): Promise<void> {
    return (this.queue = this.queue.then(async () => {
      for (const taskId of Object.keys(this.drafts())) await this.saveOne(taskId);
    }));
  }

  /** Tells whether the server now has every answer that it could still take. */
  async saveAll(): Promise<boolean> {
    // The first round may only repeat an earlier request.
    await this.save();
    if (Object.keys(this.failures).length === 0) await this.save();
    return Object.keys(this.drafts()).every((taskId) => this.workOn(taskId)?.final !== null);
  }

  private async saveOne(taskId: string): Promise<void> {
    const slot = this.slotOf(taskId);
    const [draft, work, failure] = [slot.read(), this.workOn(taskId), this.failures[taskId]];
    if (!draft || !work || obstacleTo(draft, work) || (failure && !mayPassLater(failure))) return;
    try {
      await sendDraft(slot, (body) => this.put(taskId, body));
      this.setFailure(taskId, undefined);
    } catch (error) {
      // What stands in the way is shown from the stored answer.
      const isOutOfDate = isRefusal(error, 404, 409);
      if (isOutOfDate) await invalidate(this.client, getSubmissionContract, getAssignmentContract);
      this.setFailure(taskId, isOutOfDate ? undefined : error);
    }
  }

  private async put(taskId: string, body: Answer & { revision: number }): Promise<WorkResource> {
    const params = { ...this.address, taskId };
    const wasDone = this.workOn(taskId)?.done;
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const saved = await api(saveAnswerContract, { params, body, signal });
    await showWritten(this.client, this.address, (submission) => ({
      ...submission,
      work: submission.work.map((work) => (work.taskId === taskId ? saved : work)),
    }));
    // The status and the points follow from it.
    if (saved.done !== wasDone) reread(this.client, getSubmissionContract.path);
    return saved;
  }

  private setFailure(taskId: string, failure: unknown): void {
    if (this.failures[taskId] === failure) return;
    const { [taskId]: _, ...others } = this.failures;
    this.failures = failure ? { ...others, [taskId]: failure } : others;
    this.onFailures(this.failures);
  }

  private workOn(taskId: string): WorkResource | undefined {
    return cachedSubmission(this.client, this.address)?.work.find((one) => one.taskId === taskId);
  }

  private drafts(): Drafts {
    return readStored(this.key, draftsSchema) ?? {};
  }

  private slotOf(taskId: string): DraftSlot {
    return {
      read: () => this.drafts()[taskId],
      write: (draft) => {
        const { [taskId]: _, ...others } = this.drafts();
        const drafts = draft ? { ...others, [taskId]: draft } : others;
        writeStored(this.key, Object.keys(drafts).length > 0 ? drafts : null);
      },
    };
  }
}
