// Typesetters' characters, and the plain ones that they stand for.
#pragma once

#include <string>
#include <string_view>

namespace cartaudit {

/// `text` with minus signs and dashes as -, × and · as *, ÷ as /, primes and curly quotes as ' and
/// ", º as °, … as ..., superscripts after a ^, odd spaces as a space, and no zero-width character.
std::string plain_typography(std::string_view text);

/// `text` without the spaces of any kind, and the zero-width characters, at its ends.
std::string_view trim_spaces(std::string_view text);

/// Whether `text` is only a dash or two, as stands in an empty cell.
bool is_dash(std::string_view text);

/// Whether `text` has a letter of any alphabet.
bool has_letter(std::string_view text);

}  // namespace cartaudit
