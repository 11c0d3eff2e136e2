#include "ui/desktop/features/orders/lines_editor.h"

#include "app/ports/queries.h"
#include "app/products/product_queries.h"
#include "ui/desktop/framework/backend/backend.h"
#include "ui/desktop/framework/forms/fields.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/tables/cell.h"
#include "ui/wording/wording.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

#include <algorithm>
#include <functional>

namespace allot::desktop {

namespace {

constexpr int quantityCharacters = 12;

struct Availability {
    ProductRow product;
    std::optional<Promise> promise;
};

Result<Availability> availabilityOf(const Sku &sku, std::optional<Quantity> quantity,
                                    JobContext &context) {
    const auto products = context.database.queries()
                              .list(ProductQuery{.skus = std::vector{sku}}, context.today)
                              ->all();
    if (products.empty())
        return fail(Refusal{UnknownSku{sku}});
    if (!quantity)
        return Availability{products.front()};
    const auto product = context.bus.inspect(sku);
    if (!product)
        return fail(product.error());
    const auto promise = product->promise(*quantity);
    if (!promise)
        return fail(promise.error());
    return Availability{products.front(), *promise};
}

Cell wordsFor(const std::optional<Promise> &promise) {
    if (!promise)
        return {QString(), Tone::Muted};
    switch (promise->kind) {
    case Promise::Kind::Now:
        return {LinesEditor::tr("Can be had now"), Tone::Good};
    case Promise::Kind::OnDate:
        return {LinesEditor::tr("Can be had on %1").arg(wording::text(*promise)), Tone::Info};
    case Promise::Kind::Overdue:
        return {LinesEditor::tr("Waits for an overdue shipment"), Tone::Warning};
    case Promise::Kind::Short:
        break;
    }
    return {LinesEditor::tr("Will be a backorder"), Tone::Bad};
}

} // namespace

class LinesEditor::Row final : public QWidget {
public:
    Row(Backend &backend, int number)
        : sku(skuField(QStringLiteral("skuEdit%1").arg(number), backend)),
          quantity(quantityField(QStringLiteral("quantityEdit%1").arg(number))),
          m_backend(backend) {
        sku->editor()->setAccessibleName(LinesEditor::tr("SKU of line %1").arg(number));
        sku->editor()->setPlaceholderText(LinesEditor::tr("SKU or name"));
        quantity->editor()->setAccessibleName(LinesEditor::tr("Quantity of line %1").arg(number));
        quantity->editor()->setPlaceholderText(LinesEditor::tr("Quantity"));
        quantity->editor()->setFixedWidth(quantityCharacters *
                                          fontMetrics().horizontalAdvance(u'0'));
        quantity->shareNoteWith(sku);
        m_create->setObjectName(QStringLiteral("createProductButton%1").arg(number));
        m_create->setAutoDefault(false);
        m_create->hide();
        connect(m_create, &QPushButton::clicked, this, &Row::createProduct);
        auto *layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(sku);
        layout->addWidget(quantity, 1);
        layout->addWidget(m_create, 0, Qt::AlignTop);
        connect(sku, &FieldBase::edited, this, &Row::askAvailability);
        connect(quantity, &FieldBase::edited, this, &Row::askAvailability);
        connect(&backend, &Backend::changed, this, &Row::askAvailability);
    }

    [[nodiscard]] bool isBlank() const { return sku->isBlank() && quantity->isBlank(); }

    Field<Sku> *const sku;
    Field<Quantity> *const quantity;

private:
    void createProduct() {
        if (!sku->read())
            return;
        m_backend.send(AddProduct{sku->value()}, {}, this, [this](const Result<Outcome> &added) {
            sku->showProblem(added ? QString{} : wording::describe(added.error()));
            quantity->setFocus();
        });
    }

    void askAvailability() {
        m_asking.cancel();
        if (!sku->read())
            return quantity->setHint({});
        const auto wanted = quantity->read() ? std::optional(quantity->value()) : std::nullopt;
        m_asking = m_backend.run(
            JobQueue::Previews, this,
            [code = sku->value(), wanted](JobContext &context) {
                return availabilityOf(code, wanted, context);
            },
            [this](const Result<Availability> &found) { showAvailability(found); });
    }

    void showAvailability(const Result<Availability> &found) {
        const auto *refusal = found ? nullptr : std::get_if<Refusal>(&found.error());
        const auto *unknown = refusal ? std::get_if<UnknownSku>(refusal) : nullptr;
        m_create->setVisible(unknown && !unknown->isRetired && !quantity->isBlank());
        if (found)
            quantity->setMeasures(found->product.measures);
        // An unknown SKU is not flagged until a quantity is typed: it may be incomplete.
        if (!found && quantity->isBlank())
            return quantity->setHint({});
        if (!found)
            return quantity->setHint(wording::describe(found.error()), Tone::Bad);
        const Cell promise = wordsFor(found->promise);
        quantity->setHint(
            joined({promise.text,
                    LinesEditor::tr("%1 available").arg(wording::text(found->product.available)),
                    wording::text(found->product.name)}),
            promise.tone);
    }

    QPushButton *const m_create =
        makeButton<QPushButton>({}, LinesEditor::tr("Add as a new product"));
    Backend &m_backend;
    Latest m_asking;
};

LinesEditor::LinesEditor(Backend &backend)
    : m_backend(backend), m_layout(new QVBoxLayout(new QWidget)) {
    m_layout->addStretch();
    m_layout->setSpacing(6);
    setWidget(m_layout->parentWidget());
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    addRow();
}

QSize LinesEditor::sizeHint() const {
    return {QScrollArea::sizeHint().width(), fontMetrics().height() * 9};
}

void LinesEditor::addRow() {
    auto *row = new Row(m_backend, static_cast<int>(m_rows.size()) + 1);
    m_layout->insertWidget(static_cast<int>(m_rows.size()), row);
    m_rows.push_back(row);
    row->show();
    connect(row->sku, &FieldBase::edited, this, &LinesEditor::rowEdited);
    connect(row->quantity, &FieldBase::edited, this, &LinesEditor::rowEdited);
    orderTabsByLayout(window());
}

void LinesEditor::rowEdited() {
    if (!m_rows.back()->isBlank())
        addRow();
    const bool hasLines = !isBlank();
    for (Row *row : m_rows) {
        const bool isLeftOut = row->isBlank() && (hasLines || row != m_rows.front());
        row->sku->setLeftOut(isLeftOut);
        row->quantity->setLeftOut(isLeftOut);
    }
    emit edited();
}

std::vector<EnterOrder::Line> LinesEditor::lines() const {
    std::vector<EnterOrder::Line> lines;
    for (const Row *row : m_rows) {
        if (!row->isBlank())
            lines.push_back({row->sku->value(), row->quantity->value()});
    }
    return lines;
}

bool LinesEditor::isBlank() const {
    return std::ranges::all_of(m_rows, &Row::isBlank);
}

bool LinesEditor::isPastTheLastLine() const {
    const auto current = std::ranges::find_if(
        m_rows, [this](const Row *row) { return row->isAncestorOf(window()->focusWidget()); });
    return current != m_rows.end() &&
           std::all_of(current, m_rows.end(), std::mem_fn(&Row::isBlank));
}

FieldBase *LinesEditor::fieldAtFault(const Error &error) const {
    const auto *refusal = std::get_if<Refusal>(&error);
    if (!refusal)
        return nullptr;
    const auto sku = std::visit(
        [](const auto &each) -> std::optional<Sku> {
            if constexpr (requires { each.sku; })
                return each.sku;
            return std::nullopt;
        },
        *refusal);
    for (Row *row : m_rows) {
        if (sku && row->sku->read() == *sku)
            return std::holds_alternative<UnknownSku>(*refusal) ? static_cast<FieldBase *>(row->sku)
                                                                : row->quantity;
    }
    return nullptr;
}

} // namespace allot::desktop
