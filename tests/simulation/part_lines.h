#pragma once

#include "rules.h"

#include <string>
#include <utility>
#include <vector>

/// The model's rules for picking and sending part of a line.
namespace allot::simulation::part_lines {

/// Units of batches, where their order matters.
using Sequence = std::vector<std::pair<std::string, Units>>;

/// What the line holds of stock that can leave, in the order of its parts.
[[nodiscard]] Sequence readyOf(const Rules &rules, const Demand &demand);
[[nodiscard]] Units readyOn(const Rules &rules, const Demand &demand, const std::string &reference);
/// Marks all of that as being picked, and returns how much it is.
Units mark(const Rules &rules, Demand &demand);
void unmark(const Rules &rules, Demand &demand);

/// Makes the line hold what was picked. Lines that are not being picked make room.
void holdPicked(const Rules &rules, Demand &demand, const Shares &picked);
/// Leaves of the pile only what was picked of it, by order id in lower case.
void empty(const Rules &rules, Demand &reporting, Pile &pile, const Shares &pickedByOrder);
/// Sends these units, which the line holds or which are free.
void send(const Rules &rules, Demand &demand, const Shares &units);
/// Sends all that is ready, and returns what that was.
Shares sendReady(const Rules &rules, Demand &demand);
void takeBack(const Rules &rules, Demand &demand, const Shares &units);

} // namespace allot::simulation::part_lines
