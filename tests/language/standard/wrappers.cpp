#include <any>
#include <array>
#include <bit>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <iostream>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <type_traits>
#include <variant>
#include <vector>

struct Families {
    std::optional<uint32_t> graphics, present;
    bool complete() const { return graphics.has_value() && present.has_value(); }
};
std::optional<std::string> nameOf(int id) {
    if (id == 0) return std::nullopt;
    if (id == 1) return {};
    return "id" + std::to_string(id);
}
std::tuple<int, std::string, float> three() { return {1, "two", 3.5f}; }
int sum(std::span<const int> values) {
    int total = 0;
    for (int each : values) total += each;
    return total;
}
template <class... F> struct Overloaded : F... {
    using F::operator()...;
};
template <class... F> Overloaded(F...) -> Overloaded<F...>;
enum class Kind : uint8_t { A, B };
template <class T> std::enable_if_t<std::is_integral_v<T>, const char*> sort(T) { return "integer"; }
template <class T> typename std::enable_if<!std::is_integral<T>::value, const char*>::type sort(T) { return "other"; }

static_assert(std::is_same_v<std::underlying_type_t<Kind>, uint8_t> && std::is_enum_v<Kind> && !std::is_class_v<Kind>);
static_assert(std::is_same_v<std::decay_t<const int (&)[2]>, const int*> && std::is_same_v<std::remove_cvref_t<const Kind&>, Kind>);
static_assert(std::is_same_v<std::common_type_t<int, float, char>, float> && std::is_same_v<std::make_unsigned_t<long>, unsigned long>);
static_assert(std::is_trivially_copyable_v<std::array<int, 2>> && !std::is_trivially_copyable_v<std::string> && std::is_standard_layout_v<Kind>);
static_assert(std::is_convertible_v<const char*, std::string> && !std::is_convertible_v<int*, std::unique_ptr<int>>);
static_assert(std::is_constructible_v<std::unique_ptr<int>, int*> && !std::is_copy_constructible_v<std::unique_ptr<int>>);
static_assert(std::is_invocable_r_v<long, decltype(sum), std::vector<int>&> && std::is_same_v<std::invoke_result_t<decltype(nameOf), int>, std::optional<std::string>>);
static_assert(std::is_signed_v<float> && std::is_unsigned_v<size_t> && std::is_pointer_v<int* const> && std::is_const_v<const int> && std::extent_v<int[3]> == 3);
static_assert(std::integral<char> && !std::floating_point<int> && std::same_as<std::conditional_t<false, int, char>, char>);

int main() {
    using std::cout;
    Families families;
    int index = 2;
    families.graphics = index;
    cout << families.complete() << families.graphics.value() << families.present.value_or(7) << (families.graphics != families.present);
    families.present = families.graphics;
    cout << families.complete() << (families.graphics == families.present) << (families.present == 2) << (families.present < 3) << sizeof families << '\n';
    for (int id : {0, 1, 2}) {
        if (auto name = nameOf(id)) cout << *name << name->size();
        else cout << (name == std::nullopt);
    }
    std::optional<std::unique_ptr<int>> owner;
    owner.emplace(new int(4));
    auto taken = std::move(owner);
    owner = std::nullopt;
    try {
        cout << ' ' << **taken << ' ' << std::make_optional(2.5).value() << ' ';
        owner.value();
    } catch (const std::bad_optional_access& error) {
        cout << error.what() << '\n';
    }

    auto [number, word, real] = three();
    std::tuple copy = three();
    std::get<0>(copy) += 10;
    std::tie(number, std::ignore, real) = copy;
    cout << number << word << real << std::get<std::string>(copy) << std::tuple_size_v<decltype(copy)> << (three() < copy) << (three() == three());
    cout << (std::tie(number, word) < std::tie(index, word)) << std::apply([](int a, int b) { return a - b; }, std::make_tuple(5, 3)) << '\n';
    std::pair<std::string, int> entry{"a", 1};
    std::pair<std::string, double> wider = entry;
    auto& [key, value] = entry;
    value++;
    std::tie(word, number) = entry;
    cout << key << entry.second << wider.second << (entry < std::make_pair(std::string("a"), 3)) << std::get<1>(entry) << std::pair(1, 'c').second << word << '\n';

    std::variant<std::monostate, int, float, std::string> held;
    auto describe = Overloaded{[](std::monostate) { return std::string("none"); }, [](const std::string& text) { return text; },
                               [](auto each) { return std::to_string(each); }};
    cout << std::visit(describe, held) << held.index();
    held = 2.5f;
    cout << std::visit(describe, held) << std::holds_alternative<float>(held) << (std::get_if<int>(&held) == nullptr);
    held = "text";
    auto same = held;
    cout << std::get<std::string>(same) << std::get<3>(held).size() << (same == held) << held.emplace<int>(8) << *std::get_if<1>(&held);
    try {
        std::get<float>(held);
    } catch (const std::bad_variant_access& error) {
        cout << ' ' << error.what() << '\n';
    }
    std::any anything = 5;
    cout << std::any_cast<int>(anything) << (std::any_cast<float>(&anything) == nullptr) << sort(1) << sort(1.0) << '\n';

    std::vector<int> values = {1, 2, 3, 4};
    std::array<int, 2> pairOf = {10, 20};
    int plain[] = {5, 6, 7};
    std::span all(values);
    all[0] = 100;
    cout << sum(values) << ' ' << sum(pairOf) << ' ' << sum(plain) << ' ' << sum(all.subspan(1, 2)) << ' ' << sum({plain, 2}) << ' ' << all.last(1).front()
         << all.size_bytes() << std::as_bytes(all).size() << std::to_integer<int>(std::as_bytes(all)[0]) << sum({}) << '\n';
    try {
        values.at(4) = 1;
    } catch (const std::out_of_range& error) {
        cout << error.what() << '\n';
    }

    std::bitset<10> bits(0b1010);
    bits.set(9).flip(1);
    bits[0] = true;
    cout << bits << ' ' << bits.count() << bits.test(3) << bits.any() << ' ' << (bits >> 3).to_ulong() << ' ' << (~bits & std::bitset<10>("110")) << '\n';
    cout << std::popcount(0xf0u) << std::bit_width(1024u) << std::bit_ceil(100u) << std::has_single_bit(64u) << std::countr_zero(8u) << ' '
         << std::bit_cast<uint32_t>(1.0f) << ' ' << std::rotl(0x80000001u, 1) << std::to_array({1, 2, 3}).size() << '\n';
}
