// C's tokens as the C++ grammar reads them.
import type { Token } from "../text/lexer";

const SPELLINGS = new Map(
  Object.entries({
    _Bool: "bool",
    _Static_assert: "static_assert",
    _Alignas: "alignas",
    _Alignof: "alignof",
    _Noreturn: "inline",
    _Thread_local: "thread_local",
    restrict: "__restrict",
    typeof: "decltype",
    __typeof__: "decltype",
  }),
);

const ONLY_CXX = new Set(
  `catch class co_await co_return co_yield concept const_cast consteval constexpr constinit decltype delete dynamic_cast
  explicit friend mutable namespace new noexcept operator private protected public reinterpret_cast requires template
  this throw try typeid typename using virtual`.split(/\s+/),
);

/** A word joiner, which no one sees and the lexer drops, keeps a C name apart from the C++ keyword. */
const MARK = "\u2060";

export const asCxxTokens = (tokens: readonly Token[]): Token[] =>
  tokens.map((token) => {
    if (token.kind !== "word") return token;
    const text = ONLY_CXX.has(token.text) ? token.text + MARK : SPELLINGS.get(token.text);
    return text ? { ...token, text } : token;
  });
