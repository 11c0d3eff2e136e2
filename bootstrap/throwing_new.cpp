// Debian's mimalloc aborts when `new` finds no memory, and never asks the new-handler. These
// replacements throw, as the standard's do. Its nothrow forms work as they should.

#include <mimalloc.h>

#include <new>

namespace {

void *orThrow(void *memory) {
    if (!memory)
        throw std::bad_alloc{};
    return memory;
}

} // namespace

void *operator new(std::size_t bytes) {
    return orThrow(mi_malloc(bytes));
}

void *operator new[](std::size_t bytes) {
    return operator new(bytes);
}

void *operator new(std::size_t bytes, std::align_val_t alignment) {
    return orThrow(mi_malloc_aligned(bytes, static_cast<std::size_t>(alignment)));
}

void *operator new[](std::size_t bytes, std::align_val_t alignment) {
    return operator new(bytes, alignment);
}
