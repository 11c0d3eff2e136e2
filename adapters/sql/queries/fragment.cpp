#include "adapters/sql/queries/fragment.h"

#include "domain/overloaded.h"

#include <list>
#include <stdexcept>

namespace allot::sql {

void Fragment::Argument::bind(Bound value) {
    m_fragment.m_text = std::holds_alternative<Keys>(value) ? "{in_texts}" : "?";
    m_fragment.m_values.push_back(std::move(value));
}

Fragment::Fragment(const char *text, std::initializer_list<Argument> arguments) {
    std::string_view rest = text;
    for (const Argument &argument : arguments) {
        const std::size_t mark = rest.find('?');
        if (mark == std::string_view::npos)
            throw std::logic_error(std::string{"Too many arguments for: "} + text);
        m_text += rest.substr(0, mark);
        *this += argument.m_fragment;
        rest.remove_prefix(mark + 1);
    }
    if (rest.find('?') != std::string_view::npos)
        throw std::logic_error(std::string{"Too few arguments for: "} + text);
    m_text += rest;
}

Fragment Fragment::join(const std::vector<Fragment> &parts, const char *separator) {
    Fragment whole;
    for (const Fragment &part : parts) {
        if (!whole.isEmpty())
            whole.m_text += separator;
        whole += part;
    }
    return whole;
}

Fragment Fragment::numbered(const char *stem, std::size_t number) {
    Fragment name{stem};
    name.m_text += std::to_string(number);
    return name;
}

Fragment &Fragment::operator+=(const Fragment &other) {
    m_text += other.m_text;
    m_values.insert(m_values.end(), other.m_values.begin(), other.m_values.end());
    return *this;
}

Rows Fragment::call(Connection &connection, Method method) const {
    std::list<std::vector<std::string_view>> lists; // A Value only views its list.
    const Overloaded view{
        [&](const Keys &keys) { return Value{lists.emplace_back(keys.begin(), keys.end())}; },
        [](const auto &value) { return Value{value}; },
    };
    Parameters parameters;
    parameters.reserve(m_values.size());
    for (const Bound &value : m_values)
        parameters.push_back(std::visit(view, value));
    return (connection.*method)(m_text, parameters);
}

} // namespace allot::sql
