"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Checkbox, Field, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { ProgressBar } from "@/components/ui/progress-bar";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { answersTo, isMarked, needsMark, othersFrom } from "@/lib/client/marking/answers";
import { bankOf, withComment } from "@/lib/client/marking/comment-bank";
import type { TaskResource } from "@/lib/contract/assignments";
import { AnswerCard } from "./answer-card";
import { AnswerList } from "./answer-list";
import type { Marking } from "./marking";

interface QuestionProps {
  marking: Marking;
  task: TaskResource;
  withDrafts: boolean;
  /** Goes to another question that has unmarked answers, if there is one. */
  onNextQuestion: (() => void) | undefined;
}

function Question({ marking, task, withDrafts, onNextQuestion }: QuestionProps): ReactNode {
  const t = useTranslations("marking.answers");
  const { assignment, pupils, save, openPupil } = marking;
  const answers = answersTo(task.id, pupils, assignment);
  const unmarked = answers.filter((answer) => needsMark(answer, withDrafts));
  const markedCount = answers.filter(isMarked).length;
  const total = markedCount + unmarked.length;
  const [bank, setBank] = useState(() => bankOf(answers.map(({ work }) => work.comment)));
  const [isAtEnd, setAtEnd] = useState(false);
  // Not in the address, which follows too late for the next key.
  const [currentId, setCurrentId] = useState<string>();
  const current =
    answers.find(({ pupil }) => pupil.userId === currentId) ?? unmarked[0] ?? answers[0];
  if (current?.pupil.userId !== currentId) setCurrentId(current?.pupil.userId);
  const place = current ? answers.indexOf(current) : 0;
  const show = (userId: string | undefined): void => {
    if (userId) setCurrentId(userId);
    setAtEnd(!userId);
  };
  const progress = t("progress", { marked: markedCount, total });

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_22rem] lg:grid-rows-[auto_1fr]">
      <Card className="lg:col-start-2">
        <div className="flex flex-col gap-3">
          <h2 className="font-semibold whitespace-pre-wrap wrap-anywhere">{task.description}</h2>
          {task.markingNotes && (
            <p className="text-[13px] whitespace-pre-wrap wrap-anywhere">
              <b className="block font-medium text-muted">{t("notes")}</b>
              {task.markingNotes}
            </p>
          )}
          <ProgressBar label={progress} fraction={markedCount / total} />
          <p className="flex flex-wrap justify-between gap-x-3 text-[13px] tabular-nums">
            <span className="font-medium">{progress}</span>
            {answers.length < pupils.length && (
              <span className="text-muted">
                {t("unanswered", { count: pupils.length - answers.length })}
              </span>
            )}
          </p>
        </div>
      </Card>
      <div className="flex min-w-0 flex-col gap-3 lg:col-start-1 lg:row-span-2 lg:row-start-1">
        {current ? (
          <AnswerCard
            key={current.pupil.userId}
            answer={current}
            fullPoints={task.points}
            bank={bank}
            onSave={(change) => {
              save(current.pupil, task.id, change);
              setBank((before) => withComment(before, change.comment ?? ""));
            }}
            onStep={(by) => show((answers[place + by] ?? current).pupil.userId)}
            onEntered={() => {
              const next = othersFrom(answers, place).find((one) => needsMark(one, withDrafts));
              show(next?.pupil.userId);
            }}
            onOpenPupil={() => openPupil(current.pupil.userId)}
          />
        ) : (
          <Card>
            <EmptyState title={t("none")} text={t("noneText")} />
          </Card>
        )}
        {current && total === 0 && current.isDraft && <Notice>{t("onlyDrafts")}</Notice>}
        {total > 0 && unmarked.length === 0 && (
          <Notice tone="success">
            {t(answers.some((one) => needsMark(one, true)) ? "onlyDrafts" : "done")}
            {onNextQuestion && (
              <Button size="sm" className="ml-3" autoFocus={isAtEnd} onClick={onNextQuestion}>
                {t("nextQuestion")}
              </Button>
            )}
          </Notice>
        )}
      </div>
      {current && <AnswerList answers={answers} currentId={current.pupil.userId} onChoose={show} />}
    </div>
  );
}

/** One written question across all pupils. */
export function AnswersView({ marking }: { marking: Marking }): ReactNode {
  const t = useTranslations("marking.answers");
  const { assignment, pupils } = marking;
  const [{ task: taskId, drafts }, change] = useUrlState({ task: "", drafts: "" });
  const withDrafts = drafts !== "";
  const questions = assignment.tasks
    .filter(({ kind }) => kind === "WRITTEN")
    .map((task) => {
      const answers = answersTo(task.id, pupils, assignment);
      return {
        task,
        leftCount: answers.filter((answer) => needsMark(answer, withDrafts)).length,
        hasDrafts: answers.some(({ isDraft }) => isDraft),
      };
    });
  const [firstId] = useState(questions.find(({ leftCount }) => leftCount > 0)?.task.id);
  const chosen = questions.find(({ task }) => task.id === (taskId || firstId)) ?? questions[0];
  if (!chosen) return null;
  const next = othersFrom(questions, questions.indexOf(chosen)).find((one) => one.leftCount > 0);
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-3 empty:hidden">
        {questions.length > 1 && (
          <Field label={t("question")} hideLabel className="w-full sm:w-md">
            <Select
              value={chosen.task.id}
              onChange={({ target }) => change({ task: target.value })}
            >
              {questions.map(({ task, leftCount }) => (
                <option key={task.id} value={task.id}>
                  {t("option", { left: leftCount, question: task.description.slice(0, 80) })}
                </option>
              ))}
            </Select>
          </Field>
        )}
        {chosen.hasDrafts && (
          <Checkbox
            label={t("withDrafts")}
            defaultChecked={withDrafts}
            onChange={({ target }) => change({ drafts: target.checked ? "1" : "" })}
          />
        )}
      </div>
      <Question
        key={chosen.task.id}
        {...{ marking, withDrafts }}
        task={chosen.task}
        onNextQuestion={next && (() => change({ task: next.task.id }))}
      />
    </>
  );
}
