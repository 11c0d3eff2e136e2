# allot_add_layer(TARGET [SOURCE...]) makes the current folder a static library.
#
# Headers are included by their path from the project's root ("domain/product.h"), yet the root is
# on no include path. Each layer gets an include folder that holds a link to itself alone, so a
# layer can include only what it links, and a wrong arrow fails the build.
function(allot_add_layer target)
    file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${CMAKE_CURRENT_SOURCE_DIR}")
    set(include_root "${PROJECT_BINARY_DIR}/include/${target}")
    cmake_path(GET folder PARENT_PATH parent)
    file(MAKE_DIRECTORY "${include_root}/${parent}")
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}" "${include_root}/${folder}" SYMBOLIC)

    add_library(${target} STATIC ${ARGN})
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${include_root}>")
endfunction()

# allot_embed(TARGET PREFIX BASE FILE...) compiles files under resources/BASE into a target.
function(allot_embed target prefix base)
    set(folder "${PROJECT_SOURCE_DIR}/resources/${base}")
    list(TRANSFORM ARGN PREPEND "${folder}/")
    qt_add_resources(${target} "${target}_${base}" PREFIX "${prefix}" BASE "${folder}" FILES ${ARGN})
endfunction()
