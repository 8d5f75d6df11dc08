"use client";

import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { Dispatch, ReactNode, SetStateAction } from "react";
import { Button } from "@/components/ui/button";
import { Field, Textarea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { MAX_COMMENT_LENGTH } from "@/lib/contract/activity";
import type { Conversation } from "@/lib/client/community/conversation";

const COUNTED_FROM_LENGTH = MAX_COMMENT_LENGTH - 200;

interface CommentFormProps {
  conversation: Conversation;
  draft: string;
  setDraft: Dispatch<SetStateAction<string>>;
}

export function CommentForm({ conversation, draft, setDraft }: CommentFormProps): ReactNode {
  const t = useTranslations(conversation.texts);
  const errorText = useErrorText();
  const send = useMutation({
    mutationFn: conversation.write,
    // Whatever was typed while it was on its way stays.
    onSuccess: (_, sent) =>
      setDraft((now) => (now.startsWith(sent) ? now.slice(sent.length) : now)),
    onSettled: conversation.reread,
  });
  const isAllowed = conversation.isOpen;
  const offNote = <Notice>{!isAllowed && t("off")}</Notice>;
  if (!isAllowed && draft === "") return offNote;

  const { length } = draft.trim();
  const counter = length >= COUNTED_FROM_LENGTH && (
    <span className={length > MAX_COMMENT_LENGTH ? "font-medium text-loss" : undefined}>
      {t("length", { length, max: MAX_COMMENT_LENGTH })}
    </span>
  );
  return (
    <>
      <form
        className="flex items-start gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          send.mutate(draft);
        }}
      >
        <Field
          hideLabel
          label={t("label")}
          hint={counter}
          error={send.isError ? errorText(send.error) : undefined}
          className="flex-1"
        >
          <Textarea
            dir="auto"
            placeholder={t("label")}
            // For browsers that cannot fit the box to its text, such as Safari before 26.2.
            rows={draft === "" ? 1 : 4}
            className="field-sizing-content h-auto! max-h-60 min-h-10!"
            value={draft}
            onChange={({ target }) => {
              setDraft(target.value);
              if (!send.isPending) send.reset();
            }}
          />
        </Field>
        <Button type="submit" variant="primary" busy={send.isPending} disabled={!isAllowed}>
          {t("send")}
        </Button>
        <span role="status" className="sr-only">
          {send.isSuccess && t("sent")}
        </span>
      </form>
      {offNote}
    </>
  );
}
