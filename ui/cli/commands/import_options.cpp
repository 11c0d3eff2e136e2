#include "ui/cli/commands/import_options.h"

#include "app/importing/reading/spelling.h"
#include "domain/overloaded.h"
#include "ui/cli/call.h"
#include "ui/wording/importing.h"
#include "ui/wording/input.h"
#include "ui/wording/wording.h"

#include <QFileInfo>

namespace allot::cli {

using namespace importing;

namespace {

QString fieldKeys(ImportKind kind) {
    QStringList keys;
    for (const Field field : fieldsOf(kind))
        keys << wording::text(keyOf(field));
    return keys.join(", ");
}

QString ownerOption(ImportKind kind) {
    return kind == ImportKind::Shipments ? "ref" : "order";
}

std::map<Field, ColumnChoice> columnsOf(const Call &call, ImportKind kind) {
    std::map<Field, ColumnChoice> columns;
    for (const QString &mapping : call.values("map")) {
        const auto field = fieldWithKey(kind, mapping.section(u'=', 0, 0).toStdString());
        if (!field || !mapping.contains(u'='))
            throw Exit{ExitCode::Usage,
                       Cli::tr("--map takes FIELD=HEADER, not “%1”. The fields are %2.")
                           .arg(mapping, fieldKeys(kind))};
        const QString header = mapping.section(u'=', 1).trimmed();
        ColumnChoice &choice = columns[*field] = {header.toStdString()};
        if (const uint position = header.toUInt(); position > 0)
            choice.index = position - 1;
    }
    return columns;
}

std::string ownerOf(const Call &call, ImportKind kind) {
    const std::optional<QString> given =
        hasOwners(kind) ? call.value(ownerOption(kind)) : std::nullopt;
    if (!given)
        return {};
    const auto textOf = [](const auto &code) { return code.text(); };
    const auto owner = kind == ImportKind::Shipments ? wording::readReference(*given).map(textOf)
                                                     : wording::readOrderId(*given).map(textOf);
    if (!owner)
        throw Exit{ExitCode::Refused, owner.error()};
    return *owner;
}

std::optional<RowNumber> headerRowOf(const Call &call) {
    const std::optional<QString> given = call.value("header-row");
    if (!given)
        return std::nullopt;
    if (*given == u"none")
        return noHeaderRow;
    if (given->toInt() < 1)
        throw Exit{ExitCode::Usage, Cli::tr("--header-row takes a row's number, or none.")};
    return RowNumber{given->toInt()};
}

StatusAnswers statusesOf(const Call &call) {
    StatusAnswers answers;
    for (const auto &[option, state] :
         {std::pair{"open", RowState::Open}, std::pair{"closed", RowState::Done},
          std::pair{"cancelled", RowState::Cancelled}}) {
        for (const QString &value : call.values(option)) {
            if (answers.emplace(plainSpelling(value.toStdString()), state).first->second != state)
                throw Exit{ExitCode::Usage,
                           Cli::tr("The status “%1” can have only one meaning.").arg(value)};
        }
    }
    return answers;
}

void refuseColumnAndValue(const Request &request, Field field, const QString &option) {
    if (const auto chosen = request.columns.find(field);
        chosen != request.columns.end() && chosen->second != ColumnChoice{})
        throw Exit{ExitCode::Usage, Cli::tr("Give either --%1 or --map %2=HEADER, not both.")
                                        .arg(option, wording::text(keyOf(field)))};
}

QString columnHint(Field field, const Layout &layout) {
    const QString map =
        QStringLiteral("--map %1=%2")
            .arg(wording::text(keyOf(field)),
                 layout.hasHeader() ? QStringLiteral("HEADER") : QStringLiteral("NUMBER"));
    if (field == Field::Eta)
        return Cli::tr("Give %1, or for all rows --eta DATE or --eta warehouse.").arg(map);
    if (field == ownerField(*layout.kind))
        return Cli::tr("Give %1, or for all rows --%2 TEXT.").arg(map, ownerOption(*layout.kind));
    if (!isRequired(field))
        return Cli::tr("Give %1, or --map %2= to read none.").arg(map, wording::text(keyOf(field)));
    return Cli::tr("Give %1.").arg(map);
}

} // namespace

std::vector<Option> importOptions(ImportKind kind) {
    std::vector<Option> options{
        {"map", "FIELD=HEADER",
         Cli::tr("Read a field from the column with this header or number; with nothing after "
                 "the =, from none. The fields are %1.")
             .arg(fieldKeys(kind)),
         true}};
    if (kind == ImportKind::Shipments) {
        options.insert(
            options.end(),
            {{"ref", "TEXT", Cli::tr("One reference for all rows.")},
             {"eta", "DATE|warehouse", Cli::tr("One ETA for all rows.")},
             {"match", "ROW=REF|new",
              Cli::tr("The known batch that a row amends, where several are possible."), true}});
    } else if (kind == ImportKind::Orders) {
        options.insert(options.end(), {{"order", "TEXT", Cli::tr("One order id for all rows.")},
                                       {"create-products", "",
                                        Cli::tr("Keep lines of unknown SKUs as backorders.")}});
    }
    if (hasOwners(kind)) {
        options.insert(
            options.end(),
            {{"open", "VALUE", Cli::tr("A status that means that the row is still open."), true},
             {"closed", "VALUE", Cli::tr("A status that means that it was shipped or received."),
              true},
             {"cancelled", "VALUE", Cli::tr("A status that means that it was cancelled."), true},
             {"fill-down", "",
              Cli::tr("A row with no order or reference belongs to the one above.")},
             {"cancel-left-out", "",
              Cli::tr(
                  "Cancel what is open in the file's own shipments or orders but not in it.")}});
    }
    options.insert(
        options.end(),
        {{"date-order", "dmy|mdy|ymd", Cli::tr("How to read a date like 03/04/27.")},
         {"decimal", "point|comma", Cli::tr("The decimal mark, for a quantity like 1.200.")},
         {"encoding", "NAME", Cli::tr("Such as windows-1252 or Shift_JIS.")},
         {"separator", "comma|semicolon|tab|bar", Cli::tr("What stands between the cells.")},
         {"sheet", "NAME", Cli::tr("The sheet of a workbook.")},
         {"header-row", "N|none", Cli::tr("The row that names the columns.")},
         {"profile", "NAME", Cli::tr("Read the file as this saved profile says.")},
         {"no-profile", "", Cli::tr("Use no profile, even if one has the file's headers.")},
         {"save-profile", "NAME", Cli::tr("Remember how the file was read, for the next one.")},
         {"skip-bad-rows", "", Cli::tr("Import the good rows, even if some are bad.")},
         {"rejects", "FILE", Cli::tr("Save the bad rows with their causes, as .csv or .xlsx.")}});
    return options;
}

Request requestOf(const Call &call, ImportKind kind) {
    Request request{.source = {.path = call.arguments().at(0).toStdString(),
                               .encoding = call.text("encoding").value_or("")},
                    .kind = kind,
                    .sheet = call.text("sheet").value_or(""),
                    .headerRow = headerRowOf(call),
                    .columns = columnsOf(call, kind),
                    .owner = ownerOf(call, kind),
                    .statuses = statusesOf(call),
                    .fillsDown = call.has("fill-down")};
    if (const auto index = call.choice("separator", {"comma", "semicolon", "tab", "bar"}))
        request.source.separator = std::string_view{",;\t|"}[*index];
    if (const auto index = call.choice("date-order", {"dmy", "mdy", "ymd"}))
        request.dateOrder = dateOrders[*index];
    if (const auto index = call.choice("decimal", {"point", "comma"}))
        request.decimalMark = *index == 0 ? DecimalMark::Point : DecimalMark::Comma;
    if (const std::optional<QString> eta = call.value("eta")) {
        refuseColumnAndValue(request, Field::Eta, "eta");
        request.eta.emplace(eta->toLower() == u"warehouse" ? std::nullopt : call.date("eta"));
    }
    if (!request.owner.empty())
        refuseColumnAndValue(request, ownerField(kind), ownerOption(kind));
    return request;
}

Decisions decisionsOf(const Call &call) {
    Decisions decisions{
        .options = {.fileName = QFileInfo{call.arguments().at(0)}.fileName().toStdString(),
                    .skipBadRows = call.has("skip-bad-rows"),
                    .cancelLeftOut = call.has("cancel-left-out")},
        .createProducts = call.has("create-products")};
    for (const QString &match : call.values("match")) {
        const int row = match.section(u'=', 0, 0).toInt();
        const QString answer = match.section(u'=', 1);
        const std::optional<BatchRef> batch = BatchRef::parse(answer.toStdString());
        if (row < 1 || !batch)
            throw Exit{ExitCode::Usage,
                       Cli::tr("--match takes ROW=REF or ROW=new, not “%1”.").arg(match)};
        decisions.matches[RowNumber{row}] = {answer == u"new" ? std::nullopt : batch};
    }
    return decisions;
}

std::optional<ProfileName> profileNameOf(const Call &call, const QString &option) {
    const std::optional<std::string> given = call.text(option);
    if (!given)
        return std::nullopt;
    if (std::optional<ProfileName> name = ProfileName::parse(*given))
        return name;
    throw Exit{ExitCode::Usage, Cli::tr("--%1 needs a short name.").arg(option)};
}

QString hintFor(const Question &question, const Layout &layout) {
    return std::visit(
        Overloaded{
            [](const WhichKind &) { return QString{}; },
            [](const WhichSheet &) { return Cli::tr("Give --sheet NAME."); },
            [&](const WhichColumn &column) { return columnHint(column.field, layout); },
            [](const WhichStatus &) {
                return Cli::tr("Give --open VALUE, --closed VALUE or --cancelled VALUE for each, "
                               "or --map status= to read none.");
            },
            [](const WhetherPacks &) {
                return Cli::tr("Give --map pack_size=HEADER if it counts packs, or --map "
                               "pack_size= if pieces.");
            },
            [](const WhichDateOrder &order) {
                if (order.isMonth)
                    return Cli::tr("Give --date-order ymd or --date-order mdy.");
                return Cli::tr("Give --date-order dmy or --date-order %1.")
                    .arg(order.mayBeYearFirst ? u"ymd" : u"mdy");
            },
            [](const MixedDateOrders &) {
                return Cli::tr("Correct them; --date-order dmy or mdy lists those that differ.");
            },
            [](const WhichDecimalMark &) {
                return Cli::tr("Give --decimal point (1,200 is twelve hundred) or --decimal comma "
                               "(1.200 is).");
            }},
        question);
}

} // namespace allot::cli
