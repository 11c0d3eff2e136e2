#include "ui/desktop/features/scanning/scan_wording.h"

#include "ui/wording/wording.h"

namespace allot::desktop {

using wording::mention;
using wording::text;
using Kind = Verdict::Kind;

Message ScanWording::describe(const Verdict &verdict, const Tally &tally, const Scan &scan) {
    const Tone tone = verdict.isRefusal()             ? Tone::Bad
                      : verdict.kind == Kind::Ticked  ? Tone::Good
                      : verdict.kind == Kind::Surplus ? Tone::Warning
                                                      : Tone::Info;
    if (const auto line = verdict.line)
        return {aboutLine(verdict, tally.lines().at(*line), tally.tick(*line)), tone};
    switch (verdict.kind) {
    case Kind::NeedsProduct:
        return {tr("Now scan the label’s barcode that begins with (01) or (02)."), tone};
    case Kind::ScannedTwice:
        return {tr("Counted already: this is pallet or carton %1 again.")
                    .arg(text(verdict.label.sscc.value_or(""))),
                tone};
    case Kind::Unreadable:
        return {withHint(unreadable(scan), verdict.hint), tone};
    default:
        return {withHint(tr("Wrong item: “%1” is not on this list.").arg(shown(scan.raw)),
                         verdict.hint),
                tone};
    }
}

QString ScanWording::describeMiss(const Lookup &lookup) {
    const Scan &scan = lookup.scan;
    if (scan.fault)
        return withHint(unreadable(scan), lookup.hint);
    if (scan.gs1 && scan.gs1->gtin) {
        return tr("No product has the barcode “%1”. You can add %2 to a product’s settings.")
            .arg(shown(scan.raw), text(scan.gs1->gtin->digits()));
    }
    return withHint(
        tr("No order, shipment, batch or product has the code “%1”.").arg(shown(scan.raw)),
        lookup.hint);
}

QString ScanWording::shown(const std::string &raw) {
    constexpr qsizetype longest = 120;
    QString visible = text(raw).replace(QLatin1Char{groupSeparator}, QStringLiteral("<GS>"));
    return visible.size() > longest ? visible.left(longest) + u'…' : visible;
}

QString ScanWording::aboutLine(const Verdict &verdict, const TallyLine &line, const Tick &tick) {
    const QString sku = mention(line.batch.sku);
    switch (verdict.kind) {
    case Kind::Surplus:
        return tr("%1: %2 counted, and only %3 expected.")
            .arg(sku, text(tick.counted), text(line.expected));
    case Kind::NeedsBatch:
        return tr("%1 is on this list in several lots. Scan its lot or its batch label, or type "
                  "the number in its row.")
            .arg(sku);
    case Kind::RightBatch:
        return tr("This is the right batch. Now count what it holds.");
    case Kind::WrongBatch:
        return tr("Wrong batch: this list wants %1 of batch %2.")
            .arg(sku, text(line.batch.reference));
    case Kind::WrongLot:
        return wrongLot(verdict.label.lot.value_or(""), line);
    case Kind::Expired:
        return tr("Expired: by its label, this %1 was good until %2.")
            .arg(sku, text(verdict.label.goodUntil().value()));
    case Kind::TooMany:
        if (tick.counted >= line.expected && verdict.quantity <= Quantity{1})
            return tr("Too many: all of %1 is ticked off already.").arg(sku);
        //: %1 is a quantity, and %2 a SKU.
        return tr("Too many: this label is for %1 of %2, more than the list still needs.")
            .arg(text(verdict.quantity), sku);
    default:
        //: A SKU, how many are counted, and how many are expected.
        return tr("%1: %2 of %3.").arg(sku, text(tick.counted), text(line.expected));
    }
}

QString ScanWording::wrongLot(const std::string &scanned, const TallyLine &line) {
    const QString sentence = tr("Wrong lot: this %1 is of lot %2, and the list wants lot %3.")
                                 .arg(mention(line.batch.sku), text(scanned), text(line.lot));
    if (!scanned.starts_with(line.lot))
        return sentence;
    return wording::paragraph(
        {sentence,
         tr("If the label says otherwise, set the scanner to send the group separator (GS).")});
}

QString ScanWording::unreadable(const Scan &scan) {
    const Gs1Fault &fault = scan.fault.value();
    const QString raw = shown(scan.raw);
    const QString field = text(fault.identifier);
    switch (fault.cause) {
    case Gs1Fault::Cause::CheckDigit:
        return tr("Cannot read “%1”: field (%2) has a wrong check digit.").arg(raw, field);
    case Gs1Fault::Cause::NoSuchDate:
        return tr("Cannot read “%1”: field (%2) is not a date.").arg(raw, field);
    case Gs1Fault::Cause::TooLong:
        return tr("Cannot read “%1”: field (%2) is too long. Set the scanner to send the group "
                  "separator (GS).")
            .arg(raw, field);
    case Gs1Fault::Cause::Malformed:
        break;
    }
    return field.isEmpty()
               ? tr("Cannot read “%1”: it is not a GS1 label.").arg(raw)
               : tr("Cannot read “%1”: field (%2) is incomplete or damaged.").arg(raw, field);
}

QString ScanWording::withHint(const QString &sentence, const std::optional<LayoutHint> &hint) {
    if (!hint)
        return sentence;
    QString cause;
    switch (hint->desktop) {
    case KeyboardLayout::German:
        cause = tr("The scanner seems set to a US keyboard, and this computer to a German one.");
        break;
    case KeyboardLayout::French:
        cause = tr("The scanner seems set to a US keyboard, and this computer to a French one.");
        break;
    case KeyboardLayout::Spanish:
        cause = tr("The scanner seems set to a US keyboard, and this computer to a Spanish one.");
        break;
    case KeyboardLayout::Russian:
        cause = tr("The scanner seems set to a US keyboard, and this computer to a Russian one.");
        break;
    }
    return wording::paragraph(
        {sentence, cause,
         tr("The barcode may say “%1”. Set the scanner to this computer’s layout.")
             .arg(shown(hint->meant))});
}

} // namespace allot::desktop
