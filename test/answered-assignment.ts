import { assign } from "./assignments";
import { succeeded } from "./player";

/** The key is "Bonds", and a choice of it is worth 2. */
export function questionsWith({ markingNotes = "Look for risk", explanation = "They pay first" }) {
  const options = ["Shares", "Bonds", "Neither"];
  return [
    { kind: "WRITTEN", points: 5, question: "Why spread your money?", markingNotes },
    {
      ...{ kind: "MULTIPLE_CHOICE", points: 2, question: "Which is safer?" },
      ...{ options, correctOption: 1, explanation },
    },
  ];
}

/** For set-up: an assignment whose first task is written and whose second is a choice. Each step must succeed. */
export async function setQuestions(host, gameId, fields = {}) {
  const game = { id: gameId };
  const set = await assign({ client: host, game }, questionsWith({}), { title: "Risk", ...fields });
  const [written, choice] = set.tasks.map(({ id }) => id);
  return {
    ...{ id: set.id, gameId, tasks: set.tasks, written, choice },
    pathOf: (client) => `${set.path}/submissions/${client.id}`,
    write: (client, text) => set.answer({ client }, 0, { text }).then(succeeded),
    choose: (client, option) => set.answer({ client }, 1, { choice: option }).then(succeeded),
    handIn: (client) => set.handIn({ client }).then(succeeded),
    mark: (client, mark) => set.mark({ client }, 0, mark).then(succeeded),
    submissionOf: (client) => set.workOf({ client }),
  };
}
