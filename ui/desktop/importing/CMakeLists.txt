target_sources(allot_desktop PRIVATE
    chooser_strip.cpp
    file_grid.cpp
    findings_panel.cpp
    format_bar.cpp
    grid_model.cpp
    import_dialog.cpp
    import_presenter.cpp
    import_review.cpp
    install.cpp
    options_bar.cpp
    prompts.cpp
    values_bar.cpp
)
