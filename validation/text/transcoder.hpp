// Encodings: telling them from a file's first bytes, and converting between them.
#pragma once

#include <iconv.h>

#include <cstddef>
#include <string>
#include <string_view>

namespace cartaudit {

/// What the first bytes of a file say of it.
struct Signature {
    std::string encoding;  ///< Empty if they do not settle it.
    std::size_t mark_bytes = 0;
};

/// A byte-order mark outranks `stated`, which outranks the zero bytes that give UTF-16 away.
/// Throws InputError, with no location, for a workbook, a PDF or a compressed file.
Signature read_signature(std::string_view head, const std::string& stated);

/// Converts a stream, a piece at a time.
class Transcoder {
public:
    /// Throws InputError, with no location, for an unknown encoding.
    Transcoder(const std::string& from, const std::string& to);
    ~Transcoder();
    Transcoder(const Transcoder&) = delete;
    Transcoder& operator=(const Transcoder&) = delete;

    /// Moves what it can from `bytes` to the end of `out`: all but a character that is cut off.
    /// Returns false if it stopped at one that is not valid.
    bool convert(std::string_view& bytes, std::string& out);
    /// Appends what the encoding held back for the end of the stream.
    void finish(std::string& out);

private:
    iconv_t state_;
};

}  // namespace cartaudit
