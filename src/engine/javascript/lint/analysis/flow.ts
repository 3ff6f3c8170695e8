/** Which statements of one function can run. Only the functions that a rule asks about are traced. */
import { isFunction, isLoop } from "../../syntax/kinds.ts";
import {
  type ForStatement,
  type IfStatement,
  type Loop,
  type Node,
  type ReturnStatement,
  type Statement,
  type SwitchCase,
  type SwitchStatement,
  type TryStatement,
  Type,
} from "../../syntax/nodes.ts";
import { walk } from "../../syntax/walk.ts";
import { truthOfLiteral } from "./nodes.ts";

/** The kinds of path that lead to a place, as bits. Zero means that none does. */
export type Paths = number;

/** A statement that `break` or `continue` can aim at, and the paths that do. */
interface Target {
  readonly node: Node;
  breaks: Paths;
  continues: Paths;
}

/** The function, static block or program that `node` runs as part of. */
export function flowRootOf(node: Node): Node {
  let root = node.parent!;
  while (!isFunction(root) && root.type !== Type.StaticBlock && root.parent !== null) {
    root = root.parent;
  }
  return root;
}

export function traceFlow(root: Node): Flow {
  return new Flow().trace(root);
}

export function isEndless(loop: Loop): boolean {
  if (loop.type === Type.ForInStatement || loop.type === Type.ForOfStatement) return false;
  return loop.test === null || truthOfLiteral(loop.test) === true;
}

export class Flow {
  /** In source order, nested ones included. */
  readonly unreachable: Statement[] = [];
  /** The cases whose end can be reached. */
  readonly openCases = new Set<SwitchCase>();
  /** The `return`s without a value. */
  readonly bareReturns: ReturnStatement[] = [];
  /** The paths that run off the end, and those that leave by a `return` without a value. */
  atEnd: Paths = 0;
  returned: Paths = 0;
  /** The paths that leave by a `return` with a value. */
  answered: Paths = 0;
  /** The paths that may throw inside the innermost `try`. */
  private thrown: Paths = 0;
  /** The paths that jump or return there, which also run its `finally`. */
  private finishing: Paths = 0;
  private tryDepth = 0;
  private readonly targets: Target[] = [];

  trace(root: Node): this {
    let paths = 1;
    if (isFunction(root)) {
      for (const parameter of root.params) paths = this.evaluate(parameter, paths);
      if (root.body.type === Type.BlockStatement) this.atEnd = this.runAll(root.body.body, paths);
      else this.answered = this.evaluate(root.body, paths);
    } else if (root.type === Type.Program || root.type === Type.StaticBlock) {
      this.atEnd = this.runAll(root.body, paths);
    }
    return this;
  }

  /** The paths after an expression or a declaration. A subclass may tell kinds of path apart. */
  protected pass(_node: Node, paths: Paths): Paths {
    return paths;
  }

  protected evaluate(node: Node | null, paths: Paths): Paths {
    if (node === null || paths === 0) return paths;
    if (this.tryDepth > 0 && (paths & ~this.thrown) !== 0 && mayThrow(node)) this.thrown |= paths;
    return this.pass(node, paths);
  }

  private runAll(statements: Statement[], paths: Paths): Paths {
    for (const statement of statements) paths = this.run(statement, paths);
    return paths;
  }

  private run(node: Statement, paths: Paths): Paths {
    if (paths === 0) this.unreachable.push(node);
    switch (node.type) {
      case Type.BlockStatement:
        return this.runAll(node.body, paths);
      case Type.IfStatement:
        return this.runIf(node, paths);
      case Type.ReturnStatement:
        if (node.argument !== null) this.answered |= this.evaluate(node.argument, paths);
        else {
          this.returned |= paths;
          this.bareReturns.push(node);
        }
        this.finishing |= paths;
        return 0;
      case Type.ThrowStatement:
        paths = this.evaluate(node.argument, paths);
        this.thrown |= paths;
        return 0;
      case Type.BreakStatement:
      case Type.ContinueStatement:
        this.jump(node.type === Type.BreakStatement, node.label?.name, paths);
        return 0;
      case Type.TryStatement:
        return this.runTry(node, paths);
      case Type.WithStatement:
        return this.run(node.body, this.evaluate(node.object, paths));
      case Type.LabeledStatement:
      case Type.SwitchStatement:
      case Type.WhileStatement:
      case Type.DoWhileStatement:
      case Type.ForStatement:
      case Type.ForInStatement:
      case Type.ForOfStatement: {
        const target = { node, breaks: 0, continues: 0 };
        this.targets.push(target);
        if (node.type === Type.LabeledStatement) paths = this.run(node.body, paths);
        else if (node.type === Type.SwitchStatement) paths = this.runSwitch(node, paths);
        else paths = this.runLoop(node, target, paths);
        this.targets.pop();
        return paths | target.breaks;
      }
      default:
        return this.evaluate(node, paths);
    }
  }

  private runIf(node: IfStatement, paths: Paths): Paths {
    for (let after = 0; ; node = node.alternate) {
      paths = this.evaluate(node.test, paths);
      after |= this.run(node.consequent, paths);
      if (node.alternate === null) return after | paths;
      if (node.alternate.type !== Type.IfStatement) return after | this.run(node.alternate, paths);
      if (paths === 0) this.unreachable.push(node.alternate);
    }
  }

  private jump(isBreak: boolean, label: string | undefined, paths: Paths): void {
    const index = this.targets.findLastIndex(({ node }) =>
      node.type === Type.LabeledStatement
        ? node.label.name === label
        : label === undefined && (isBreak || isLoop(node)),
    );
    // A stray jump is an early error, which a tolerant parse lets through.
    if (index === -1) return;
    const target = isBreak
      ? this.targets[index]
      : this.targets.slice(index).find(({ node }) => isLoop(node));
    if (target !== undefined) target[isBreak ? "breaks" : "continues"] |= paths;
    this.finishing |= paths;
  }

  private runSwitch(node: SwitchStatement, paths: Paths): Paths {
    let unmatched = this.evaluate(node.discriminant, paths);
    let falling = 0;
    for (const clause of node.cases) {
      unmatched = this.evaluate(clause.test, unmatched);
      falling = this.runAll(clause.consequent, falling | unmatched);
      if (falling !== 0) this.openCases.add(clause);
    }
    return node.cases.some(({ test }) => test === null) ? falling : falling | unmatched;
  }

  /** Goes round again while the way back brings a new kind of path. */
  private runLoop(node: Loop, target: Target, paths: Paths): Paths {
    const isEach = node.type === Type.ForInStatement || node.type === Type.ForOfStatement;
    const head: Partial<Pick<ForStatement, "init" | "update">> =
      node.type === Type.ForStatement ? node : {};
    let entering = this.evaluate(isEach ? node.right : (head.init ?? null), paths);
    for (;;) {
      const isTestedFirst = node.type !== Type.DoWhileStatement;
      const tested = isTestedFirst
        ? this.evaluate(isEach ? node.left : node.test, entering)
        : entering;
      const bodyEnd = this.run(node.body, tested);
      const last = node.type === Type.DoWhileStatement ? node.test : (head.update ?? null);
      const back = this.evaluate(last, bodyEnd | target.continues);
      if ((back & ~entering) === 0) return isEndless(node) ? 0 : isTestedFirst ? tested : back;
      entering |= back;
    }
  }

  private runTry({ block, handler, finalizer }: TryStatement, paths: Paths): Paths {
    const outer = { thrown: this.thrown, returned: this.returned, finishing: this.finishing };
    this.thrown = this.returned = this.finishing = 0;
    this.tryDepth++;
    let after = this.run(block, paths);
    if (handler !== null) {
      const caught = this.thrown | after;
      this.thrown = 0;
      after |= this.run(handler.body, caught);
    }
    this.tryDepth--;

    let { thrown, returned } = this;
    if (finalizer !== null) {
      const entering = after | thrown | this.finishing;
      this.thrown = this.returned = 0;
      const leaving = this.run(finalizer, entering);
      const resume = (some: Paths) => (some === 0 || leaving === entering ? some : leaving);
      after = resume(after);
      thrown = resume(thrown) | this.thrown;
      returned = resume(returned) | this.returned;
    }
    this.thrown = outer.thrown | thrown;
    this.returned = outer.returned | returned;
    this.finishing |= outer.finishing;
    return after;
  }
}

function mayThrow(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    switch (node.type) {
      case Type.Identifier:
        found ||=
          node.binding !== null &&
          !node.binding.declarations.some((declared) => declared.node === node);
        break;
      case Type.CallExpression:
      case Type.NewExpression:
      case Type.MemberExpression:
      case Type.ImportExpression:
      case Type.YieldExpression:
      case Type.AwaitExpression:
      case Type.JSXElement:
      case Type.JSXFragment:
        found = true;
    }
    return !found && !isFunction(node);
  });
  return found;
}
