/** The commands that GitHub's runner would obey in a job's output, by its documented rules. */
export function readCommands(log) {
  const commands = [];
  let resumeToken;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const match =
      /^\s*::([^ :]+) ?(.*?)::(.*)$/s.exec(line) ?? /##\[([^ \]]+) ?(.*?)\](.*)/s.exec(line);
    if (!match) continue;

    const [, name, properties, message] = match;
    if (resumeToken !== undefined) {
      if (name === resumeToken) resumeToken = undefined;
    } else if (name === "stop-commands") {
      resumeToken = message;
    } else {
      const pairs = properties.split(",").filter(Boolean);
      const entries = pairs.map((pair) => pair.split(/=(.*)/s, 2).map(decodeURIComponent));
      commands.push({ name, ...Object.fromEntries(entries), message: decodeURIComponent(message) });
    }
  }
  if (resumeToken !== undefined) throw new Error("The log leaves workflow commands switched off.");
  return commands;
}
