#include "app/importing/reading/units.h"

#include "app/importing/reading/numbers.h"
#include "app/importing/reading/spelling.h"

#include <array>
#include <vector>

namespace allot::importing {
namespace {

struct KnownUnit {
    std::string_view name;
    bool measures;
    WordList spellings;
};

const std::vector<KnownUnit> &knownUnits() {
    const auto measure = [](std::string_view list) {
        return KnownUnit{itemsOf(list).front(), true, WordList{list}};
    };
    const auto pack = [](std::string_view list) {
        return KnownUnit{itemsOf(list).front(), false, WordList{list}};
    };
    static const std::vector<KnownUnit> units{
        measure("kg|kgs|kgm|kilo|kilos|kilogram|kilograms|kilogramme|Kilogramm|kilogramo|quilo|"
                "公斤|千克|キロ"),
        measure("g|gr|grm|gram|grams|gramme|grammes|Gramm|gramo|gramos|grama|gramas|グラム"),
        measure("lb|lbs|pound|pounds"),
        measure("oz|ounce|ounces"),
        measure("m|mtr|mtrs|meter|meters|metre|metres|metro|metros|米|メートル"),
        measure("cm|cmt|centimeter|centimeters|centimetre|centimetres|Zentimeter|厘米"),
        measure("mm|millimeter|millimetre"),
        measure("ft|foot|feet"),
        measure("yd|yds|yard|yards"),
        measure("l|lt|ltr|ltrs|liter|liters|litre|litres|litro|litros|升|リットル"),
        measure("ml|milliliter|millilitre|毫升"),
        measure("gal|gallon|gallons"),
        pack("carton|cartons|ctn|ctns|Karton|Kartons|カートン|箱数"),
        pack("box|boxes|bx|boîte|boîtes|caja|cajas|caixa|caixas|cx|箱|盒"),
        pack("case|cases|cs|caisse|caisses|ケース"),
        pack("pack|packs|pk|pkg|pkgs|package|packages|paquet|colis|Packung|paquete|bultos|pacote|"
             "パック"),
        pack("pallet|pallets|plt|palette|palettes|Paletten|palé|palete|パレット|托盘"),
        pack("dozen|dozens|doz|dz|douzaine|Dutzend|docena|dúzia|ダース"),
        pack("roll|rolls|rouleau|Rolle|rollo|rolo"),
        pack("bag|bags|sac|Sack|saco"),
    };
    return units;
}

const KnownUnit *knownUnit(std::string_view text) {
    for (const KnownUnit &unit : knownUnits()) {
        if (unit.spellings.has(text))
            return &unit;
    }
    return nullptr;
}

} // namespace

bool isSameUnit(std::string_view a, std::string_view b) {
    const auto isPiece = [](std::string_view unit) { return unit.empty() || isPieceWord(unit); };
    if (isPiece(a) || isPiece(b))
        return isPiece(a) && isPiece(b);
    const KnownUnit *known = knownUnit(a);
    return known ? known == knownUnit(b) : plainSpelling(a) == plainSpelling(b);
}

bool isMeasuringUnit(std::string_view unit) {
    const KnownUnit *known = knownUnit(unit);
    return known && known->measures;
}

std::string unitInHeader(std::string_view header) {
    for (const KnownUnit &unit : knownUnits()) {
        if (unit.spellings.isIn(header))
            return std::string{unit.name};
    }
    return {};
}

} // namespace allot::importing
