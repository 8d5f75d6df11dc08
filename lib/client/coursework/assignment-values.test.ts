import { expect, test } from "vitest";
import { createAssignmentContract } from "@/lib/contract/assignments";
import { validate } from "@/lib/contract/violations";
import { CHECKED_KINDS } from "@/lib/domain/coursework/task";
import { inputOf, newTask, newValues, withoutOption } from "./assignment-values";

function check(tasks) {
  const values = { ...newValues(new Date(2027, 0, 28, 9)), title: "Week 1", tasks };
  return validate(createAssignmentContract.body, inputOf(values, []));
}

test("every checked task is valid as it is added, and is due at the end of the day in a week", () => {
  expect(check(CHECKED_KINDS.map((kind) => newTask(kind, kind)))).toMatchObject({
    ok: true,
    value: { openDate: null, dueDate: new Date(2027, 1, 4, 23, 59).toISOString() },
  });
});

test.each([
  ["", "required"],
  ["three", "number"],
  ["2,5", "wholeNumber"],
  ["0x10", "number"],
])("a count of %j is refused as %s", (count, fault) => {
  const { violations } = check([{ ...newTask("HOLD_POSITIONS", "a"), count }]);
  expect(violations[0]).toMatchObject({ field: "tasks.0.count", i18nKey: `error.field.${fault}` });
});

test("the key follows its option, and losing a stored option makes the task a new one", () => {
  const task = {
    ...newTask("MULTIPLE_CHOICE", "a"),
    ...{ id: "a", options: ["A", "B", "C", "new"], storedOptionCount: 3, correctOption: 1 },
  };
  expect(withoutOption(task, 0)).toMatchObject({ id: undefined, correctOption: 0 });
  expect(withoutOption(task, 1).correctOption).toBeUndefined();
  expect(withoutOption(task, 3)).toMatchObject({ id: "a", correctOption: 1 });
});
