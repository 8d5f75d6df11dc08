import { ArrowDown, ArrowUp, Plus, Trash2, Undo2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { newIdempotencyKey } from "@/lib/api-client/idempotency-key";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { newTask, type TaskValues } from "@/lib/client/coursework/assignment-values";
import type { AssignmentForm } from "@/lib/client/coursework/use-assignment-form";
import { MAX_TASKS } from "@/lib/contract/assignments";
import type { GameResource } from "@/lib/contract/games";
import { CHECKED_KINDS, QUESTION_KINDS, type TaskKind } from "@/lib/domain/coursework/task";
import { TaskFields } from "./task-fields";

function AddTask(props: {
  game: GameResource;
  fault?: string;
  onAdd: (kind: TaskKind) => void;
}): ReactNode {
  const t = useTranslations("coursework.editor");
  const { game, fault, onAdd } = props;
  const groups = {
    questions: QUESTION_KINDS,
    checked: CHECKED_KINDS.filter((kind) => kind !== "SET_PLAN" || game.income !== null),
  };
  return (
    <Card title={t("add.title")}>
      <div className="flex flex-col gap-3">
        <Notice tone="error">{fault}</Notice>
        {Object.entries(groups).map(([name, kinds]) => (
          <fieldset key={name} className="flex min-w-0 flex-wrap gap-2">
            <legend className="mb-1.5 text-[13px] text-muted">{t(`add.${name}`)}</legend>
            {kinds.map((kind) => (
              <Button key={kind} size="sm" data-faulty={fault && true} onClick={() => onAdd(kind)}>
                <Plus aria-hidden /> {t(`kinds.${kind}`)}
              </Button>
            ))}
          </fieldset>
        ))}
      </div>
    </Card>
  );
}

function inserted(tasks: readonly TaskValues[], task: TaskValues, place: number): TaskValues[] {
  const others = tasks.filter(({ key }) => key !== task.key);
  return [...others.slice(0, place), task, ...others.slice(place)];
}

export function TaskList({ game, form }: { game: GameResource; form: AssignmentForm }): ReactNode {
  const t = useTranslations("coursework");
  const list = useRef<HTMLOListElement>(null);
  const undo = useRef<HTMLButtonElement>(null);
  const [removed, setRemoved] = useState<{ task: TaskValues; place: number } | null>(null);
  const { tasks } = form.values;

  const put = (task: TaskValues, place: number, toFocus = "textarea, input"): void => {
    flushSync(() => {
      form.edit({ tasks: inserted(tasks, task, place) });
      if (removed?.task === task) setRemoved(null);
    });
    list.current?.children[Math.min(place, tasks.length)]
      ?.querySelector<HTMLElement>(toFocus)
      ?.focus();
  };
  const remove = (task: TaskValues, place: number): void => {
    flushSync(() => {
      form.edit({ tasks: tasks.filter((one) => one !== task) });
      setRemoved({ task, place });
    });
    undo.current?.focus({ preventScroll: true });
  };

  return (
    <>
      <ol ref={list} aria-label={t("tasks")} className="flex flex-col gap-4 empty:hidden">
        {tasks.map((task, place) => {
          const number = place + 1;
          const moveButton = (name: "up" | "down", to: number, icon: ReactNode): ReactNode => (
            <Button
              size="icon"
              variant="ghost"
              name={name}
              aria-label={t(`editor.${name}`, { number })}
              // Unlike a disabled button, it keeps the focus at the list's end.
              aria-disabled={!tasks[to]}
              className="aria-disabled:text-edge"
              onClick={() => tasks[to] && put(task, to, `[name=${name}]`)}
            >
              {icon}
            </Button>
          );
          return (
            <li
              key={task.key}
              className="flex flex-col gap-3 rounded-xl border bg-surface p-4 pt-2.5"
            >
              <div className="-mr-2 flex items-center">
                <h2 className="min-w-0 flex-1 text-[15px] font-semibold">
                  {number}. {t(`editor.kinds.${task.kind}`)}
                </h2>
                {moveButton("up", place - 1, <ArrowUp aria-hidden />)}
                {moveButton("down", place + 1, <ArrowDown aria-hidden />)}
                <Button
                  size="icon"
                  variant="ghost"
                  aria-label={t("editor.remove", { number })}
                  onClick={() => remove(task, place)}
                >
                  <Trash2 aria-hidden />
                </Button>
              </div>
              <TaskFields
                task={task}
                faultOf={(field) => form.faults[`tasks.${String(place)}.${field}`]}
                onChange={(changed) => form.edit({ tasks: inserted(tasks, changed, place) })}
              />
            </li>
          );
        })}
      </ol>
      {removed && (
        <Button
          ref={undo}
          size="sm"
          className="self-start"
          onClick={() => put(removed.task, removed.place)}
        >
          <Undo2 aria-hidden /> {t("editor.undo")}
        </Button>
      )}
      {tasks.length < MAX_TASKS ? (
        <AddTask
          game={game}
          fault={form.faults.tasks}
          onAdd={(kind) => put(newTask(kind, newIdempotencyKey()), tasks.length)}
        />
      ) : (
        <Notice>{t("editor.full", { max: MAX_TASKS })}</Notice>
      )}
    </>
  );
}
