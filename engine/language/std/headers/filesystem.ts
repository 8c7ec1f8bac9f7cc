// The paths of <filesystem>, and questions about them. The project's root is the current directory.

const part = (name: string, body: string) => `
    path ${name}() const { return ${body}; }
    bool has_${name}() const { return !${name}().empty(); }`;

export const FILESYSTEM = `
class path {
    std::string __text;
    size_t __name_start() const { return __text.rfind('/') + 1; }
    size_t __extension_start() const {
        size_t dot = __text.rfind('.');
        return dot == std::string::npos || dot <= __name_start() || filename() == ".." ? __text.size() : dot;
    }
    size_t __parent_end() const {
        size_t last = __name_start() ? __text.find_last_not_of('/', __name_start() - 1) : 0;
        return !__name_start() ? 0 : last == std::string::npos ? 1 : last + 1;
    }

  public:
    using value_type = char;
    using string_type = std::string;
    static constexpr char preferred_separator = '/';
    path() {}
    path(const char* text) : __text(text) {}
    path(const std::string& text) : __text(text) {}
    path(string_view text) : __text(text) {}
    std::string string() const { return __text; }
    std::string generic_string() const { return __text; }
    const std::string& native() const { return __text; }
    const char* c_str() const { return __text.c_str(); }
    operator std::string() const { return __text; }
    bool empty() const { return __text.empty(); }
    void clear() { __text.clear(); }
    bool is_absolute() const { return __text.starts_with('/'); }
    bool is_relative() const { return !is_absolute(); }${part("filename", "__text.substr(__name_start())")}${part("extension", "__text.substr(__extension_start())")}${part("stem", "__text.substr(__name_start(), __extension_start() - __name_start())")}${part("parent_path", "__text.substr(0, __parent_end())")}
    path& operator/=(const path& next) {
        if (next.is_absolute()) return *this = next;
        return *this = __text + (has_filename() ? "/" : "") + next.__text;
    }
    path& operator+=(const path& more) { return *this = __text + more.__text; }
    path& append(const path& next) { return *this /= next; }
    path& concat(const path& more) { return *this += more; }
    path& make_preferred() { return *this; }
    path& remove_filename() { return *this = __text.substr(0, __name_start()); }
    path& replace_filename(const path& name) { return remove_filename() /= name; }
    path& replace_extension(const path& ending = path()) {
        return *this = __text.substr(0, __extension_start()) + (ending.empty() || ending.__text[0] == '.' ? "" : ".") + ending.__text;
    }
    path lexically_normal() const {
        vector<std::string> steps;
        std::string step;
        for (size_t from = 0; from <= __text.size(); from += step.size() + 1) {
            step = __text.substr(from, __text.find('/', from) - from);
            if (step == ".." && !steps.empty() && steps.back() != "..") steps.pop_back();
            else if (step == ".." ? is_relative() : !step.empty() && step != ".") steps.push_back(step);
        }
        path normal = is_absolute() ? "/" : "";
        for (const std::string& each : steps) normal /= each;
        if (!steps.empty() && steps.back() != ".." && steps.back() != step) normal /= "";
        return normal.empty() && !empty() ? "." : normal;
    }
    const path* begin() const { __fail("PG-not-modelled", "Going through the parts of a path is valid C++, but the playground does not model it."); }
    const path* end() const { return begin(); }
    friend path operator/(path a, const path& b) { return a /= b; }
    friend bool operator==(const path& a, const path& b) { return a.__text == b.__text; }
    friend strong_ordering operator<=>(const path& a, const path& b) { return a.__text <=> b.__text; }
    size_t __hash() const { return __text.__hash(); }
    template <class S> void __print(S& stream) const { stream << quoted(__text); }
};
class filesystem_error : public system_error {
  public:
    explicit filesystem_error(const string& message) : system_error("filesystem error: " + message) {}
};
bool exists(const path& place) { return __file_kind(place.c_str()) != 0; }
bool is_regular_file(const path& place) { return __file_kind(place.c_str()) == 1; }
bool is_directory(const path& place) { return __file_kind(place.c_str()) == 2; }
${["exists", "is_regular_file", "is_directory", "create_directory", "create_directories", "remove"]
  .map(
    (name) =>
      `bool ${name}(const path& place, error_code& error) {\n    error.clear();\n    return filesystem::${name}(place);\n}`,
  )
  .join("\n")}
uintmax_t file_size(const path& place, error_code& error) {
    error.__value = is_regular_file(place) ? 0 : ENOENT;
    return error ? uintmax_t(-1) : file_size(place);
}
uintmax_t file_size(const path& place) {
    long size = __file_size(place.c_str());
    if (size < 0) throw filesystem_error("cannot get file size: No such file or directory [" + place.string() + "]");
    return size;
}
path current_path() { return "/project"; }
void current_path(const path&) {}
path absolute(const path& place) { return current_path() / place; }
path weakly_canonical(const path& place) { return absolute(place).lexically_normal(); }
path canonical(const path& place) { return weakly_canonical(place); }
// A file can be written anywhere.
bool create_directory(const path& place) { return !exists(place); }
bool create_directories(const path& place) { return !exists(place); }
bool remove(const path& place) { return __remove_file(place.c_str()) == 0; }
`;
