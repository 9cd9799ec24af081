// How often a slip fits by luck.
//
// Suppose that a number is wrong for a reason that was not tried. Its error is then taken as even
// in its logarithm, from a third to three times the one seen. A slip whose effect lies in that band
// comes as near as it did with some probability u, and its score is its weight over u. The chance
// is the sum, over the slips in the band, of the probability that each scores as well. It is then
// divided by the likelihood ratio of the other numbers, whose mean under luck is at most 1.
#pragma once

#include "diagnosis/witness.hpp"

namespace cartaudit::diagnosis {

/// The size against which a fit is measured: the gap, or the printed number if that is smaller,
/// since anything near zero closes most of the gap to a number far too small.
double scale_of(const Witness& witness);

bool is_in_band(const Witness& witness, const Fit& fit);

/// Whether the slip mends the number, or closes nine tenths of the gap.
bool fits(const Witness& witness, const Fit& fit);

/// The logarithm of u.
double log_luck(const Witness& witness, const Fit& fit);

/// The logarithm of the likelihood ratio that `witness` gives a slip that bears on several numbers.
double log_support(const Witness& witness, const Fit& fit);

/// The logarithm of what leads are ranked by.
double log_merit(const Witness& witness, const Lead& lead);

/// The chance of `lead`, once all the witness's rivals are known.
double chance_of(const Witness& witness, const Lead& lead);

}  // namespace cartaudit::diagnosis
