allot_add_layer(allot_desktop
    application.cpp
    desktop.cpp
    backend/backend.cpp
    backend/preferences.cpp
    backend/worker.cpp
    dialogs/command_dialog.cpp
    dialogs/command_presenter.cpp
    dialogs/date_input.cpp
    dialogs/fields.cpp
    dialogs/preview_panel.cpp
    look/flat_style.cpp
    look/theme.cpp
    look/widgets.cpp
    shell/action.cpp
    shell/main_window.cpp
    shell/navigation.cpp
    shell/shell.cpp
    tables/action_bar.cpp
    tables/cell.cpp
    tables/cell_view.cpp
    tables/empty_state.cpp
    tables/list_detail_screen.cpp
    tables/paged_model.cpp
    tables/place_keeper.cpp
    tables/table_output.cpp
    tables/table_panel.cpp
)
target_link_libraries(allot_desktop
    PUBLIC allot_app allot_wording Qt6::Widgets
    PRIVATE Qt6::PrintSupport Qt6::Svg)
set_target_properties(allot_desktop PROPERTIES AUTOMOC ON)

set(icon_folder "${PROJECT_SOURCE_DIR}/resources/icons")
file(GLOB icons CONFIGURE_DEPENDS RELATIVE "${icon_folder}" "${icon_folder}/*")
allot_embed(allot_desktop /icons icons ${icons})

add_subdirectory(importing)
add_subdirectory(planning)
add_subdirectory(team)
add_subdirectory(warehouse)
