import type { AssignmentResource } from "@/lib/contract/assignments";

export const STAGES = ["due", "overdue", "done"] as const;
export type Stage = (typeof STAGES)[number];

/** Where an assignment stands for its pupil. */
export function stageOf({ score, phase }: AssignmentResource): Stage {
  if (score?.status === "HANDED_IN" || score?.status === "EXCUSED") return "done";
  return phase === "PAST_DUE" ? "overdue" : "due";
}

/** What still earns points, with late work last. `assignments` are by due date. */
export function stillToDo(assignments: readonly AssignmentResource[]): AssignmentResource[] {
  return [
    ...assignments.filter((one) => stageOf(one) === "due"),
    ...assignments.filter((one) => stageOf(one) === "overdue" && one.acceptsLate),
  ];
}
