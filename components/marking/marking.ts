import type { Mark } from "@/lib/client/marking/outbox";
import type { AssignmentResource } from "@/lib/contract/assignments";
import type { SubmissionResource } from "@/lib/contract/submissions";

/** What each view of the screen works with. */
export interface Marking {
  assignment: AssignmentResource;
  /** By name, with the marks that are still on their way. */
  pupils: readonly SubmissionResource[];
  save: (pupil: SubmissionResource, taskId: string | null, change: Mark["change"]) => void;
  /** Without a pupil, their list. */
  openPupil: (userId?: string) => void;
}
