cmake_minimum_required(VERSION 3.25)
project(Allot VERSION 1.1.0 LANGUAGES CXX
    DESCRIPTION "Gives each order line a batch of stock")

option(ALLOT_WITH_QT "Build the programs; off leaves the Qt-free layers" ON)
option(ALLOT_WITH_DESKTOP "Build the window as well as allot-cli" ON)
option(ALLOT_BUILD_TESTS "Build the tests and benchmarks" OFF)
option(ALLOT_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)
option(ALLOT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(ALLOT_GROUP_SOURCES "Compile each library's files in a few large units" OFF)

include(GNUInstallDirs)
include(cmake/Toolchain.cmake)
include(cmake/Layers.cmake)

add_subdirectory(domain)
add_subdirectory(app)

if(ALLOT_WITH_QT)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Sql)
    if(ALLOT_WITH_DESKTOP)
        find_package(Qt6 6.4 REQUIRED COMPONENTS PrintSupport Svg Widgets)
    endif()
    add_subdirectory(adapters)
    add_subdirectory(ui)
    add_subdirectory(bootstrap)
endif()

if(ALLOT_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

include(cmake/CompileTime.cmake)
include(cmake/Packaging.cmake)
