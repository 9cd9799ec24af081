#include "text/transcoder.hpp"

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <utility>

#include "support/error.hpp"

namespace cartaudit {

Signature read_signature(std::string_view head, const std::string& stated) {
    using namespace std::string_view_literals;
    constexpr std::pair<std::string_view, const char*> marks[] = {
        {"\xEF\xBB\xBF"sv, "UTF-8"}, {"\xFF\xFE\0\0"sv, "UTF-32LE"}, {"\0\0\xFE\xFF"sv, "UTF-32BE"},
        {"\xFF\xFE"sv, "UTF-16LE"},  {"\xFE\xFF"sv, "UTF-16BE"},
    };
    constexpr std::pair<std::string_view, const char*> not_text[] = {
        {"PK\3\4", "a workbook or a zip archive, not text; save it as CSV"},
        {"\xD0\xCF\x11\xE0", "a workbook or a document, not text; save it as CSV"},
        {"%PDF-", "a PDF, not text; paste the numbers into a text file"},
        {"\x1F\x8B", "compressed; unpack it with gunzip"},
    };
    for (const auto& [mark, encoding] : marks) {
        if (head.starts_with(mark)) {
            return {encoding, mark.size()};
        }
    }
    for (const auto& [start, kind] : not_text) {
        if (head.starts_with(start)) {
            throw InputError(fmt::format("this file is {}", kind));
        }
    }
    if (!stated.empty()) {
        return {stated};
    }
    constexpr std::size_t sample = 512;
    std::array<std::size_t, 2> zeros{};
    head = head.substr(0, sample);
    for (std::size_t i = 0; i < head.size(); ++i) {
        zeros[i % 2] += head[i] == '\0' ? 1 : 0;
    }
    for (const std::size_t side : {0, 1}) {
        if (zeros[side] > head.size() / 8 && zeros[side] > 4 * zeros[1 - side]) {
            return {side == 0 ? "UTF-16BE" : "UTF-16LE"};
        }
    }
    return {};
}

Transcoder::Transcoder(const std::string& from, const std::string& to)
    // iconv reads what follows a slash as leave to drop or replace characters.
    : state_((from + to).find('/') == std::string::npos ? iconv_open(to.c_str(), from.c_str())
                                                        : nullptr) {
    if (state_ == nullptr || reinterpret_cast<std::intptr_t>(state_) == -1) {
        throw InputError(fmt::format(
            "unknown encoding {}; give one that 'iconv -l' lists, such as windows-1250 or UTF-16LE",
            in_quotes(from == "UTF-8" ? to : from)));
    }
}

Transcoder::~Transcoder() {
    iconv_close(state_);
}

bool Transcoder::convert(std::string_view& bytes, std::string& out) {
    std::array<char, 16384> buffer;
    while (!bytes.empty()) {
        char* in = const_cast<char*>(bytes.data());
        std::size_t in_left = bytes.size();
        char* next = buffer.data();
        std::size_t room = buffer.size();
        const bool stopped = iconv(state_, &in, &in_left, &next, &room) == SIZE_MAX;
        const int cause = errno;
        out.append(buffer.data(), next);
        bytes.remove_prefix(bytes.size() - in_left);
        if (stopped && cause != E2BIG) {
            return cause == EINVAL;
        }
    }
    return true;
}

void Transcoder::finish(std::string& out) {
    std::array<char, 64> buffer;
    char* next = buffer.data();
    std::size_t room = buffer.size();
    iconv(state_, nullptr, nullptr, &next, &room);
    out.append(buffer.data(), next);
}

}  // namespace cartaudit
