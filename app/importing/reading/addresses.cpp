#include "app/importing/reading/addresses.h"

#include "app/importing/reading/grid.h"
#include "app/importing/reading/spelling.h"
#include "app/importing/reading/vocabulary.h"

#include <algorithm>

namespace allot::importing {
namespace {

using AddressPart = AddressColumn::Part;

std::optional<AddressPart> addressPartNamed(std::string_view key) {
    using enum AddressColumn::Part;
    static const std::vector<std::pair<AddressPart, WordList>> parts{
        {Name, WordList{"name|full name|contact|nom|nombre|nome|名|氏名|名前|姓名|人|人姓名"}},
        {FirstName, WordList{"first name|prénom|Vorname"}},
        {LastName, WordList{"last name|surname|Nachname|apellidos|sobrenome"}},
        {Company, WordList{"company|société|Firma|empresa|会社名|公司"}},
        {Street, WordList{"street|rue|Straße|Strasse|calle|rua|logradouro"}},
        {FirstLine, WordList{"address|address 1|address line 1|address 1&2|addr 1|street 1|"
                             "street address|adresse|adresse 1|Anschrift|dirección|domicilio|"
                             "endereço|morada|住所|住所1|地址|详细地址"}},
        {FurtherLine, WordList{"address 2|address 3|address line 2|address line 3|addr 2|street 2|"
                               "adresse 2|complément d'adresse|Adresszusatz|Hausnummer|dirección 2|"
                               "complemento|bairro|住所2|建物名"}},
        {City, WordList{"city|town|suburb|ville|Ort|Stadt|ciudad|población|localidad|cidade|"
                        "市区町村|城市"}},
        {Region, WordList{"state|state code|province|county|region|state/province|Bundesland|"
                          "provincia|estado|UF|都道府県|省|省份"}},
        {Postcode, WordList{"zip|zip code|postcode|postal code|code postal|CP|PLZ|Postleitzahl|"
                            "código postal|CEP|郵便番号|邮编|邮政编码"}},
        {Country, WordList{"country|country code|pays|Land|país|国|国家"}}};
    for (const auto &[part, words] : parts) {
        if (words.keys().contains(std::string{key}))
            return part;
    }
    return std::nullopt;
}

/// The part that a header names with one of the marks before or after it.
std::optional<AddressPart> markedPart(std::string_view key, const WordList &marks) {
    for (const std::string &mark : marks.keys()) {
        std::optional<AddressPart> part;
        if (key.starts_with(mark))
            part = addressPartNamed(key.substr(mark.size()));
        else if (key.ends_with(mark))
            part = addressPartNamed(key.substr(0, key.size() - mark.size()));
        if (part)
            return part;
    }
    return std::nullopt;
}

std::vector<AddressColumn> addressMarked(const std::vector<std::string> &headers,
                                         const WordList *marks) {
    static const WordList recipients{"recipient|consignee|destinataire|Empfänger|destinatario"};
    std::vector<AddressColumn> address;
    const auto has = [&](AddressPart part) {
        return std::ranges::count(address, part, &AddressColumn::part) > 0;
    };
    for (std::size_t column = 0; column < headers.size(); ++column) {
        const std::string key = wordKey(headers[column]);
        std::optional<AddressPart> part = marks ? markedPart(key, *marks) : addressPartNamed(key);
        // On its own, a name is as likely a product's.
        if (!marks && part == AddressPart::Name)
            continue;
        if (recipients.has(key))
            part = AddressPart::Name;
        if (part && (part == AddressPart::FurtherLine || !has(*part)))
            address.push_back({*part, column});
    }
    // Some files have the street both whole and in lines, or the name both whole and in parts.
    const bool hasLines = has(AddressPart::FirstLine);
    const bool hasBothNames = has(AddressPart::FirstName) && has(AddressPart::LastName);
    if (!hasLines && !has(AddressPart::Street) && !has(AddressPart::City))
        return {};
    std::erase_if(address, [&](const AddressColumn &each) {
        return (hasLines && each.part == AddressPart::Street) ||
               (hasBothNames && each.part == AddressPart::Name);
    });
    std::ranges::stable_sort(address, {}, &AddressColumn::part);
    return address;
}

void appendPart(std::string &text, char separator, std::string_view part) {
    // A database writes NULL for nothing, but NA is a province.
    if (part.size() > 2 && meansNothing(part))
        return;
    if (!text.empty() && !part.empty())
        text += separator;
    text += part;
}

} // namespace

std::vector<AddressColumn> findAddress(const std::vector<std::string> &headers) {
    static const WordList delivery{
        "ship|shipping|ship to|shipping address|delivery|deliver to|post to|recipient|consignee|"
        "livraison|de livraison|Liefer|Versand|envío|de envío|entrega|de entrega|配送先|送付先|"
        "お届け先|届け先|收货|收件|收货人|收件人"};
    static const WordList billing{"billing|bill to|buyer|customer|facturation|de facturation|"
                                  "Rechnungs|facturación|de facturación|請求先|注文者"};
    for (const WordList *marks : {&delivery, static_cast<const WordList *>(nullptr), &billing}) {
        if (std::vector<AddressColumn> address = addressMarked(headers, marks); !address.empty())
            return address;
    }
    return {};
}

std::string recipientIn(std::span<const SourceCell> cells, std::span<const AddressColumn> address) {
    std::string name;
    for (const auto [part, column] : address) {
        if (part <= AddressPart::LastName)
            appendPart(name, ' ', textAt(cells, column));
    }
    return name;
}

std::string addressIn(std::span<const SourceCell> cells, std::span<const AddressColumn> address) {
    const auto textOf = [&](AddressPart part) {
        const auto found = std::ranges::find(address, part, &AddressColumn::part);
        return found == address.end() ? std::string_view{} : textAt(cells, found->column);
    };
    std::string lines = recipientIn(cells, address);
    for (const auto [part, column] : address) {
        if (part >= AddressPart::Company && part <= AddressPart::FurtherLine)
            appendPart(lines, '\n', textAt(cells, column));
    }
    // Shopify keeps a postcode's zeros with an apostrophe.
    std::string_view postcode = textOf(AddressPart::Postcode);
    if (postcode.starts_with('\''))
        postcode.remove_prefix(1);
    // "50667 Köln", but "Leeds LS1 1AA" and "Austin TX 78701".
    const bool leads = isDigits(postcode) && textOf(AddressPart::Region).empty();
    std::string town{leads ? postcode : ""};
    appendPart(town, ' ', textOf(AddressPart::City));
    appendPart(town, ' ', textOf(AddressPart::Region));
    appendPart(town, ' ', leads ? "" : postcode);
    appendPart(lines, '\n', town);
    appendPart(lines, '\n', textOf(AddressPart::Country));
    return lines;
}

} // namespace allot::importing
