#include "domain/refusal.h"

#include "domain/one_of_definitions.h"

template class allot::OneOf<allot::Refusal::Alternatives>;
