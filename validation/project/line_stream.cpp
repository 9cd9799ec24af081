#include "project/line_stream.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <utility>

#include "support/error.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

InputError unreadable() {
    return InputError(
        fmt::format("cannot read the file: {}; check its name", std::strerror(errno)));
}

}  // namespace

LineStream::LineStream(const std::string& path, std::string encoding)
    : file_(stdin, [](std::FILE*) { return 0; }), encoding_(std::move(encoding)) {
    if (!path.empty() && path != "-") {
        file_ = {std::fopen(path.c_str(), "rb"), [](std::FILE* file) { return std::fclose(file); }};
    }
    if (!file_) {
        throw unreadable();
    }
}

void LineStream::read_what_has_arrived(std::string& bytes) {
    constexpr int most_reads = 16;
    std::array<char, 65536> buffer;
    pollfd input{.fd = fileno(file_.get()), .events = POLLIN};
    for (int i = 0; i < most_reads && !ended_ && poll(&input, 1, i == 0 ? -1 : 0) != 0; ++i) {
        const ssize_t count = read(input.fd, buffer.data(), buffer.size());
        if (count < 0 && errno != EINTR && errno != EAGAIN) {
            throw unreadable();
        }
        bytes.append(buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
        ended_ = count == 0;
    }
}

void LineStream::fill() {
    read_what_has_arrived(started_ && !transcoder_ ? text_ : undecoded_);
    if (!started_) {
        constexpr std::size_t longest_mark = 4;
        if (!ended_ && undecoded_.size() < longest_mark && !undecoded_.ends_with('\n')) {
            return;
        }
        started_ = true;
        const Signature signature = read_signature(undecoded_, encoding_);
        undecoded_.erase(0, signature.mark_bytes);
        encoding_ = signature.encoding;
        if (encoding_.empty()) {
            std::swap(text_, undecoded_);
        } else {
            transcoder_.emplace(encoding_, "UTF-8");
        }
    }
    if (transcoder_) {
        std::string_view rest = undecoded_;
        invalid_ = !transcoder_->convert(rest, text_) || (ended_ && !rest.empty());
        undecoded_.erase(0, undecoded_.size() - rest.size());
        if (ended_) {
            transcoder_->finish(text_);
        }
    }
}

std::string_view LineStream::next() {
    text_.erase(0, std::exchange(handed_out_, 0));
    while (handed_out_ == 0 && (invalid_ || !ended_)) {
        if (invalid_) {
            throw InputError(fmt::format(
                "a byte here is not {}; name the right encoding with --encoding", encoding_));
        }
        fill();
        if (!text_.empty() && std::exchange(after_return_, false) && text_.front() == '\n') {
            text_.erase(0, 1);
        }
        if (std::min(text_.find_first_of("\r\n"), text_.size()) > limits::line_bytes) {
            throw InputError(
                fmt::format("the line is past the limit of {} MiB; put each point on its own line",
                            limits::line_bytes >> 20U));
        }
        handed_out_ = ended_ && !invalid_ ? text_.size() : text_.find_last_of("\r\n") + 1;
    }
    const std::string_view lines(text_.data(), handed_out_);
    after_return_ = lines.ends_with('\r');
    return lines;
}

std::string_view take_line(std::string_view& text) {
    const std::string_view line(
        text.begin(), std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }));
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : text.empty() ? 0 : 1);
    return line;
}

}  // namespace cartaudit
