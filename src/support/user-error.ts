interface Explanation {
  /** What went wrong, where and why. */
  problem: string;
  /** What state the user's work is in. */
  state?: string;
  /** What to do next. */
  hint?: string;
}

/** A failure that the user can mend. It is shown without a stack trace, and exits with 2. */
export class UserError extends Error {
  readonly state: string | undefined;
  readonly hint: string | undefined;

  constructor({ problem, state, hint }: Explanation) {
    super(problem);
    this.name = "UserError";
    this.state = state;
    this.hint = hint;
  }
}
