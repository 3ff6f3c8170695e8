/** What may follow a rule's level. Most of it is told from the rule's defaults. */
import {
  either,
  exactly,
  fields,
  flag,
  listOf,
  OptionError,
  type Rule as Shape,
  text,
  texts,
  wholeNumber,
} from "../../option-rules.ts";
import { defaultOptionsOf, type RuleName } from "./catalog.ts";

export interface OptionShapes {
  /** One for each place after the level. */
  fixed: Shape[];
  /** For a rule that takes any number of values. */
  repeated?: Shape;
}

/** The options that bare words set, in their order, as in `["error", "multi", "consistent"]`. */
export const WORD_OPTIONS: Partial<Record<RuleName, string[]>> = {
  curly: ["mode", "chains"],
  eqeqeq: ["mode"],
  "no-cond-assign": ["mode"],
  "no-inner-declarations": ["mode"],
  "no-unused-vars": ["vars"],
  "@typescript-eslint/no-unused-vars": ["vars"],
};

function patternWith(flags: string): Shape {
  return {
    ...text,
    read(value, path) {
      try {
        new RegExp(value as string, flags);
      } catch (error) {
        throw new OptionError(`The option ${path} cannot be used. ${(error as Error).message}.`);
      }
      return value;
    },
  };
}

const patternSource = patternWith("u");

export function optionShapesOf(name: RuleName): OptionShapes {
  const repeated = entryShape(name);
  if (repeated) return { fixed: [], repeated };
  const defaults = defaultOptionsOf(name);
  if (defaults === undefined) return { fixed: [] };

  const shapes = Object.fromEntries(
    Object.entries(defaults).map(([key, value]) => [
      key,
      choiceShape(name, key) ??
        (Array.isArray(value) ? texts : value === "" ? patternSource : flag),
    ]),
  );
  const words = WORD_OPTIONS[name];
  if (words === undefined) return { fixed: [fields(shapes)] };
  if (name === "curly") return { fixed: words.map((word) => shapes[word]) };
  if (name === "eqeqeq" || name === "no-inner-declarations") {
    const { mode, ...rest } = shapes;
    return { fixed: [mode, fields(rest)] };
  }
  return { fixed: [either(shapes[words[0]], fields(shapes))] };
}

const MODES: Partial<Record<RuleName, string[]>> = {
  curly: ["all", "multi", "multi-line", "multi-or-nest"],
  eqeqeq: ["always", "smart", "allow-null"],
  "no-cond-assign": ["except-parens", "always"],
  "no-inner-declarations": ["functions", "both"],
};

const CHOICES: Readonly<Record<string, (string | boolean)[]>> = {
  allowInterfaces: ["always", "never", "with-single-extends"],
  allowObjectTypes: ["always", "never"],
  args: ["all", "after-used", "none"],
  blockScopedFunctions: ["allow", "disallow"],
  caughtErrors: ["all", "none"],
  chains: ["consistent"],
  checkLoops: ["all", "allExceptWhileTrue", "none", true, false],
  destructuring: ["any", "all"],
  // That fix changes when effects run, and no fix of ours changes what a program does.
  enableDangerousAutofixThisMayCauseInfiniteLoops: [false],
  fixStyle: ["separate-type-imports", "inline-type-imports"],
  lib: ["always", "never"],
  null: ["always", "never", "ignore"],
  path: ["always", "never"],
  prefer: ["type-imports", "no-type-imports"],
  types: ["always", "never", "prefer-import"],
  vars: ["all", "local"],
};

function choiceShape(name: RuleName, key: string): Shape | undefined {
  const choices = key === "mode" ? MODES[name] : CHOICES[key];
  if (choices) return exactly(...choices);
  if (key === "minimumDescriptionLength") return wholeNumber(0);
  if (key === "enableAutofixRemoval") return fields({ imports: flag });
  if (key === "additionalHooks") return patternWith("");
  if (name === "@typescript-eslint/no-require-imports" && key === "allow") {
    return listOf(patternSource);
  }
  if (!key.startsWith("ts-")) return undefined;
  const format = fields({ descriptionFormat: patternWith("") });
  return either(flag, exactly("allow-with-description"), format);
}

function entryShape(name: RuleName): Shape | undefined {
  const message = text;
  switch (name) {
    case "no-restricted-syntax":
      return either(text, fields({ selector: text, message }, ["selector"]));
    case "no-restricted-properties": {
      const allowed = { allowObjects: texts, allowProperties: texts };
      return withOneOf(["object", "property"], {
        object: text,
        property: text,
        ...allowed,
        message,
      });
    }
    case "no-restricted-globals": {
      const globals = listOf(either(text, fields({ name: text, message }, ["name"])));
      const lists = { globals, checkGlobalObject: flag, globalObjects: texts };
      return either(text, withOneOf(["name", "globals"], { name: text, message, ...lists }));
    }
    case "no-restricted-imports":
    case "@typescript-eslint/no-restricted-imports":
      return importBansShape();
    default:
      return undefined;
  }
}

function importBansShape(): Shape {
  const limits = {
    message: text,
    importNames: texts,
    allowImportNames: texts,
    allowTypeImports: flag,
  };
  const path = { name: text, ...limits };
  const pattern = withOneOf(["group", "regex"], {
    group: texts,
    regex: patternSource,
    caseSensitive: flag,
    importNamePattern: patternSource,
    allowImportNamePattern: patternSource,
    ...limits,
  });
  const paths = listOf(either(text, fields(path, ["name"])));
  return either(text, fields({ ...path, paths, patterns: listOf(either(text, pattern)) }));
}

/** An object that must have at least one of `keys`. */
function withOneOf(keys: string[], shapes: Record<string, Shape>): Shape {
  const object = fields(shapes);
  return {
    ...object,
    read(value, path) {
      const result = object.read!(value, path) as object;
      if (keys.some((key) => key in result)) return result;
      throw new OptionError(
        `The option ${path} needs ${keys.map((key) => `"${key}"`).join(" or ")}.`,
      );
    },
  };
}
