import { placeComments } from "../../../text/comments/place.ts";
import type { SourceFile } from "../../syntax/source-file.ts";
import type { Context } from "../context.ts";
import { attach } from "./attached.ts";
import { locateComments } from "./locate.ts";
import { placeSpecially } from "./place.ts";

export function attachComments(source: SourceFile, context: Context): void {
  const { comments, text, isTypeScript } = context;
  if (comments.length === 0) return;
  placeComments(locateComments(source.program, comments, isTypeScript), text, {
    startOf: (node) => node.start,
    attach,
    placeSpecially: (site) => placeSpecially(site, context),
  });
}
