import { type Binding, Meaning, type Reference } from "../../../scope/model.ts";
import {
  type ExportNamedDeclaration,
  type ImportDeclaration,
  type Node,
  Type,
} from "../../../syntax/nodes.ts";
import { findAncestor, isInTypeQuery } from "../../analysis/nodes.ts";
import { contains, hasComment } from "../../analysis/text.ts";
import type { OptionsOf } from "../../catalog.ts";
import type { Context } from "../../context.ts";
import type { Edit } from "../../finding.ts";
import { defineRule } from "../../rule.ts";
import { isJsxFactory } from "../no-unused-vars.ts";
import { isMarkedAsType, printImport, type Specifier } from "./import-text.ts";

export const consistentTypeImports = defineRule({
  name: "@typescript-eslint/consistent-type-imports",
  why: 'With "type", readers and compilers can tell from one file which imports are gone when it runs.',
  hint: 'Import it with "import type".',
  hasFixes: true,
  types: [
    Type.ImportDeclaration,
    Type.TSImportType,
    Type.Decorator,
    Type.JSXOpeningElement,
    Type.JSXFragment,
  ],

  node(node, context) {
    const { disallowTypeAnnotations, prefer } = context.options;
    if (node.type === Type.TSImportType && disallowTypeAnnotations) {
      context.report(node, 'This type is imported in place, with "import()".');
    }
    if (node.type !== Type.ImportDeclaration) return;
    if (prefer === "type-imports") checkUnmarked(node, context);
    else {
      for (const part of node.typeOnly ? [node] : node.specifiers.filter(isMarkedAsType)) {
        context.report(part, 'The config asks for imports without "type".', {
          hint: 'Remove "type".',
        });
      }
    }
  },
});

function checkUnmarked(
  node: ImportDeclaration,
  context: Context<OptionsOf<"@typescript-eslint/consistent-type-imports">>,
): void {
  if (node.typeOnly || context.source.language === "js") return;
  const unmarked = node.specifiers.filter((specifier) => !isMarkedAsType(specifier));
  const types = unmarked.filter(({ local }) => isOnlyAType(local.binding!, context));
  if (types.length === 0) return;
  const isWhole = types.length === unmarked.length;
  if (isWhole && node.attributes?.length) return;

  const isInline = context.options.fixStyle === "inline-type-imports";
  const fix = markAsTypes(node, types, isInline, context);
  if (isWhole) return context.report(node, "All that this imports is used only as types.", { fix });
  const [first, last] = [types[0], types.at(-1)!];
  const areNeighbours = node.specifiers[node.specifiers.indexOf(first) + types.length - 1] === last;
  const names = types.map(({ local }) => `"${local.name}"`).join(", ");
  const message = `${names} ${first === last ? "is used only as a type" : "are used only as types"}.`;
  context.report(areNeighbours ? { start: first.start, end: last.end } : node, message, { fix });
}

function isOnlyAType({ name, references, isPinned }: Binding, context: Context): boolean {
  if (references.length === 0 || isPinned || isJsxFactory(name, context)) return false;
  return references.every(
    (reference) => isErased(reference) && !mayBeMetadata(reference.node, context),
  );
}

function isErased({ node, meaning }: Reference): boolean {
  if ((meaning & Meaning.Value) === 0 || isInTypeQuery(node)) return true;
  const parent = node.parent!;
  if (parent.type === Type.ExportSpecifier)
    return parent.typeOnly || (parent.parent as ExportNamedDeclaration).typeOnly;
  return (
    findAncestor(node, ({ type }) => type !== Type.MemberExpression)!.type ===
    Type.TSPropertySignature
  );
}

/**
 * With `emitDecoratorMetadata`, the types in the signatures of a class with decorators become
 * values, and dependency injection relies on them.
 */
function mayBeMetadata(name: Node, context: Context): boolean {
  const decorators = context.nodesOf(Type.Decorator);
  if (decorators.length === 0) return false;
  const body = findAncestor(
    name,
    ({ type }) => type === Type.ClassBody || type === Type.BlockStatement,
  );
  if (body?.type !== Type.ClassBody) return false;
  return decorators.some(
    (decorator) => decorator.parent === body.parent || contains(body, decorator),
  );
}

/**
 * Some compilers keep every import without `type`, for what loading the module does. So there is no
 * fix where `import type` would leave nothing that loads it at this point.
 */
function markAsTypes(
  node: ImportDeclaration,
  types: Specifier[],
  isInline: boolean,
  context: Context,
): Edit | undefined {
  if (node.attributes !== null || node.phase !== null) return undefined;
  const { start, end } = node;
  if (isInline && types.every(({ type }) => type === Type.ImportSpecifier)) {
    const cuts = [start, ...types.map((specifier) => specifier.start), end];
    return {
      start,
      end,
      text: cuts
        .slice(1)
        .map((cut, index) => context.text.slice(cuts[index], cut))
        .join("type "),
    };
  }
  if (hasComment(context.source, node)) return undefined;
  const hasValues = node.specifiers.some(
    (specifier) => !types.includes(specifier) && !isMarkedAsType(specifier),
  );
  if (!hasValues && !isLoadedEarlier(node, context)) return undefined;

  const moved = hasValues ? types : node.specifiers;
  const named = moved.filter(({ type }) => type === Type.ImportSpecifier);
  // `import type` takes a default, a namespace or a list, but only one of them.
  const clauses = [
    ...moved.filter((specifier) => !named.includes(specifier)).map((specifier) => [specifier]),
    named,
  ];
  const statements = [
    ...clauses.map((clause) => printImport(node, clause, true, context)),
    printImport(
      node,
      node.specifiers.filter((specifier) => !moved.includes(specifier)),
      false,
      context,
    ),
  ];
  return {
    start,
    end,
    text: statements.filter(Boolean).join(context.text.includes("\r\n") ? "\r\n" : "\n"),
  };
}

function isLoadedEarlier(node: ImportDeclaration, context: Context): boolean {
  const isValue = (specifier: Specifier) =>
    !isMarkedAsType(specifier) &&
    specifier.local.binding!.references.some((reference) => !isErased(reference));
  return context
    .nodesOf(Type.ImportDeclaration)
    .some(
      ({ start, source, typeOnly, specifiers }) =>
        start < node.start &&
        source.value === node.source.value &&
        !typeOnly &&
        specifiers.some(isValue),
    );
}
