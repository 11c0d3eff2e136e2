#include "file_fixture.h"

#include <random>

// A shop and a supplier each know the truth, and send files about it, repeated, amended and
// slipping, while the warehouse dispatches and receives. They hear of that work late.
namespace allot::test {
namespace {

class TruthTest : public FileTest, public testing::WithParamInterface<int> {
protected:
    static constexpr int stories = 25;
    static constexpr int steps = 40;

    int below(int end) { return static_cast<int>(m_random() % static_cast<unsigned>(end)); }

    /// Attention names the line or batch of this order or reference.
    [[nodiscard]] bool isInAttention(const std::string &owner) const {
        return std::ranges::any_of(store.data().news, [&](const auto &entry) {
            const FileNews &news = entry.second;
            const std::string name = news.order ? news.order->text() : news.batch->text();
            return name.substr(0, name.find('/')) == owner;
        });
    }

    std::string m_story; ///< For a failure to show.

private:
    std::mt19937 m_random{static_cast<unsigned>(GetParam())};
};

class ShopTruth : public TruthTest {
protected:
    struct Line {
        std::string order;
        int total = 0;
        int shipped = 0;
        int knownShipped = 0;
        bool isCancelled = false;
        bool isAtOdds = false; ///< The shop has done what no file can put right.

        [[nodiscard]] int owed() const { return isCancelled ? 0 : std::max(total - shipped, 0); }
    };

    void act(Line &line) {
        const int choice = below(12);
        if (choice < 3) {
            line.total = std::max(line.knownShipped, 1) + below(9);
            line.isAtOdds = line.isAtOdds || (line.shipped > 0 && line.total <= line.shipped);
        } else if (choice < 4) {
            line.isCancelled = !line.isCancelled;
            line.isAtOdds = line.isAtOdds || line.shipped > 0;
        } else if (choice < 8 && line.owed() > 0 && owed(line.order) == line.owed()) {
            const int units = 1 + below(line.owed());
            dispatchSome(line.order, units);
            line.shipped += units;
            m_story += "dispatch " + std::to_string(units) + '\n';
        } else if (choice == 8 && below(4) == 0 && line.owed() > 0) {
            line.knownShipped = line.shipped = line.total; // From another warehouse.
            line.isAtOdds = true;
        } else {
            line.knownShipped = std::min(line.shipped, line.total);
        }
    }

    void sendFile(const Line &line, bool tellsShipped) {
        const std::string status = line.isCancelled                  ? "Cancelled"
                                   : line.knownShipped >= line.total ? "Shipped"
                                                                     : "Open";
        const std::string row = line.order + "|CHAIR|" + std::to_string(line.total) + '|' + status +
                                (tellsShipped ? '|' + std::to_string(line.knownShipped) : "");
        const std::string file =
            std::string{"orderid|sku|qty|status"} + (tellsShipped ? "|qty shipped\n" : "\n") + row;
        m_story += row + '\n';
        send(importing::ImportKind::Orders, file);
        EXPECT_FALSE(done(commandOf(importing::ImportKind::Orders, file)).changed) << m_story;
    }
};

TEST_P(ShopTruth, IsAllotsDemandOrIsInAttention) {
    done(AddBatch{chair, inWarehouse("bay", 1'000'000)});
    for (int story = 0; story < stories; ++story) {
        Line line{"SO" + std::to_string(story), 1 + below(9)};
        m_story.clear();
        for (int step = 0; step < steps / 2; ++step) {
            sendFile(line, story % 2 == 0);
            ASSERT_TRUE(owed(line.order) == line.owed() || isInAttention(line.order)) << m_story;
            ASSERT_TRUE(line.isAtOdds ||
                        (owed(line.order) == line.owed() && !isInAttention(line.order)))
                << m_story;
            for (int acts = 1 + below(2); acts > 0; --acts)
                act(line);
        }
    }
}

class SupplierTruth : public TruthTest {
protected:
    enum class Style : std::uint8_t { RowPerDelivery, WithLots, WithStatuses, TotalAndReceived };

    struct Delivery {
        int units;
        Date eta;
        std::string lot;
        bool hasCome = false;
    };

    void start(int story) {
        m_reference = "PO" + std::to_string(story);
        m_style = static_cast<Style>(story % 4);
        m_story.clear();
        m_truth.clear();
        addDelivery();
    }

    void addDelivery() {
        const Date last =
            m_truth.empty() ? fixedToday : std::ranges::max(m_truth, {}, &Delivery::eta).eta;
        m_truth.push_back({10 * (1 + below(6)), addDays(last, 7),
                           m_style == Style::WithLots ? "L" + std::to_string(m_truth.size()) : ""});
    }

    /// By day.
    [[nodiscard]] std::map<Date, std::int64_t> dueInTruth() const {
        std::map<Date, std::int64_t> due;
        for (const Delivery &delivery : m_truth) {
            if (!delivery.hasCome)
                due[delivery.eta] += delivery.units;
        }
        return due;
    }

    [[nodiscard]] std::vector<Batch> dueBatches() const {
        std::vector<Batch> due;
        for (const Batch &each : store.data().products.at(chair).state.batches) {
            const std::string &name = each.reference.text();
            if (each.eta && !each.isFinished() && name.substr(0, name.find('/')) == m_reference)
                due.push_back(each);
        }
        return due;
    }

    [[nodiscard]] bool agrees() const {
        std::map<Date, std::int64_t> due;
        for (const Batch &each : dueBatches())
            due[*each.eta] += each.quantity.units();
        return due == dueInTruth();
    }

    [[nodiscard]] std::string file() const {
        std::string text = "ref|sku|qty|eta|lot|status|received qty";
        const auto add = [&](int units, const Delivery &delivery, const std::string &more) {
            text += '\n' + m_reference + "|CHAIR|" + std::to_string(units) + '|' +
                    toIso(delivery.eta) + '|' + delivery.lot + '|' + more;
        };
        int total = 0;
        int received = 0;
        for (const Delivery &delivery : m_truth) {
            total += delivery.units;
            received += delivery.hasCome ? delivery.units : 0;
            if (m_style != Style::TotalAndReceived)
                add(delivery.units, delivery,
                    m_style == Style::WithStatuses && delivery.hasCome ? "Received" : "");
        }
        if (m_style == Style::TotalAndReceived)
            add(total, m_truth.back(), '|' + std::to_string(received));
        return text;
    }

    /// False if Allot asks which batch a row means.
    bool sendFile(const std::string &text) {
        m_story += text.substr(text.find('\n')) + '\n';
        const Result<Outcome> outcome = bus.send(commandOf(importing::ImportKind::Shipments, text));
        EXPECT_TRUE(outcome || failure<RowsRefused>(outcome).rows.at(0).as<AmbiguousBatch>())
            << m_story;
        return outcome.has_value();
    }

    void amend() {
        const int choice = below(3);
        const int days = choice == 0 ? 7 : 0;
        for (Delivery &delivery : m_truth)
            delivery.eta = addDays(delivery.eta, delivery.hasCome ? 0 : days);
        Delivery &some = m_truth[below(static_cast<int>(m_truth.size()))];
        if (choice == 1 && !some.hasCome)
            some.units = 10 * (1 + below(6));
        if (choice == 2 && (m_style != Style::TotalAndReceived || dueInTruth().empty()))
            addDelivery();
    }

    /// The next delivery comes, perhaps short, with its rest a day later.
    void deliver() {
        const std::vector<Batch> due = dueBatches();
        if (due.empty())
            return;
        const Batch next = std::ranges::min(due, {}, &Batch::eta);
        const auto delivery = std::ranges::find_if(
            m_truth, [&](const Delivery &each) { return !each.hasCome && each.eta == next.eta; });
        const Date later = addDays(delivery->eta, 1);
        const int rest =
            below(2) == 0 && !dueInTruth().contains(later) ? below(delivery->units) : 0;
        delivery->hasCome = true;
        delivery->units -= rest;
        receive(next.reference, delivery->units, rest > 0 ? std::optional{later} : std::nullopt);
        m_story +=
            "receive " + std::to_string(delivery->units) + " of " + next.reference.text() + '\n';
        if (rest > 0)
            m_truth.insert(delivery + 1, {rest, later, delivery->lot});
    }

    std::string m_reference;
    Style m_style = Style::RowPerDelivery;
    std::vector<Delivery> m_truth;
};

TEST_P(SupplierTruth, IsAllotsSupplyOrIsAskedAboutOrInAttention) {
    int agreed = 0;
    for (int story = 0; story < stories; ++story) {
        start(story);
        for (int step = 0; step < steps / 4; ++step) {
            const std::string text = file();
            if (!sendFile(text))
                break;
            ASSERT_TRUE(agrees() || isInAttention(m_reference)) << m_story;
            if (!agrees())
                break;
            agreed += isInAttention(m_reference) ? 0 : 1;
            if (below(2) == 0) {
                deliver();
                // The same file again knows nothing of that.
                ASSERT_TRUE(!sendFile(text) || agrees()) << m_story;
            }
            for (int changes = below(3); changes > 0; --changes)
                amend();
        }
    }
    EXPECT_GT(agreed, stories * (steps / 4) * 9 / 10) << "Too much is left to people";
}

INSTANTIATE_TEST_SUITE_P(Seeds, ShopTruth, testing::Range(1, 5));
INSTANTIATE_TEST_SUITE_P(Seeds, SupplierTruth, testing::Range(1, 5));

} // namespace
} // namespace allot::test
