#include <cstdint>
#include <cstdio>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <sstream>
#include <string>
#include <vector>

struct Point {
    float x, y;
};
std::ostream& operator<<(std::ostream& out, const Point& point) { return out << '(' << point.x << ", " << point.y << ')'; }
std::istream& operator>>(std::istream& in, Point& point) { return in >> point.x >> point.y; }
enum Level { LOW, HIGH };

static std::vector<char> readFile(const std::string& name) {
    std::ifstream file(name, std::ios::ate | std::ios::binary);
    if (!file.is_open()) throw std::runtime_error("failed to open " + name);
    size_t size = (size_t)file.tellg();
    std::vector<char> buffer(size);
    file.seekg(0);
    file.read(buffer.data(), size);
    file.close();
    return buffer;
}

int main() {
    using namespace std;
    cout << 1 << ' ' << -2L << ' ' << 3u << ' ' << UINT64_MAX << ' ' << true << ' ' << HIGH << ' ' << uint8_t(65) << ' ' << short(-7) << endl;
    cout << 1.0f << ' ' << 0.1 << ' ' << 1e10 << ' ' << 123456789.0 << ' ' << 1.0 / 3 << ' ' << 1e-5f << ' ' << nullptr << ' ' << (void*)0 << '\n';
    cout << fixed << setprecision(2) << 3.14159 << ' ' << 2.0f << ' ' << scientific << 1234.5 << defaultfloat << ' ' << 1234.5 << setprecision(6) << '\n';
    cout << hex << 255 << ' ' << showbase << uppercase << 255 << ' ' << -1 << nouppercase << noshowbase << oct << ' ' << 8 << dec << ' ' << 8 << '\n';
    cout << '[' << setw(6) << 42 << "][" << left << setw(6) << "ab" << "][" << right << setfill('0') << setw(5) << -3 << "][" << internal << setw(5) << -3
         << setfill(' ') << right << "][" << setw(4) << string("s") << 'c' << "]\n";
    cout << boolalpha << true << ' ' << false << noboolalpha << ' ' << showpos << 5 << ' ' << 0.5 << noshowpos << ' ' << showpoint << 2.0 << noshowpoint << '\n';
    cout << Point{1, 2.5f} << ' ' << quoted("a \"b\"") << flush << '\n';
    auto flags = cout.flags();
    cout.setf(ios::hex, ios::basefield);
    cout.width(4);
    cout << 171;
    cout.flags(flags);
    cout.put(' ').write("171!", 3) << '\n';
    cerr << "not on standard output" << endl;

    ostringstream title;
    title << "FPS: " << fixed << setprecision(1) << 59.94;
    cout << title.str() << ' ' << title.tellp() << '\n';
    title.str("");
    title << 7;
    cout << title.str() << '\n';

    istringstream obj("v 1.5 -2e1\nf 1/2 3/4\n\n# end");
    for (string line; getline(obj, line);) {
        stringstream words(line);
        string kind;
        if (!(words >> kind)) cout << "empty\n";
        Point point;
        int a, b;
        char slash;
        if (kind == "v" && words >> point) cout << point << words.eof() << '\n';
        while (kind == "f" && words >> a >> slash >> b) cout << a << slash << b << ' ';
    }
    cout << obj.eof() << obj.fail() << obj.bad() << '\n';
    stringstream both;
    both << "12 x,y,,z";
    int number = 0, notNumber = 5;
    both >> number >> notNumber;
    cout << number << ' ' << notNumber << both.fail() << !both;
    both.clear();
    for (string item; getline(both, item, ',');) cout << '<' << item << '>';
    istringstream digits("ff 10 -3 70000");
    short small;
    digits >> hex >> number >> dec >> notNumber >> ws;
    cout << number << notNumber << char(digits.peek()) << char(digits.get());
    digits.ignore(5, ' ') >> small;
    cout << small << digits.fail() << '\n';

    {
        ofstream out("streams.tmp");
        out << "first line\n" << 12 << ' ' << 3.5 << '\n';
    }
    ofstream("streams.tmp", ios::app) << "last";
    cout << readFile("streams.tmp").size() << '\n';
    ifstream in("streams.tmp");
    string whole((istreambuf_iterator<char>(in)), istreambuf_iterator<char>());
    in.seekg(0, ios::beg);
    vector<char> bytes(istreambuf_iterator<char>(in), {});
    in.seekg(-4, ios::end);
    stringstream rest;
    rest << in.rdbuf();
    cout << whole << bytes.size() << rest.str() << '\n';
    char buffer[64];
    in.seekg(0);
    in.getline(buffer, sizeof buffer);
    cout << buffer << in.gcount() << ' ' << in.tellg() << ' ';
    in.read(buffer, sizeof buffer);
    cout << in.gcount() << in.eof() << bool(in) << in.tellg() << '\n';
    std::remove("streams.tmp");

    try {
        readFile("streams.tmp");
    } catch (const exception& error) {
        cout << error.what() << '\n';
    }
    try {
        ifstream strict;
        strict.exceptions(ifstream::failbit | ifstream::badbit);
        strict.open("streams.tmp");
    } catch (const ifstream::failure& error) {
        cout << error.what() << '\n';
    }
    istringstream list("3 1 2");
    vector<int> values{istream_iterator<int>(list), istream_iterator<int>()};
    copy(values.begin(), values.end(), ostream_iterator<int>(cout, ","));
    cout << cin.get() << '\n';
}
