/** Finds the next read of a variable, if a value can be computed there instead of where it is now. */
import {
  type AssignmentExpression,
  type Identifier,
  type Node,
  type Statement,
  Type,
  type VariableDeclarator,
} from "../../../syntax/nodes.ts";
import { isBlockScoped } from "../analysis/control-flow.ts";
import {
  areInConflict,
  Effect,
  effectsOfWrite,
  type Footprint,
  isTypeofGlobal,
  ownEffectsOf,
} from "../analysis/effects.ts";
import { type Variable, variableIn, variableOf } from "../analysis/variable.ts";
import type { Context } from "../context.ts";
import { openingOf } from "./sequences.ts";

/** How many nodes a value may be moved past. It bounds the time and the depth of a search. */
const MAX_STEPS = 160;

/** Follows code in the order in which it runs. Each `pass…` says whether the search goes on. */
export class Search {
  found: Identifier | null = null;
  /** The node right around what was found, if that treats a reference otherwise than a value. */
  holder: Node | null = null;
  private readonly variable: Variable;
  private readonly moved: Footprint;
  private readonly context: Context;
  /** What is reached from here on may not run. */
  private isUncertain = false;
  private steps = 0;

  constructor(variable: Variable, moved: Footprint, context: Context) {
    this.variable = variable;
    this.moved = moved;
    this.context = context;
  }

  passStatement(node: Statement): boolean {
    if (this.steps++ > MAX_STEPS) return false;
    switch (node.type) {
      case Type.FunctionDeclaration:
      case Type.EmptyStatement:
        return true;
      case Type.ExpressionStatement:
        return this.pass(node.expression);
      case Type.VariableDeclaration:
        return !node.kind.endsWith("using") && this.passAll(node.declarations);
      case Type.IfStatement:
        this.isUncertain = this.pass(node.test) && !(this.moved.effects & Effect.Observable);
        return (
          this.isUncertain &&
          this.passStatement(node.consequent) &&
          (node.alternate === null || this.passStatement(node.alternate))
        );
      case Type.BlockStatement:
        return (
          this.mayEnter(node.body.some(isBlockScoped)) && node.body.every(this.passStatement, this)
        );
      case Type.ReturnStatement:
      case Type.ThrowStatement:
        return (node.argument === null || this.pass(node.argument)) && this.isUncertain;
      case Type.BreakStatement:
      case Type.ContinueStatement:
        return this.isUncertain;
      default:
        this.searchOpening(node);
        return false;
    }
  }

  pass(node: Node | null, holder: Node | null = null): boolean {
    if (node === null) return true;
    if (this.steps++ > MAX_STEPS) return false;
    switch (node.type) {
      case Type.Identifier:
        return this.passName(node, holder);
      case Type.StringLiteral:
      case Type.NumericLiteral:
      case Type.BigIntLiteral:
      case Type.BooleanLiteral:
      case Type.NullLiteral:
      case Type.RegExpLiteral:
      case Type.FunctionExpression:
      case Type.ArrowFunctionExpression:
        return true;
      case Type.ThisExpression:
        return this.passOperation(node);
      case Type.MemberExpression:
        return this.passOperandsOfMember(node) && this.passOperation(node);
      case Type.CallExpression:
      case Type.NewExpression:
        return (
          this.pass(node.callee, node.type === Type.CallExpression ? node : null) &&
          this.passShortCircuit(node) &&
          this.passAll(node.arguments) &&
          this.passOperation(node)
        );
      case Type.UnaryExpression:
        if (isTypeofGlobal(node)) return this.passEffects(Effect.ReadsShared);
        if (node.operator === "delete" && node.argument.type !== Type.MemberExpression)
          return false;
        return this.pass(node.argument, node) && this.passOperation(node);
      case Type.SpreadElement:
      case Type.AwaitExpression:
      case Type.YieldExpression:
        return this.pass(node.argument) && this.passOperation(node);
      case Type.BinaryExpression:
        return this.pass(node.left) && this.pass(node.right) && this.passOperation(node);
      case Type.LogicalExpression:
        return this.pass(node.left) && this.passPerhaps(node.right);
      case Type.ConditionalExpression:
        return (
          this.pass(node.test) &&
          this.passPerhaps(node.consequent) &&
          this.passPerhaps(node.alternate)
        );
      case Type.ChainExpression: {
        const { isUncertain } = this;
        const goesOn = this.pass(node.expression);
        this.isUncertain = isUncertain;
        return goesOn;
      }
      case Type.SequenceExpression:
        return this.passAll(node.expressions);
      case Type.ArrayExpression:
        return this.passAll(node.elements);
      case Type.ObjectExpression:
        return this.passAll(node.properties);
      case Type.Property:
        return (
          (!node.computed || (this.pass(node.key) && this.passOperation(node))) &&
          this.pass(node.value)
        );
      case Type.TemplateLiteral:
        return node.expressions.every((part) => this.pass(part) && this.passOperation(node));
      case Type.UpdateExpression:
        return this.passTarget(node.argument, true) && this.passOperation(node);
      case Type.AssignmentExpression:
        return this.passAssignment(node);
      case Type.VariableDeclarator:
        return this.passDeclarator(node);
      default:
        return false;
    }
  }

  private passAll(nodes: readonly (Node | null)[]): boolean {
    for (const node of nodes) if (!this.pass(node)) return false;
    return true;
  }

  private passPerhaps(node: Node): boolean {
    const { isUncertain } = this;
    this.isUncertain = true;
    const goesOn = this.pass(node);
    this.isUncertain = isUncertain;
    return goesOn;
  }

  private passShortCircuit(node: Node): true {
    const canBeOptional = node.type === Type.MemberExpression || node.type === Type.CallExpression;
    this.isUncertain ||= canBeOptional && node.optional;
    return true;
  }

  private passOperandsOfMember(node: Node & { type: Type.MemberExpression }): boolean {
    return (
      this.pass(node.object) &&
      this.passShortCircuit(node) &&
      (!node.computed || this.pass(node.property))
    );
  }

  private passName(node: Identifier, holder: Node | null): boolean {
    const variable = variableOf(node);
    if (variable !== this.variable) {
      return !this.moved.writes.includes(variable) && this.passOperation(node);
    }
    if (this.isUncertain && this.moved.effects & Effect.Observable) return false;
    this.found = node;
    this.holder = holder;
    return false;
  }

  private passOperation(node: Node): boolean {
    return this.passEffects(ownEffectsOf(node, this.context));
  }

  private passEffects(effects: number): boolean {
    return effects === Effect.None || !areInConflict(this.moved.effects, effects, this.context);
  }

  /** What is evaluated of a target before its new value is. */
  private passTarget(node: Node, isRead: boolean): boolean {
    if (node.type === Type.MemberExpression) {
      return this.passOperandsOfMember(node) && (!isRead || this.passOperation(node));
    }
    if (node.type !== Type.Identifier) return false;
    return isRead ? this.mayWrite(node) && this.passOperation(node) : !variableOf(node).isDynamic;
  }

  private mayWrite(node: Node): boolean {
    const variable = variableIn(node);
    if (variable === null) return node.type === Type.MemberExpression;
    const { reads, writes } = this.moved;
    return variable !== this.variable && !reads.includes(variable) && !writes.includes(variable);
  }

  private passAssignment(node: AssignmentExpression): boolean {
    const { operator, left, right } = node;
    const isPattern = left.type === Type.ObjectPattern || left.type === Type.ArrayPattern;
    const isLogical = operator === "&&=" || operator === "||=" || operator === "??=";
    return (
      (isPattern || this.passTarget(left, operator !== "=")) &&
      (isLogical ? this.passPerhaps(right) : this.pass(right)) &&
      this.mayWrite(left) &&
      this.passOperation(node)
    );
  }

  private passDeclarator({ id, init }: VariableDeclarator): boolean {
    if (!this.pass(init) || !this.mayWrite(id)) return false;
    const variable = variableIn(id)!;
    if (init === null && variable.kind === "var") return true;
    if (variable.isOpaque) return this.passEffects(effectsOfWrite(id));
    return this.passEffects(Effect.WritesVariable | (variable.isPrivate ? 0 : Effect.WritesShared));
  }

  private mayEnter(isScope: boolean): boolean {
    return !isScope || this.context.mayCrossScopes;
  }

  /** Only the head of a loop or a switch runs exactly once. */
  private searchOpening(node: Statement): void {
    if (node.type === Type.ForStatement && node.init?.type === Type.VariableDeclaration) {
      if (this.mayEnter(isBlockScoped(node.init))) this.passStatement(node.init);
    } else if (node.type === Type.ForOfStatement) {
      if (this.mayEnter(isBlockScoped(node.left))) this.pass(node.right);
    } else this.pass(openingOf(node) ?? null);
  }
}
