#pragma once

#include "app/ports/queries.h"
#include "app/stock/batch_queries.h"
#include "tests/gui/support/accessibility.h"
#include "tests/gui/support/keyboard.h"
#include "tests/gui/support/test_app.h"
#include "tests/support/fakes.h"

#include <QDialog>
#include <QTest>

#include <memory>
#include <optional>

namespace allot::test {

/// A window with a keyboard, a scanner and a clock that the test can set.
struct WorkFixture {
    void openWindow() {
        clock = std::make_shared<FixedClock>(TestApp::today);
        keys.emplace(app.emplace(TestAppOptions{
            .adjustServices = [this](Services &services) { services.clock = clock; }}));
    }

    BatchRow batch(const char *reference, const char *sku) const {
        app->settle();
        const BatchQuery query{
            .filter = BatchQuery::Filter::All, .sku = Sku{sku}, .reference = BatchRef{reference}};
        return app->database().queries().list(query, TestApp::today)->all().at(0);
    }

    void givenShelved(const char *sku, std::int64_t units, const char *location,
                      std::optional<Date> expiry = {}, const char *reference = "SH-1") const {
        app->given(
            AddBatch{Sku{sku}, {BatchRef{reference}, Quantity{units}, {}, expiry, {}, location}});
    }

    void lookAtDialog(const QString &name) const {
        app->screenshot(name);
        QWidget *focus = app->dialog()->focusWidget();
        QCOMPARE(accessFaults(app->dialog()), QStringList{});
        focus->setFocus();
    }

    std::shared_ptr<FixedClock> clock;
    std::optional<TestApp> app;
    std::optional<Keyboard> keys;
};

} // namespace allot::test
