import { getDependentsContract } from "@/lib/contract/hosts";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { listTransactionsContract } from "@/lib/contract/transactions";
import {
  changeUserContract,
  deleteUserContract,
  exportUserContract,
  getPictureContract,
  getUserContract,
  userSchema,
  type UserResource,
} from "@/lib/contract/users";
import { inView } from "@/lib/contract/views";
import { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { isOwnerOrAdmin, mayCall, type Caller } from "@/lib/server/2-callers/caller";
import type { Account } from "./account";
import { peopleLinks } from "./people-links";

/** Without a viewer, as its owner sees it. */
export function toUserResource(account: Account, viewer?: Caller): UserResource {
  const { id, fullName, email, language, currency, role, pupil, picture } = account;
  const [portfolio] = account.portfolios;
  const mayChange = !viewer || isOwnerOrAdmin(viewer, id);
  const self = hrefOf(getUserContract, { id });
  const profileImg = picture && hrefOf(getPictureContract, picture);
  const resource = {
    id,
    fullName,
    headline: account.headline,
    profileImg,
    email,
    language,
    currency,
    shareTrades: account.shareTrades,
    role,
    pupil,
    nameLocked: account.nameLocked,
    disabled: account.disabled,
    balance: portfolio ? cashText(new Decimal(portfolio.cash.toFixed()), portfolio.currency) : null,
    portfolioId: portfolio?.id ?? null,
    links: linksOf(self, {
      ...peopleLinks(account, viewer),
      picture: profileImg,
      ...(mayChange && {
        portfolio: portfolio ? hrefOf(getPortfolioContract, { id: portfolio.id }) : null,
        transactions: hrefOf(listTransactionsContract, {}, { user: id }),
        export: mayCall(viewer, exportUserContract) && hrefOf(exportUserContract, { id }),
        dependents: mayCall(viewer, getDependentsContract) && hrefOf(getDependentsContract, { id }),
        edit: mayCall(viewer, changeUserContract) && self,
        delete:
          mayCall(viewer, deleteUserContract) &&
          !(account.pupil && (viewer ?? account).id === id) &&
          self,
      }),
    }),
  };
  return inView(userSchema, resource, mayChange ? "private" : "member");
}
