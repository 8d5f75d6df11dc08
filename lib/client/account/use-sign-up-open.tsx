"use client";

import { useQuery } from "@tanstack/react-query";
import { createContext, use, type ReactNode } from "react";
import { getSignInOptionsContract } from "@/lib/contract/sign-in-options";
import { contractQuery } from "../api/contract-query";
import { useSession } from "./session";

const OpenAtFirst = createContext(true);

/** Holds what the server knew when it drew the page, so that no invitation shows and then goes. */
export function SignUpOpenProvider(props: { isOpen: boolean; children: ReactNode }): ReactNode {
  return <OpenAtFirst value={props.isOpen}>{props.children}</OpenAtFirst>;
}

/** Only visitors ask. */
export function useSignUpOpen(): boolean {
  const enabled = !useSession().user;
  const { data } = useQuery({ ...contractQuery(getSignInOptionsContract, {}), enabled });
  const atFirst = use(OpenAtFirst);
  return data?.signUpOpen ?? atFirst;
}
