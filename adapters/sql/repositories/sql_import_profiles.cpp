#include "adapters/sql/repositories/sql_import_profiles.h"

#include "adapters/sql/connection.h"
#include "app/ports/import_profiles.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <array>

namespace allot::sql {
namespace {

using importing::ColumnChoice;
using importing::Profile;

// The stored words for each enumeration, in its order.
constexpr std::array kindWords{"shipments", "orders", "stock", "products"};
constexpr std::array stateWords{"open", "draft", "done", "cancelled", "not ours"};
constexpr std::array dateOrderWords{"dmy", "mdy", "ymd"};
constexpr std::array decimalMarkWords{"point", "comma"};

template <class Enum, std::size_t count>
QJsonValue toWord(std::optional<Enum> value, const std::array<const char *, count> &words) {
    return value ? QJsonValue{words[static_cast<std::size_t>(*value)]} : QJsonValue{};
}

template <class Enum, std::size_t count>
std::optional<Enum> fromWord(const QJsonValue &value,
                             const std::array<const char *, count> &words) {
    const auto found = std::find(words.begin(), words.end(), value.toString());
    if (found == words.end())
        return std::nullopt;
    return static_cast<Enum>(found - words.begin());
}

QString storedKey(importing::Field field) {
    return QString::fromStdString(std::string{importing::keyOf(field)});
}

std::string toJson(const Profile &profile) {
    QJsonArray headers;
    for (const std::string &header : profile.headers)
        headers.append(QString::fromStdString(header));
    QJsonObject columns;
    for (const auto &[field, choice] : profile.columns) {
        columns[storedKey(field)] = QJsonObject{
            {"header", QString::fromStdString(choice.header)},
            {"index", choice.index ? QJsonValue{static_cast<int>(*choice.index)} : QJsonValue{}}};
    }
    QJsonObject statuses;
    for (const auto &[value, state] : profile.statuses)
        statuses[QString::fromStdString(value)] = toWord(std::optional{state}, stateWords);
    const QJsonObject settings{{"kind", toWord(std::optional{profile.kind}, kindWords)},
                               {"headers", headers},
                               {"columns", columns},
                               {"sheet", QString::fromStdString(profile.sheet)},
                               {"encoding", QString::fromStdString(profile.encoding)},
                               {"dateOrder", toWord(profile.dateOrder, dateOrderWords)},
                               {"decimalMark", toWord(profile.decimalMark, decimalMarkWords)},
                               {"inWarehouse", profile.inWarehouse},
                               {"statuses", statuses},
                               {"fillsDown", profile.fillsDown}};
    return QJsonDocument{settings}.toJson(QJsonDocument::Compact).toStdString();
}

std::optional<Profile> fromJson(const importing::ProfileName &name, const std::string &json) {
    const QJsonObject settings = QJsonDocument::fromJson(QByteArray::fromStdString(json)).object();
    const auto kind = fromWord<importing::ImportKind>(settings["kind"], kindWords);
    if (!kind)
        return std::nullopt;
    Profile profile{
        .name = name,
        .kind = *kind,
        .sheet = settings["sheet"].toString().toStdString(),
        .encoding = settings["encoding"].toString().toStdString(),
        .dateOrder = fromWord<importing::DateOrder>(settings["dateOrder"], dateOrderWords),
        .decimalMark = fromWord<importing::DecimalMark>(settings["decimalMark"], decimalMarkWords),
        .inWarehouse = settings["inWarehouse"].toBool(),
        .fillsDown = settings["fillsDown"].toBool()};
    const QJsonObject statuses = settings["statuses"].toObject();
    for (auto status = statuses.begin(); status != statuses.end(); ++status) {
        if (const auto state = fromWord<RowState>(status.value(), stateWords))
            profile.statuses[status.key().toStdString()] = *state;
    }
    const QJsonArray headers = settings["headers"].toArray();
    for (const auto &header : headers)
        profile.headers.push_back(header.toString().toStdString());
    for (const importing::Field field : importing::fieldsOf(*kind)) {
        const QJsonValue stored = settings["columns"][storedKey(field)];
        if (!stored.isObject())
            continue;
        ColumnChoice &choice = profile.columns[field];
        choice.header = stored["header"].toString().toStdString();
        if (const int index = stored["index"].toInt(-1); index >= 0)
            choice.index = index;
    }
    return profile;
}

class SqlImportProfiles final : public ImportProfiles {
public:
    explicit SqlImportProfiles(Connection &connection) : m_connection(connection) {}

    std::vector<Profile> all() override {
        std::vector<Profile> profiles;
        Rows rows =
            m_connection.query("SELECT name, settings FROM import_profiles ORDER BY profile_key");
        while (rows.next()) {
            const auto name = rows.read<importing::ProfileName>();
            // One that cannot be understood must not keep everyone from importing.
            if (std::optional<Profile> profile = fromJson(name, rows.read<std::string>()))
                profiles.push_back(std::move(*profile));
        }
        return profiles;
    }

    void save(const Profile &profile) override {
        m_connection.execute(
            "INSERT INTO import_profiles (profile_key, name, settings)"
            " VALUES (?, ?, ?)"
            " ON CONFLICT (profile_key) DO UPDATE SET settings = excluded.settings",
            {profile.name.key(), profile.name.text(), toJson(profile)});
    }

    void remove(const importing::ProfileName &name) override {
        m_connection.execute("DELETE FROM import_profiles WHERE profile_key = ?", {name.key()});
    }

private:
    Connection &m_connection;
};

} // namespace

std::shared_ptr<ImportProfiles> makeImportProfiles(Connection &connection) {
    return std::make_shared<SqlImportProfiles>(connection);
}

} // namespace allot::sql
