import type { Identifier, JSXIdentifier, Node } from "../syntax/nodes.ts";

export interface Scope {
  readonly node: Node;
  readonly parent: Scope | null;
  readonly children: Scope[];
  readonly bindings: Map<string, Binding>;
}

export interface Binding {
  name: string;
  readonly scope: Scope;
  readonly declarations: Identifier[];
  readonly references: Reference[];
}

export interface Reference {
  readonly node: Identifier | JSXIdentifier;
  readonly scope: Scope;
  readonly isRead: boolean;
  readonly isWrite: boolean;
}
