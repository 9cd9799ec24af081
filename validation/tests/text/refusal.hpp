#pragma once

#include <boost/test/unit_test.hpp>
#include <functional>
#include <string_view>

#include "support/error.hpp"

namespace cartaudit {

/// Whether `read` throws an InputError whose text holds `words`.
inline boost::test_tools::assertion_result is_refused(const std::function<void()>& read,
                                                      std::string_view words) {
    boost::test_tools::assertion_result result(false);
    try {
        read();
        result.message() << "it was accepted";
    } catch (const InputError& error) {
        result = std::string_view(error.what()).find(words) != std::string_view::npos;
        result.message() << error.what();
    }
    return result;
}

}  // namespace cartaudit
