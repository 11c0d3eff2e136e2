#include "ui/desktop/framework/tables/cell.h"

#include "ui/wording/wording.h"

namespace allot::desktop {

Cell::Cell(const std::string &utf8) : text(wording::text(utf8)) {}

Cell::Cell(std::int64_t number)
    : text(wording::number(number)), tone(number == 0 ? Tone::Muted : Tone::Plain),
      exported(number) {}

Cell::Cell(Date date) : text(wording::text(date)), exported(date) {}

Cell Cell::status(QString word, Tone tone) {
    Cell cell(std::move(word), tone);
    cell.look = Look::Status;
    return cell;
}

Cell Cell::fillBar(Quantity part, Quantity whole) {
    Cell cell(part);
    cell.look = Look::FillBar;
    if (!whole.isZero())
        cell.fill = static_cast<double>(part.units()) / static_cast<double>(whole.units());
    return cell;
}

Cell Cell::in(Tone other) const {
    Cell cell = *this;
    cell.tone = other;
    return cell;
}

} // namespace allot::desktop
