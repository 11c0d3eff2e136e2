#include "ui/desktop/features/lines/order_remarks.h"

#include "ui/desktop/features/lines/order_wording.h"
#include "ui/desktop/framework/look/widgets.h"
#include "ui/desktop/framework/tr.h"
#include "ui/wording/wording.h"

namespace allot::desktop {

std::vector<Summary::Fact> remarksOf(const OrderDetails &details) {
    return {
        {Tr::tr("Ship to"), addressInOneLine(details)},
        {Tr::tr("Contact"), joined({wording::text(details.phone), wording::text(details.mail)})},
        {Tr::tr("Note"), details.note}};
}

} // namespace allot::desktop
