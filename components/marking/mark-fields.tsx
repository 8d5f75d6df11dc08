"use client";

import type { ComponentProps, KeyboardEvent, ReactNode } from "react";
import { Field, Input, Textarea } from "@/components/ui/field";
import { MAX_FEEDBACK_LENGTH } from "@/lib/contract/submissions";
import type { MarkDraft } from "./use-mark-draft";

interface MarkFieldsProps {
  draft: MarkDraft;
  labels: { points: string; comment: string };
  pointsProps?: ComponentProps<"input">;
  /** After Enter has saved. */
  onEntered?: () => void;
  children?: ReactNode;
}

/** Points and a comment, saved by Enter or when the focus leaves them. */
export function MarkFields(props: MarkFieldsProps): ReactNode {
  const { draft, labels, pointsProps, onEntered, children } = props;
  const enter = (): void => {
    if (draft.save({ byEnter: true })) onEntered?.();
  };
  const onEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (!event.repeat) enter();
  };
  return (
    <form
      className="grid grid-cols-[7.5rem_1fr] items-start gap-x-3 gap-y-2"
      onSubmit={(event) => {
        event.preventDefault();
        enter();
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) draft.save();
      }}
    >
      <Field label={labels.points}>
        <Input
          inputMode="decimal"
          autoComplete="off"
          maxLength={10}
          className="text-right tabular-nums"
          aria-invalid={draft.fault ? true : undefined}
          value={draft.points}
          onChange={({ target }) => draft.type({ points: target.value })}
          onFocus={({ target }) => target.select()}
          {...pointsProps}
        />
      </Field>
      <Field label={labels.comment}>
        <Textarea
          rows={1}
          maxLength={MAX_FEEDBACK_LENGTH}
          className="field-sizing-content h-auto! max-h-40 min-h-10!"
          value={draft.comment}
          onChange={({ target }) => draft.type({ comment: target.value })}
          onKeyDown={onEnter}
        />
      </Field>
      {draft.fault && (
        <p role="alert" className="col-span-full text-[13px] text-loss">
          {draft.fault}
        </p>
      )}
      {children && <div className="col-span-full flex min-w-0 flex-col gap-3">{children}</div>}
    </form>
  );
}
