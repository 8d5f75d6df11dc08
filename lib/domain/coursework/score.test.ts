import { expect, test } from "vitest";
import { finalityOf, NO_SUBMISSION, NO_WORK, scoreOf } from "./score";

const fund = { id: "fund", kind: "HOLD_FUND", points: 1 };
const pick = { id: "pick", kind: "MULTIPLE_CHOICE", points: 10, correctOption: 1 };
const essay = { id: "essay", kind: "WRITTEN", points: 100 };
const DUE = 1000;

const marking = ({ tasks = [fund, pick, essay], acceptsLate = false, ...rest } = {}) => ({
  assignment: { dueMs: DUE, acceptsLate, tasks },
  submission: { ...NO_SUBMISSION, ...rest },
  nowMs: rest.nowMs ?? DUE,
  knowsKeys: rest.knowsKeys ?? true,
});
const score = (work, settings?) =>
  scoreOf(marking(settings), ({ id }) => ({ ...NO_WORK, ...work[id] }));

const doneAt = (answeredMs, earned) => ({
  fund: { earned },
  pick: { answeredMs, choice: 1 },
  essay: { answeredMs },
});
const onTime = doneAt(DUE, "ON_TIME");
const late = doneAt(DUE + 1, "LATE");

test("nothing done is no points of all", () => {
  expect(score({})).toEqual({
    ...{ status: "NOT_STARTED", points: 0, possiblePoints: 111 },
    ...{ pendingPoints: 0, toMarkCount: 0, late: false },
  });
});

test("a draft waits for its mark only once it is handed in or due", () => {
  expect(score(onTime)).toMatchObject({ status: "STARTED", points: 11, toMarkCount: 0 });
  const waiting = { status: "HANDED_IN", pendingPoints: 100, toMarkCount: 1, late: false };
  expect(score(onTime, { handedInMs: 1 })).toMatchObject(waiting);
  expect(score(onTime, { nowMs: DUE + 1 })).toMatchObject(waiting);
});

test("handing in nothing after the due date hides no missing work", () => {
  expect(score({}, { handedInMs: DUE }).status).toBe("HANDED_IN");
  expect(score({}, { handedInMs: DUE + 1, nowMs: DUE + 1 }).status).toBe("NOT_STARTED");
});

test("without questions there is nothing to hand in", () => {
  expect(score(onTime, { tasks: [fund] }).status).toBe("HANDED_IN");
});

test("a right and a wrong choice look the same to a pupil until the key is shown", () => {
  const seen = (choice, keyShown, answeredMs = 1) =>
    score({ pick: { answeredMs, choice, keyShown } }, { knowsKeys: false });
  expect(seen(0, false)).toEqual(seen(1, false));
  expect(seen(0, false, DUE + 1)).toEqual(seen(1, false, DUE + 1));
  expect([seen(0, true).points, seen(1, true).points]).toEqual([0, 10]);
});

test("late work counts once it is accepted, for all or for one", () => {
  expect(score(late)).toMatchObject({ points: 0, late: true });
  expect(score(late, { acceptsLate: true })).toMatchObject({ points: 11, late: true });
  expect(score(late, { lateAccepted: true }).points).toBe(11);
});

test("a mark stands above the check, a total above the marks, and an excuse above all", () => {
  const marked = { ...onTime, fund: { earned: "ON_TIME", points: 0 }, essay: { points: 2.5 } };
  expect(score(marked).points).toBe(12.5);
  expect(score(onTime, { overridePoints: 0 })).toMatchObject({ points: 0, pendingPoints: 0 });
  expect(score(marked, { overridePoints: 50, excused: true })).toMatchObject({
    status: "EXCUSED",
    points: 0,
    possiblePoints: 0,
  });
});

test.each([
  [essay, { answeredMs: 1 }, {}, null],
  [essay, { answeredMs: 1 }, { nowMs: DUE + 1 }, "PAST_DUE"],
  [essay, { answeredMs: 1 }, { nowMs: DUE + 1, lateAccepted: true }, null],
  [pick, { answeredMs: 1 }, { nowMs: DUE + 1, lateAccepted: true }, "PAST_DUE"],
  [essay, { answeredMs: DUE + 1 }, { nowMs: DUE + 2 }, null],
  [essay, {}, { nowMs: DUE + 1 }, null],
  [essay, {}, { handedInMs: 1 }, "HANDED_IN"],
  [essay, { points: 0 }, {}, "MARKED"],
  [pick, { keyShown: true }, {}, "KEY_SHOWN"],
])("whether an answer is final: %# ", (task, work, settings, finality) => {
  expect(finalityOf(task, { ...NO_WORK, ...work }, marking(settings))).toBe(finality);
});
