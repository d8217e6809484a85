#pragma once

#include "engine/core/message.hpp"

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace hiv {

/// A file's bytes. Throws InputError if it cannot be read or is larger than the limit.
std::string readFileBytes(const std::filesystem::path& path, std::size_t mostBytes);

/// UTF-8 without a byte-order mark, from UTF-8 or UTF-16 with or without one. Anything else throws
/// InputError, naming the source and the line: a code page is never guessed.
std::string decodeText(std::string_view bytes, const std::string& sourceName);

/// UTF-8 from a code page such as "windows-1252". Empty if the name is unknown or a byte
/// has no meaning in it.
std::optional<std::string> decodeCodePage(std::string_view bytes, const std::string& codePage);

/// readFileBytes, then decodeText.
std::string readTextFile(const std::filesystem::path& path, std::size_t mostBytes);

using Notify = std::function<void(const Message&)>;
/// The same. But if there is someone to tell, a file that an editor saved as "ANSI" is read as
/// Windows-1252. Damaged Unicode is still refused, as that would garble all its other letters.
std::string readTextFile(const std::filesystem::path& path, std::size_t mostBytes,
                         const Notify& notify);

} // namespace hiv
