export const WHY_BANNED = "The project has decided against it.";
export const HINT_FOR_BANNED = "Use something else, or change the rule's list in the config.";

/** `advice` is the message that the config gives for the ban. */
export function describeBan(subject: string, advice: string | undefined): string {
  return `${subject} is not allowed here.${advice ? ` ${advice}` : ""}`;
}
