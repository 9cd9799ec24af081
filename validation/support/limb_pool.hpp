#pragma once

namespace cartaudit {

/// Has GMP and MPFR keep their small blocks for the next number. A formula makes and drops a number
/// at every step, and malloc would take an eighth of an audit's time. It holds for the whole
/// process, so only a program may call it, before it starts a thread.
void pool_small_limbs();

}  // namespace cartaudit
