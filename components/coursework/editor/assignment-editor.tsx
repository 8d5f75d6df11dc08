import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { Segmented } from "@/components/ui/segmented";
import { coursePath } from "@/lib/client/coursework/paths";
import { useAssignmentForm } from "@/lib/client/coursework/use-assignment-form";
import type { AssignmentResource } from "@/lib/contract/assignments";
import type { GameResource } from "@/lib/contract/games";
import { AssignmentPreview } from "../assignment-preview";
import { DateFields, TextFields } from "./assignment-fields";
import { DeleteAssignmentButton } from "./delete-assignment-button";
import { TaskList } from "./task-list";
import { useTypedTask } from "./use-typed-task";

const VIEWS = ["edit", "preview"] as const;

export function AssignmentEditor(props: {
  game: GameResource;
  stored?: AssignmentResource;
}): ReactNode {
  const t = useTranslations("coursework");
  const { game, stored } = props;
  const form = useAssignmentForm(game.id, stored);
  const { values, failureCount, loss } = form;
  const tasks = values.tasks.map(useTypedTask());
  const [view, setView] = useState<(typeof VIEWS)[number]>("edit");
  const element = useRef<HTMLFormElement>(null);

  useEffect(() => {
    element.current?.querySelector<HTMLElement>("[aria-invalid=true], [data-faulty]")?.focus();
  }, [failureCount]);

  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4">
      <PageHeader title={t(stored ? "editor.edit" : "editor.new")} description={game.name}>
        <ButtonLink href={coursePath(game.id, "assignments")}>{t("toList")}</ButtonLink>
        {stored && <DeleteAssignmentButton assignment={stored} onDeleted={form.discard} />}
      </PageHeader>
      {form.isRestored && (
        <Notice>
          {t("editor.restored")}{" "}
          <button type="button" className="font-medium underline" onClick={form.discard}>
            {t("editor.discard")}
          </button>
        </Notice>
      )}
      <Segmented
        label={t("editor.views.label")}
        className="sm:self-start"
        options={VIEWS.map((value) => ({ value, label: t(`editor.views.${value}`) }))}
        value={view}
        onChange={setView}
      />
      {/* The browser's own check stays on: only it knows of a date that is half typed. */}
      <form
        ref={element}
        className="flex flex-col gap-4"
        onKeyDown={(event) => {
          // Enter in an option or the title must not send an unfinished assignment to the class.
          if (event.key === "Enter" && event.target instanceof HTMLInputElement)
            event.preventDefault();
        }}
        onSubmit={(event) => {
          event.preventDefault();
          setView("edit");
          form.submit();
        }}
      >
        {view === "edit" ? (
          <>
            <TextFields form={form} />
            <TaskList game={game} form={form} />
            <DateFields form={form} />
          </>
        ) : (
          <>
            {values.title.trim() && (
              <h2 className="text-xl font-semibold wrap-anywhere">{values.title}</h2>
            )}
            <AssignmentPreview instructions={values.instructions} tasks={tasks} />
          </>
        )}
        <Notice tone="error">{form.formError}</Notice>
        <div className="flex flex-wrap items-center justify-between gap-3">
          <p className="text-muted tabular-nums">
            {t("size", {
              count: tasks.length,
              points: tasks.reduce((total, { points }) => total + points, 0),
            })}
          </p>
          <Button type="submit" variant="primary" busy={form.isSaving}>
            {t(stored ? "editor.save" : "editor.create")}
          </Button>
        </div>
      </form>
      {loss && (
        <ConfirmDialog
          title={t("editor.loss.question")}
          description={t("editor.loss.text")}
          confirmLabel={t("editor.loss.confirm")}
          onConfirm={loss.confirm}
          onClose={loss.cancel}
        />
      )}
    </div>
  );
}
