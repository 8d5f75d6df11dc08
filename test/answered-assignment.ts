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

/** An assignment whose first task is written and whose second is a choice, with the requests about it. */
export async function setQuestions(host, gameId, fields = {}) {
  const form = { title: "Risk", tasks: questionsWith({}), ...fields };
  const assignment = succeeded(await host.post(`/games/${gameId}/assignments`, form));
  const [written, choice] = assignment.tasks.map(({ id }) => id);
  const pathOf = (pupil) => `/assignments/${assignment.id}/submissions/${pupil.id}`;
  const save = async (pupil, taskId, body) =>
    succeeded(await pupil.put(`${pathOf(pupil)}/answers/${taskId}`, body));
  return {
    ...assignment,
    ...{ written, choice, pathOf },
    write: (pupil, text) => save(pupil, written, { text }),
    choose: (pupil, option) => save(pupil, choice, { choice: option }),
    handIn: async (pupil) => succeeded(await pupil.put(`${pathOf(pupil)}/hand-in`)),
    mark: async (pupil, mark) =>
      succeeded(await host.patch(`${pathOf(pupil)}/marks/${written}`, mark)),
    submissionOf: async (pupil) => succeeded(await host.get(pathOf(pupil))),
  };
}
