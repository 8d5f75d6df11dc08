import { succeeded } from "./player";

export const ESSAY = {
  kind: "WRITTEN",
  points: 10,
  question: "Why?",
  markingNotes: "Look for risk",
};
export const CHOICE = {
  ...{ kind: "MULTIPLE_CHOICE", points: 5, question: "Which?", options: ["This", "That", "Both"] },
  ...{ correctOption: 1, explanation: "Because of fees" },
};

/** Sets an assignment, and gives what its host and pupils do with it. Tasks are named by their place. */
export async function assign({ client: host, game }, tasks, fields = {}) {
  const body = { title: "Week 1", tasks, ...fields };
  const assignment = succeeded(await host.post(`/games/${game.id}/assignments`, body));
  const path = `/assignments/${assignment.id}`;
  const of = (pupil) => `${path}/submissions/${pupil.client.id}`;
  const taskId = (place) => assignment.tasks[place].id;
  return {
    ...assignment,
    path,
    change: (change) => host.patch(path, change),
    seenBy: async (pupil) => succeeded(await pupil.client.get(of(pupil))),
    workOf: async (pupil) => succeeded(await host.get(of(pupil))),
    answer: (pupil, place, answer) =>
      pupil.client.put(`${of(pupil)}/answers/${taskId(place)}`, answer),
    handIn: (pupil) => pupil.client.put(`${of(pupil)}/hand-in`),
    takeBack: (pupil, by = pupil.client) => by.delete(`${of(pupil)}/hand-in`),
    mark: (pupil, place, mark) => host.patch(`${of(pupil)}/marks/${taskId(place)}`, mark),
    decide: (pupil, change) => host.patch(of(pupil), change),
  };
}
