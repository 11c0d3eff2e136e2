#include "app/error.h"

#include "app/commands.h"
#include "domain/one_of_definitions.h"

namespace allot {

template class OneOf<Error::Alternatives>;
template class OneOf<Command::Alternatives>;

tl::unexpected<Error> fail(Error error) {
    return tl::unexpected<Error>{std::move(error)};
}

Error errorOf(const Decision<>::error_type &refusal) {
    return std::visit([](const auto &each) { return Error{each}; }, refusal);
}

Error currentError() {
    try {
        throw;
    } catch (const StorageError &error) {
        return error;
    } catch (const std::bad_alloc &) {
        return StorageError{StorageError::Kind::OutOfMemory};
    } catch (const std::exception &error) {
        return Fault{error.what()};
    } catch (...) {
        return Fault{"unknown exception"};
    }
}

} // namespace allot
