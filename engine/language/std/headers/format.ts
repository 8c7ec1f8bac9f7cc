// <format> and <print>, for numbers and text.

export const FORMAT = `
template <class T> void __add_field(int fields, const T& value) {
    if constexpr (is_convertible_v<const T&, string_view> && !is_null_pointer_v<T>) {
        string_view text = value;
        __format_text(fields, text.data(), text.size());
    } else {
        static_assert(is_scalar_v<T> && !is_enum_v<T>, "only numbers, pointers and text can be formatted: cast an enum to \`int\`");
        __format_scalar(fields, value);
    }
}
template <class... A> string format(string_view pattern, const A&... values) {
    int fields = __format_start();
    (__add_field(fields, values), ...);
    string text;
    __format_finish(fields, &text, pattern.data(), pattern.size());
    return text;
}
template <class... A> void print(string_view pattern, const A&... values) { cout << std::format(pattern, values...); }
template <class... A> void print(FILE* file, string_view pattern, const A&... values) { fputs(std::format(pattern, values...).c_str(), file); }
template <class... A> void print(ostream& stream, string_view pattern, const A&... values) { stream << std::format(pattern, values...); }
template <class... A> void println(string_view pattern = "", const A&... values) { cout << std::format(pattern, values...) << endl; }
template <class... A> void println(FILE* file, string_view pattern, const A&... values) { std::print(file, "{}\\n", std::format(pattern, values...)); }
template <class... A> void println(ostream& stream, string_view pattern, const A&... values) { stream << std::format(pattern, values...) << endl; }
`;
