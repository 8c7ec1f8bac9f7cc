// The classes that operators of the language give.
import type { Header } from "../library";

const ordering = (name: string, values: Record<string, number>, from: string[]) => `
struct ${name}_ordering {
  signed char __value;
  constexpr explicit ${name}_ordering(int value) : __value(value) {}
${from.map((other) => `  constexpr ${name}_ordering(${other}_ordering other) : __value(other.__value) {}`).join("\n")}
${Object.entries(values)
  .map(([word, value]) => `  static constexpr ${name}_ordering ${word} = ${name}_ordering(${value});`)
  .join("\n")}
  friend constexpr bool operator==(${name}_ordering a, ${name}_ordering b) { return a.__value == b.__value; }
  friend constexpr ${name}_ordering operator<=>(${name}_ordering a, int) { return a; }
  friend constexpr ${name}_ordering operator<=>(int, ${name}_ordering a) {
    return ${name}_ordering(a.__value == 2 ? 2 : -a.__value);
  }
};`;

const COMMON = { less: -1, equivalent: 0, greater: 1 };

export const SUPPORT_HEADER: Header = {
  namespace: "std",
  text: `${ordering("strong", { ...COMMON, equal: 0 }, [])}
${ordering("weak", COMMON, ["strong"])}
${ordering("partial", { ...COMMON, unordered: 2 }, ["strong", "weak"])}
class type_info {
  const char* __name;
public:
  type_info(const type_info&) = delete;
  const char* name() const { return __name; }
  size_t hash_code() const { return (size_t)__name; }
  bool before(const type_info& other) const { return strcmp(__name, other.__name) < 0; }
  bool operator==(const type_info& other) const { return this == &other; }
};
`,
};
