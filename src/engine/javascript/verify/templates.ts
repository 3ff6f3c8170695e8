import type { LanguageContext } from "../../text/language.ts";
import { isTypeScript } from "../syntax/language.ts";
import type { TemplateLiteral } from "../syntax/nodes.ts";
import type { SourceFile } from "../syntax/source-file.ts";
import { languageOfTemplate, markdownOf, styleSheetOf } from "../syntax/template-languages.ts";
import { linkParents } from "../syntax/walk.ts";

export type TemplateTest = (before: TemplateLiteral, after: TemplateLiteral) => boolean;

/** Whether two templates whose texts differ hold the same code of another language. */
export function createTemplateTest(source: SourceFile, context: LanguageContext): TemplateTest {
  const { formatsTemplatesIn, isSameEmbedded } = context;
  let isLinked = false;
  return (before, after) => {
    if (!formatsTemplatesIn) return false;
    if (!isLinked) linkParents(source.program);
    isLinked = true;
    const language = languageOfTemplate(before, source.text, isTypeScript(source.language));
    if (!language || !formatsTemplatesIn(language)) return false;
    if (language === "scss")
      return isSameEmbedded(styleSheetOf(before), styleSheetOf(after), language);
    if (language === "markdown")
      return isSameEmbedded(markdownOf(before).code, markdownOf(after).code, language);
    return before.quasis.every(({ cooked }, index) => {
      const other = after.quasis[index].cooked;
      return other !== null && isSameEmbedded(cooked!, other, language);
    });
  };
}
