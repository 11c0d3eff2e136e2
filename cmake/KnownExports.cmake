# allot_embed_known_exports(TARGET) gives a target the text of resources/imports/ as a string
# literal, in "known_exports.inc". Qt's resources would not do: app/ is built without Qt.
function(allot_embed_known_exports target)
    file(GLOB files CONFIGURE_DEPENDS "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../resources/imports/*.txt")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
    set(literals "")
    foreach(file IN LISTS files)
        file(READ "${file}" text)
        string(APPEND literals "R\"exports(${text})exports\"\n")
    endforeach()
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/generated")
    file(CONFIGURE OUTPUT "${folder}/known_exports.inc" CONTENT "@literals@" @ONLY)
    target_include_directories(${target} PRIVATE "${folder}")
endfunction()
