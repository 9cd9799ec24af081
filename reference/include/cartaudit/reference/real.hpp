// The reference's number type, and its precision.
#pragma once

#include <boost/multiprecision/mpfr.hpp>
#include <cstddef>
#include <functional>
#include <stdexcept>

namespace cartaudit::reference {

using Real = boost::multiprecision::number<boost::multiprecision::mpfr_float_backend<0>,
                                           boost::multiprecision::et_off>;

/// Sets the working precision, in decimal digits, while it lives.
///
/// Boost 1.74 keeps one precision for the whole process, and arithmetic on an operand of another
/// precision changes it for a moment. So only one thread may create a `Precision`, and every Real
/// (and every projection, which holds some) is used only at the precision that it was made in.
class Precision {
public:
    explicit Precision(unsigned digits);
    ~Precision();
    Precision(const Precision&) = delete;
    Precision& operator=(const Precision&) = delete;

    [[nodiscard]] static unsigned digits();

private:
    unsigned previous_;
};

/// `value`, of any precision, rounded to the working one.
Real at_working_precision(const Real& value);

Real pi();
Real radians(const Real& degrees);
Real degrees(const Real& radians);

/// An iteration or an integral did not reach the digits that were asked for.
class NotConverged : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Calls `body(i)` for each i below `count`, in any order and on any threads.
using ParallelFor =
    std::function<void(std::size_t count, const std::function<void(std::size_t)>& body)>;

/// Lets integrals and sums use the caller's threads. No result depends on it.
void set_parallel_for(ParallelFor executor);
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body);

}  // namespace cartaudit::reference
