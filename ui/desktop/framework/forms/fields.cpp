#include "ui/desktop/framework/forms/fields.h"

#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/date_input.h"
#include "ui/desktop/framework/forms/offer_list.h"
#include "ui/desktop/framework/look/theme.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/wording/wording.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QCalendarWidget>
#include <QFocusEvent>
#include <QLineEdit>
#include <QMenu>
#include <QTextCharFormat>
#include <QWidgetAction>

namespace allot::desktop {

namespace {

template <class T>
QString textOf(const std::optional<T> &value) {
    return value ? wording::text(*value) : QString();
}

template <class T>
typename Field<std::optional<T>>::Reader orBlank(typename Field<T>::Reader reader) {
    return [reader = std::move(reader)](const QString &typed) -> wording::Typed<std::optional<T>> {
        if (typed.trimmed().isEmpty())
            return std::nullopt;
        return reader(typed);
    };
}

void popUpCalendar(FieldBase *field, Date today, DateUse use) {
    auto *popup = new QMenu(field);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    auto *calendar = named(new QCalendarWidget, "calendar", FieldBase::tr("Calendar"));
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday})
        calendar->setWeekdayTextFormat(day, {});
    for (const auto &[button, arrow] : {std::pair{"qt_calendar_prevmonth", "arrow-left"},
                                        {"qt_calendar_nextmonth", "arrow-right"}}) {
        if (auto *found = calendar->findChild<QAbstractButton *>(button))
            found->setIcon(
                icon(arrow).pixmap(found->iconSize(), field->devicePixelRatio(), QIcon::Selected));
    }
    calendar->setSelectedDate(
        wording::toQDate(readTypedDate(field->typed(), today, use).value_or(today)));
    const auto choose = [field, popup](QDate day) {
        field->editor()->setText(wording::text(wording::toDate(day)));
        popup->close();
    };
    QObject::connect(calendar, &QCalendarWidget::clicked, field, choose);
    QObject::connect(calendar, &QCalendarWidget::activated, field, choose);
    auto *holder = new QWidgetAction(popup);
    holder->setDefaultWidget(calendar);
    popup->addAction(holder);
    popup->popup(field->editor()->mapToGlobal(field->editor()->rect().bottomLeft()));
    calendar->setFocus();
}

template <class T>
Field<T> *withCalendar(Field<T> *field, const std::function<Date()> &today, DateUse use) {
    QAction *open =
        field->editor()->addAction(icon("calendar", Tone::Muted), QLineEdit::TrailingPosition);
    open->setText(FieldBase::tr("Calendar"));
    open->setShortcut(Qt::ALT | Qt::Key_Down);
    open->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(open, &QAction::triggered, field,
                     [field, today, use] { popUpCalendar(field, today(), use); });
    const auto spellOut = [field, today, use] {
        const auto day = readTypedDate(field->typed(), today(), use);
        const QString spelt = day ? QLocale().toString(wording::toQDate(*day)) : QString();
        if (day && *day < today() && use != DateUse::Any)
            field->setHint(FieldBase::tr("%1 has passed.").arg(spelt), Tone::Warning);
        else
            field->setHint(spelt);
    };
    QObject::connect(field, &FieldBase::edited, field, spellOut);
    spellOut();
    return field;
}

/// Offers the products that match what is typed, with their names.
class SkuCompleter final : public QObject {
public:
    SkuCompleter(QLineEdit *editor, Backend &backend)
        : QObject(editor), m_editor(editor), m_backend(backend),
          m_list(new OfferList(editor, "skuOffers", FieldBase::tr("Matching products"))) {
        connect(editor, &QLineEdit::textEdited, this, &SkuCompleter::ask);
        connect(m_list, &OfferList::closed, this, [this] { m_asking.cancel(); });
    }

private:
    void ask(const QString &typed) {
        m_asking = m_backend.read(
            this,
            [typed = typed.trimmed().toStdString()](Queries &queries, Date today) {
                return typed.empty() ? std::vector<ProductRow>{}
                                     : queries.completeSku(typed, today, OfferList::mostOffers);
            },
            [this](const Result<std::vector<ProductRow>> &products) {
                offer(products.value_or(std::vector<ProductRow>{}));
            });
    }

    void offer(const std::vector<ProductRow> &products) {
        if (!products.empty() && wording::readSku(m_editor->text()) == products.front().sku)
            return m_list->offer({});
        std::vector<OfferList::Offer> offers;
        offers.reserve(products.size());
        for (const ProductRow &product : products)
            offers.push_back({wording::text(product.sku), wording::text(product.name)});
        m_list->offer(offers);
    }

    QLineEdit *m_editor;
    Backend &m_backend;
    OfferList *m_list;
    Latest m_asking;
};

Field<std::optional<Date>> *optionalDateFieldOn(const QString &name,
                                                const std::function<Date()> &today,
                                                std::optional<Date> date, DateUse use) {
    const auto read = [today, use](const QString &typed) {
        return readTypedDate(typed, today(), use);
    };
    return withCalendar(
        new Field<std::optional<Date>>(name, Topic::Date, textOf(date), orBlank<Date>(read)), today,
        use);
}

} // namespace

FieldBase::FieldBase(const QString &name, Topic topic, const QString &text)
    : m_topic(topic), m_editor(new QLineEdit(text)), m_note(new Label) {
    m_editor->setObjectName(name);
    m_editor->setFixedWidth(editorCharacters * fontMetrics().horizontalAdvance(u'0'));
    m_note->setObjectName(name + "Note");
    m_note->setMinimumWidth(1);

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_editor, 0, Qt::AlignTop);
    layout->addWidget(m_note, 1);

    connect(m_editor, &QLineEdit::textChanged, this, [this] {
        showProblem({});
        emit edited();
    });
    connect(m_editor, &QLineEdit::editingFinished, this, [this] {
        if (const QString found = isBlank() ? QString() : problem(); !found.isEmpty())
            showProblem(found);
    });
}

void FieldBase::focusInEvent(QFocusEvent *event) {
    m_editor->setFocus(event->reason());
}

QString FieldBase::typed() const {
    return m_editor->text();
}

bool FieldBase::isBlank() const {
    return typed().trimmed().isEmpty();
}

void FieldBase::showProblem(const QString &problem) {
    m_problem = problem;
    m_editor->setProperty("invalid", !problem.isEmpty());
    m_editor->setAccessibleDescription(problem);
    m_editor->update();
    m_noteOwner->showNote();
}

void FieldBase::setHint(const QString &hint, Tone tone) {
    m_hint = hint;
    m_hintTone = tone;
    m_noteOwner->showNote();
}

void FieldBase::setMeasures(const Measures &measures) {
    if (std::exchange(m_measures, measures) == measures)
        return;
    QStringList packs;
    for (const Pack &pack : measures.packs)
        packs << tr("1 %1 is %2").arg(wording::text(pack.name), wording::text(pack.size));
    m_editor->setToolTip(packs.isEmpty() ? QString{} : plainToolTip(packs.join(u'\n')));
    // What is typed may have become readable, or mean another number.
    if (!isBlank() && !wording::readQuantity(typed(), Quantity{0})) {
        showProblem({});
        emit edited();
    }
}

void FieldBase::shareNoteWith(FieldBase *other) {
    other->m_noteOwner = this;
    other->m_note->hide();
    m_noteUsers.insert(m_noteUsers.end() - 1, other);
}

void FieldBase::setLeftOut(bool isLeftOut) {
    m_isLeftOut = isLeftOut;
    if (isLeftOut)
        showProblem({});
}

void FieldBase::showNote() {
    for (const FieldBase *user : m_noteUsers) {
        if (!user->m_problem.isEmpty()) {
            m_note->setTone(Tone::Bad);
            return m_note->setText(user->m_problem);
        }
    }
    m_note->setTone(m_hintTone);
    m_note->setText(m_hint);
}

Field<std::string> *textField(const QString &name, const std::string &text, Topic topic) {
    return new Field<std::string>(name, topic, wording::text(text), [](const QString &typed) {
        return typed.trimmed().remove(QChar::Null).toStdString();
    });
}

Field<Quantity> *quantityField(const QString &name, std::optional<Quantity> quantity,
                               Quantity least) {
    return new Field<Quantity>(name, textOf(quantity),
                               [least](const QString &typed, const Measures &measures) {
                                   return wording::readQuantity(typed, least, measures);
                               });
}

Field<std::optional<Quantity>> *
optionalQuantityField(const QString &name, std::optional<Quantity> quantity, Quantity least) {
    using Read = wording::Typed<std::optional<Quantity>>;
    return new Field<std::optional<Quantity>>(
        name, textOf(quantity), [least](const QString &typed, const Measures &measures) {
            return typed.trimmed().isEmpty() ? Read{}
                                             : Read{wording::readQuantity(typed, least, measures)};
        });
}

void countInPacksOf(const Sku &sku, FieldBase *field, Backend &backend) {
    backend.read(
        field, [sku](Queries &queries, Date) { return queries.settingsOf({sku})[sku].measures; },
        [field](const Result<Measures> &measures) {
            field->setMeasures(measures.value_or(Measures{}));
        });
}

Field<std::string> *locationField(const QString &name, Backend &backend,
                                  const std::string &location) {
    Field<std::string> *field = textField(name, location);
    auto *list =
        new OfferList(field->editor(), "locationOffers", FieldBase::tr("Matching locations"));
    const auto asking = std::make_shared<Latest>();
    const auto offer = [field, list](const Result<std::vector<std::string>> &locations) {
        std::vector<OfferList::Offer> offers;
        for (const std::string &each : locations.value_or(std::vector<std::string>{})) {
            if (field->isBlank() || isSameLocation(each, field->value()))
                return list->offer({});
            offers.push_back({wording::text(each)});
        }
        list->offer(offers);
    };
    QObject::connect(field->editor(), &QLineEdit::textEdited, field, [=, &backend] {
        *asking = backend.read(
            field,
            [typed = field->value()](Queries &queries, Date) {
                return queries.completeLocation(typed, OfferList::mostOffers);
            },
            offer);
    });
    QObject::connect(list, &OfferList::closed, field, [asking] { asking->cancel(); });
    return field;
}

Field<Date> *dateField(const QString &name, Date today, std::optional<Date> date, DateUse use) {
    const auto read = [today, use](const QString &typed) {
        return readTypedDate(typed, today, use);
    };
    return withCalendar(
        new Field<Date>(name, Topic::Date, textOf(date), read), [today] { return today; }, use);
}

Field<std::optional<Date>> *optionalDateField(const QString &name, Date today,
                                              std::optional<Date> date, DateUse use) {
    return optionalDateFieldOn(
        name, [today] { return today; }, date, use);
}

Field<std::optional<Date>> *screenDateField(const QString &name, const Backend &backend) {
    constexpr int dateCharacters = 18;
    auto *field = optionalDateFieldOn(
        name, [&backend] { return backend.today(); }, {}, DateUse::Any);
    field->editor()->setFixedWidth(dateCharacters * field->fontMetrics().horizontalAdvance(u'0'));
    return field;
}

Field<OrderId> *orderField(const QString &name, const std::optional<OrderId> &order) {
    return new Field<OrderId>(name, Topic::Order, textOf(order), wording::readOrderId);
}

Field<BatchRef> *referenceField(const QString &name) {
    return new Field<BatchRef>(name, Topic::Reference, {}, wording::readReference);
}

Field<Sku> *skuField(const QString &name, Backend &backend, const std::optional<Sku> &sku) {
    auto *field = new Field<Sku>(name, Topic::Sku, textOf(sku), wording::readSku);
    new SkuCompleter(field->editor(), backend);
    return field;
}

} // namespace allot::desktop
