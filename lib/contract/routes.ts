// Every route's contract and nothing else. A name without its "Contract" is the operation's id.

export {
  commentContract,
  deleteCommentContract,
  getActivityContract,
  getCommentContract,
  getLikeContract,
  likeContract,
  listActivityContract,
  listCommentsContract,
  listLikesContract,
  unlikeContract,
} from "./activity";
export { getAddressesContract } from "./addresses";
export {
  changeAlertContract,
  createAlertContract,
  deleteAlertContract,
  getAlertContract,
  listAlertsContract,
} from "./alerts";
export { listAuditRecordsContract } from "./audit";
export { downloadBackupContract, getBackupsContract, startBackupContract } from "./backups";
export { getIndexChartContract, getStockChartContract } from "./charts";
export {
  getTurnedDownContract,
  listDeedsContract,
  listGameContributionsContract,
  listTeamContributionsContract,
} from "./contributions";
export {
  changeDatasetContract,
  createDatasetContract,
  deleteDatasetContract,
  deleteDatasetInstrumentContract,
  deleteDatasetRatesContract,
  getDatasetBarsContract,
  getDatasetContract,
  importFileContract,
  listDatasetsContract,
  previewFileContract,
  previewFileLayoutContract,
} from "./datasets";
export { decideDoubtContract, getDoubtContract, listDoubtsContract } from "./doubts";
export { downloadEquityContract, getCorrelationsContract } from "./analysis";
export { getClassDebriefContract, getDebriefContract } from "./debrief";
export { getClassLifeDebriefContract, getLifeDebriefContract } from "./life-debrief";
export {
  deleteDownloadContract,
  getDownloadContract,
  listDownloadsContract,
  startDownloadContract,
} from "./downloads";
export { getStockFactsContract } from "./facts";
export { listOptionsContract } from "./options";
export { moveClockContract } from "./clock";
export {
  changeGameContract,
  deleteGameContract,
  endGameContract,
  getGameContract,
  listGamesContract,
  practiseContract,
} from "./games";
export { createGameContract } from "./new-game";
export { downloadHistoryContract, listErasContract } from "./eras";
export { generateDatasetContract } from "./generated-datasets";
export {
  changeObjectContract,
  createObjectsContract,
  deleteObjectContract,
  findObjectsContract,
  getObjectContract,
  setObjectFieldContract,
} from "./graph";
export {
  appointHostContract,
  getDependentsContract,
  listHostsContract,
  removeHostContract,
} from "./hosts";
export {
  getIdentityLinkContract,
  getNewcomerContract,
  identityCallbackContract,
  identitySignUpContract,
  startIdentityLinkContract,
  startIdentitySignInContract,
  unlinkIdentityContract,
} from "./identity";
export { getInstallSettingsContract, replaceInstallSettingsContract } from "./install-settings";
export { getBenchmarkCurveContract, getLeaderboardContract } from "./leaderboard";
export {
  getExchangeContract,
  getIndexContract,
  getIndexHistoryContract,
  getIndustryContract,
  getMarketContract,
  getQuoteContract,
  getRateContract,
  getStockContract,
  getStockHistoryContract,
  listExchangesContract,
  listIndicesContract,
  listIndustriesContract,
  listMarketsContract,
  listStocksContract,
} from "./market";
export { getMarketMapContract } from "./market-map";
export {
  adjustCashContract,
  changeMemberContract,
  getMemberContract,
  joinByCodeContract,
  joinGameContract,
  listFormerMembersContract,
  listMembersContract,
  readmitMemberContract,
  removeMemberContract,
  resetMemberContract,
} from "./members";
export {
  getAnnouncementContract,
  listAnnouncementsContract,
  markAnnouncementsReadContract,
  removeAnnouncementContract,
  writeAnnouncementContract,
} from "./announcements";
export { copyGameContract, postponeContract } from "./term";
export {
  deleteTimetableContract,
  getTimetableContract,
  previewTimetableContract,
  setTimetableContract,
} from "./timetable";
export { getEconomyContract, listNewsContract } from "./news";
export {
  amendOrderContract,
  cancelOrderContract,
  getOrderContract,
  listOrdersContract,
  placeOrderContract,
  previewOrderContract,
} from "./orders";
export {
  completePasswordResetContract,
  createResetLinkContract,
  previewPasswordResetContract,
  requestPasswordResetContract,
} from "./password-resets";
export { followContract, getProfileContract, unfollowContract } from "./people";
export {
  getPerformanceContract,
  getPortfolioContract,
  getStatementContract,
  listPortfoliosContract,
  resetPortfolioContract,
} from "./portfolios";
export { getLifeContract } from "./life";
export { getPlanContract, setPlanContract } from "./plans";
export { getPresenceContract } from "./presence";
export {
  createProposalContract,
  getProposalContract,
  listProposalsContract,
  voteContract,
  withdrawProposalContract,
} from "./proposals";
export { chooseProviderContract, getProviderContract } from "./provider";
export { getHindsightContract } from "./hindsight";
export { getRevealContract } from "./reveal";
export {
  changePupilContract,
  listPupilsContract,
  nameClassContract,
  resetGamePasswordsContract,
  resetPupilPasswordContract,
} from "./pupils";
export { enrolPupilsContract, previewRosterContract, previewRosterCopyContract } from "./rosters";
export { placeInSectionContract, renameSectionContract } from "./section-changes";
export { listSectionsContract } from "./sections";
export {
  getDocsContract,
  getDocsFileContract,
  getHealthContract,
  getMetricsContract,
  getOpenApiContract,
  getReadinessContract,
  getRootContract,
} from "./service";
export { getServiceFailuresContract } from "./service-failures";
export {
  endOtherSessionsContract,
  endSessionContract,
  getSessionContract,
  listSessionsContract,
} from "./sessions";
export { getSignInOptionsContract } from "./sign-in-options";
export { streamContract } from "./stream";
export {
  deleteTeamMessageContract,
  getTeamMessageContract,
  listTeamMessagesContract,
  writeTeamMessageContract,
} from "./team-thread";
export {
  createTokenContract,
  getTokenContract,
  listTokensContract,
  revokeTokenContract,
} from "./tokens";
export {
  deleteTransactionContract,
  getTransactionContract,
  listTransactionsContract,
  tradeContract,
} from "./transactions";
export {
  changeUserContract,
  createFirstAdminContract,
  deletePictureContract,
  deleteUserContract,
  exportUserContract,
  getPictureContract,
  getUserContract,
  listUsersContract,
  replaceOwnUserContract,
  replaceUserContract,
  setDisabledContract,
  setRoleContract,
  signInContract,
  signOutContract,
  signUpContract,
  uploadPictureContract,
} from "./users";
export {
  answerForecastContract,
  askForecastContract,
  deleteForecastContract,
  getForecastContract,
  getForecastScoresContract,
  listForecastAnswersContract,
  listForecastsContract,
} from "./forecasts";
export {
  getWatchedContract,
  listWatchedContract,
  unwatchContract,
  watchContract,
} from "./watchlist";
export {
  addTeamMemberContract,
  changeTeamContract,
  createTeamContract,
  deleteTeamContract,
  drawTeamsContract,
  getTeamContract,
  joinTeamContract,
  listTeamsContract,
  removeTeamMemberContract,
} from "./teams";
export {
  changeAssignmentContract,
  createAssignmentContract,
  deleteAssignmentContract,
  getAssignmentContract,
  listAssignmentsContract,
} from "./assignments";
export { getGradebookContract, getOverviewContract } from "./gradebook";
export {
  changeSubmissionContract,
  getSubmissionContract,
  handInContract,
  listSubmissionsContract,
  markTaskContract,
  saveAnswerContract,
  takeBackContract,
} from "./submissions";
