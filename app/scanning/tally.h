#pragma once

#include "app/scanning/keyboard_layouts.h"
#include "app/scanning/scan.h"
#include "app/scanning/scan_code.h"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace allot {

/// Goods that are expected at the door, or wanted from a shelf.
struct TallyLine {
    BatchKey batch;
    ScanCodes codes; ///< Its product's.
    std::string lot;
    std::optional<Date> expiry;
    Quantity expected;
    bool takesScans = true; ///< Otherwise it is only counted by hand.
};

/// What has been ticked off of a line.
struct Tick {
    Quantity counted;
    // From its labels.
    std::set<std::string> ssccs;
    std::set<std::string> lots;
    std::optional<Date> expiry; ///< The earliest.

    friend bool operator==(const Tick &, const Tick &) = default;
};

/// What a scan did to a tally.
struct Verdict {
    enum class Kind : std::uint8_t {
        Ticked,
        Surplus,      ///< Ticked, and more have come than were advised.
        NeedsProduct, ///< Part of a label. The barcode with its GTIN is still to come.
        NeedsBatch,   ///< The product is expected in several lots.
        RightBatch,   ///< For a count.
        // Refusals. The label counts for nothing.
        Unreadable,
        WrongItem,
        WrongBatch,
        WrongLot,
        Expired,
        TooMany,
        ScannedTwice, ///< By its SSCC, this very pallet or carton has been counted.
    };
    Kind kind;
    std::optional<std::size_t> line; ///< The one that it ticked, or came closest to.
    Quantity quantity;               ///< How many the label stands for.
    Gs1Fields label;                 ///< From all scans of the label so far.
    std::optional<LayoutHint> hint;

    [[nodiscard]] bool isTicked() const { return kind <= Kind::Surplus; }
    [[nodiscard]] bool isRefusal() const { return kind >= Kind::Unreadable; }
};

/// Ticks scanned goods off a list. A product's code stands for one unit or one pack, times the
/// count on its label; a batch's own label stands for all that its line still lacks. A label may
/// take several scans, in any order: each further one corrects what the label had ticked so far.
class Tally {
public:
    enum class Purpose : std::uint8_t {
        Receiving,
        Picking,  ///< Refuses more than is wanted, and stock that has expired.
        Counting, ///< A batch's label only confirms the batch: what it holds is in question.
    };

    Tally(Purpose purpose, std::vector<TallyLine> lines);

    [[nodiscard]] const std::vector<TallyLine> &lines() const { return m_lines; }
    [[nodiscard]] const std::vector<Tick> &ticks() const { return m_ticks; }
    [[nodiscard]] const Tick &tick(std::size_t line) const { return m_ticks.at(line); }
    [[nodiscard]] Quantity lacking(std::size_t line) const;
    /// Whether it names a product or batch of the list.
    [[nodiscard]] bool isExpected(const Scan &scan) const;

    Verdict scan(std::string_view raw, Date today);
    /// Adds a line before the one at `position`.
    void insert(std::size_t position, TallyLine line);
    /// Judges the last label afresh, once a line has been added for it.
    Verdict retryLabel(Date today);
    /// A count by hand.
    void setCounted(std::size_t line, Quantity counted);
    void setTick(std::size_t line, Tick tick) { m_ticks.at(line) = std::move(tick); }
    /// The next scan is of another label, whatever fields it has.
    void endLabel() { m_label.reset(); }

private:
    using Lines = std::vector<std::size_t>;

    /// The label scanned last, and how things stood before it.
    struct OpenLabel {
        Gs1Fields fields;
        std::vector<Tick> before;
    };

    template <class Predicate>
    [[nodiscard]] Lines linesWhere(const Predicate &holds) const;
    [[nodiscard]] Lines linesOfProduct(const Barcode &code) const;

    [[nodiscard]] Lines linesOfBatch(const Scan &scan) const;

    Verdict judge(const Scan &scan, Date today);
    Verdict scanLabel(const Gs1Fields &fields, Date today);
    Verdict tickBatch(const Lines &lines);
    Verdict judgeLabel(Date today);
    Verdict tickProduct(const Barcode &code, const Gs1Fields &label, Date today);
    Verdict spread(const Lines &lines, Quantity quantity, const Gs1Fields &label);

    Purpose m_purpose;
    std::vector<TallyLine> m_lines;
    std::vector<Tick> m_ticks;
    std::optional<OpenLabel> m_label;
};

} // namespace allot
