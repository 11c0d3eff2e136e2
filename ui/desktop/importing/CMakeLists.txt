target_sources(allot_desktop PRIVATE
    chooser_strip.cpp
    format_bar.cpp
    grid_model.cpp
    import_dialog.cpp
    import_presenter.cpp
    import_review.cpp
    install.cpp
    prompts.cpp
)
