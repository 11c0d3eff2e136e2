#include "ui/wording/count_reasons.h"

#include "ui/wording/wording.h"
#include "ui/wording/words.h"

#include <algorithm>

namespace allot::wording {

std::string countNote(std::string_view code, std::string_view ownWords) {
    return std::string{code}.append(ownWords.empty() ? "" : ": ").append(ownWords);
}

QString describeCountNote(std::string_view note) {
    const std::string_view code = note.substr(0, note.find(':'));
    const auto *const known = std::ranges::find(countReasonCodes, code);
    if (known == countReasonCodes.end())
        return text(note);
    const std::array words{Words::tr("Recount"), Words::tr("Damaged"), Words::tr("Lost"),
                           Words::tr("Found")};
    return words.at(static_cast<std::size_t>(known - countReasonCodes.begin())) +
           text(note.substr(code.size()));
}

} // namespace allot::wording
