#include "domain/orders/sales_order.h"

namespace allot {

void SalesOrder::change(const TermsChange &change) {
    OrderTerms &terms = heading.terms;
    if (change.customer)
        terms.customer = trimmed(*change.customer);
    terms.neededBy = change.neededBy.value_or(terms.neededBy);
    terms.priority = change.priority.value_or(terms.priority);

    if (change.shipTo)
        details.shipTo = trimmedLines(*change.shipTo);
    if (change.phone)
        details.phone = trimmed(*change.phone);
    if (change.mail)
        details.mail = trimmed(*change.mail);
    if (change.note)
        details.note = trimmedLines(*change.note);
}

} // namespace allot
