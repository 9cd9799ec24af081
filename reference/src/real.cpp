#include "cartaudit/reference/real.hpp"

#include <utility>

namespace cartaudit::reference {
namespace {

ParallelFor& installed_executor() {
    static ParallelFor executor;
    return executor;
}

}  // namespace

Precision::Precision(unsigned digits) : previous_(Real::default_precision()) {
    Real::default_precision(digits);
}

Precision::~Precision() {
    Real::default_precision(previous_);
}

unsigned Precision::digits() {
    return Real::default_precision();
}

Real at_working_precision(const Real& value) {
    Real rounded;
    mpfr_set(rounded.backend().data(), value.backend().data(), MPFR_RNDN);
    return rounded;
}

Real pi() {
    Real value;
    mpfr_const_pi(value.backend().data(), MPFR_RNDN);
    return value;
}

// Dividing first makes 90° and 180° exactly pi()/2 and pi().
Real radians(const Real& degrees) {
    return degrees / 180 * pi();
}

Real degrees(const Real& radians) {
    return radians / pi() * 180;
}

void set_parallel_for(ParallelFor executor) {
    installed_executor() = std::move(executor);
}

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body) {
    if (installed_executor()) {
        installed_executor()(count, body);
        return;
    }
    for (std::size_t i = 0; i < count; ++i) {
        body(i);
    }
}

}  // namespace cartaudit::reference
