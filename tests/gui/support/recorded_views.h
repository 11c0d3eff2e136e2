#pragma once

#include "ui/desktop/features/admin/connect_presenter.h"
#include "ui/desktop/features/admin/roles_presenter.h"
#include "ui/desktop/features/dispatching/bench_presenter.h"
#include "ui/desktop/features/dispatching/dispatch_presenter.h"
#include "ui/desktop/features/picking/pick_presenter.h"
#include "ui/desktop/features/receiving/receive_presenter.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

/// Views without widgets. Each holds what a user would have typed, and what it was told to show.
namespace allot::test::recorded {

using desktop::CellRows;
using desktop::Message;
using desktop::Output;

struct Table {
    std::vector<desktop::Column> columns;
    CellRows rows;

    /// The cells under these titles, joined by " | ".
    [[nodiscard]] QStringList read(const QStringList &titles) const {
        QStringList lines;
        for (const auto &row : rows) {
            QStringList cells;
            for (const QString &title : titles) {
                const auto column = std::ranges::find(columns, title, &desktop::Column::title);
                cells << row.at(static_cast<std::size_t>(column - columns.begin())).text;
            }
            lines << cells.join(" | ");
        }
        return lines;
    }
};

struct CheckList final : desktop::CheckListView {
    Table table;
    std::optional<std::size_t> current;
    QStringList fields;
    bool fieldsAreReadable = true;

    explicit CheckList(std::vector<desktop::Column> columns) : table{std::move(columns)} {}

    void showRows(CellRows rows) override {
        current = rows.empty() ? std::nullopt
                               : std::optional{std::min(current.value_or(0), rows.size() - 1)};
        table.rows = std::move(rows);
    }
    [[nodiscard]] std::optional<std::size_t> currentLine() const override { return current; }
    void setCurrentLine(std::size_t line) override { current = line; }
    void fillFields(const QStringList &texts) override { fields = texts; }
    void setMeasures(const Measures &) override {}
    bool checkFields() override { return fieldsAreReadable; }
};

struct DispatchView final : desktop::DispatchView {
    desktop::DispatchForm typed;
    Table table{desktop::DispatchPresenter::columns()};
    QString customer;
    bool isAtTracking = false;
    int refusedScans = 0;
    bool offersPartial = false;
    Message warning;
    bool offersAsAllocated = false;
    std::optional<Output> slip;

    [[nodiscard]] desktop::DispatchForm form() const override { return typed; }
    void showForm(const desktop::DispatchForm &shown) override { typed = shown; }
    [[nodiscard]] bool isTrackingFocused() const override { return isAtTracking; }
    void refuseScan() override { ++refusedScans; }
    void showSubject(const QString &shown) override { customer = shown; }
    void showLines(CellRows rows) override { table.rows = std::move(rows); }
    void offerPartial(bool isOffered) override { offersPartial = isOffered; }
    void showWarning(const Message &shown) override { warning = shown; }
    void offerAsAllocated(bool isOffered) override { offersAsAllocated = isOffered; }
    void outputSlips(const std::vector<DispatchNumber> &, Output output) override { slip = output; }
};

struct BenchView final : desktop::BenchView {
    Message feedback;
    CellRows parcel;
    int sent = 0;

    [[nodiscard]] std::string carrier() const override { return "DHL"; }
    void showFeedback(const Message &shown) override { feedback = shown; }
    void showParcel(CellRows rows) override { parcel = std::move(rows); }
    void showSentCount(int orders) override { sent = orders; }
    void askToDispatch(const OrderId &) override {}
};

struct PickView final : desktop::PickView {
    CheckList lines{desktop::PickPresenter::columns()};
    QString problem;
    std::optional<OrderId> currentOrder;
    QString progress;
    Message feedback;
    Message notReady;
    std::optional<PickList> printed;
    std::optional<OrderId> dispatching;
    std::optional<desktop::OtherBatch> otherBatch;
    bool isFinished = false;

    desktop::CheckListView &list() override { return lines; }
    [[nodiscard]] std::optional<Quantity> picked() const override {
        return Quantity{lines.fields.at(0).toLongLong()};
    }
    [[nodiscard]] bool isPickedBlank() const override { return lines.fields.at(0).isEmpty(); }
    void showPickedProblem(const QString &shown) override { problem = shown; }
    void showCurrentOrder(const std::optional<OrderId> &order) override { currentOrder = order; }
    void showProgress(const QString &shown) override { progress = shown; }
    void showFeedback(const Message &shown) override { feedback = shown; }
    void showNotReady(const Message &shown) override { notReady = shown; }
    void outputList(const PickList &shown, Output) override { printed = shown; }
    void askToDispatch(const OrderId &order) override { dispatching = order; }
    void askForOtherBatch(const desktop::OtherBatch &question) override { otherBatch = question; }
    void finish() override { isFinished = true; }
};

struct ReceiveView final : desktop::ReceiveView {
    CheckList lines{desktop::ReceivePresenter::columns()};
    Delivery::Entry typed;
    std::string putAwayAt;
    Input focus = Input::Counted;
    bool offersRestEta = false;
    QString problem;
    QString progress;
    Message feedback;

    desktop::CheckListView &list() override { return lines; }
    [[nodiscard]] Delivery::Entry entry() const override { return typed; }
    [[nodiscard]] std::string commonLocation() const override { return putAwayAt; }
    [[nodiscard]] Input focusedInput() const override { return focus; }
    void focusOn(Input input) override { focus = input; }
    void enter(Input input, const QString &text) override {
        (input == Input::CommonLocation ? putAwayAt : typed.location) = text.toStdString();
    }
    void offerRestEta(bool isOffered) override { offersRestEta = isOffered; }
    void showCountProblem(const QString &shown) override { problem = shown; }
    void showProgress(const QString &shown, Counted) override { progress = shown; }
    void showFeedback(const Message &shown) override { feedback = shown; }
};

struct RolesView final : desktop::RolesView {
    Form typed;
    Table table{desktop::RolesPresenter::columns()};
    bool offersGrant = false;
    bool offersRevoke = false;
    Message message;

    [[nodiscard]] Form form() const override { return typed; }
    void showForm(const Form &shown) override { typed = shown; }
    void focusOnLogin() override {}
    void showMembers(CellRows rows) override { table.rows = std::move(rows); }
    void showMeaning(const QString &) override {}
    void offerGrant(bool isOffered) override { offersGrant = isOffered; }
    void offerRevoke(bool isOffered) override { offersRevoke = isOffered; }
    void showMessage(const Message &shown) override { message = shown; }
};

struct ConnectView final : desktop::ConnectView {
    std::optional<ServerUrl> url;
    bool isBusy = false;
    Message message;
    std::optional<Error> failure;
    bool isFinished = false;

    std::optional<ServerUrl> readUrl() override { return url; }
    [[nodiscard]] bool remembersPassword() const override { return false; }
    void showBusy(bool shown) override { isBusy = shown; }
    void showMessage(const Message &shown) override { message = shown; }
    void showFailure(const Error &error) override { failure = error; }
    void finish() override { isFinished = true; }
};

} // namespace allot::test::recorded
