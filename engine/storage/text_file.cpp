#include "engine/storage/text_file.hpp"

#include "engine/core/number_text.hpp"
#include "engine/storage/paths.hpp"

#include <boost/locale/utf.hpp>
#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <fstream>

namespace hiv {
namespace {

[[noreturn]] void refuseEncoding(const std::string& sourceName, const std::string& textSoFar) {
    throw InputError(Text::tr("%1: line %2 is not Unicode text. Allowed: text saved as UTF-8 or "
                              "UTF-16."),
                     {sourceName, std::to_string(1 + std::ranges::count(textSoFar, '\n'))});
}

template <typename Unit>
std::string toUtf8(std::basic_string_view<Unit> units, const std::string& sourceName) {
    namespace utf = boost::locale::utf;
    std::string text;
    text.reserve(units.size());
    for (auto next = units.begin(); next != units.end();) {
        const utf::code_point letter = utf::utf_traits<Unit>::decode(next, units.end());
        if (letter == utf::illegal || letter == utf::incomplete || letter == 0)
            refuseEncoding(sourceName, text);
        constexpr utf::code_point byteOrderMark = 0xFEFF;
        if (letter != byteOrderMark || !text.empty())
            utf::utf_traits<char>::encode(letter, std::back_inserter(text));
    }
    return text;
}

std::string fromUtf16(std::string_view bytes, bool isBigEndian, const std::string& sourceName) {
    std::u16string units;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        const auto high = static_cast<unsigned char>(bytes[isBigEndian ? at : at + 1]);
        const auto low = static_cast<unsigned char>(bytes[isBigEndian ? at + 1 : at]);
        units.push_back(static_cast<char16_t>(high * 256 + low));
    }
    std::string text = toUtf8<char16_t>(units, sourceName);
    if (bytes.size() % 2 != 0)
        refuseEncoding(sourceName, text);
    return text;
}

/// Whether it has bytes beyond ASCII, and no sign of UTF-8 or UTF-16.
bool isInCodePage(std::string_view bytes) {
    namespace utf = boost::locale::utf;
    bool isBeyondAscii = false;
    for (std::string_view rest = bytes; !rest.empty(); rest.remove_prefix(1)) {
        std::string_view::const_iterator next = rest.begin();
        const utf::code_point letter = utf::utf_traits<char>::decode(next, rest.end());
        if (letter == utf::illegal || letter == utf::incomplete)
            isBeyondAscii = true;
        else if (letter == 0 || letter > 0x7F)
            return false;
    }
    return isBeyondAscii;
}

} // namespace

std::string readFileBytes(const std::filesystem::path& path, std::size_t mostBytes) {
    const auto unreadable = [&](int cause) {
        return InputError(Text::tr("Cannot read \"%1\": %2."),
                          {pathText(path), std::generic_category().message(cause)});
    };
    std::ifstream file(path, std::ios::binary);
    if (!file)
        throw unreadable(errno);

    // In pieces, because a pipe has no size to ask for.
    std::string bytes;
    std::string piece(std::size_t{1} << 16U, '\0');
    while (file) {
        file.read(piece.data(), static_cast<std::streamsize>(piece.size()));
        if (file.bad())
            throw unreadable(errno);
        bytes.append(piece, 0, static_cast<std::size_t>(file.gcount()));
        if (bytes.size() > mostBytes)
            throw InputError(
                Text::tr("\"%1\" is too large. Allowed: up to %2 MiB."),
                {pathText(path), formatNumber(static_cast<double>(mostBytes) / (1U << 20U), 3)});
    }
    return bytes;
}

std::string decodeText(std::string_view bytes, const std::string& sourceName) {
    // Without a mark, UTF-16 shows itself by the zero byte of a Latin first letter.
    const bool isLong = bytes.size() >= 2;
    if (bytes.starts_with("\xFE\xFF") || (isLong && bytes[0] == '\0'))
        return fromUtf16(bytes, true, sourceName);
    if (bytes.starts_with("\xFF\xFE") || (isLong && bytes[1] == '\0'))
        return fromUtf16(bytes, false, sourceName);
    return toUtf8(bytes, sourceName);
}

std::optional<std::string> decodeCodePage(std::string_view bytes, const std::string& codePage) {
    std::string source(bytes);
    std::string text(3 * bytes.size(), '\0');
    iconv_t converter = iconv_open("UTF-8", codePage.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    char* from = source.data();
    char* to = text.data();
    std::size_t unread = source.size();
    std::size_t room = text.size();
    iconv(converter, &from, &unread, &to, &room);
    iconv(converter, nullptr, nullptr, &to, &room); // a letter held back in case an accent follows
    iconv_close(converter);
    text.resize(text.size() - room);
    return unread == 0 ? std::optional(std::move(text)) : std::nullopt;
}

std::string readTextFile(const std::filesystem::path& path, std::size_t mostBytes) {
    return readTextFile(path, mostBytes, {});
}

std::string readTextFile(const std::filesystem::path& path, std::size_t mostBytes,
                         const Notify& notify) {
    const std::string bytes = readFileBytes(path, mostBytes);
    if (notify && isInCodePage(bytes)) {
        if (std::optional<std::string> text = decodeCodePage(bytes, "windows-1252")) {
            notify({Text::tr("%1 is not Unicode and was read as windows-1252. If names look wrong, "
                             "save it as UTF-8 in your editor and open it again."),
                    {pathText(path)}});
            return std::move(*text);
        }
    }
    return decodeText(bytes, pathText(path));
}

} // namespace hiv
