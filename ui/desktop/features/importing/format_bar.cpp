#include "ui/desktop/features/importing/format_bar.h"

#include "ui/desktop/features/importing/import_presenter.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

#include <array>
#include <utility>

namespace allot::desktop {

using namespace importing;

namespace {

constexpr std::string_view separators = ",;\t|";
constexpr std::array decimalMarks{DecimalMark::Point, DecimalMark::Comma};
constexpr std::size_t headerRowsOffered = 50;

/// The item after "Automatic" that stands for the value, if there is one.
template <class Enum>
int itemFor(std::optional<Enum> value) {
    return value ? static_cast<int>(*value) + 1 : 0;
}

template <class Enum, std::size_t count>
std::optional<Enum> valueOf(int item, const std::array<Enum, count> &values) {
    return item == 0 ? std::nullopt : std::optional{values[item - 1]};
}

void setShown(QComboBox *box, bool shown) {
    box->parentWidget()->setVisible(shown);
}

} // namespace

FormatBar::FormatBar(ImportPresenter &presenter)
    : m_presenter(presenter), m_layout(new QHBoxLayout(this)),
      m_forget(named(new QToolButton, "forgetProfileButton", tr("Forget this profile"))) {
    m_layout->setContentsMargins({});

    m_kind = addBox("kindBox", tr("The rows are"),
                    [this](int item) { m_presenter.chooseKind(importKinds.at(item)); });
    for (const ImportKind kind : importKinds)
        m_kind->addItem(wording::nameOf(kind));

    m_sheet = addBox("sheetBox", tr("Sheet"), [this](int item) {
        m_presenter.reshape([&](Request &request) {
            request.sheet = m_sheet->itemText(item).toStdString();
            request.headerRow.reset();
        });
    });

    m_encoding = addBox("encodingBox", tr("Encoding"), [this](int item) {
        m_presenter.change([&](Request &request) {
            request.source.encoding = m_encoding->itemText(item).toStdString();
        });
    });
    m_encoding->addItems({"UTF-8", "windows-1252", "windows-1250", "windows-1251", "windows-1253",
                          "windows-1254", "windows-1255", "windows-1256", "windows-1257",
                          "windows-1258", "windows-874", "Shift_JIS", "EUC-JP", "GB18030", "Big5",
                          "windows-949", "macintosh", "IBM850"});

    m_separator = addBox("separatorBox", tr("Separator"), [this](int item) {
        m_presenter.reshape([&](Request &request) { request.source.separator = separators[item]; });
    });
    for (const char separator : separators)
        m_separator->addItem(wording::nameOfSeparator(separator));

    m_headerRow = addBox("headerRowBox", tr("Header"), [this](int item) {
        m_presenter.change([&](Request &request) {
            request.headerRow = RowNumber{m_headerRow->itemData(item).toInt()};
            request.columns.clear();
        });
    });

    m_dateOrder = addBox("dateOrderBox", tr("Dates"), [this](int item) {
        m_presenter.change(
            [&](Request &request) { request.dateOrder = valueOf(item, dateOrders); });
    });
    m_dateOrder->addItem(tr("automatic"));
    for (const DateOrder order : dateOrders)
        m_dateOrder->addItem(wording::nameOf(order));

    m_decimalMark = addBox("decimalMarkBox", tr("Numbers"), [this](int item) {
        m_presenter.change(
            [&](Request &request) { request.decimalMark = valueOf(item, decimalMarks); });
    });
    m_decimalMark->addItem(tr("automatic"));
    for (const DecimalMark mark : decimalMarks)
        m_decimalMark->addItem(wording::nameOf(mark));

    m_layout->addStretch();
    m_profile = addBox("profileBox", tr("Profile"), [this](int item) {
        const std::vector<Profile> &profiles = m_presenter.review()->profiles;
        m_presenter.useProfile(item == 0 ? std::nullopt : std::optional{profiles.at(item - 1)});
    });
    // A long profile name must not widen the window.
    for (QComboBox *box : {m_sheet, m_profile}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(14);
    }
    m_forget->setIcon(icon("trash-2"));
    m_forget->setToolTip(m_forget->accessibleName());
    m_layout->addWidget(m_forget, 0, Qt::AlignBottom);
    connect(m_forget, &QToolButton::clicked, &presenter, &ImportPresenter::forgetProfile);

    connect(&presenter, &ImportPresenter::reviewed, this, &FormatBar::showReview);
    showReview();
}

QComboBox *FormatBar::addBox(const QString &name, const QString &label,
                             const std::function<void(int)> &chosen) {
    auto *group = new QWidget;
    auto *box = named(new QComboBox, name, label);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto *caption = new Label(label, Tone::Muted);
    caption->setWordWrap(false);
    caption->setBuddy(box);
    auto *layout = new QVBoxLayout(group);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(caption);
    layout->addWidget(box);
    m_layout->addWidget(group);
    connect(box, &QComboBox::activated, this, chosen);
    return box;
}

void FormatBar::showReview() {
    const Request &request = m_presenter.request();
    const ImportReview *review = m_presenter.review().get();
    const Reading *reading = review ? review->reading.get() : nullptr;
    // After a file error, the settings that may have caused it stay editable.
    const Layout asked{.format = {.encoding = request.source.encoding,
                                  .separator = request.source.separator.value_or('\0')},
                       .kind = request.kind};
    const Layout &layout = reading ? reading->layout : asked;

    m_kind->setCurrentIndex(itemFor(layout.kind) - 1);
    showSource(layout);
    showHeaderRows(layout);
    m_dateOrder->setCurrentIndex(itemFor(reading ? reading->dateOrder : request.dateOrder));
    m_decimalMark->setCurrentIndex(itemFor(reading ? reading->decimalMark : request.decimalMark));
    showProfiles(layout);
}

void FormatBar::showProfiles(const Layout &layout) {
    m_profile->clear();
    m_profile->addItem(tr("none"));
    if (const auto &review = m_presenter.review()) {
        for (const Profile &profile : review->profiles) {
            m_profile->addItem(wording::text(profile.name));
            if (layout.profile && layout.profile->name == profile.name)
                m_profile->setCurrentIndex(m_profile->count() - 1);
        }
    }
    setShown(m_profile, m_profile->count() > 1);
    m_forget->setVisible(m_profile->currentIndex() > 0);
}

void FormatBar::showSource(const Layout &layout) {
    const TableFormat &format = layout.format;
    m_sheet->clear();
    for (const TableFormat::Sheet &sheet : format.sheets)
        m_sheet->addItem(wording::text(sheet.name));
    m_sheet->setCurrentIndex(static_cast<int>(layout.sheet));

    const QString encoding = wording::text(format.encoding);
    if (!encoding.isEmpty() && m_encoding->findText(encoding) < 0)
        m_encoding->addItem(encoding);
    m_encoding->setCurrentIndex(m_encoding->findText(encoding));
    m_separator->setCurrentIndex(
        format.separator == '\0' ? -1 : static_cast<int>(separators.find(format.separator)));

    setShown(m_sheet, format.isWorkbook());
    setShown(m_encoding, !format.isWorkbook() && !m_presenter.request().source.contents);
    setShown(m_separator, !format.isWorkbook());
}

void FormatBar::showHeaderRows(const Layout &layout) {
    m_headerRow->clear();
    m_headerRow->addItem(tr("none"), static_cast<int>(noHeaderRow));
    if (const auto &review = m_presenter.review()) {
        for (const GridRow &row : review->grid) {
            if (std::cmp_greater(m_headerRow->count(), headerRowsOffered) &&
                row.number > layout.headerRow)
                break;
            const int number = static_cast<int>(row.number);
            m_headerRow->addItem(tr("row %1").arg(number), number);
        }
    }
    m_headerRow->setCurrentIndex(m_headerRow->findData(static_cast<int>(layout.headerRow)));
}

} // namespace allot::desktop
