#include "app/scanning/scan.h"

#include <algorithm>
#include <array>

namespace allot {
namespace {

constexpr char batchMark = '!';
constexpr std::size_t prefixLength = 3;

/// A scanner can name the symbology before the data: "]", a letter and a digit.
bool hasPrefix(std::string_view text) {
    const auto isLetter = [](char c) { return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z'); };
    return text.size() >= prefixLength && text[0] == ']' && isLetter(text[1]) && text[2] >= '0' &&
           text[2] <= '9';
}

/// GS1-128, GS1 DataMatrix, GS1 QR Code and GS1 DataBar.
bool announcesElements(std::string_view prefix) {
    static constexpr std::array<std::string_view, 4> prefixes{"]C1", "]d2", "]Q3", "]e0"};
    return std::ranges::find(prefixes, prefix) != prefixes.end();
}

/// With nothing to announce it, only a check digit tells an element string from a plain code.
bool beginsWithCheckedField(std::string_view text) {
    return text.starts_with("00") || text.starts_with("01") || text.starts_with("02");
}

} // namespace

std::string labelCodeOf(const BatchKey &batch) {
    return batch.reference.text() + batchMark + batch.sku.text();
}

std::vector<BatchKey> Scan::batchCodes() const {
    std::vector<BatchKey> codes;
    const std::string_view text = plain;
    for (auto mark = text.find(batchMark); mark != std::string_view::npos;
         mark = text.find(batchMark, mark + 1)) {
        const auto reference = BatchRef::parse(text.substr(0, mark));
        const auto sku = Sku::parse(text.substr(mark + 1));
        if (reference && sku)
            codes.push_back({*reference, *sku});
    }
    return codes;
}

std::vector<Barcode> Scan::productCodes() const {
    std::vector<Barcode> codes;
    if (const auto code = Barcode::parse(plain))
        codes.push_back(*code);
    if (gs1 && gs1->gtin) {
        for (const std::string &spelling : gs1->gtin->spellings()) {
            if (spelling != plain)
                codes.emplace_back(spelling);
        }
    }
    return codes;
}

Scan readScan(std::string_view raw, Date today) {
    Scan scan{.raw = std::string{raw}};
    std::string_view text = trimmed(raw);
    bool announced = text.find(groupSeparator) != std::string_view::npos;
    if (hasPrefix(text)) {
        announced = announced || announcesElements(text.substr(0, prefixLength));
        text = trimmed(text.substr(prefixLength));
    }

    if (announced) {
        if (const auto fields = readElementString(text, today))
            scan.gs1 = *fields;
        else
            scan.fault = fields.error();
        return scan;
    }

    scan.plain = text;
    const auto printed = elementStringOfPrinted(text);
    if (const auto gtin = Gtin::parse(text)) {
        scan.gs1 = Gs1Fields{.gtin = gtin};
    } else if (printed || beginsWithCheckedField(text)) {
        if (const auto fields = readElementString(printed.value_or(scan.plain), today))
            scan.gs1 = *fields;
    }
    return scan;
}

} // namespace allot
