import type { BinaryOperator } from "../nodes.ts";
import { Precedence, precedenceOfOperator } from "../precedence.ts";
import { CONTEXTUAL_KEYWORDS, KEYWORDS } from "../words.ts";

/** The order matters: the predicates below test ranges, and `TOKEN_TEXT` follows it. */
// prettier-ignore
export enum Token {
  EndOfFile, String, Number, BigInt, PrivateName,

  OpenParenthesis, CloseParenthesis, OpenBracket, CloseBracket, OpenBrace, CloseBrace,
  Semicolon, Comma, Colon, Dot, Ellipsis, Question, QuestionDot, Arrow, At, Backtick,
  Exclamation, Tilde, Increment, Decrement, Nullish, LogicalOr, LogicalAnd, Bar, Caret,
  Ampersand, LooseEqual, LooseNotEqual, StrictEqual, StrictNotEqual, LessThan, GreaterThan,
  LessOrEqual, GreaterOrEqual, ShiftLeft, ShiftRight, ShiftRightUnsigned, Plus, Minus, Asterisk,
  Slash, Percent, Power,

  Assign, PlusAssign, MinusAssign, AsteriskAssign, SlashAssign, PercentAssign, PowerAssign,
  ShiftLeftAssign, ShiftRightAssign, ShiftRightUnsignedAssign, BarAssign, CaretAssign,
  AmpersandAssign, LogicalOrAssign, LogicalAndAssign, NullishAssign,

  Identifier,
  Abstract, Accessor, As, Assert, Asserts, Async, Await, Declare, Defer, From, Get, Global,
  Implements, Infer, Interface, Is, Keyof, Let, Module, Namespace, Of, Out, Override, Private,
  Protected, Public, Readonly, Require, Satisfies, Set, Source, Static, Type, Unique, Using,
  Yield,

  Break, Case, Catch, Class, Const, Continue, Debugger, Default, Delete, Do, Else, Enum, Export,
  Extends, False, Finally, For, Function, If, Import, In, Instanceof, New, Null, Return, Super,
  Switch, This, Throw, True, Try, Typeof, Var, Void, While, With,
  /** A keyword spelled with a `\u` escape, which can only name a property. */
  EscapedKeyword,
}

/** How each punctuator and keyword is spelled. */
// prettier-ignore
export const TOKEN_TEXT: readonly string[] = [
  "", "", "", "", "",
  "(", ")", "[", "]", "{", "}", ";", ",", ":", ".", "...", "?", "?.", "=>", "@", "`", "!", "~",
  "++", "--", "??", "||", "&&", "|", "^", "&", "==", "!=", "===", "!==", "<", ">", "<=", ">=",
  "<<", ">>", ">>>", "+", "-", "*", "/", "%", "**", "=", "+=", "-=", "*=", "/=", "%=", "**=",
  "<<=", ">>=", ">>>=", "|=", "^=", "&=", "||=", "&&=", "??=",
  "", ...CONTEXTUAL_KEYWORDS, ...KEYWORDS, "",
];

/** Any word, keywords included: what may follow a dot. */
export function isWord(token: Token): boolean {
  return token >= Token.Identifier;
}

/** A word that can name a variable. */
export function isName(token: Token): boolean {
  return token >= Token.Identifier && token < Token.Break;
}

export function isAssignmentOperator(token: Token): boolean {
  return token >= Token.Assign && token <= Token.NullishAssign;
}

/** How tightly each binary operator binds. Zero for every other token. */
export const PRECEDENCE = new Uint8Array(TOKEN_TEXT.length);
for (let token = Token.Nullish; token <= Token.Power; token++) {
  PRECEDENCE[token] = precedenceOfOperator(TOKEN_TEXT[token] as BinaryOperator);
}
for (const token of [Token.In, Token.Instanceof, Token.As, Token.Satisfies]) {
  PRECEDENCE[token] = Precedence.Relation;
}

const STARTS_EXPRESSION = new Uint8Array(TOKEN_TEXT.length).fill(1, Token.Identifier, Token.Break);
// prettier-ignore
for (const token of [
  Token.String, Token.Number, Token.BigInt, Token.PrivateName, Token.Backtick, Token.At,
  Token.OpenParenthesis, Token.OpenBracket, Token.OpenBrace, Token.LessThan, Token.Slash,
  Token.SlashAssign, Token.Exclamation, Token.Tilde, Token.Plus, Token.Minus, Token.Increment,
  Token.Decrement, Token.Class, Token.Delete, Token.False, Token.Function, Token.Import, Token.New,
  Token.Null, Token.Super, Token.This, Token.True, Token.Typeof, Token.Void,
]) STARTS_EXPRESSION[token] = 1;

export function startsExpression(token: Token): boolean {
  return STARTS_EXPRESSION[token] === 1;
}
