allot_add_layer(allot_desktop
    application.cpp
    desktop.cpp
    attention/attention_screen.cpp
    attention/attention_watch.cpp
    backend/backend.cpp
    backend/preferences.cpp
    backend/worker.cpp
    batches/batch_commands.cpp
    batches/batch_table.cpp
    batches/batches_screen.cpp
    dialogs/command_dialog.cpp
    dialogs/command_presenter.cpp
    dialogs/date_input.cpp
    dialogs/fields.cpp
    dialogs/preview_panel.cpp
    dialogs/reading_dialog.cpp
    help/help.cpp
    history/history_screen.cpp
    history/undo.cpp
    look/flat_style.cpp
    look/theme.cpp
    look/widgets.cpp
    orders/line_commands.cpp
    orders/line_table.cpp
    orders/lines_editor.cpp
    orders/order_commands.cpp
    orders/order_words.cpp
    orders/orders_screen.cpp
    orders/why_dialog.cpp
    products/product_commands.cpp
    products/products_screen.cpp
    shell/action.cpp
    shell/main_window.cpp
    shell/navigation.cpp
    shell/shell.cpp
    shell/window_commands.cpp
    tables/action_bar.cpp
    tables/cell.cpp
    tables/cell_view.cpp
    tables/columns_menu.cpp
    tables/empty_state.cpp
    tables/list_detail_screen.cpp
    tables/paged_model.cpp
    tables/place_keeper.cpp
    tables/row_commands.cpp
    tables/table_output.cpp
    tables/table_panel.cpp
    welcome/sample_warehouse.cpp
    welcome/welcome.cpp
    welcome/welcome_page.cpp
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
