import type { Builtin } from "../compile/scope";
import { checkArgumentCount } from "../diagnostics";

/** A builtin that is given between `least` and `most` arguments. */
export const taking =
  (least: number, most: number, compile: Builtin): Builtin =>
  (c, call) => {
    checkArgumentCount(`\`${call.name}\``, call.args.length, least, most, call.span);
    return compile(c, call);
  };
