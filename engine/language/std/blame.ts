// A problem inside our own C++ text belongs to the user's code that led there.
import type { Problem, Span } from "../../problem";
import { inLibrary, LIBRARY_QUOTE, plainSpan, type Source } from "../text/source";

/** A set or a map has its constructors from a class that only we know. */
export function withPlainNames(message: string): string {
  return message.replace(/std::__(?:keyed|map)<[^`]*?(?:true|false|>)>(?=[(`])/g, (name) => {
    const kind = /^std::__map|^[^<]*<.*?, std::pair<const /.test(name) ? "map" : "set";
    return `std::${name.includes("__hashed") ? "unordered_" : ""}${kind}<…>`;
  });
}

function reworded(text: string, call: string): string {
  return text
    .replace(/,? (declared |made )?on line -\d+/g, "")
    .replaceAll(LIBRARY_QUOTE, (_, at: number) => `${at ? "a" : "A"} value that ${call} uses`);
}

/** `site` is the innermost expression of the user's that was in progress. */
export function blameUser(problem: Problem, site: Span, source: Source): Problem {
  const { message, fix, quickFixes, ...rest } = problem;
  const inside = inLibrary(problem.span);
  const call = source.quote(site);
  const text = reworded(message, call);
  const isMisfit = inside && /^PG-(type|unknown-name)$/.test(problem.id);
  return {
    ...rest,
    span: inside ? plainSpan(site) : problem.span,
    message: isMisfit ? `${call} does not work with these types. ${text}` : text,
    // What would mend our text is no advice for the user.
    ...(fix && !isMisfit && { fix: reworded(fix, call) }),
    ...(quickFixes && !inside && { quickFixes }),
  };
}
