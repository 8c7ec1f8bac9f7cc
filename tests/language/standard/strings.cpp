#include <algorithm>
#include <cctype>
#include <iostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

using namespace std::string_literals;
using namespace std::literals;

constexpr std::string_view TITLE = "vkplay";
static_assert(TITLE.size() == 6);
const std::string FOLDER = "shaders/";

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (size_t end; (end = text.find(separator)) != std::string_view::npos; text.remove_prefix(end + 1))
        parts.emplace_back(text.substr(0, end));
    parts.push_back(std::string(text));
    return parts;
}

struct Named {
    std::string name = "unnamed";
    int id = 0;
};

int main() {
    std::string path = FOLDER + "lit" + '.' + std::string("frag") + ".spv"s;
    std::cout << path << ' ' << path.size() << ' ' << path.length() << ' ' << path.empty() << ' ' << sizeof path << '\n';
    std::cout << path.find('/') << ' ' << path.rfind('.') << ' ' << path.find("frag") << ' ' << (path.find("x") == std::string::npos) << '\n';
    std::cout << path.find_first_of("./") << ' ' << path.find_last_of("/\\") << ' ' << path.find_first_not_of("sha") << ' '
              << path.find_last_not_of("vps") << ' ' << path.find('s', 1) << ' ' << path.rfind("s", 10) << '\n';
    std::cout << path.substr(8) << ' ' << path.substr(8, 3) << ' ' << path.front() << path.back() << path[1] << path.at(2) << '\n';
    std::cout << path.starts_with("shaders") << path.ends_with(".spv") << path.ends_with('x') << path.compare(0, 7, "shaders") << '\n';

    std::string text(3, 'a');
    text += "bc";
    text += 'd';
    text.append("efgh", 2).append(2, '!').insert(0, ">> ").insert(3, 1, '[');
    text.push_back(']');
    std::cout << text << '\n';
    text.erase(0, 3).replace(1, 3, "A");
    text.pop_back();
    text.erase(std::remove(text.begin(), text.end(), '!'), text.end());
    std::cout << text << ' ' << text.c_str() << '\n';
    std::transform(text.begin(), text.end(), text.begin(), ::toupper);
    std::reverse(text.begin(), text.end());
    std::cout << text << ' ' << std::string(text.rbegin(), text.rend()) << '\n';
    text.resize(2);
    text.resize(4, '.');
    for (char& each : text) each = static_cast<char>(std::tolower(each));
    text += text;
    std::cout << text << '\n';
    text = "again";
    text.assign("abcdef", 3);
    std::cout << text << (text == "abc") << ("abc" == text) << (text != "abd") << (text < "abd") << ("b" > text) << (text >= path) << '\n';
    text.clear();
    std::cout << '[' << text << ']' << text.empty() << *text.c_str() + 0 << '\n';

    for (const auto& part : split("a,bb,,ccc", ',')) std::cout << '<' << part << '>';
    std::vector<std::string> names = {"pear", "apple", "fig"};
    names.insert(names.begin() + 1, "plum");
    std::sort(names.begin(), names.end());
    for (const std::string& name : names) std::cout << ' ' << name;
    std::cout << ' ' << (std::find(names.begin(), names.end(), "fig") - names.begin()) << '\n';

    Named first, second{"second", 2};
    first = second;
    second.name += "!";
    std::string moved = std::move(second.name);
    std::cout << first.name << ' ' << moved << ' ' << second.name.size() << '\n';

    std::cout << std::to_string(-12) + std::to_string(3u) + std::to_string(2.5f) + std::to_string(size_t(7)) + std::to_string(uint8_t(9)) << '\n';
    size_t used = 0;
    std::cout << std::stoi(" 42px", &used) << ' ' << used << ' ' << std::stoul("ff", nullptr, 16) << ' ' << std::stof("1.5e2") << ' ' << std::stod("-.25") << '\n';
    for (const char* bad : {"px", "99999999999"}) {
        try {
            std::stoi(bad);
        } catch (const std::invalid_argument& error) {
            std::cout << "invalid " << error.what() << '\n';
        } catch (const std::out_of_range& error) {
            std::cout << "range " << error.what() << '\n';
        }
    }
    std::string_view view = path;
    view.remove_suffix(4);
    std::cout << view << ' ' << (view == "shaders/lit.frag") << (view == path) << (path == view) << ("a"sv < "b"sv) << ' ' << TITLE << "é" << "é"s.size() << '\n';
    char name[8] = "VK_KHR";
    std::string fromArray = name;
    std::string joined = "<" + fromArray + ">";
    joined += view.substr(0, 2);
    std::swap(joined, fromArray);
    std::cout << fromArray << joined << std::string{'o', 'k'} << std::string(name, name + 2) << std::endl;
}
