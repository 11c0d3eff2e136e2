#pragma once

#include "domain/code.h"
#include "domain/date.h"
#include "domain/quantity.h"
#include "ui/desktop/framework/forms/date_input.h"
#include "ui/desktop/framework/look/tone.h"
#include "ui/wording/input.h"

#include <QWidget>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

class QLineEdit;

namespace allot::desktop {

/// The width of the controls in a form, in digits.
inline constexpr int editorCharacters = 32;

class Backend;
class Label;

/// What a field holds. A refusal that is about the same thing is shown beside it.
enum class Topic : std::uint8_t { None, Sku, Order, Reference, Quantity, Date, Reason, Barcodes };

/// A line to type in, with a note beside it: what is wrong, or else a hint.
class FieldBase : public QWidget {
    Q_OBJECT

public:
    /// The editor gets the object name; the note gets it with "Note" after it.
    FieldBase(const QString &name, Topic topic, const QString &text);

    [[nodiscard]] QLineEdit *editor() const { return m_editor; }
    [[nodiscard]] Topic topic() const { return m_topic; }
    [[nodiscard]] QString typed() const;
    [[nodiscard]] bool isBlank() const;
    /// Why what was typed cannot be read; empty if it can.
    [[nodiscard]] virtual QString problem() const = 0;

    /// Shows the problem until the next edit. An empty one brings the hint back.
    void showProblem(const QString &problem);
    void setHint(const QString &hint, Tone tone = Tone::Muted);
    /// A field of quantities also takes amounts in these packs.
    void setMeasures(const Measures &measures);
    [[nodiscard]] const Measures &measures() const { return m_measures; }
    /// For fields in one row: shows the notes of `other` here, and only its editor there.
    void shareNoteWith(FieldBase *other);
    /// A field that is left out need not be readable, like those of a spare blank row.
    void setLeftOut(bool isLeftOut);
    [[nodiscard]] bool isLeftOut() const { return m_isLeftOut; }

signals:
    void edited();

protected:
    void focusInEvent(QFocusEvent *event) override;

private:
    void showNote();

    Topic m_topic;
    QLineEdit *m_editor;
    Label *m_note;
    Measures m_measures;
    QString m_problem;
    QString m_hint;
    Tone m_hintTone = Tone::Muted;
    bool m_isLeftOut = false;
    FieldBase *m_noteOwner = this;
    std::vector<FieldBase *> m_noteUsers{this};
};

template <class T>
class Field final : public FieldBase {
public:
    using Reader = std::function<wording::Typed<T>(const QString &)>;
    using MeasuringReader = std::function<wording::Typed<T>(const QString &, const Measures &)>;

    Field(const QString &name, Topic topic, const QString &text, Reader reader)
        : FieldBase(name, topic, text), m_reader(std::move(reader)) {}

    Field(const QString &name, const QString &text, MeasuringReader reader)
        : Field(name, Topic::Quantity, text,
                [this, reader = std::move(reader)](const QString &entered) {
                    return reader(entered, measures());
                }) {}

    [[nodiscard]] wording::Typed<T> read() const { return m_reader(typed()); }
    /// May be called only while problem() is empty, as in a dialog's command builder.
    [[nodiscard]] T value() const { return read().value(); }
    [[nodiscard]] QString problem() const override {
        const auto result = read();
        return result ? QString() : result.error();
    }

private:
    Reader m_reader;
};

[[nodiscard]] Field<std::string> *textField(const QString &name, const std::string &text = {},
                                            Topic topic = Topic::None);
[[nodiscard]] Field<Quantity> *quantityField(const QString &name,
                                             std::optional<Quantity> quantity = {},
                                             Quantity least = Quantity{1});
[[nodiscard]] Field<std::optional<Quantity>> *
optionalQuantityField(const QString &name, std::optional<Quantity> quantity = {},
                      Quantity least = Quantity{1});
/// Reads the product's packs, and gives them to the field.
void countInPacksOf(const Sku &sku, FieldBase *field, Backend &backend);
/// The field offers the locations that hold stock.
[[nodiscard]] Field<std::string> *locationField(const QString &name, Backend &backend,
                                                const std::string &location = {});
/// A date field has a calendar, and spells the day out beside it.
[[nodiscard]] Field<Date> *dateField(const QString &name, Date today, std::optional<Date> date = {},
                                     DateUse use = DateUse::Any);
[[nodiscard]] Field<std::optional<Date>> *optionalDateField(const QString &name, Date today,
                                                            std::optional<Date> date = {},
                                                            DateUse use = DateUse::Any);
/// A narrow one for a screen, which may stay open past midnight.
[[nodiscard]] Field<std::optional<Date>> *screenDateField(const QString &name,
                                                          const Backend &backend);
[[nodiscard]] Field<OrderId> *orderField(const QString &name,
                                         const std::optional<OrderId> &order = {});
[[nodiscard]] Field<BatchRef> *referenceField(const QString &name);
/// The field offers the products that match what is typed.
[[nodiscard]] Field<Sku> *skuField(const QString &name, Backend &backend,
                                   const std::optional<Sku> &sku = {});

} // namespace allot::desktop
