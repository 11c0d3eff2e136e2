#pragma once

#include "app/error.h"

#include <QMetaType>

/// Qt would take the unconstrained operator== of Error's base class for a usable one.
template <>
struct QTypeTraits::has_operator_equal<allot::Error> : std::false_type {};
template <>
struct QTypeTraits::has_operator_less_than<allot::Error> : std::false_type {};
