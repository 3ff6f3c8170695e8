/** A small vocabulary for saying what an option accepts. Checks and the JSON Schema follow from it. */
import { nearestName } from "./suggest.ts";

/** An option is unknown, has the wrong kind of value, or contradicts another. */
export class OptionError extends TypeError {}

export interface Rule {
  /** Ends the sentence "The option must be …". */
  readonly expected: string;
  /** Undefined for a value that JSON cannot hold. */
  readonly schema: object | undefined;
  accepts(value: unknown): boolean;
  /** Checks the parts of an accepted value, and returns it in its usual form. */
  read?(value: unknown, path: string): unknown;
}

/** Returns `value` in its usual form, or throws an OptionError that names `path`. */
export function readOption(rule: Rule, value: unknown, path: string): unknown {
  if (!rule.accepts(value)) throw new OptionError(describeMisfit(rule, value, path));
  return rule.read ? rule.read(value, path) : value;
}

export function describeMisfit(rule: Rule, value: unknown, path: string): string {
  const subject = path === "" ? "The options" : `The option ${path}`;
  return `${subject} must be ${rule.expected}, not ${describe(value)}.`;
}

function describe(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (Array.isArray(value)) return "a list";
  return isRecord(value) ? "an object" : String(value);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export const flag: Rule = {
  expected: "true or false",
  schema: { type: "boolean" },
  accepts: (value) => typeof value === "boolean",
};

export const text: Rule = {
  expected: "a string",
  schema: { type: "string" },
  accepts: (value) => typeof value === "string",
};

export const callback: Rule = {
  expected: "a function",
  schema: undefined,
  accepts: (value) => typeof value === "function",
};

export const anyObject: Rule = {
  expected: "an object",
  schema: { type: "object" },
  accepts: isRecord,
};

/** Without a maximum, it takes Infinity too. */
export function wholeNumber(minimum: number, maximum = Infinity): Rule {
  const isBounded = maximum < Infinity;
  return {
    expected: `a whole number from ${minimum} ${isBounded ? `to ${maximum}` : "up"}`,
    schema: { type: "integer", minimum, ...(isBounded && { maximum }) },
    accepts: (value) =>
      typeof value === "number" &&
      value >= minimum &&
      value <= maximum &&
      Math.floor(value) === value,
  };
}

const PATTERN_TEXT = /^\/([^]+)\/([a-z]*)$/;

/** A regular expression, or its text between slashes, which is how JSON and flags give one. */
export const pattern: Rule = {
  expected: 'a regular expression such as "/^_/"',
  schema: { type: "string", pattern: "^/.+/[a-z]*$" },
  accepts: (value) =>
    Object.prototype.toString.call(value) === "[object RegExp]" ||
    (typeof value === "string" && PATTERN_TEXT.test(value)),
  read(value, path) {
    const [, source, flags] = PATTERN_TEXT.exec(String(value))!;
    try {
      // With `g` or `y`, each test would go on from where the last one stopped.
      return new RegExp(source, flags.replace(/[gy]/g, ""));
    } catch (error) {
      throw new OptionError(`The option ${path} cannot be used. ${(error as Error).message}.`);
    }
  },
};

export function exactly(...choices: readonly (string | number | boolean | null)[]): Rule {
  return {
    expected: listChoices(choices.map((choice) => JSON.stringify(choice))),
    schema: { enum: choices },
    accepts: (value) => choices.some((choice) => choice === value),
  };
}

export function either(...rules: Rule[]): Rule {
  const ruleFor = (value: unknown) => rules.find((rule) => rule.accepts(value));
  return {
    expected: listChoices(rules.map((rule) => rule.expected)),
    schema: { anyOf: rules.flatMap((rule) => rule.schema ?? []) },
    accepts: (value) => ruleFor(value) !== undefined,
    read: (value, path) => readOption(ruleFor(value)!, value, path),
  };
}

/** `["a or b", "c"]` => `"a, b or c"` */
function listChoices(choices: string[]): string {
  return choices.join(" or ").replace(/ or (?=.* or )/g, ", ");
}

/** For the schema, which editors show. */
export function described(rule: Rule, description: string): Rule {
  return { ...rule, schema: { description, ...rule.schema } };
}

export const texts: Rule = {
  expected: "a list of strings",
  schema: { type: "array", items: text.schema },
  accepts: Array.isArray,
  read: (value, path) =>
    (value as unknown[]).map((item, index) => readOption(text, item, `${path}[${index}]`)),
};

export function listOf(rule: Rule): Rule {
  return {
    expected: "a list",
    schema: { type: "array", items: rule.schema },
    accepts: Array.isArray,
    read: (value, path) =>
      (value as unknown[]).map((item, index) => readOption(rule, item, `${path}[${index}]`)),
  };
}

/** An object with any keys, whose values all follow `rule`. */
export function mapOf(rule: Rule): Rule {
  return {
    ...anyObject,
    schema: { type: "object", additionalProperties: rule.schema },
    read(value, path) {
      for (const [key, item] of Object.entries(value as object)) {
        readOption(rule, item, `${path}.${key}`);
      }
      return value;
    },
  };
}

/** An object with known keys. One whose value is undefined counts as left out. */
export function fields(rules: Readonly<Record<string, Rule>>, required: string[] = []): Rule {
  const schemas = Object.entries(rules).flatMap(([key, { schema }]) =>
    schema ? [[key, schema]] : [],
  );
  return {
    ...anyObject,
    schema: {
      type: "object",
      properties: Object.fromEntries(schemas),
      additionalProperties: false,
      ...(required.length > 0 && { required }),
    },
    read(value, path) {
      const prefix = path === "" ? "" : `${path}.`;
      const result: Record<string, unknown> = {};
      for (const [key, item] of Object.entries(value as object)) {
        if (!Object.hasOwn(rules, key)) throw unknownOption(prefix, key, Object.keys(rules));
        if (item !== undefined) result[key] = readOption(rules[key], item, prefix + key);
      }
      const missing = required.find((key) => !(key in result));
      if (missing) throw new OptionError(`The option ${prefix}${missing} is missing.`);
      return result;
    },
  };
}

function unknownOption(prefix: string, key: string, known: string[]): OptionError {
  const nearest = nearestName(key, known);
  const advice = nearest ? `Did you mean ${prefix}${nearest}?` : `There are: ${known.join(", ")}.`;
  return new OptionError(`There is no option ${JSON.stringify(prefix + key)}. ${advice}`);
}
