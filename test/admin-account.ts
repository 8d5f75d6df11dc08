/** The admin of the shared test server, and of every install that is given `ADMIN_ENV`. */
export const ADMIN = { id: "headmaster", password: "correct-horse-battery" };

export const ADMIN_ENV = { ADMIN_USERNAME: ADMIN.id, ADMIN_PASSWORD: ADMIN.password };
