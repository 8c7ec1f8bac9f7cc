// A PNG writer that needs no library, because it does not compress.
#include <cerrno>
#include <fstream>

#include "internal.h"

namespace {

using Bytes = std::string;

Bytes bigEndian(uint32_t value) { return {char(value >> 24), char(value >> 16), char(value >> 8), char(value)}; }

Bytes littleEndian(uint16_t value) { return {char(value), char(value >> 8)}; }

uint32_t crc32(const Bytes& bytes) {
    uint32_t table[256];
    for (uint32_t byte = 0; byte < 256; byte++) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; bit++) table[byte] = (table[byte] >> 1) ^ (table[byte] & 1 ? 0xEDB88320 : 0);
    }
    uint32_t crc = ~0u;
    for (uint8_t byte : bytes) crc = table[(crc ^ byte) & 0xFF] ^ (crc >> 8);
    return ~crc;
}

uint32_t adler32(const Bytes& bytes) {
    uint32_t low = 1, high = 0;
    for (uint8_t byte : bytes) {
        low = (low + byte) % 65521;
        high = (high + low) % 65521;
    }
    return high << 16 | low;
}

// A zlib stream whose blocks are stored as they are.
Bytes zlibStream(const Bytes& data) {
    constexpr size_t blockSize = 65535;
    Bytes stream = "\x78\x01";
    for (size_t start = 0; start < data.size(); start += blockSize) {
        Bytes block = data.substr(start, blockSize);
        char isLast = start + blockSize >= data.size();
        stream += isLast + littleEndian(uint16_t(block.size())) + littleEndian(uint16_t(~block.size())) + block;
    }
    return stream + bigEndian(adler32(data));
}

Bytes chunk(const char* type, const Bytes& data) {
    Bytes body = type + data;
    return bigEndian(uint32_t(data.size())) + body + bigEndian(crc32(body));
}

}  // namespace

// The picture is shown opaque, so alpha is left out.
void pg::writePng(const std::string& path, const uint8_t* rgba) {
    Bytes rows;
    for (uint32_t y = 0; y < extent.height; y++) {
        rows += '\0';  // this row is not filtered
        for (uint32_t x = 0; x < extent.width; x++, rgba += 4) rows.append(reinterpret_cast<const char*>(rgba), 3);
    }
    Bytes eightBitRgb = {8, 2, 0, 0, 0};

    std::ofstream file(path, std::ios::binary);
    file << "\x89PNG\r\n\x1A\n"
         << chunk("IHDR", bigEndian(extent.width) + bigEndian(extent.height) + eightBitRgb)
         << chunk("IDAT", zlibStream(rows)) << chunk("IEND", "");
    file.close();
    if (!file) stop("cannot write " + path + ": " + std::strerror(errno) + ".");
}
