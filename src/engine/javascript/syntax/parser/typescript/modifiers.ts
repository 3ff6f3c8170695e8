import {
  Type,
  type Accessibility,
  type PropertyDefinition,
  type TSParameterProperty,
} from "../../nodes.ts";
import { fail } from "../../tokenizer/scanner.ts";
import { advance } from "../../tokenizer/tokenizer.ts";
import { Token } from "../../tokenizer/tokens.ts";
import { peek } from "../look-ahead.ts";
import { startsKey } from "../objects.ts";
import { begin, type Parser } from "../parser.ts";

type Modifiable = PropertyDefinition | TSParameterProperty;

/** Whether the current word modifies what follows, rather than being the name itself. */
export function actsAsModifier(parser: Parser): boolean {
  const following = peek(parser);
  if (parser.hasNewlineBeforePeeked && parser.token !== Token.Static) return false;
  return (
    startsKey(following) ||
    following === Token.Asterisk ||
    following === Token.OpenBrace ||
    following === Token.Ellipsis
  );
}

/** Takes one of the modifiers that members and parameters share. */
function eatSharedModifier(parser: Parser, node: Modifiable): boolean {
  const { token } = parser;
  if (token === Token.Readonly && !node.readonly && actsAsModifier(parser)) node.readonly = true;
  else if (token === Token.Override && !node.override && actsAsModifier(parser)) {
    node.override = true;
  } else if (token >= Token.Private && token <= Token.Public && actsAsModifier(parser)) {
    if (node.accessibility !== null) fail("Accessibility is given twice.", parser.start);
    node.accessibility = parser.value as Accessibility;
  } else return false;
  advance(parser);
  return true;
}

/** `static` and `accessor` are JavaScript's; the rest are TypeScript's. */
export function parseMemberModifiers(parser: Parser, node: PropertyDefinition): void {
  for (;;) {
    const { token } = parser;
    if (token === Token.Static && !node.static && actsAsModifier(parser)) node.static = true;
    else if (token === Token.Accessor && !node.accessor && actsAsModifier(parser)) {
      node.accessor = true;
    } else if (!parser.isTypeScript) return;
    else if (token === Token.Abstract && actsAsModifier(parser)) node.abstract = true;
    else if (token === Token.Declare && actsAsModifier(parser)) node.declare = true;
    else if (eatSharedModifier(parser, node)) continue;
    else return;
    advance(parser);
  }
}

/** Null if the parameter has no modifier. */
export function parseParameterModifiers(parser: Parser): TSParameterProperty | null {
  if (parser.token < Token.Override || parser.token > Token.Readonly) return null;
  const node = begin(parser, Type.TSParameterProperty);
  while (eatSharedModifier(parser, node));
  return parser.start > node.start ? node : null;
}
