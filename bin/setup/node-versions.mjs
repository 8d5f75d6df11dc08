/**
 * Reads a range of the kind in package.json's "engines", such as "^20.19 || >=24.0".
 *
 * @param {string} range
 * @returns {{ major: number, minor: number, hasLaterMajors: boolean }[]}
 */
function linesOf(range) {
  return range.split("||").map((part) => {
    const match = /^(\^|>=)(\d+)\.(\d+)$/.exec(part.trim());
    if (!match) throw new Error(`Cannot read the Node.js versions "${part}".`);
    return { major: Number(match[2]), minor: Number(match[3]), hasLaterMajors: match[1] === ">=" };
  });
}

/**
 * What to tell the user of a Node.js version outside the range, or null for one inside it.
 *
 * @param {string} version
 * @param {string} range
 * @returns {string | null}
 */
export function nodeVersionFault(version, range) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const lines = linesOf(range);
  const isAccepted = lines.some((line) =>
    major === line.major ? minor >= line.minor : major > line.major && line.hasLaterMajors,
  );
  if (isAccepted) return null;
  const accepted = lines.map((line) =>
    line.hasLaterMajors
      ? `${line.major}.${line.minor} or later`
      : `${line.major} (from ${line.major}.${line.minor})`,
  );
  return (
    `Paper Street needs Node.js ${accepted.join(", or ")}, and this is ${version}.\n` +
    "Install the version marked LTS from https://nodejs.org/en/download"
  );
}
