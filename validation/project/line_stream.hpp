// Reads a file or a pipe in blocks of whole lines, in constant memory.
#pragma once

#include <cstddef>
#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "text/transcoder.hpp"

namespace cartaudit {

/// It throws InputError, with no location.
class LineStream {
public:
    /// An empty `path`, or "-", is standard input. An empty `encoding` detects it.
    LineStream(const std::string& path, std::string encoding);

    /// The lines that have arrived; it waits only if there is none. Empty at the end.
    /// They are UTF-8, or a code page that `decode` must still tell from it.
    std::string_view next();

private:
    void read_what_has_arrived(std::string& bytes);
    void fill();

    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
    std::string encoding_;
    std::optional<Transcoder> transcoder_;
    std::string undecoded_;
    std::string text_;
    std::size_t handed_out_ = 0;
    bool started_ = false;
    bool ended_ = false;
    bool invalid_ = false;
    bool after_return_ = false;
};

/// Takes the first line off `text`, and returns it without its LF, CRLF or CR.
std::string_view take_line(std::string_view& text);

}  // namespace cartaudit
