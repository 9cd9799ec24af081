#pragma once

namespace cartaudit::impl {

/// A sum that carries its rounding errors along (Knuth's two-sum), so that they do not grow with
/// the number of terms.
class Sum {
public:
    Sum& operator+=(double term) {
        const double sum = sum_ + term;
        const double taken = sum - sum_;
        lost_ += (sum_ - (sum - taken)) + (term - taken);
        sum_ = sum;
        return *this;
    }

    [[nodiscard]] double total() const { return sum_ + lost_; }

private:
    double sum_ = 0;
    double lost_ = 0;
};

}  // namespace cartaudit::impl
