#include "cartaudit/impl/geodesy/ellipsoid.hpp"
