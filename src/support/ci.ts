export function isCi({ CI }: NodeJS.ProcessEnv): boolean {
  return !!CI && !/^(false|0)$/i.test(CI);
}
