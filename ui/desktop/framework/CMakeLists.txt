# A library of its own, so that it cannot include a feature.
allot_add_layer(allot_desktop_framework
    backend/backend.cpp
    backend/preferences.cpp
    backend/warehouse_service.h
    backend/worker.cpp
    forms/check_list.cpp
    forms/command_dialog.cpp
    forms/command_presenter.cpp
    forms/date_input.cpp
    forms/fields.cpp
    forms/offer_list.cpp
    forms/preview_panel.cpp
    forms/reading_dialog.cpp
    forms/text_area.cpp
    look/chart_scale.cpp
    look/flat_style.cpp
    look/theme.cpp
    look/widgets.cpp
    shell/action.cpp
    shell/main_window.cpp
    shell/navigation.cpp
    shell/shell.cpp
    shell/window_commands.cpp
    tables/action_bar.cpp
    tables/cell.cpp
    tables/cell_view.cpp
    tables/columns_menu.cpp
    tables/day_range_bar.cpp
    tables/empty_state.cpp
    tables/list_detail_screen.cpp
    tables/paged_model.cpp
    tables/place_keeper.cpp
    tables/row_commands.cpp
    tables/table_output.cpp
    tables/table_panel.cpp
)
target_link_libraries(allot_desktop_framework
    PUBLIC allot_app allot_wording Qt6::Widgets
    PRIVATE Qt6::PrintSupport Qt6::Svg)
set_target_properties(allot_desktop_framework PROPERTIES AUTOMOC ON)

set(icon_folder "${PROJECT_SOURCE_DIR}/resources/icons")
file(GLOB icons CONFIGURE_DEPENDS RELATIVE "${icon_folder}" "${icon_folder}/*")
allot_embed(allot_desktop_framework /icons icons ${icons})
