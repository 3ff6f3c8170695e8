/**
 * The exceptions to "a comment goes to the nearest node", by the kind of node around it. Each
 * function here and in its sibling files returns true once it has attached the comment.
 */
import { Type } from "../../syntax/nodes.ts";
import { findToken } from "../../../text/source-text.ts";
import type { Context } from "../context.ts";
import { attach } from "./attached.ts";
import { Role } from "../../../text/comments/comment.ts";
import type { CommentSite } from "./locate.ts";
import { Position } from "../../../text/comments/place.ts";
import {
  placeAfterLastOperand,
  placeInAssignment,
  placeInCall,
  placeInConditional,
  placeInsideParentheses,
} from "./place-in-expressions.ts";
import { placeInClass, placeInFunction, placeInMember } from "./place-in-functions.ts";
import {
  attachInside,
  placeInIf,
  placeInLoop,
  placeInModuleDeclaration,
  placeInSwitch,
  placeInSwitchCase,
  placeInTry,
} from "./place-in-statements.ts";
import {
  placeAroundUnion,
  placeInCast,
  placeInMappedType,
  placeInPattern,
  placeInPropertySignature,
} from "./place-in-types.ts";

export function placeSpecially(site: CommentSite, context: Context): boolean {
  return (
    placeByEnclosingNode(site, context) ||
    placeInsideParentheses(site, context.text) ||
    (context.isTypeScript && placeAroundUnion(site, context.text))
  );
}

function placeByEnclosingNode(site: CommentSite, context: Context): boolean {
  const { comment, enclosing, after, position } = site;
  const { text } = context;
  switch (enclosing.type) {
    case Type.Program:
      return enclosing.body.length === 0 && attach(comment, enclosing, Role.Dangling);
    case Type.IfStatement:
      return placeInIf(site, enclosing, text);
    case Type.WhileStatement:
    case Type.WithStatement:
    case Type.ForStatement:
    case Type.ForInStatement:
    case Type.ForOfStatement:
      return placeInLoop(site, enclosing, text);
    case Type.SwitchStatement:
      return placeInSwitch(site, enclosing, text);
    case Type.SwitchCase:
      return placeInSwitchCase(site, enclosing);
    case Type.TryStatement:
    case Type.CatchClause:
      return placeInTry(site);
    case Type.ImportDeclaration:
    case Type.ExportNamedDeclaration:
      return placeInModuleDeclaration(site);
    case Type.ExportAllDeclaration:
      // In `export /* a */ * as b`, it stays before the star.
      return (
        !context.isTypeScript &&
        after !== null &&
        after === enclosing.exported &&
        findToken(text, "*", comment.end, after.start) >= 0 &&
        attach(comment, enclosing, Role.Dangling)
      );
    case Type.LabeledStatement:
    case Type.ImportSpecifier:
    case Type.ExportSpecifier:
      return position !== Position.Inline && attach(comment, enclosing, Role.Leading);

    case Type.ClassDeclaration:
    case Type.ClassExpression:
    case Type.TSInterfaceDeclaration:
      return placeInClass(site, enclosing, text);
    case Type.Property:
    case Type.MethodDefinition:
    case Type.PropertyDefinition:
    case Type.TSParameterProperty:
      return placeInMember(site, enclosing, text);
    case Type.FunctionDeclaration:
    case Type.FunctionExpression:
    case Type.ArrowFunctionExpression:
    case Type.TSDeclareFunction:
    case Type.TSMethodSignature:
    case Type.TSCallSignatureDeclaration:
    case Type.TSConstructSignatureDeclaration:
    case Type.TSFunctionType:
    case Type.TSConstructorType:
      return placeInFunction(site, enclosing, text);

    case Type.CallExpression:
    case Type.NewExpression:
      return placeInCall(site, enclosing, text);
    case Type.TaggedTemplateExpression:
      return comment.isBlock && after === enclosing.quasi && attach(comment, after, Role.Leading);
    case Type.MemberExpression:
      return (
        position === Position.OwnLine &&
        after?.type === Type.Identifier &&
        attach(comment, enclosing, Role.Leading)
      );
    case Type.ConditionalExpression:
    case Type.TSConditionalType:
      return placeInConditional(site, enclosing, context);
    case Type.VariableDeclarator:
    case Type.AssignmentExpression:
    case Type.TSTypeAliasDeclaration:
      return placeInAssignment(site, text);
    case Type.UnaryExpression:
      return placeAfterLastOperand(site, text);
    case Type.AssignmentPattern:
      return position === Position.OwnLine && attach(comment, enclosing, Role.Leading);
    case Type.ObjectPattern:
    case Type.ArrayPattern:
      return placeInPattern(site, text);
    case Type.TSModuleDeclaration:
    case Type.TSEnumDeclaration:
      return (
        position !== Position.Inline &&
        after !== null &&
        after === enclosing.body &&
        attachInside(comment, enclosing.body)
      );

    case Type.TSAsExpression:
    case Type.TSSatisfiesExpression:
      return placeInCast(site, enclosing, text);
    case Type.TSPropertySignature:
    case Type.TSTypeAnnotation:
      return placeInPropertySignature(site);
    case Type.TSMappedType:
      return placeInMappedType(site, enclosing, text);
    default:
      return false;
  }
}
