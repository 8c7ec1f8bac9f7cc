// <iostream>, <fstream>, <sstream> and <iomanip>. Without virtual bases, the classes form one line of descent.
import { FLAGS, MODES, SETTINGS, STATES } from "../support/streamConstants";
import { ofChar } from "./string";

type Setting = (typeof SETTINGS)[number];

const get = (setting: Setting) => `__stream_setting(__id, ${SETTINGS.indexOf(setting)})`;
const set = (setting: Setting, value: string) => `__stream_set(__id, ${SETTINGS.indexOf(setting)}, ${value})`;

const GROUPS = {
  adjustfield: FLAGS.left | FLAGS.right | FLAGS.internal,
  basefield: FLAGS.dec | FLAGS.oct | FLAGS.hex,
  floatfield: FLAGS.fixed | FLAGS.scientific,
};

const CONSTANTS = Object.entries({ ...STATES, ...MODES, ...FLAGS, ...GROUPS, beg: 0, cur: 1, end: 2 })
  .map(([name, value]) => `${name} = ${value}`)
  .join(", ");

function manipulators([name, bit]: [string, number]): string {
  const group = Object.values(GROUPS).find((mask) => mask & bit);
  const made = (called: string, bits: number) =>
    `ios_base& ${called}(ios_base& stream) {\n    stream.setf(${bits}, ${group ?? bit});\n    return stream;\n}\n`;
  return made(name, bit) + (group ? "" : made(`no${name}`, 0));
}

const NUMBERS = [
  "bool",
  "short",
  "unsigned short",
  "int",
  "unsigned",
  "long",
  "unsigned long",
  "long long",
  "unsigned long long",
  "float",
  "double",
];
const CHARACTERS = ["char", "signed char", "unsigned char"];

/** A member that does `work`, which says whether to throw, and returns the stream. */
const chained = (head: string, work: string) => `\n    ${head} { if (${work}) __raise(); return *this; }`;

const writers = [
  ...[...NUMBERS, "const void*"].map((type) =>
    chained(`ostream& operator<<(${type} value)`, "__stream_put(__id, value)"),
  ),
  ...CHARACTERS.map((type) => chained(`ostream& operator<<(${type} value)`, "__stream_put_character(__id, value)")),
  chained("ostream& operator<<(const char* text)", "__stream_put_text(__id, text, strlen(text))"),
  chained(
    "ostream& operator<<(const unsigned char* text)",
    "__stream_put_text(__id, (const char*)text, strlen((const char*)text))",
  ),
  chained("ostream& operator<<(nullptr_t)", '__stream_put_text(__id, "nullptr", 7)'),
  chained("ostream& operator<<(__buffer* source)", "__stream_pour(__id, source->__id)"),
  chained("ostream& put(char value)", "__stream_write(__id, &value, 1)"),
  chained("ostream& write(const char* bytes, streamsize count)", "__stream_write(__id, bytes, count)"),
  chained("ostream& seekp(long offset, seekdir from = beg)", "__stream_seek(__id, offset, from, true)"),
].join("");

const readers = [
  ...NUMBERS.map((type) => chained(`istream& operator>>(${type}& value)`, "__stream_take(__id, &value)")),
  ...CHARACTERS.map((type) =>
    chained(`istream& operator>>(${type}& value)`, "__stream_take_character(__id, &value, true)"),
  ),
  chained("istream& operator>>(string& word)", "__stream_take_word(__id, &word)"),
  chained("istream& get(char& value)", "__stream_take_character(__id, &value, false)"),
  chained("istream& get(char* to, streamsize room, char last = 10)", "__stream_take_into(__id, to, room, last, false)"),
  chained(
    "istream& getline(char* to, streamsize room, char last = 10)",
    "__stream_take_into(__id, to, room, last, true)",
  ),
  chained("istream& read(char* to, streamsize count)", "__stream_read(__id, to, count)"),
  chained("istream& ignore(streamsize count = 1, int last = -1)", "__stream_ignore(__id, count, last)"),
  chained("istream& seekg(long offset, seekdir from = beg)", "__stream_seek(__id, offset, from, false)"),
  chained("istream& unget()", "__stream_seek(__id, -1, cur, false)"),
  chained("istream& putback(char)", "__stream_seek(__id, -1, cur, false)"),
].join("");

/** A stream that the program makes, and whose number is its own. */
const owning = (name: string) => `
    ${name}(${name}&& other) { std::swap(__id, other.__id); }
    ${name}& operator=(${name}&& other) {
        std::swap(__id, other.__id);
        return *this;
    }`;

const fileStream = (name: string, base: string, forced: string, usual = forced) => `
class ${name} : public ${base} {
  public:
    ${name}() {}
    template <class P> explicit ${name}(const P& path, openmode mode = ${usual}) { open(path, mode); }${owning(name)}
    void open(const char* path, openmode mode = ${usual}) { if (__stream_open(__id, path, mode | ${forced})) __raise(); }
    template <class P> requires requires(const P& path) { path.c_str(); }
    void open(const P& path, openmode mode = ${usual}) { open(path.c_str(), mode); }
    bool is_open() const { return __stream_is_open(__id); }
    void close() { if (__stream_close(__id)) __raise(); }
};`;

const stringStream = (name: string, base: string, forced: string, usual = forced) => `
class ${name} : public ${base} {
    openmode __mode = ${usual};

  public:
    ${name}() { __stream_hold(__id, nullptr, 0, __mode); }
    explicit ${name}(openmode mode) : __mode(mode | ${forced}) { __stream_hold(__id, nullptr, 0, __mode); }
    explicit ${name}(const string& text, openmode mode = ${usual}) : __mode(mode | ${forced}) { str(text); }${owning(name)}
    void str(const string& text) { __stream_hold(__id, text.data(), text.size(), __mode); }
    string str() const {
        string text;
        __stream_text(__id, &text);
        return text;
    }
};`;

const setter = (name: string, type: string, setting: Setting) =>
  `__setting ${name}(${type} value) { return {${SETTINGS.indexOf(setting)}, value}; }`;

export const STREAMS = `
using streamsize = long;
using streamoff = long;
using streampos = long;
struct __buffer {
    int __id;
    int sgetc() { return __buffer_peek(__id); }
    int sbumpc() { return __buffer_get(__id); }
};
class ios_base : public __buffer {
  public:
    using fmtflags = int;
    using iostate = int;
    using openmode = int;
    using seekdir = int;
    using pos_type = long;
    using off_type = long;
    using char_type = char;
    using int_type = int;
    using traits_type = char_traits<char>;
    class failure : public runtime_error {
      public:
        explicit failure(const string& message) : runtime_error(message + ": iostream error") {}
    };
    static constexpr int ${CONSTANTS};
    ios_base() { __id = __stream_create(); }
    explicit ios_base(int console) { __id = console; }
    explicit ios_base(nullptr_t) : ios_base() {}
    ios_base(const ios_base&) = delete;
    virtual ~ios_base() { if (__id > 3) __stream_destroy(__id); }
    void __raise() { throw failure("basic_ios::clear"); }
    iostate rdstate() const { return ${get("state")}; }
    bool good() const { return !${get("state")}; }
    bool eof() const { return ${get("state")} & eofbit; }
    bool bad() const { return ${get("state")} & badbit; }
    bool fail() const { return ${get("state")} & (failbit | badbit); }
    explicit operator bool() const { return !fail(); }
    bool operator!() const { return fail(); }
    void clear(iostate state = goodbit) {
        ${set("state", "state")};
        if (state & exceptions()) __raise();
    }
    void setstate(iostate state) { clear(rdstate() | state); }
    iostate exceptions() const { return ${get("exceptions")}; }
    void exceptions(iostate states) {
        ${set("exceptions", "states")};
        clear(rdstate());
    }
    fmtflags flags() const { return ${get("flags")}; }
    fmtflags flags(fmtflags all) { return ${set("flags", "all")}; }
    fmtflags setf(fmtflags bits, fmtflags mask) { return flags((flags() & ~mask) | (bits & mask)); }
    fmtflags setf(fmtflags bits) { return setf(bits, bits); }
    void unsetf(fmtflags bits) { setf(0, bits); }
    streamsize width() const { return ${get("width")}; }
    streamsize width(streamsize count) { return ${set("width", "count")}; }
    streamsize precision() const { return ${get("precision")}; }
    streamsize precision(streamsize digits) { return ${set("precision", "digits")}; }
    char fill() const { return ${get("fill")}; }
    char fill(char padding) { return ${set("fill", "padding")}; }
    ios_base& copyfmt(const ios_base& other) {
        flags(other.flags());
        width(other.width());
        precision(other.precision());
        fill(other.fill());
        return *this;
    }
    __buffer* rdbuf(__buffer*) { __fail("PG-not-modelled", "{} redirects a stream, which the playground does not model."); }
    __buffer* rdbuf() const { return (__buffer*)this; }
    void tie(const void*) {}
    static bool sync_with_stdio(bool = true) { return true; }
};
using ios = ios_base;
struct __setting {
    int __which;
    long __value;
};
class ostream : public ios_base {
  public:
    ostream() {}
    explicit ostream(int console) : ios_base(console) {}${writers}
    template <class T> requires requires(const T& value, ostream& stream) { value.__print(stream); }
    ostream& operator<<(const T& value) {
        value.__print(*this);
        return *this;
    }${chained("ostream& operator<<(const string& text)", "__stream_put_text(__id, text.data(), text.size())")}${chained("ostream& operator<<(string_view text)", "__stream_put_text(__id, text.__data, text.__size)")}
    ostream& operator<<(ostream& (*manipulator)(ostream&)) { return manipulator(*this); }
    ostream& operator<<(ios_base& (*manipulator)(ios_base&)) {
        manipulator(*this);
        return *this;
    }
    ostream& operator<<(__setting setting) {
        __stream_set(__id, setting.__which, setting.__value);
        return *this;
    }
    ostream& flush() { return *this; }
    long tellp() { return __stream_tell(__id, true); }
};
class istream : public ostream {
  public:
    istream() {}
    explicit istream(int console) : ostream(console) {}${readers}
    istream& operator>>(istream& (*manipulator)(istream&)) { return manipulator(*this); }
    istream& operator>>(ios_base& (*manipulator)(ios_base&)) {
        manipulator(*this);
        return *this;
    }
    istream& operator>>(__setting setting) {
        __stream_set(__id, setting.__which, setting.__value);
        return *this;
    }
    template <class T> void operator<<(const T&) = delete;
    int get() {
        unsigned char value;
        return get((char&)value) ? value : -1;
    }
    int peek() { return __stream_peek(__id); }
    streamsize gcount() const { return ${get("count")}; }
    long tellg() { return __stream_tell(__id, false); }
};
class iostream : public istream {
  public:
    using ostream::operator<<;
};
${fileStream("ifstream", "istream", "in")}${fileStream("ofstream", "ostream", "out")}${fileStream("fstream", "iostream", "0", "in | out")}
${stringStream("istringstream", "istream", "in")}${stringStream("ostringstream", "ostream", "out")}${stringStream("stringstream", "iostream", "0", "in | out")}
${["ios", "ostream", "istream", "ifstream", "ofstream", "fstream", "istringstream", "ostringstream", "stringstream"].map(ofChar).join("\n")}
istream cin(0);
ostream cout(1);
ostream cerr(2);
ostream clog(3);
ostream& endl(ostream& stream) { return stream.put(10); }
ostream& ends(ostream& stream) { return stream.put(0); }
ostream& flush(ostream& stream) { return stream; }
istream& ws(istream& stream) {
    if (__stream_skip_space(stream.__id)) stream.__raise();
    return stream;
}
istream& getline(istream& stream, string& line, char last = 10) {
    if (__stream_take_line(stream.__id, &line, last)) stream.__raise();
    return stream;
}
istream& getline(istream&& stream, string& line, char last = 10) { return getline(stream, line, last); }
${Object.entries(FLAGS).map(manipulators).join("")}ios_base& defaultfloat(ios_base& stream) {
    stream.unsetf(ios_base::floatfield);
    return stream;
}
${setter("setw", "int", "width")}
${setter("setprecision", "int", "precision")}
${setter("setfill", "char", "fill")}
struct __flag_change {
    int __bits, __mask;
    void __print(ostream& stream) const { stream.setf(__bits, __mask); }
};
__flag_change setiosflags(int bits) { return {bits, bits}; }
__flag_change resetiosflags(int bits) { return {0, bits}; }
__flag_change setbase(int base) { return {base == 16 ? ios::hex : base == 8 ? ios::oct : ios::dec, ios::basefield}; }
string put_time(const tm* at, const char* format) {
    char text[256];
    return string(text, strftime(text, sizeof text, format, at));
}
struct __quoted {
    string_view __text;
    void __print(ostream& stream) const {
        string text(1, '"');
        for (char each : __text) {
            if (each == '"' || each == 92) text += char(92);
            text += each;
        }
        stream << text + '"';
    }
};
__quoted quoted(string_view text) { return {text}; }
`;
