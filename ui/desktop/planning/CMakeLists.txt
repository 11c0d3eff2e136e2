target_sources(allot_desktop PRIVATE
    command_palette.cpp
    install.cpp
    shortages_screen.cpp
    supply.cpp
    supply_chart.cpp
    supply_layout.cpp
    supply_painter.cpp
    supply_panel.cpp
)
