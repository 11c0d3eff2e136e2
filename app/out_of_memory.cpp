#include "app/out_of_memory.h"

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <new>
#include <utility>

namespace allot {
namespace {

std::terminate_handler usualTermination = nullptr;

std::string &lastWords() {
    static std::string words;
    return words;
}

[[noreturn]] void exitIfOutOfMemory() {
    try {
        if (const std::exception_ptr cause = std::current_exception())
            std::rethrow_exception(cause);
    } catch (const std::bad_alloc &) {
        std::fputs(lastWords().empty() ? "Allot ran out of memory." : lastWords().c_str(), stderr);
        std::fputs("\n", stderr);
        std::_Exit(outOfMemoryExitCode);
    } catch (...) {
        usualTermination();
    }
    usualTermination();
    std::abort();
}

} // namespace

void prepareForOutOfMemory() {
    usualTermination = std::set_terminate(exitIfOutOfMemory);
}

void setOutOfMemoryLastWords(std::string words) {
    lastWords() = std::move(words);
}

} // namespace allot
