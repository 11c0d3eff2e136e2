#pragma once

#include "app/commands/batches.h"
#include "app/commands/imports.h"
#include "app/commands/orders.h"
#include "app/commands/products.h"
#include "app/commands/undo.h"
#include "domain/one_of.h"

#include <variant>

namespace allot {

/// The variant of all the alternatives of several.
template <class... Variants>
struct Joined;

template <class Variant>
struct Joined<Variant> {
    using Type = Variant;
};

template <class... First, class... Second, class... Rest>
struct Joined<std::variant<First...>, std::variant<Second...>, Rest...>
    : Joined<std::variant<First..., Second...>, Rest...> {};

using Command = OneOf<
    Joined<BatchCommands, OrderCommands, ProductCommands, ImportCommands, UndoCommands>::Type>;

} // namespace allot
