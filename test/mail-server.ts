import { once } from "node:events";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { LOOPBACK } from "@/bin/process/ports";

const LOGIN = { username: "mailer@example.org", password: "p@ss/word" };

function decode(raw) {
  const split = raw.indexOf("\r\n\r\n");
  const [head, body] = [raw.slice(0, split), raw.slice(split + 4)];
  const unquoted = body.replaceAll("=\r\n", "").replaceAll("%", "%25").replaceAll("=", "%");
  return { head, text: /quoted-printable/.test(head) ? decodeURIComponent(unquoted) : body };
}

/** An SMTP server that wants a login. It rejects mail to refused@, quoting it as spam filters do. */
export async function startMailServer(certificate = undefined) {
  const mails = [];
  let released = Promise.resolve();
  const server = new SMTPServer({
    ...(certificate ?? { disabledCommands: ["STARTTLS"] }),
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: (_session, done) => void released.then(() => done()),
    onAuth({ username, password }, _session, done) {
      if (username === LOGIN.username && password === LOGIN.password)
        done(null, { user: username });
      else done(new Error("Wrong login"));
    },
    onData(stream, { envelope }, done) {
      void text(stream).then((raw) => {
        const mail = { to: envelope.rcptTo[0].address, ...decode(raw) };
        mails.push(mail);
        done(
          mail.to.startsWith("refused@") ? new Error(`Spam: ${/http\S+/.exec(mail.text)}`) : null,
        );
      });
    },
  });
  // A client that refuses the certificate hangs up.
  server.on("error", () => undefined);
  await once(server.listen(0, LOOPBACK), "listening");
  const login = Object.values(LOGIN).map(encodeURIComponent).join(":");
  return {
    url: `smtp://${login}@${LOOPBACK}:${server.server.address().port}`,
    mailsTo: (address) => mails.filter(({ to }) => to === address),
    /** Greets nobody until the function that it returns is called. */
    stall() {
      let release;
      released = new Promise((resolve) => (release = resolve));
      return release;
    },
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
