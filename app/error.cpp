#include "app/error.h"

namespace allot {

tl::unexpected<Error> fail(Error error) {
    return tl::unexpected<Error>{std::move(error)};
}

Error currentError() {
    try {
        throw;
    } catch (const StorageError &error) {
        return error;
    } catch (const std::exception &error) {
        return Fault{error.what()};
    } catch (...) {
        return Fault{"unknown exception"};
    }
}

} // namespace allot
